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
        nameof(VesselModel.Lightship) => InputGroup.Lightship,
        nameof(VesselModel.Configurations) or nameof(Configuration.Shifts) when change.IsUnder(nameof(Configuration.Shifts)) =>
            InputGroup.Lightship,
        nameof(VesselModel.Configurations) or nameof(TableSet.Immersion) when change.IsUnder(nameof(TableSet.Immersion)) => InputGroup.Openings,
        nameof(VesselModel.Tanks) => InputGroup.Tanks,
        nameof(VesselModel.Conditions) => InputGroup.Loads,
        nameof(VesselModel.Openings) => InputGroup.Openings,
        nameof(VesselModel.Rules) or nameof(VesselModel.RangeRestriction) => InputGroup.Rules,
        nameof(VesselModel.Configurations) or nameof(TableSet.Hydrostatics) or nameof(TableSet.CrossCurves) or HullFacts.Hull
            or nameof(VesselModel.Dimensions) or nameof(VesselModel.WaterDensity) => InputGroup.Tables,
        nameof(VesselModel.Name) or nameof(VesselModel.Issue) or nameof(VesselModel.Notes) or nameof(VesselModel.Style) or nameof(VesselModel.Drawings)
            or nameof(VesselModel.DraughtMarks) => InputGroup.Booklet,
        nameof(VesselModel.FixedBallast) => InputGroup.Ballast,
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
