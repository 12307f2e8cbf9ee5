namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Whether her damage cases are all that the extents of damage call for (2.6.6).</summary>
internal static class CaseCoverage
{
    /// <summary>With more of her hull than this in no compartment, the generated cases leave out damage that matters.</summary>
    private const double MostUndivided = 0.005;

    /// <summary>The share by which a condition may exceed the design displacement. The extents of damage grow by a third as much.</summary>
    private const double MostExcess = 0.005;

    /// <summary>Judges whether the damage cases are complete; null if they were only listed, so that the file must declare it.</summary>
    public static (Status, string?)? Evidence(VesselModel vessel, IReadOnlyList<ConditionResult> conditions)
    {
        if (Gap(vessel, vessel.HighSpeed!, vessel.Subdivision!, conditions) is { } gap)
        {
            return (Status.NotAssessed, gap);
        }

        return vessel.HighSpeed!.GeneratesCases ? (Status.Pass, "generated") : null;
    }

    private static string? Gap(VesselModel vessel, HighSpeedCraft craft, Subdivision subdivision, IReadOnlyList<ConditionResult> conditions)
    {
        if (subdivision.Cases.FirstOrDefault(damage => damage.Lacks is not null) is { } lacking)
        {
            return lacking.Lacks;
        }

        if (conditions.FirstOrDefault(each => each.Upright.Displacement > (1 + MostExcess) * craft.Design.Upright.Displacement) is { } deep)
        {
            return $"condition '{deep.Name}' is deeper than the design waterline that sets the extents: check `summer_draught`";
        }

        if (!craft.GeneratesCases)
        {
            return null;
        }

        if (subdivision.Models.Max(model => model.UncoveredShare) is > MostUndivided and var share)
        {
            return FormattableString.Invariant($"{100 * share:0.0} % of her hull model is in no compartment");
        }

        if (craft.Declarations.TryGetValue("unvented-voids", out Declared voids) && voids == Declared.Yes
            && !subdivision.Spaces.Any(space => space.Unvented))
        {
            return "she is declared to have unvented voids, but no compartment is marked `unvented`";
        }

        return craft.Type == CraftType.Multihull && HasOneHull(vessel, craft)
            ? "her model shows one hull under water, so no case holes several at once: check it, or give `annex: 7` in place of `type`"
            : null;
    }

    private static bool HasOneHull(VesselModel vessel, HighSpeedCraft craft) =>
        HullModel.Of(vessel.Configurations[0]) is { } model && UnderwaterHull.Of(model.Solid, craft.Design.Draught).Count < 2;
}
