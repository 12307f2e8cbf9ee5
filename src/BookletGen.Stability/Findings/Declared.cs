namespace BookletGen.Stability.Findings;

/// <summary>What the vessel file answers to a requirement that has no figure to judge.</summary>
internal enum Declared
{
    Yes,
    No,
    NotApplicable,
}
