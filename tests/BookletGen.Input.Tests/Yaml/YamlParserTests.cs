using System.Text;
using BookletGen.Input.Files;
using BookletGen.Input.Tests.Tables;
using BookletGen.Input.Vessels;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tests.Yaml;

public sealed class YamlParserTests
{
    [Fact]
    public void Deep_nesting_is_refused()
    {
        AssertRefused("a: " + new string('[', 100_000), "nested more than 32 deep");
        AssertRefused(string.Concat(Enumerable.Range(0, 40).Select(n => $"{new string(' ', n)}a:\n")), "nested more than 32 deep");
        AssertRefused(string.Concat(Enumerable.Repeat("- ", 100_000)) + "a", "nested more than 32 deep");
    }

    [Fact]
    public void Aliases_that_multiply_are_refused() => AssertRefused(
        "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 25).Select(n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n")),
        "counting each alias in full");

    [Theory]
    [InlineData("a: 1\nb: {c: 2}\n\td: 3\n", 3)]
    [InlineData("a: 1\nb:\n\tc: 2\n", 3)]
    [InlineData("a: 1\nb:\n  c: 2\n\td: 3\n", 4)]
    public void A_tab_is_reported_on_its_own_line(string yaml, int line) => Assert.Equal(line, AssertRefused(yaml, "a tab").Source.Line);

    [Fact]
    public void The_fences_of_a_Markdown_page_are_passed_over() => Assert.IsType<YamlMapping>(
        YamlParser.Parse(new InputFile("vessel.yaml", FileRole.Record, "```yaml\na: 1\n```\n"u8.ToArray()), []));

    [Theory]
    [InlineData("a:\r\n- Zoë 🙂\r\n- Keep hatch #2 shut\r\n", "#2 shut")]
    [InlineData("a: Frame #A\n", "#A")]
    [InlineData("a: Door #WT4 shut\n", "#WT4 shut")]
    [InlineData("a: kn.csv #from the yard\n", null)]
    [InlineData("a: #214\nb: 1\n", "#214")]
    [InlineData("a:\n- #2 hatch\n", "#2 hatch")]
    [InlineData("a: 'Keep hatch #2 shut'\n", null)]
    [InlineData("a: Hatch#2 # a comment\n#b: 1\n", null)]
    [InlineData("a: 12.5 #tonnes\nb: #a list\n- c\n", null)]
    public void Text_that_a_hash_cuts_short_is_warned_of(string yaml, string? lost)
    {
        var diagnostics = new DiagnosticList();

        YamlParser.Parse(new InputFile("vessel.yaml", FileRole.Record, Encoding.UTF8.GetBytes(yaml)), diagnostics);

        Assert.Equal(lost is null ? [] : [lost], diagnostics.Select(said => said.Cause.Split('\'')[1]));
    }

    [Fact]
    public void An_alias_inside_its_own_anchor_is_refused() => AssertRefused("a: &a [*a]", "no anchor");

    [Fact]
    public void A_key_given_twice_in_any_case_is_refused() => AssertRefused("name: A\nName: B\n", "given twice, first on line 1");

    [Theory]
    [InlineData(new byte[] { 0x5A, 0x6F, 0xC3, 0xAB }, "Zoë")]
    [InlineData(new byte[] { 0x5A, 0x6F, 0xEB }, "Zoë")]
    [InlineData(new byte[] { 0xFF, 0xFE, 0x5A, 0, 0x6F, 0, 0xEB, 0 }, "Zoë")]
    [InlineData(new byte[] { 0x5A, 0x6F, 0x45, 0xCC, 0x88 }, "ZoË")]
    [InlineData(new byte[] { 0xC3, 0xA9, 0x20, 0xEB }, "é ë")]
    public void Text_is_the_same_in_each_encoding(byte[] bytes, string text) => Assert.Equal(text, TextDecoder.Decode(bytes).Text);

    [Theory]
    [InlineData("2026-03-02", "2026-03-02")]
    [InlineData("2026/3/2", "2026-03-02")]
    [InlineData("2 March 2026", "2026-03-02")]
    [InlineData("Monday, 2nd of March, 2026", "2026-03-02")]
    [InlineData("Sept. 2, 2026", "2026-09-02")]
    [InlineData("02-MAR-2026", "2026-03-02")]
    [InlineData("02.03.2026", "2026-03-02")]
    [InlineData("25/03/2026", "2026-03-25")]
    [InlineData("2026-03-02T10:30:00Z", "2026-03-02")]
    [InlineData("02/03/2026", "2026-03-02 2026-02-03")]
    [InlineData("31 February 2026", "")]
    public void A_date_has_every_reading_that_it_could_mean(string written, string readings) =>
        Assert.Equal(readings, string.Join(' ', WrittenDate.Readings(written).Select(date => $"{date:yyyy-MM-dd}")));

    [Fact]
    public void A_spoilt_vessel_file_gives_a_vessel_or_a_diagnostic()
    {
        var random = new Random(9);
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        string text = File.ReadAllText(folder["vessel.yaml"]);
        for (int round = 0; round < Mutation.Rounds; round++)
        {
            var diagnostics = new DiagnosticList();
            folder.Write("vessel.yaml", Mutation.Of(text, random));

            VesselInput? input = VesselReader.Read(new FolderSource(folder.Root), "vessel.yaml", diagnostics);

            Assert.Equal(diagnostics.HasErrors, input is null);
        }
    }

    private static Diagnostic AssertRefused(string yaml, string words)
    {
        var diagnostics = new DiagnosticList();

        YamlParser.Parse(new InputFile("vessel.yaml", FileRole.Record, Encoding.UTF8.GetBytes(yaml)), diagnostics);

        Assert.Contains(words, Assert.Single(diagnostics).Cause, StringComparison.Ordinal);
        return diagnostics[0];
    }
}
