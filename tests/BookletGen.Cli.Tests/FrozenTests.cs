using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests;

/// <summary>
/// What users stored with format 1 must open in every later release. Each folder under <c>tests/Frozen/format-1</c> holds a vessel
/// and the booklet and results that were built from her. They are never regenerated. These tests guard formats, not figures.
/// </summary>
public sealed class FrozenTests
{
    public static TheoryData<string> Kinds =>
        [.. Directory.GetDirectories(Repository.File("tests/Frozen/format-1")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Her_files_still_read_and_her_results_keep_every_key(string kind)
    {
        Run run = Run.Of("check", Frozen(kind, "vessel"), "--json");

        Assert.True(run.Status == 0, run.Error);
        Assert.Empty(Keys(JsonNode.Parse(File.ReadAllText(Frozen(kind, "results.json"))), "").Except(Keys(run.Json, "")));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Her_booklet_still_gives_back_her_files_and_is_the_same_as_her_results(string kind)
    {
        using var scratch = new ScratchFolder();

        Run extract = Run.Of("extract", Frozen(kind, "booklet.pdf"), "-o", scratch["out"]);
        Run diff = Run.Of("diff", Frozen(kind, "results.json"), Frozen(kind, "booklet.pdf"));

        Assert.True(extract.Status == 0, extract.Error);
        Assert.All(
            Directory.GetFiles(Frozen(kind, "vessel")),
            file => Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(scratch[$"out/{Path.GetFileName(file)}"])));
        Assert.True(diff.Status == 0, diff.Out + diff.Error);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Verify_says_that_the_program_has_changed_and_what_it_now_finds_and_accuses_nobody(string kind)
    {
        Run run = Run.Of("verify", Frozen(kind, "booklet.pdf"));

        Assert.True(run.Status < 2, run.Error);
        Assert.Contains("The program has changed", run.Out, StringComparison.Ordinal);
        Assert.Contains(Run.Of("check", Frozen(kind, "vessel")).Out, run.Out, StringComparison.Ordinal);
        Assert.DoesNotMatch("FAILED|altered|edited|tamper", run.Out + run.Error);
    }

    private static string Frozen(string kind, string name) => Repository.File($"tests/Frozen/format-1/{kind}/{name}");

    private static IEnumerable<string> Keys(JsonNode? node, string path) => node switch
    {
        JsonObject json => json.SelectMany(pair => Keys(pair.Value, $"{path}.{pair.Key}").Prepend($"{path}.{pair.Key}")),
        JsonArray rows => rows.SelectMany(row => Keys(row, $"{path}[]")).Distinct(),
        _ => [],
    };
}
