namespace BookletGen.Stability.Conditions;

/// <summary>What a condition must meet under any rules. Each check is a finding only where it is not met.</summary>
internal static class LoadingChecks
{
    /// <summary>The id that the loading checks' findings carry in place of a rule set's id.</summary>
    public const string Rules = "loading";

    public const string Title = "Limits of loading";

    private static readonly Requirement SummerDraught =
        new("summer-draught", Requirement.OwnCheck, "Draught at the load line", Comparison.AtMost, null, Quantity.Length);

    private static readonly Requirement KeelUp =
        new("keel-up", Requirement.OwnCheck, "Stability with the keel up", Comparison.AtLeast, null, Quantity.None);

    public static IEnumerable<Finding> Of(Waterline waterline)
    {
        VesselModel vessel = waterline.Vessel;
        if (LoadLine.IsSubmerged(vessel, waterline.Upright))
        {
            double draught = LoadLine.Draught(vessel, waterline.Upright);
            yield return new(Rules, SummerDraught, vessel.Dimensions.SummerDraught, draught, Status.Fail) { Note = "she is overloaded" };
        }

        if (MayBeOverloaded(vessel, waterline.Upright))
        {
            var doubt = new Refusal("she may be deeper than her assigned freeboard allows", "give her `summer_draught`");
            yield return Finding.Judge(Rules, SummerDraught, null, Reading.Unknown(doubt.Cause)) with { Doubt = doubt };
        }

        if (vessel.LacksKeelUp)
        {
            yield return Finding.Judge(Rules, KeelUp, null, Reading.Unknown("she has a lifting keel, and no configuration with it up"));
        }
    }

    /// <summary>Whether she may be past her assigned freeboard. Without a summer draught that is known too roughly to fail her.</summary>
    private static bool MayBeOverloaded(VesselModel vessel, Hydrostatics upright) =>
        vessel.Dimensions is { SummerDraught: null, AssignedFreeboard: { } freeboard, Depth: var depth }
        && !(LoadLine.Draught(vessel, upright) <= depth - freeboard + LoadLine.Slack);
}
