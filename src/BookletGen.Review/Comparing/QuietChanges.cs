using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Raises alerts for inputs that can win her margin, or lose it unseen, and that a reviewer would pass over in a list.</summary>
internal static class QuietChanges
{
    private static readonly string[] Assumptions =
        ["weathertight", "summer_draught", "free_surface", "consumable", "rules_checked", "permeability"];

    /// <summary>The keys that extents of damage rest on. Each stands in for a default, so that to give it at all is a change.</summary>
    private static readonly string[] Extents = ["length", "side_structure", "raking_area", "bow", "load_line_length"];

    public static IEnumerable<Alert> Of(RevisionComparison comparison) =>
    [
        .. from change in comparison.Inputs
           let remark = Remark(change, comparison)
           where remark is not null
           select new Alert(AlertKind.Assumption, change.Place, $"{change.Old?.ToString() ?? "not given"} → {change.New}{remark}"),
        .. Exclusions(comparison),
    ];

    /// <summary>Returns what a change's alert says after its old and new values, which may be nothing; null if it needs no alert.</summary>
    private static string? Remark(Change change, RevisionComparison comparison) => change switch
    {
        { Kind: ChangeKind.Changed } when Assumptions.Contains(change.Path[^1].Id) => "",
        { Root: "high_speed" or "dimensions", Path: [_, var key, ..], New: not null } when Extents.Contains(key.Id) => "",
        { Root: "fixed_ballast", Kind: ChangeKind.Changed or ChangeKind.Added } =>
            comparison.LightshipMoved ? "" : "; her lightship has not changed with it, so no result shows this",
        { Root: "openings", Path: [_, _, { Id: "area" }], New: ComparedNumber area } =>
            RemarkOnArea((change.Old as ComparedNumber)?.Value ?? double.PositiveInfinity, area.Value, comparison.New),
        _ => null,
    };

    /// <summary>Returns the remark on an opening's area; null unless the area shrank. An unknown area counted as critical.</summary>
    private static string? RemarkOnArea(double old, double now, Revision revision)
    {
        if (now >= old)
        {
            return null;
        }

        bool ceasedToBeCritical = revision.Vessel!.HasSteadyHeel && revision.Inputs!.Assessment.Conditions
            .Select(condition => Downflooding.CriticalArea(condition.Weights.Total.Mass)).Any(least => old > least && now <= least);
        return ceasedToBeCritical ? "; by itself it no longer counts for critical downflooding" : "";
    }

    /// <summary>Returns an alert for the readings of an inclining that are newly excluded, one for each reason.</summary>
    private static IEnumerable<Alert> Exclusions(RevisionComparison comparison) =>
        from change in comparison.Inputs
        where change is { Kind: ChangeKind.Added, Path: [.., { Id: "exclude" }] }
        group change by (Test: Vocabulary.Capitalised(Change.Where(change.Path.SkipLast(3))), Reason: $"{change.New}") into same
        let readings = same.GroupBy(change => change.Path[^2].Label, change => change.Path[^3].Id)
            .Select(device => $"{device.Key} at shift {string.Join(", ", device)}")
        select new Alert(
            AlertKind.Assumption, same.Key.Test, $"readings newly excluded ({string.Join("; ", readings)}): {same.Key.Reason}");
}
