using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.SmallCraft;

namespace BookletGen.Cli.Tests;

/// <summary>Keeps the README and the pages under docs true. Their <c>dotnet</c> commands are run by <c>.ci/run</c>.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string> PagesWithCommands => [.. AllPages.Where(page => CommandLine().IsMatch(Text(page)))];

    private static IEnumerable<string> AllPages =>
        Directory.GetFiles(Repository.File("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Order().Prepend("README.md");

    /// <summary>A page's commands, those in tables too, run in order, in a folder that holds a copy of the samples.</summary>
    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Every_command_on_a_page_runs(string page)
    {
        using var scratch = ScratchFolder.CopyOf(Repository.File("vessels"), into: "vessels");

        foreach (string line in CommandLine().Matches(Text(page)).Select(match => match.Groups[1].Value.Trim()))
        {
            string[] arguments =
            [
                .. CommandLineParser.SplitCommandLine(line)
                    .Select(argument => argument.StartsWith("../shared/", StringComparison.Ordinal)
                        ? Repository.Shared(argument["../shared/".Length..])
                        : argument),
            ];

            // A watcher never ends, and has its own test.
            Run run = Installed.Start(scratch.Root, arguments.Where(argument => argument != "--watch")).Finish();

            bool differs = arguments[0] == "diff" || line.Contains("untested", StringComparison.Ordinal);
            Assert.True(run.Status == (differs ? 1 : 0), $"{line}: exit {run.Status}\n{run.Out}{run.Error}");
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string page) => Assert.All(Link().Matches(CodeSpan().Replace(Text(page), "")), link =>
    {
        string target = link.Groups[1].Length == 0
            ? Repository.File(page)
            : Path.Combine(Path.GetDirectoryName(Repository.File(page))!, link.Groups[1].Value);
        Assert.True(Path.Exists(target), link.Value);
        if (link.Groups[2].Success)
        {
            IEnumerable<string> anchors = File.ReadLines(target).Where(line => line.StartsWith('#'))
                .Select(heading => NotInAnchor().Replace(heading.TrimStart('#', ' ').ToLowerInvariant(), "").Replace(' ', '-'));
            Assert.Contains(link.Groups[2].Value, anchors);
        }
    });

    [Fact]
    public void The_README_leads_to_every_page() =>
        Assert.All(AllPages.Skip(1).Except(["docs/template-data.md"]),
            page => Assert.Contains($"({page})", Text("README.md"), StringComparison.Ordinal));

    [Fact]
    public void Every_criterion_is_in_the_manual()
    {
        string manual = string.Concat(AllPages.Select(Text));

        IEnumerable<string> missing = RuleBook.All.SelectMany(rules => rules.Requirements).Select(requirement => requirement.Id).Distinct()
            .Where(id => !manual.Contains($"`{id}`", StringComparison.Ordinal));

        Assert.Equal("", string.Join(' ', missing));
    }

    [Fact]
    public void The_small_craft_page_lists_every_criterion()
    {
        string manual = File.ReadAllText(Repository.File("docs/small-craft-rules.md"));
        Assert.All(
            SmallCraftRules.All.SelectMany(rules => rules.Requirements),
            r => Assert.Contains($"`{r.Id}`", manual, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_package_that_the_program_carries_is_in_the_notices()
    {
        string notices = Text("THIRD-PARTY-NOTICES.md");
        JsonObject libraries =
            JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "bookletgen.deps.json")))!["libraries"]!.AsObject();

        // A family such as SkiaSharp.NativeAssets.Win32 stands under its first names.
        Assert.Empty(
            libraries.Where(library => (string?)library.Value!["type"] == "package").Select(library => library.Key.Split('/')[0].Split('.'))
            .Where(name => !Enumerable.Range(1, name.Length).Any(
                n => Regex.IsMatch(notices, $@"[|,] {Regex.Escape(string.Join('.', name[..n]))}( \||,)")))
            .Select(name => string.Join('.', name)));
    }

    private static string Text(string page) => File.ReadAllText(Repository.File(page));

    [GeneratedRegex(@"(?:^ *(?:bookletgen|dotnet run [^\n]*src/BookletGen\.Cli --)|\| `bookletgen) ([^|#`\n]+)", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("`[^`\n]*`")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchor();
}
