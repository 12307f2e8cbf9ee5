namespace BookletGen.Stability.Findings;

/// <summary>Something that the verdict takes on trust, because the program cannot check it from her files.</summary>
/// <param name="Id">Unique among a vessel's premises and kept from release to release, so that booklets can be compared.</param>
/// <param name="Text">One sentence that a reviewer can confirm or deny.</param>
internal sealed record Premise(string Id, string Text);
