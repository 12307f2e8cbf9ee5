using System.Reflection;

namespace BookletGen.Cli.Tests;

/// <summary>Keeps the arrows of docs/architecture.md pointing one way.</summary>
public sealed class LayerTests
{
    [Theory]
    [InlineData("BookletGen.Stability", "MathNet.Numerics Clipper2Lib")]
    [InlineData("BookletGen.Documents", "")]
    [InlineData("BookletGen.Input", "BookletGen.Stability MathNet.Numerics YamlDotNet ExcelDataReader Microsoft.Win32.Primitives")]
    [InlineData(
        "BookletGen.Booklet", "BookletGen.Stability BookletGen.Documents Scriban.Signed Markdig DiffPlex Clipper2Lib MathNet.Numerics")]
    public void A_stage_sees_only_what_it_may(string stage, string allowed) =>
        Assert.Empty(References(stage).Where(name => !name.StartsWith("System", StringComparison.Ordinal)).Except(allowed.Split(' ')));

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

    private static IEnumerable<string> References(string assembly) =>
        Assembly.Load(assembly).GetReferencedAssemblies().Select(name => name.Name!);
}
