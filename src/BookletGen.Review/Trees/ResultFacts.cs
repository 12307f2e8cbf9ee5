using System.Text.Json;
using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>
/// Any results.json as facts. It knows how rows are identified and nothing of what they hold, so new results need no code here.
/// </summary>
/// <param name="massDecimals">The same for both sides of a comparison.</param>
internal sealed class ResultFacts(int massDecimals)
{
    public const string Criteria = "criteria", Posted = "posted", Premises = "premises", SailingTables = "sailing_tables";

    /// <summary>The figure of a row whose <c>name</c> is itself a key, such as <c>power_kw</c>.</summary>
    private const string Value = "value";

    /// <summary>A row is identified by the first of these sets whose first key it has; failing that, by its own first key.</summary>
    private static readonly string[][] RowKeys =
    [
        ["id", "rules"], ["condition", "case", "configuration"], ["name"], ["displacement", "trim", "configuration"],
        ["displacement_from", "vcg_from"],
    ];

    /// <summary>The figures that are in the unit named beside them.</summary>
    private static readonly string[] Judged = ["required", "actual", "margin", "limit", "rule_limit"];

    /// <summary>At the precision of the booklet of a vessel with this lightship.</summary>
    public static ResultFacts For(JsonObject results) =>
        new(SizedQuantities.For(results.Object("lightship").Figure("mass")).Decimals);

    /// <summary>The parts that only one of two results has because the other is from a release that did not write them.</summary>
    public static string[] Unshared(JsonObject old, JsonObject now) =>
        [.. ((string[])[Posted, Premises]).Where(key => old.ContainsKey(key) != now.ContainsKey(key))];

    /// <summary>Which program wrote them is no part of the results, nor is what the other side's program did not write.</summary>
    public ComparedGroup Of(JsonObject results, JsonObject other)
    {
        string[] ignored = ["program", .. Unshared(results, other)];
        return new(GroupKind.Fields, [.. Fields(results, null).Members.Where(member => !ignored.Contains(member.Id))]);
    }

    public ComparedNumber? Figure(JsonObject json, string key) => Marked(Of(json[key], key, json.Text("unit")), json, key) as ComparedNumber;

    private static ComparedValue? Marked(ComparedValue? fact, JsonObject json, string key) =>
        fact is ComparedNumber figure && json.Flag($"{key}_is_provisional") == true ? figure with { IsProvisional = true } : fact;

    /// <summary>A squall curve starts as the root of her lever when upright, so that the slightest list moves it by knots.</summary>
    private static bool IsUpright(JsonNode? point) =>
        point is JsonObject json && json.ContainsKey("wind_speed") && json.Figure("heel") == 0;

    private static string? Title(JsonObject? row) =>
        row.Text("name") is not { } name ? row.Text("title") : row!.ContainsKey(Value) ? Vocabulary.Label(name) : name;

    private ComparedValue? Of(JsonNode? node, string key, string? unit) => node switch
    {
        JsonObject json => Fields(json, unit),
        JsonArray rows => Rows(rows, key, unit),
        _ when node.Figure() is { } value => Measured(value, key, unit),
        _ => node?.GetValueKind() switch
        {
            null or JsonValueKind.Null => null,
            JsonValueKind.True or JsonValueKind.False => ComparedText.Of(node.GetValue<bool>()),
            _ => new ComparedText(node.ToString()),
        },
    };

    private ComparedNumber Measured(double value, string key, string? unit)
    {
        (string symbol, int decimals) = unit is not null && Judged.Contains(key)
            ? Vocabulary.OfUnit(unit)
            : Vocabulary.Measure(key, massDecimals);
        return new ComparedNumber(value, decimals, symbol) { IsLimit = key == "kg_max" };
    }

    private ComparedGroup Fields(JsonObject json, string? unit) => new(
        GroupKind.Fields,
        [
            .. from pair in json
               let key = pair.Key == Value ? json.Text("name") ?? Value : pair.Key
               let fact = Marked(Of(pair.Value, key, json.Text("unit") ?? unit), json, pair.Key)
               where fact is not null
               let isUnnamed = pair.Key is Criteria or Value or "boxes" or "points" or "limits"
               select new ComparedMember([pair.Key], isUnnamed ? "" : Vocabulary.Label(pair.Key), fact),
        ])
    {
        Origin = json,
    };

    private ComparedGroup Rows(JsonArray rows, string key, string? unit)
    {
        bool figures = key == "readings" || (rows.Count > 0
            && rows.All(row => row is JsonObject json ? Identity(json).FirstOrDefault() is ComparedNumber : row.Text() is null));
        return ComparedGroup.Of(figures ? GroupKind.Table : GroupKind.Entries, rows.Where(row => !IsUpright(row)).Select((row, index) =>
        {
            ComparedValue fact = Of(row, key, unit) ?? new ComparedText("none");
            string[] identity = row is JsonObject json ? [.. Identity(json).Select(part => $"{part}")]
                : row.Text() is { } text ? [text]
                : [];
            string label = Title(row as JsonObject) ?? string.Join(", ", identity);
            return identity.Length == 0
                ? new ComparedMember([$"{index + 1}"], $"no. {index + 1}", fact)
                : new ComparedMember(identity, fact is ComparedGroup ? label : "", fact);
        }));
    }

    private IEnumerable<ComparedValue> Identity(JsonObject row) =>
        (RowKeys.FirstOrDefault(keys => row[keys[0]] is JsonValue) ?? [.. row.Take(1).Select(pair => pair.Key)])
            .Where(key => row[key] is JsonValue).Select(key => Of(row[key], key, null)).OfType<ComparedValue>();
}
