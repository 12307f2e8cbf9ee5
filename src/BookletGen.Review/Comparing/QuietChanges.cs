using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Inputs that can win her margin, or lose it unseen, and that a reviewer would pass over in a list.</summary>
internal static class QuietChanges
{
    private static readonly string[] Assumed =
    [
        nameof(Opening.Weathertight), nameof(Dimensions.SummerDraught), nameof(Stability.Vessels.Condition.FreeSurface),
        nameof(Tank.Consumable), nameof(RuleSet.Checked), nameof(FloodSpace.Permeability),
    ];

    /// <summary>These stand in for a default, so that to give one at all is to change it.</summary>
    private static readonly string[] Extents =
    [
        nameof(HighSpeedCraft.Length), nameof(HighSpeedCraft.SideStructure), nameof(HighSpeedCraft.RakingArea), nameof(HighSpeedCraft.Bow),
        nameof(Dimensions.LoadLineLength),
    ];

    public static IEnumerable<Alert> Of(RevisionComparison comparison) =>
        comparison.Inputs.Select(change => Of(change, comparison)).OfType<Alert>().Concat(Exclusions(comparison));

    private static Alert? Of(Change change, RevisionComparison comparison)
    {
        string? remark = change switch
        {
            { Kind: ChangeKind.Changed } when Assumed.Contains(change.Path[^1].Id) => "",
            { Root: nameof(VesselModel.HighSpeed) or nameof(VesselModel.Dimensions), Path: [_, var key, ..], New: not null }
                when Extents.Contains(key.Id) => "",
            { Root: nameof(VesselModel.FixedBallast), Kind: ChangeKind.Changed or ChangeKind.Added } =>
                comparison.Inputs.Any(other => other is { Root: nameof(VesselModel.Lightship), Path.Count: 2 })
                    ? ""
                    : "; her lightship has not changed with it, so no result shows this",
            { Root: nameof(VesselModel.Openings), Path: [_, _, { Id: nameof(Opening.Area) }], New: ComparedNumber area } =>
                Narrowed((change.Old as ComparedNumber)?.Value ?? double.PositiveInfinity, area.Value, comparison.New),
            _ => null,
        };
        return remark is null
            ? null
            : new Alert(AlertKind.Assumption, change.Place, $"{change.Old?.ToString() ?? "not given"} → {change.New}{remark}");
    }

    /// <summary>Null unless the opening is smaller than it was. One of unknown area counted as critical.</summary>
    private static string? Narrowed(double old, double now, Revision revision) => now >= old ? null
        : revision.Vessel!.HasSteadyHeel && revision.Inputs!.Assessment.Conditions
            .Select(condition => Downflooding.CriticalArea(condition.Weights.Total.Mass)).Any(least => old > least && now <= least)
            ? "; by itself it no longer counts for critical downflooding"
            : "";

    /// <summary>Readings of an inclining that are newly set aside; those with one reason together.</summary>
    private static IEnumerable<Alert> Exclusions(RevisionComparison comparison) =>
        from change in comparison.Inputs
        where change is { Kind: ChangeKind.Added, Path: [.., { Id: nameof(Stability.Vessels.HeelReading.Excluded) }] }
        group change by (Test: Vocabulary.Capitalised(Change.Where(change.Path.SkipLast(3))), Reason: $"{change.New}") into same
        let readings = same.GroupBy(change => change.Path[^2].Label, change => change.Path[^3].Id)
            .Select(device => $"{device.Key} at shift {string.Join(", ", device)}")
        select new Alert(
            AlertKind.Assumption, same.Key.Test, $"readings newly excluded ({string.Join("; ", readings)}): {same.Key.Reason}");
}
