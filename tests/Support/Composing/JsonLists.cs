using System.Text.Json.Nodes;

namespace BookletGen.Tests.Support.Composing;

/// <summary>Reads the lists in the JSON of a comparison.</summary>
internal static class JsonLists
{
    public static JsonNode[] All(this JsonNode? list) => [.. list!.AsArray().OfType<JsonNode>()];

    /// <summary>The kind and path of each change in a list, such as "renamed openings/V1".</summary>
    public static string[] Changes(this JsonNode? list) =>
        [.. list.All().Select(change => $"{change["change"]} {string.Join('/', change["path"].All())}")];

    /// <summary>The kind, subject and text of each alert of a comparison.</summary>
    public static string[] Alerts(this JsonNode comparison) =>
        [.. comparison["alerts"].All().Select(alert => $"{alert["kind"]}: {alert["subject"]}: {alert["text"]}")];
}
