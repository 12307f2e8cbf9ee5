using BookletGen.Review.Trees;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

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

    /// <summary>Whatever else is calculated with: windage, rig, subdivision, a small craft's measurements.</summary>
    Other,

    /// <summary>Listed apart, but calculated with only as a part of the lightship.</summary>
    Ballast,

    /// <summary>What is only printed.</summary>
    Booklet,
}

internal static class InputGroups
{
    public static InputGroup Of(Change change) => change.Root switch
    {
        nameof(Vessel.Lightship) => InputGroup.Lightship,
        nameof(Vessel.Configurations) or nameof(Configuration.Shifts) when change.IsUnder(nameof(Configuration.Shifts)) =>
            InputGroup.Lightship,
        nameof(Vessel.Configurations) or nameof(TableSet.Immersion) when change.IsUnder(nameof(TableSet.Immersion)) => InputGroup.Openings,
        nameof(Vessel.Tanks) => InputGroup.Tanks,
        nameof(Vessel.Conditions) => InputGroup.Loads,
        nameof(Vessel.Openings) => InputGroup.Openings,
        nameof(Vessel.Rules) or nameof(Vessel.RangeRestriction) => InputGroup.Rules,
        nameof(Vessel.Configurations) or nameof(TableSet.Hydrostatics) or nameof(TableSet.CrossCurves) or HullFacts.Hull
            or nameof(Vessel.Dimensions) or nameof(Vessel.WaterDensity) => InputGroup.Tables,
        nameof(Vessel.Name) or nameof(Vessel.Issue) or nameof(Vessel.Notes) or nameof(Vessel.Style) or nameof(Vessel.Drawings)
            or nameof(Vessel.DraughtMarks) => InputGroup.Booklet,
        nameof(Vessel.FixedBallast) => InputGroup.Ballast,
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
