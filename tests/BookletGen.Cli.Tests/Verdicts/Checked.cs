using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests.Verdicts;

/// <summary>The results of <c>check</c> for a vessel, with short ways to her first condition.</summary>
internal sealed record Checked(Run Run)
{
    public JsonNode Condition => Run.Json["conditions"]![0]!;

    public IEnumerable<string> Premises => Run.Json["premises"]!.AsArray().Select(premise => (string)premise!["id"]!);

    public double this[string key] => (double)Condition[key]!;

    public static Checked Of(string path) => new(Run.Of("check", path, "--json"));

    /// <summary>A scratch copy of one of the fictional vessels under <c>tests/Cases</c>.</summary>
    public static ScratchFolder Case(string name) => ScratchFolder.CopyOf(Repository.File($"tests/Cases/{name}"));

    public JsonNode Criterion(string id) => Condition["criteria"]!.AsArray().Single(criterion => (string)criterion!["id"]! == id)!;

    public string Status(string id) => (string)Criterion(id)["status"]!;

    public double Gz(double heel) => (double)Condition["gz"]!.AsArray().Single(point => (double)point!["heel"]! == heel)!["gz"]!;
}
