using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary>How every JSON output writes its figures.</summary>
internal static class Json
{
    private const int Decimals = 6;

    private static readonly JsonWriterOptions Layout =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Returns JSON as indented UTF-8, ended by a line feed.</summary>
    public static byte[] Bytes(JsonNode root)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, Layout))
        {
            root.WriteTo(writer);
        }

        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    /// <summary>Returns a number to six decimals and with no exponent; null if the value is missing or not finite.</summary>
    public static JsonNode? Of(double? value) =>
        value is { } known && double.IsFinite(known) ? JsonValue.Create((decimal)(Math.Round(known, Decimals) + 0.0)) : null;

    /// <summary>Returns an angle as a number of degrees.</summary>
    public static JsonNode? Of(Angle? angle) => Of(angle?.Degrees);

    /// <summary>Returns an upper limit, rounded down.</summary>
    public static JsonNode? Limit(double? value) => Of(value is { } limit ? Rounding.Down(limit, Decimals) : null);

    /// <summary>Returns an enum's name in lower case with hyphens, as a vessel file spells it.</summary>
    public static string Word(Enum choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> each) => [.. items.Select(each)];

    public static JsonObject Of(Weight weight) => new()
    {
        ["mass"] = Of(weight.Mass),
        ["lcg"] = Of(weight.Centre.X),
        ["tcg"] = Of(weight.Centre.Y),
        ["vcg"] = Of(weight.Centre.Z),
    };

    /// <summary>Returns findings as a <c>criteria</c> list.</summary>
    public static JsonArray Of(IEnumerable<Finding> findings) => Array(findings, Of);

    /// <summary>Adds a key to a JSON object, unless the value is null.</summary>
    public static JsonObject With(this JsonObject json, string key, JsonNode? value)
    {
        if (value is not null)
        {
            json[key] = value;
        }

        return json;
    }

    /// <summary>Adds <c>kg_max</c>, with a flag if the limit is provisional or not assessed.</summary>
    public static JsonObject WithKgMax(this JsonObject json, double? figure, KgLimitStatus? status)
    {
        json["kg_max"] = Limit(figure);
        return json
            .With("kg_max_is_provisional", status == KgLimitStatus.Provisional ? true : null)
            .With("kg_max_is_not_assessed", status == KgLimitStatus.NotAssessed ? true : null);
    }

    private static JsonObject Of(Finding finding) => new JsonObject
    {
        ["id"] = finding.Requirement.Id,
        ["rules"] = finding.Rules,
        ["clause"] = finding.Requirement.Clause,
        ["title"] = finding.Requirement.Title,
        ["comparison"] = Word(finding.Requirement.Comparison),
        ["required"] = Of(finding.Required),
        ["actual"] = Of(finding.Actual),
        ["margin"] = Of(finding.Margin),
        ["unit"] = finding.Requirement.Quantity.Symbol,
        ["status"] = Word(finding.Status),
    }
    .With("actual_is_lower_bound", finding.IsLowerBound ? true : null)
    .With("note", finding.Note)
    .With("override", finding.Requirement.Override is { } changed
        ? new JsonObject { ["rule_limit"] = Of(changed.RuleLimit), ["reason"] = changed.Reason }
        : null);
}
