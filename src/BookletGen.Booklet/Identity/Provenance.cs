namespace BookletGen.Booklet.Identity;

/// <summary>What a booklet was made from.</summary>
/// <param name="Fingerprint">A short hash over all the files.</param>
/// <param name="Files">The input files, in order of path.</param>
/// <param name="Doubts">The warnings from the audit of the vessel's data.</param>
internal sealed record Provenance(string Fingerprint, IReadOnlyList<FileDigest> Files, IReadOnlyList<Diagnostic> Doubts);

internal sealed record FileDigest(string Path, string Sha256);
