using BookletGen.Application.Jobs;

namespace BookletGen;

/// <summary>A booklet that has been built in memory.</summary>
public sealed class BuiltBooklet
{
    private readonly Func<string, Refusal?> write;

    internal BuiltBooklet(BuildResult built, DiagnosticList warnings, Func<string, Refusal?> write)
    {
        this.write = write;
        Complies = built.Vessel.Assessment.Complies;
        Fingerprint = built.Vessel.Provenance.Fingerprint;
        Files = built.Files.ToDictionary(file => file.Name, file => file.Content);
        Warnings = [.. warnings.Select(Message.Of)];
    }

    /// <summary>True only if every criterion was assessed and passed.</summary>
    public bool Complies { get; }

    /// <summary>The fingerprint of the vessel's input files, as printed at the foot of each page.</summary>
    public string Fingerprint { get; }

    /// <summary>The bytes of <c>booklet.pdf</c>, <c>booklet.xlsx</c>, <c>booklet.md</c> and <c>results.json</c>, by name.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; }

    /// <summary>The warnings about the vessel's files, none of which stopped the build.</summary>
    public IReadOnlyList<Message> Warnings { get; }

    /// <summary>Writes the booklet's files into a folder. No file is replaced until all are ready.</summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public void WriteTo(string folder)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        if (write(folder) is { } refusal)
        {
            throw new IOException(refusal.Cause);
        }
    }
}
