using DocumentFormat.OpenXml.Spreadsheet;

namespace BookletGen.Booklet.Tests.Calculator;

[Collection(Composed.WorkbookTests)]
public sealed class LibreOfficeTests
{
    [Fact]
    public void Twenty_random_loadings_typed_into_Halcyon_agree_with_the_engine()
    {
        Trial trial = Trial.Halcyon;
        var random = new Random(2026);
        Loading With(double tonnes, double lcg, double tcg, double vcg) =>
            trial.Random(random, new Weight(tonnes, new Position(lcg, tcg, vcg)));
        Loading Ordinary() => With(3 * random.NextDouble(), 5 + (20 * random.NextDouble()), random.NextDouble() - 0.5, 6.5);

        (Loading Loading, string Verdict)[] cases =
        [
            .. Enumerable.Range(0, 12).Select(_ => (Ordinary(), "Complies")),
            (With(4, 14, -3, 6), "Complies"),
            (trial.WithMargin(With(5, 14, 0, 0), 0.008), "too near KGmax"),
            (trial.WithMargin(With(5, 14, 3, 0), 0.03), "too near KGmax"),
            (trial.WithMargin(With(5, 14, 0, 0), -0.05), "above KGmax"),
            (With(12, 14, 4, 6), "off the centreline"),
            (With(35, 14, 0, 3), "over her summer draught"),
            (With(80, 14, 0, 3), "outside the tables"),
            (With(12, 33, 0, 6), "outside the tables"),
        ];

        Assert.All(cases.Zip(Recalculate(trial, [.. cases.Select(each => each.Loading)])), pair =>
            Assert.Contains(pair.First.Verdict, pair.Second, StringComparison.Ordinal));
    }

    [Fact]
    public void Sofia_with_her_cross_curves_by_draught_agrees_with_the_engine()
    {
        var trial = new Trial(Repository.Shared("vessels/sofia"));
        var random = new Random(7);

        // Her departure has only 42 mm in hand, which the table's allowances for reading between its points use up.
        Loading[] loadings =
        [
            trial.WithMargin(trial.First, 0.1), trial.First,
            .. Enumerable.Range(0, 3).Select(_ => trial.Random(random, new Weight(300, new Position(60, 1.5, 4)))),
        ];
        Assert.StartsWith("Complies", Recalculate(trial, loadings)[0], StringComparison.Ordinal);
    }

    /// <summary>
    /// Types each loading into a copy of the workbook, has one run of LibreOffice work them all out, and returns the verdicts.
    /// </summary>
    private static string[] Recalculate(Trial trial, Loading[] loadings)
    {
        using var folder = new ScratchFolder();
        string[] files = [.. loadings.Select((loading, n) =>
        {
            string file = folder.Write($"{n}.xlsx", trial.Workbook);
            using var package = new Package(file);
            package.Type(trial.Entries(loading));
            return file;
        })];

        string profile = $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}";
        (int status, string output) =
            ExternalTool.Run("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", folder["out"], .. files]);
        Assert.True(status == 0, output);
        return [.. loadings.Select((loading, n) =>
        {
            using var package = new Package(folder[$"out/{n}.xlsx"]);
            Assert.DoesNotContain(package.Formulas, cell => cell.DataType?.Value == CellValues.Error);
            return trial.AssertAgrees(loading, package.Value);
        })];
    }
}
