using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BookletGen.Booklet.Tests.Results;

public sealed partial class AxesTests
{
    /// <summary>Rewrites every x, y and trim in the reference Halcyon's files, with some trim and list put on her first.</summary>
    [Theory]
    [InlineData("midships", "forward", "starboard", "stern")]
    [InlineData("fp", "aft", "port", "head")]
    [InlineData("ap", "aft", "starboard", "head")]
    public void Other_axes_give_the_same_results(string origin, string x, string y, string trim)
    {
        using var halcyon = ScratchFolder.CopyOf(Repository.Shared("vessels/halcyon"));
        halcyon.Edit("vessel.yaml", "lcg: 13.82, tcg: 0.0", "lcg: 13.5, tcg: 0.07");
        JsonNode before = Composed.ResultsOf(Checked.Of(halcyon.Root).Assessment);

        string Converted(string key, string text)
        {
            double Value() => double.Parse(text, CultureInfo.InvariantCulture);
            return key switch
            {
                "lcg" or "lcb" or "lcf" or "x" =>
                    $"{(x == "aft" ? -1 : 1) * (Value() - (origin == "ap" ? 0 : origin == "fp" ? 30 : 15)):0.######}",
                "tcg" or "y" => $"{(y == "port" ? -1 : 1) * Value()}",
                "trim" => $"{(trim == "head" ? -1 : 1) * Value()}",
                _ => text,
            };
        }

        foreach (string table in Directory.GetFiles(halcyon.Root, "*.csv"))
        {
            string[][] rows = [.. File.ReadAllLines(table).Select(line => CommaOutsideQuotes().Split(line))];
            File.WriteAllLines(table, rows.Select((row, n) => string.Join(',', n == 0 ? row : rows[0].Zip(row, Converted))));
        }

        string yaml = Centres().Replace(
            File.ReadAllText(halcyon["vessel.yaml"]), m => $"{m.Groups[1]}: {Converted(m.Groups[1].Value, m.Groups[2].Value)}");
        halcyon.Write("vessel.yaml", $"{yaml}\naxes: {{x_origin: {origin}, x_positive: {x}, y_positive: {y}, trim_positive: {trim}}}\n");

        JsonNode after = Composed.ResultsOf(Checked.Of(halcyon.Root).Assessment);
        Assert.InRange((double)before["conditions"]![0]!["trim"]!, 0.1, 0.3);
        Assert.InRange((double)before["conditions"]![0]!["heel"]!, 1, 2);
        AssertSame(before, after);
    }

    private static void AssertSame(JsonNode? expected, JsonNode? actual)
    {
        switch (expected)
        {
            case JsonObject keys:
                Assert.All(keys, pair => AssertSame(pair.Value, actual![pair.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, actual!.AsArray().Count);
                Assert.All(items, (item, n) => AssertSame(item, actual[n]));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Assert.Equal(number, (double)actual!, 2e-6);
                break;
            default:
                Assert.Equal(expected?.ToString(), actual?.ToString());
                break;
        }
    }

    [GeneratedRegex(""",(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex CommaOutsideQuotes();

    [GeneratedRegex(@"\b(lcg|tcg): ([-\d.]+)")]
    private static partial Regex Centres();
}
