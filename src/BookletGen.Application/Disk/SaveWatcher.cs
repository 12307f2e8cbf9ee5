namespace BookletGen.Application.Disk;

/// <summary>Waits for one of a set of files to be saved. It polls, since notifications miss some editors and network drives.</summary>
internal sealed class SaveWatcher
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(20);

    private readonly Dictionary<string, Stamp> watched = [];

    /// <summary>Starts to watch a file or folder. Call this before reading the file, so that a save during a build is seen.</summary>
    public void Add(string path) => watched.TryAdd(path, Stamp.Of(path));

    /// <summary>Waits for a watched file to change and then to stop changing, since an editor may save in several steps.</summary>
    public void AwaitSave(CancellationToken cancellation)
    {
        Stamp[] before;
        Stamp[] now = [.. watched.Values];
        do
        {
            Thread.Sleep(Interval);
            cancellation.ThrowIfCancellationRequested();
            (before, now) = (now, [.. watched.Keys.Select(Stamp.Of)]);
        }
        while (!now.SequenceEqual(before) || now.SequenceEqual(watched.Values));
    }

    /// <summary>A file's time and length, or a folder's count of templates: what a save changes.</summary>
    private readonly record struct Stamp(DateTime Written, long Length)
    {
        public static Stamp Of(string path)
        {
            try
            {
                return new FileInfo(path) is { Exists: true } file
                    ? new Stamp(file.LastWriteTimeUtc, file.Length)
                    : new Stamp(default, Directory.Exists(path) ? Directory.GetFiles(path, "*.md").Length : -1);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
            {
                return default;
            }
        }
    }
}
