using System.Text.Json.Nodes;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Raises alerts for changes in the limits that the master is given, and in the premises of the verdict.</summary>
internal static class PostedChanges
{
    /// <summary>The posted limits that she must stay over. She must stay under every other.</summary>
    private static readonly string[] LowerLimits =
        ["kg_min", "displacement_min", "trim_min", "freeboard_after_damage", "freeboard_mm", "mean_freeboard_mm", "aft_freeboard_mm"];

    public static IEnumerable<Alert> Of(RevisionComparison comparison) =>
    [
        .. Relaxations(comparison),
        .. SailingTables(comparison),

        // A premise that is dropped leaves less on trust, so it is listed among the changes and needs no attention.
        .. comparison.AllResults.Where(change => change is { Root: ResultTree.Premises, New: not null }).Select(Premise),
    ];

    /// <summary>Whether a change is in a limit on the master's summary.</summary>
    public static bool IsPosted(Change change) => change is { Root: ResultTree.Posted, Path.Count: > 1 };

    /// <summary>Returns an alert for each relaxed limit, and one for all the relaxed figures of a table such as her wind speeds.</summary>
    private static IEnumerable<Alert> Relaxations(RevisionComparison comparison) =>
        from change in comparison.Posted
        let alert = Relaxation(change, comparison)
        where alert is not null
        group alert by change.Path[1].Id into same
        let others = same.Count() - 1
        select others == 0 ? same.First() : same.First() with { Text = $"{same.First().Text}; and {others} more in that table" };

    /// <summary>Returns the alert for a changed limit; null unless she is allowed more than she was, or the limit is gone.</summary>
    private static Alert? Relaxation(Change change, RevisionComparison comparison)
    {
        string? text = change switch
        {
            _ when change.IsUnder(ResultTree.SailingTables) => null,
            _ when change.IsUnder("small_craft") && FavourableChanges.IsRating(change.Path[^2].Id) => null,
            { Old: ComparedNumber old, New: ComparedNumber now } when AllowsMore(change, old, now) => $"relaxed: {old} → {now}",
            { Old: ComparedNumber old, New: null } => $"is no longer posted; it was {old}",
            { Old: null, New: ComparedNumber now } when WasWithheld(comparison.Old.Results.Object(ResultTree.Posted), change) =>
                $"relaxed: none → {now}",
            { Kind: ChangeKind.Added, New: ComparedGroup, Path: [_, { Id: "advised_wind" or "wind_speeds" }, _] } => "may now be carried",
            _ => null,
        };
        return text is null ? null : new Alert(AlertKind.Limit, change.Place, text);
    }

    private static bool AllowsMore(Change change, ComparedNumber old, ComparedNumber now) =>
        LowerLimits.Any(change.IsUnder) ? now.Value < old.Value : now.Value >= old.Value;

    /// <summary>Whether the old results posted a KGmax or steady heel angle with no figure, which allowed her nothing.</summary>
    private static bool WasWithheld(JsonObject? old, Change change) =>
        change.Path is [_, { Id: "kg_max" or "steady_heel_angle" } key] && old?.ContainsKey(key.Id) == true;

    /// <summary>Returns an alert for each relaxed sailing table. Each box is held against every old box that it overlaps.</summary>
    private static IEnumerable<Alert> SailingTables(RevisionComparison comparison)
    {
        static IEnumerable<JsonObject> Tables(Revision side) => side.Results.Object(ResultTree.Posted).Rows(ResultTree.SailingTables);
        static double? Limit(JsonObject box) => box.Figure("steady_heel_angle") ?? box.Figure("advised_kn");
        static bool Overlap(JsonObject a, JsonObject b, string key) =>
            a.Figure($"{key}_from") < b.Figure($"{key}_to") && b.Figure($"{key}_from") < a.Figure($"{key}_to");

        return from table in Tables(comparison.New)
               join before in Tables(comparison.Old) on table.Text("name") equals before.Text("name")
               let gains = table.Rows("boxes").Select(box => Limit(box)
                   - before.Rows("boxes").Where(old => Overlap(old, box, "displacement") && Overlap(old, box, "vcg")).Max(Limit))
               let most = gains.Max()
               where most > 0
               let unit = table.Rows("boxes").Any(box => box.ContainsKey("advised_kn")) ? " kn" : "°"
               select new Alert(
                   AlertKind.Limit,
                   $"Posted › sailing tables › {table.Text("name")}",
                   $"relaxed for some loadings, by up to {most:0}{unit}");
    }

    private static Alert Premise(Change change)
    {
        static string? Text(ComparedValue? content) => content is ComparedGroup group ? group.Origin.Text("text") : content?.ToString();

        string subject = change.Path.Count > 1 ? $"Premise {change.Path[1].Id}" : "Premises";
        string text = change.Old is null ? $"added: {Text(change.New)}" : $"reworded: {Text(change.Old)} → {Text(change.New)}";
        return new Alert(AlertKind.Assumption, subject, text);
    }
}
