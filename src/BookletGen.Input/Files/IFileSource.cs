namespace BookletGen.Input.Files;

/// <summary>Where a vessel's files are kept: a folder, a git revision, or the inside of a booklet.</summary>
internal interface IFileSource
{
    /// <summary>Returns a file's bytes, by its path from the main file's folder. A file over the size limit is refused unread.</summary>
    Answer<byte[]> Read(string path, long mostBytes);

    /// <summary>The names of the files in a folder, in ordinal order; none if there is no such folder.</summary>
    IReadOnlyList<string> List(string folder);
}

/// <summary>The refusal of a path that leads to no file, nor to a file of a like name.</summary>
internal sealed record MissingFile(string Path) : Refusal($"there is no file '{Path}'", "check the name, and the folder that it is in");
