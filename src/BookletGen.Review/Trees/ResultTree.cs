using System.Text.Json;
using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>Builds the tree of any results.json. It knows only how rows are identified, so new results need no code here.</summary>
/// <param name="sized">The precision of masses and moments, which must be the same for both sides of a comparison.</param>
internal sealed class ResultTree(SizedQuantities sized)
{
    public const string Criteria = "criteria", Posted = "posted", Premises = "premises", SailingTables = "sailing_tables";

    /// <summary>The key of the figure in a row whose <c>name</c> is itself a key, such as <c>power_kw</c>.</summary>
    private const string Value = "value";

    /// <summary>A row is identified by the first of these sets whose first key it has; failing that, by its own first key.</summary>
    private static readonly string[][] RowKeys =
    [
        ["id", "rules"], ["condition", "case", "configuration"], ["name"], ["displacement", "trim", "configuration"],
        ["displacement_from", "vcg_from"],
    ];

    /// <summary>The keys of the figures whose unit is given beside them, under <c>unit</c>.</summary>
    private static readonly string[] Judged = ["required", "actual", "margin", "limit", "rule_limit"];

    /// <summary>Returns a builder with the precision of the booklet that the results belong to.</summary>
    public static ResultTree For(JsonObject results) => new(SizedQuantities.For(results.Object("lightship").Figure("mass")));

    /// <summary>Returns the keys that only one of two results has, because the other is from a release that did not write them.</summary>
    public static string[] Unshared(JsonObject old, JsonObject now) =>
        [.. ((string[])[Posted, Premises]).Where(key => old.ContainsKey(key) != now.ContainsKey(key))];

    /// <summary>Returns the tree of results, less the program's name and the parts that the other side's release lacks.</summary>
    public ComparedGroup Of(JsonObject results, JsonObject other)
    {
        string[] ignored = ["program", .. Unshared(results, other)];
        return new(GroupKind.Fields, [.. Fields(results, null).Members.Where(member => !ignored.Contains(member.Id))]);
    }

    public ComparedNumber? Figure(JsonObject json, string key) =>
        Marked(Of(json[key], key, json.Text("unit")), json, key) as ComparedNumber;

    private static ComparedValue? Marked(ComparedValue? content, JsonObject json, string key) =>
        content is ComparedNumber figure && json.Flag($"{key}_is_provisional") == true ? figure with { IsProvisional = true } : content;

    /// <summary>Whether a point is that of a squall curve at 0°, which the slightest list moves by knots.</summary>
    private static bool IsUpright(JsonNode? point) =>
        point is JsonObject json && json.ContainsKey("wind_speed") && json.Figure("heel") == 0;

    private static string? Title(JsonObject? row) => row.Text("name") switch
    {
        null => row.Text("title"),
        var key when row!.ContainsKey(Value) => Vocabulary.Label(key),
        var name => name,
    };

    private ComparedValue? Of(JsonNode? node, string key, string? unit) => node switch
    {
        JsonObject json => Fields(json, unit),
        JsonArray rows => Rows(rows, key, unit),
        _ when node.Figure() is { } value => Measured(value, key, unit),
        _ => node?.GetValueKind() switch
        {
            null or JsonValueKind.Null => null,
            JsonValueKind.True or JsonValueKind.False => new ComparedFlag(node.GetValue<bool>()),
            _ => new ComparedText(node.ToString()),
        },
    };

    private ComparedNumber Measured(double value, string key, string? unit)
    {
        Quantity quantity = Vocabulary.QuantityOf(key);
        if (unit is not null && Judged.Contains(key))
        {
            quantity = Vocabulary.Shown(Quantity.OfSymbol(unit));
        }
        else if (quantity == Quantity.Mass || quantity == Quantity.Moment)
        {
            quantity = quantity.To(sized.Decimals);
        }

        return new ComparedNumber(value, quantity) { IsLimit = key == "kg_max" };
    }

    private ComparedGroup Fields(JsonObject json, string? unit) => new(
        GroupKind.Fields,
        [
            .. from pair in json
               let key = pair.Key == Value ? json.Text("name") ?? Value : pair.Key
               let content = Marked(Of(pair.Value, key, json.Text("unit") ?? unit), json, pair.Key)
               where content is not null
               let isUnnamed = pair.Key is Criteria or Value or "boxes" or "points" or "limits"
               select new ComparedMember([pair.Key], isUnnamed ? "" : Vocabulary.Label(pair.Key), content),
        ])
    {
        Origin = json,
    };

    private ComparedGroup Rows(JsonArray rows, string key, string? unit)
    {
        bool IsFigures(JsonNode? row) => row is JsonObject json ? Identity(json).FirstOrDefault() is ComparedNumber : row.Text() is null;
        ComparedMember Member(JsonNode? row, int index)
        {
            ComparedValue content = Of(row, key, unit) ?? new ComparedText("none");
            if (row is JsonObject json && Identity(json).Select(part => $"{part}").ToArray() is [_, ..] identity)
            {
                return new ComparedMember(identity, Title(json) ?? string.Join(", ", identity), content);
            }

            return row.Text() is { } text ? new ComparedMember([text], "", content) : ComparedMember.Numbered(index, content);
        }

        bool isTable = key == "readings" || (rows.Count > 0 && rows.All(IsFigures));
        return ComparedGroup.Of(isTable ? GroupKind.Table : GroupKind.Entries, rows.Where(row => !IsUpright(row)).Select(Member));
    }

    private IEnumerable<ComparedValue> Identity(JsonObject row) =>
        (RowKeys.FirstOrDefault(keys => row[keys[0]] is JsonValue) ?? [.. row.Take(1).Select(pair => pair.Key)])
            .Where(key => row[key] is JsonValue).Select(key => Of(row[key], key, null)).OfType<ComparedValue>();
}
