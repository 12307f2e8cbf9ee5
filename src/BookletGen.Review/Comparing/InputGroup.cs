using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>The inputs that are changed together to find a cause, in the order in which they are reported.</summary>
internal enum InputGroup
{
    Lightship,
    Tanks,
    Loads,
    Tables,
    Openings,
    Rules,

    /// <summary>The other inputs that calculations use: windage, rig, subdivision, a small craft's measurements.</summary>
    Other,

    /// <summary>Fixed ballast, which is listed apart but counts only as a part of the lightship.</summary>
    Ballast,

    /// <summary>The inputs that are only printed.</summary>
    Booklet,
}

internal static class InputGroups
{
    public static InputGroup Of(Change change) => change.Root switch
    {
        "lightship" or "shifts" => InputGroup.Lightship,
        "configurations" when change.IsUnder("shifts") => InputGroup.Lightship,
        "configurations" when change.IsUnder("immersion_angles") => InputGroup.Openings,
        "tanks" => InputGroup.Tanks,
        "conditions" => InputGroup.Loads,
        "openings" or "immersion_angles" => InputGroup.Openings,
        "rules" or "reduced_range" => InputGroup.Rules,
        "configurations" or "hydrostatics" or "cross_curves" or "hull" or "dimensions" or "water_density" => InputGroup.Tables,
        "name" or "booklet" or "notes" or "style" or "drawings" or "draught_marks" => InputGroup.Booklet,
        "fixed_ballast" => InputGroup.Ballast,
        _ => InputGroup.Other,
    };

    public static string Words(this InputGroup group) => group switch
    {
        InputGroup.Tables => "hull and tables",
        InputGroup.Other => "other inputs",
        InputGroup.Ballast => "fixed ballast",
        InputGroup.Booklet => "booklet and notes",
        _ => $"{group}".ToLowerInvariant(),
    };
}
