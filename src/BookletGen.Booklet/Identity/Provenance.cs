namespace BookletGen.Booklet.Identity;

/// <summary>What a booklet was made from.</summary>
/// <param name="Fingerprint">A short hash over all the files.</param>
/// <param name="Files">In order of path.</param>
/// <param name="Doubts">What the audit of her data questioned.</param>
internal sealed record Provenance(string Fingerprint, IReadOnlyList<FileDigest> Files, IReadOnlyList<Diagnostic> Doubts);

internal sealed record FileDigest(string Path, string Sha256);
