using System.Text.Json.Nodes;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Changes in what the master is told, and in what the verdict takes on trust, that a reviewer must not miss.</summary>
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
        .. comparison.AllResults.Where(change => change is { Root: ResultFacts.Premises, New: not null }).Select(Premise),
    ];

    /// <summary>Whether a change is in a limit on the master's summary.</summary>
    public static bool IsPosted(Change change) => change is { Root: ResultFacts.Posted, Path.Count: > 1 };

    /// <summary>One for each limit, and one for all the figures of a table such as her wind speeds.</summary>
    private static IEnumerable<Alert> Relaxations(RevisionComparison comparison) =>
        from change in comparison.Posted
        let alert = Relaxation(change, comparison)
        where alert is not null
        group alert by change.Path[1].Id into same
        let others = same.Count() - 1
        select others == 0 ? same.First() : same.First() with { Text = $"{same.First().Text}; and {others} more in that table" };

    /// <summary>Null unless she is allowed more than she was, or a limit is gone.</summary>
    private static Alert? Relaxation(Change change, RevisionComparison comparison)
    {
        string? text = change switch
        {
            _ when change.IsUnder(ResultFacts.SailingTables) => null,
            _ when change.IsUnder("small_craft") && Gains.IsRating(change.Path[^2].Id) => null,
            { Old: ComparedNumber old, New: ComparedNumber now } when IsLowerLimit(change) == (now.Value < old.Value) => $"relaxed: {old} → {now}",
            { Old: ComparedNumber old, New: null } => $"is no longer posted; it was {old}",
            { Old: null, New: ComparedNumber now } when IsWithheld(comparison.Old.Results.Object(ResultFacts.Posted), change) =>
                $"relaxed: none → {now}",
            { Kind: ChangeKind.Added, New: ComparedGroup, Path: [_, { Id: "advised_wind" or "wind_speeds" }, _] } => "may now be carried",
            _ => null,
        };
        return text is null ? null : new Alert(AlertKind.Limit, change.Place, text);
    }

    private static bool IsLowerLimit(Change change) => change.Path.Any(member => LowerLimits.Contains(member.Id));

    /// <summary>A KG or a heel that had no figure allowed her nothing.</summary>
    private static bool IsWithheld(JsonObject? old, Change change) =>
        change.Path is [_, { Id: "kg_max" or "steady_heel_angle" } key] && old?.ContainsKey(key.Id) == true;

    /// <summary>The boxes of a table move with her KG and her tables, so each is held against every old one that it overlaps.</summary>
    private static IEnumerable<Alert> SailingTables(RevisionComparison comparison)
    {
        static IEnumerable<JsonObject> Tables(Revision side) => side.Results.Object(ResultFacts.Posted).Rows(ResultFacts.SailingTables);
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
        static string? Text(ComparedValue? fact) => fact is ComparedGroup group ? group.Origin.Text("text") : fact?.ToString();

        string subject = change.Path.Count > 1 ? $"Premise {change.Path[1].Id}" : "Premises";
        string text = change.Old is null ? $"added: {Text(change.New)}" : $"reworded: {Text(change.Old)} → {Text(change.New)}";
        return new Alert(AlertKind.Assumption, subject, text);
    }
}
