namespace BookletGen.Writers.Tests;

/// <summary>Short ways to build documents, and one document that holds every kind of block.</summary>
internal static class Specimens
{
    public const string Awkward = "=1+1 *toys* | {{ 7 }}";

    public const string Prose =
        "Before sailing, the master should see that every weathertight opening is shut, that slack tanks are as few as the passage "
        + "allows, and that the free-surface correction has been taken into account in the condition that is nearest to her loading.";

    public static DocumentInfo Info { get; } = new("Stability Information Booklet", "Åsa & Ωμέγα Чайка", "BookletGen 0.1.0")
    {
        Number = "SIB-001",
        Revision = "B",
        Date = new DateOnly(2025, 3, 14),
        Fingerprint = "3fa9c1d27b10",
        Company = "Fictional Naval Architects",
    };

    public static Document Holding(params Block[] blocks) => new(Info, [new Section("Sheet", blocks)]);

    public static IReadOnlyList<Inline> Words(string text) => Inline.Plain(text);

    public static Paragraph Para(string text) => new(Words(text));

    public static Heading Head(string text, int level = 1) => new(level, Words(text));

    public static Column Names(string heading) => new(Words(heading));

    public static Column Figures(string heading, string? unit = null) => new(Words(heading), unit) { Alignment = Alignment.Right };

    public static Row RowOf(params Cell[] cells) => new(cells);

    /// <summary>Returns a table in which row r is named "r{r}", and holds r + c / 100 under the heading "c{c}".</summary>
    public static Table Grid(int rows, int columns) => new(
        [Names("Row"), .. Enumerable.Range(1, columns).Select(column => Figures($"c{column}", "m"))],
        [.. Enumerable.Range(1, rows).Select(row =>
            RowOf([Cell.Of($"r{row}"), .. Enumerable.Range(1, columns).Select(column => Cell.Of(row + (column / 100.0), 3))]))])
    {
        Caption = Words("Cross curves"),
    };

    public static MathNode SteadyLever { get; } = new MathRow(
    [
        new MathScripts(new MathText("WL", true), new MathText("0"), null),
        new MathText(" = "),
        new MathFraction(
            new MathScripts(new MathText("GZ", true), new MathText("f"), null),
            new MathRow([new MathScripts(new MathText("cos"), null, new MathText("1.3")), new MathText(" θ", true)])),
        new MathText(" + "),
        new MathRoot(new MathBrackets(new MathFraction(new MathText("a + b"), new MathText("2")))),
    ]);

    public static Chart Levers { get; } = new(
        new Axis("Heel (°)", 0, 120, 10) { MinorStep = 2 },
        new Axis("Lever (m)", -0.2, 1.4, 0.2),
        [
            new Series("GZ", Curve(heel => 0.8 * Math.Sin(heel * 1.6)), new Pen(Weight: LineWeight.Heavy)) { LabelAt = 0.7 },
            new Series("Gust heeling arm", Curve(heel => 1.3 * Math.Pow(Math.Max(Math.Cos(heel), 0), 1.3)), new Pen(Dash.Dashed)),
            new Series("Mean heeling arm", Curve(heel => 0.65 * Math.Pow(Math.Max(Math.Cos(heel), 0), 1.3)), new Pen(Dash.DashDot)),
        ])
    {
        Guides = [new Guide(true, 52, "Downflooding 52°", new Pen(Dash.Dotted))],
        Markers = [new Marker(new(27, 0.55), "Steady heel 27°"), new Marker(new(28, 0.56), "Departure") { Shape = MarkerShape.Ring }],
        Regions = [new Region([new(95, 0.8), new(130, 0.8), new(130, 1.5), new(95, 1.5)], "Unsafe")],
    };

    public static Drawing Sail { get; } = new(100, 50,
    [
        new Polygon([new(10, 5), new(60, 5), new(60, 48)], new Pen(), Shade.Light),
        new Polygon([new(65, 5), new(95, 5), new(65, 40)], new Pen(Dash.Dashed), Shade.Hatched),
        new Circle(new(45, 18), 1.5, new Pen(), Shade.White),
        new Label(new(45, 16), "Mainsail", Placement.Below) { Masked = true },
        new Label(new(8, 25), "Luff", Placement.Left) { Vertical = true },
    ]);

    public static Table Weights { get; } = new(
        [
            Names("Item"),
            Figures("Mass", "t"),
            Figures("LCG", "m") with { Group = "Centre" },
            Figures("VCG", "m") with { Group = "Centre" },
            Names("Note"),
        ],
        [
            new Row([Cell.Of("Deadweight")], RowKind.Subheading),
            RowOf(Cell.Of(Awkward), Cell.Of(1.25, 2) with { Id = "toys" }, Cell.Of(-3.5, 3), Cell.Of(-0.0001, 3), Cell.Of("On deck")),
            RowOf(Cell.Of("Stores"), Cell.Of(2.5, 2) with { Id = "stores" }, Cell.Of(null, 3), Cell.Of(0.15, 3) with { Prefix = "≥" }),
            new Row([Cell.Of("Total"), Cell.Of(3.75, 2) with { Formula = "SUM({toys}:{stores})", DefinedName = "Displacement" }],
                RowKind.Total),
        ])
    {
        Caption = Words("Table 1  Weights"),
        Anchor = "weights",
    };

    public static Document Everything { get; } = new(Info with { Warning = "NOT SHOWN TO COMPLY" },
    [
        new Section(
            "Cover", [new Cover(["38 m auxiliary ketch", "Fictional"], "Approval stamp") { Remarks = [new Notice([Para(Prose)])] }]),
        new Section("Contents", [Head("Contents") with { Unlisted = true }, new Contents()]),
        new Section("Notes",
        [
            Head("1  Notes to the master") with { NewPage = true },
            new Paragraph([new TextRun("Keep θ"), new TextRun("d", TextStyle.Subscript), new TextRun(" low", TextStyle.Bold),
                new TextRun("; see "), new PageReference("weights"), new TextRun(". " + Prose)]),
            Head("1.1  Precautions", 2),
            new ItemList(true, [[Para(Prose), new ItemList(false, [[Para("Hatches")], [Para("Doors")]])],
                [Para("Reef early:"), new Equation(SteadyLever)]]),
            new Notice([Para(Prose)]),
            new Illustration(Levers, Words("Figure 1  Levers")),
            new Illustration(Sail, Words("Figure 2  Sail plan")),
        ]),
        new Section("Loading",
        [
            Head("2  Loading"),
            Weights,
            Para("Masses are in tonnes.") with { Small = true },
            Grid(4, 2) with { Half = true },
            Grid(6, 3) with { Half = true },
            Head("Blank form", 3),
            Grid(2, 5) with { Form = true },
            new Illustration(Levers with { Height = 70 }, []),
        ]),
        new Section("Cross curves", [Head("3  Cross curves"), Grid(60, 37)]),
    ]);

    private static Point[] Curve(Func<double, double> lever) =>
        [.. Enumerable.Range(0, 61).Select(step => new Point(2 * step, lever(step * Math.PI / 90)))];
}
