using System.Reflection;

namespace BookletGen.Cli.Tests;

/// <summary>Keeps the arrows of docs/architecture.md pointing one way.</summary>
public sealed class LayerTests
{
    private static readonly string[] Projects =
    [
        "BookletGen.Stability", "BookletGen.Input", "BookletGen.Documents", "BookletGen.Booklet", "BookletGen.Writers",
        "BookletGen.Review", "BookletGen.Application", "bookletgen",
    ];

    public static TheoryData<string> EachProject => [.. Projects];

    [Theory]
    [InlineData("BookletGen.Stability", "MathNet.Numerics Clipper2Lib")]
    [InlineData("BookletGen.Documents", "")]
    [InlineData("BookletGen.Input", "BookletGen.Stability MathNet.Numerics YamlDotNet ExcelDataReader Microsoft.Win32.Primitives")]
    [InlineData(
        "BookletGen.Booklet", "BookletGen.Stability BookletGen.Documents Scriban.Signed Markdig Clipper2Lib MathNet.Numerics")]
    public void A_stage_sees_only_what_it_may(string stage, string allowed) =>
        Assert.Empty(References(stage).Where(name => !name.StartsWith("System", StringComparison.Ordinal)).Except(allowed.Split(' ')));

    [Theory]
    [MemberData(nameof(EachProject))]
    public void A_project_sees_none_that_comes_after_it(string project) =>
        Assert.Empty(References(project).Intersect(Projects.SkipWhile(each => each != project)));

    [Theory]
    [MemberData(nameof(EachProject))]
    public void No_folders_that_stand_side_by_side_form_a_cycle(string project)
    {
        List<(string From, string To, string Example)> arrows =
        [
            .. from use in TypeUses.In(project)
               where use.Used.Scope == use.User.Scope
               let arrow = Arrow(use.User.Namespace, use.Used.Namespace)
               where arrow is not null
               select (arrow.Value.From, arrow.Value.To, $"{use.User.Name} uses {use.Used.Name}"),
        ];

        // An arrow is on no cycle if nothing leads to its start or nothing leaves its end. What is left after removing those is cyclic.
        int removed;
        do
        {
            HashSet<string> starts = [.. arrows.Select(arrow => arrow.From)], ends = [.. arrows.Select(arrow => arrow.To)];
            removed = arrows.RemoveAll(arrow => !ends.Contains(arrow.From) || !starts.Contains(arrow.To));
        }
        while (removed > 0);

        Assert.True(arrows.Count == 0, string.Join('\n', arrows.DistinctBy(arrow => (arrow.From, arrow.To))));
    }

    [Fact]
    public void The_inputs_hold_nothing_that_is_prepared_or_judged()
    {
        string[] beneath = ["Quantities", "Numerics", "Diagnostics", "Findings", "Geometry", "Flotation", "Tables", "Vessels"];

        Assert.All(
            TypeUses.In("BookletGen.Stability").Where(use => Folder(use.User.Namespace) == "Vessels"),
            use => Assert.Contains(Folder(use.Used.Namespace), beneath));
    }

    [Fact]
    public void The_readers_float_no_hull_and_judge_nothing()
    {
        string[] forbidden = ["Hulls", "Inclining", "Spaces", "Damage", "Limits", "Conditions", "Assessing"];

        Assert.DoesNotContain(
            TypeUses.In("BookletGen.Input").Where(use => use.Used.Scope != use.User.Scope),
            use => forbidden.Contains(Folder(use.Used.Namespace)) || use.Used.Name is "Finding" or "HighSpeedCraft");
    }

    [Fact]
    public void No_two_types_share_a_name() => Assert.Empty(
        Projects.SelectMany(TypeUses.TypesOf).GroupBy(type => type.Name).Where(same => same.Count() > 1).Select(same => same.Key));

    [Fact]
    public void The_writers_see_documents_and_nothing_else_of_ours() =>
        Assert.Equal(["BookletGen.Documents"],
            References("BookletGen.Writers").Where(name => name.StartsWith("BookletGen", StringComparison.Ordinal)));

    [Theory]
    [InlineData("BookletGen.Stability", @"\b(File|Directory|Console|Environment)\.|DateTime(Offset)?\.(Utc)?Now|DateTime\.Today")]
    [InlineData("BookletGen.Booklet",
        @"\b(File|Directory|Console)\.(Read|Write|Open|Exists|Enumerate)|DateTime(Offset)?\.(Utc)?Now|DateTime\.Today")]
    [InlineData("BookletGen.Writers/Excel", "PdfSharp")]
    [InlineData("BookletGen.Writers/Markdown", "PdfSharp")]
    [InlineData("BookletGen.Cli", @"using PdfSharp|DateTime(Offset)?\.(Utc)?Now|DateTime\.Today")]
    public void No_source_file_reaches_for_what_its_stage_must_not_know(string folder, string forbidden) => Assert.All(
        Directory.EnumerateFiles(Repository.File($"src/{folder}"), "*.cs", SearchOption.AllDirectories),
        file => Assert.DoesNotMatch(forbidden, File.ReadAllText(file)));

    private static string Folder(string space) => space.Split('.')[2];

    /// <summary>
    /// The arrow between the two folders at which a pair of namespaces part. The files at a project's root count as a folder. Null
    /// within one folder, and between a folder and its own subfolders.
    /// </summary>
    private static (string From, string To)? Arrow(string user, string used)
    {
        const int ProjectDepth = 2;
        (string[] from, string[] to) = (user.Split('.'), used.Split('.'));
        int shared = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count();
        bool nested = shared == Math.Min(from.Length, to.Length) && shared > ProjectDepth;
        return user == used || nested ? null : (string.Join('.', from.Take(shared + 1)), string.Join('.', to.Take(shared + 1)));
    }

    private static IEnumerable<string> References(string assembly) =>
        Assembly.Load(assembly).GetReferencedAssemblies().Select(name => name.Name!);
}
