namespace BookletGen.Review.Trees;

/// <summary>Says in a line what changed in a table: how much, where, and the most.</summary>
internal static class TableSummary
{
    /// <summary>The most changes in a table that are listed one by one.</summary>
    private const int Few = 3;

    public static IEnumerable<Change> Of(IReadOnlyList<ComparedMember> table, IReadOnlyList<Change> changes)
    {
        if (changes.Count <= Few)
        {
            return changes.Select(change => change with { IsEntry = false });
        }

        string Within(Change change, int less) => Change.Where(change.Path.Skip(table.Count).SkipLast(less));
        string? Listed(ChangeKind kind, bool rows)
        {
            Change[] found = [.. changes.Where(change => change.Kind == kind && (change.Old ?? change.New) is ComparedGroup == rows)];
            IEnumerable<string> names = found.Select(change => rows ? Within(change, 0) : change.Path[^1].Label);
            string done = kind == ChangeKind.Added ? "added" : "removed";
            return found.Length == 0 ? null : $"{Count(found.Length, rows ? "row" : "figure")} {done} ({Span(names)})";
        }

        Change[] edited = [.. changes.Where(change => change.Kind == ChangeKind.Changed)];
        string[] places = [.. edited.Select(change => Within(change, change.Path.Count > table.Count + 1 ? 1 : 0)).Distinct()];

        // Changes in one unit are ranked by size, and those in different units by their share of the figure.
        Change? largest = edited.Where(change => change.Difference is not null).GroupBy(change => change.Difference!.Unit)
            .Select(unit => unit.MaxBy(change => Math.Abs(change.Difference!.Value))!)
            .MaxBy(change => Math.Abs(change.Difference!.Value) / Math.Max(1, Math.Abs(((ComparedNumber)change.Old!).Value)))
                ?? edited.FirstOrDefault();
        string?[] parts =
        [
            edited.Length == 0 ? null : $"{Count(edited.Length, "figure")} changed in {Count(places.Length, "row")} ({Span(places)})",
            Listed(ChangeKind.Removed, rows: true), Listed(ChangeKind.Added, rows: true),
            Listed(ChangeKind.Removed, rows: false), Listed(ChangeKind.Added, rows: false),
            changes.Any(change => change.Kind == ChangeKind.Renamed) ? "rows renumbered" : null,
            largest is null ? null : $"most at {Within(largest, 0)}",
        ];
        return
        [
            new Change(ChangeKind.Changed, table, largest?.Old, largest?.New)
            {
                Summary = string.Join("; ", parts.OfType<string>()).Replace(" › ", ", "),
            },
        ];
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static string Span(IEnumerable<string> names) =>
        names.Distinct().ToArray() is var all && all.Length <= Few ? string.Join("; ", all) : $"{all[0]} … {all[^1]}";
}
