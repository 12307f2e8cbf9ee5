using static BookletGen.Stability.Rules.SmallCraft.Worksheets.Requirements;

namespace BookletGen.Stability.Rules.SmallCraft.Gl;

/// <summary>The requirements of GL's Annex H. Its figures are legible in our copy, but their categories had to be inferred.</summary>
internal static class GlRules
{
    public const string Id = "gl-annex-h";

    /// <summary>The requirements that the vessel file answers with yes or no, under <c>declarations</c>.</summary>
    public static IReadOnlyList<Requirement> Declarations { get; } =
    [
        YesOrNo("accommodation", "H.1 (1), (2)", "Accommodation suits the category and the voyage, and meets Annex G"),
        YesOrNo("swamped", "B (2)", "Meets Section 5, A.11 when swamped"),
    ];

    public static RuleSet Rules { get; } = new(
        Id, "Persons and freeboard of boats to 24 m", "Germanischer Lloyd I-3-3, Yachts and Boats up to 24 m, Annex H (2003)", [])
    {
        Subject = RuleSubject.SmallCraft,
        OtherRequirements =
        [
            AtMost("scope-length", "I-3-3", "Length", 24, Quantity.Length),
            AtMost("persons", "H.1", "Persons asked for", null, Quantity.Persons) with { Confirmed = false },
            AtLeast("freeboard", "H.2, H.3", "Least freeboard", null, Quantity.Millimetres) with { Confirmed = false },
            AtLeast("freeboard-at-engine", "B (1)", "Freeboard with a person at the outboard", null, Quantity.Millimetres)
                with { Confirmed = false },
            .. Declarations,
        ],
    };
}
