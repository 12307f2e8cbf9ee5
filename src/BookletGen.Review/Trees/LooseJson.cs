using System.Text.Json;
using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>Reads JSON that anyone may have edited: a value of the wrong type is as good as missing.</summary>
internal static class LooseJson
{
    public static JsonObject? Object(this JsonObject? json, string key) => json?[key] as JsonObject;

    public static IEnumerable<JsonObject> Rows(this JsonObject? json, string key) => (json?[key] as JsonArray ?? []).OfType<JsonObject>();

    public static string? Text(this JsonObject? json, string key) => json?[key].Text();

    public static string? Text(this JsonNode? node) => node?.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : null;

    public static bool? Flag(this JsonObject? json, string key) =>
        json?[key] is JsonValue value && value.TryGetValue(out bool flag) ? flag : null;

    public static double? Figure(this JsonObject? json, string key) => json?[key].Figure();

    /// <summary>Returns the number in a parsed node; null if it is so large that sums and charts would overflow.</summary>
    public static double? Figure(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out double figure) && Math.Abs(figure) < 1e12 ? figure : null;

    /// <summary>Returns the JSON object in the bytes; null if they hold anything else, or repeat a key.</summary>
    public static JsonObject? Parse(byte[] bytes)
    {
        try
        {
            using var stream = new MemoryStream(bytes);
            var json = JsonNode.Parse(stream, documentOptions: new() { AllowDuplicateProperties = false }) as JsonObject;

            // Text is decoded only when it is asked for, and may not be Unicode.
            return json?.ToJsonString() is null ? null : json;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }
}
