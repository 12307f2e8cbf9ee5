namespace BookletGen.Booklet.SmallCraft;

/// <summary>The rows of the two IRS report forms: a label and three cells. What is not recorded is left blank and unticked.</summary>
internal static class FormRows
{
    private const int Entries = 3;

    public static Table Signatures { get; } = new Table(
        [Columns.Text(""), Columns.Text("Presented for the owner or builder"), Columns.Text("Witnessed by the attending surveyor")],
        [
            new Row([Cell.Of("Company"), Cell.Empty, Cell.Of("Indian Register of Shipping")]),
            new Row([Cell.Of("Name")]),
            new Row([new Cell { Text = [new TextRun("Signature"), new LineBreak(), new TextRun("and date")] }]),
        ]).AsForm();

    public static Table Form(IEnumerable<Row> rows) =>
        new([.. Enumerable.Repeat(Columns.Text(""), Entries + 1)], [.. rows]) { Form = true };

    public static Row Part(string title) => Cells.Subheading(title, Entries + 1);

    public static Row Words(string label, string? text) =>
        new([Cell.Of(label), Cell.Of(text?.ReplaceLineEndings(", ") ?? "") with { Span = Entries }]);

    public static Row Dated(string label, DateOnly? date, string? place) =>
        new([Cell.Of(label), Cells.Date(date), Cell.Of(place ?? "") with { Span = 2 }]);

    public static Row QuantityRow(string label, Cell value, string unit) => new([Cell.Of(label), value, Cell.Of(unit) with { Span = 2 }]);

    public static Row QuantityRow(string label, double? value, Quantity unit) =>
        QuantityRow(label, value is null ? Cell.Empty : unit.Cell(value), unit.Unit());

    /// <summary>Returns a row of up to three boxes, with the one at an index from 0 ticked, or none if the index is null.</summary>
    public static Row Boxes(string label, int? ticked, params string[] answers) => new(
    [
        Cell.Of(label),
        .. answers.Select((answer, n) => Cell.Of($"{(n == ticked ? '☑' : '☐')}\u00A0{answer.Replace(' ', '\u00A0')}") with
        {
            Bold = n == ticked,
            Span = n == answers.Length - 1 ? Entries - n : 1,
        }),
    ]);

    /// <summary>Returns the box to tick: the first for yes, the second for no, and none if there is no answer.</summary>
    public static int? BoxOf(bool? answer) => answer switch { true => 0, false => 1, _ => null };

    public static Row YesOrNo(string label, bool? answer) => Boxes(label, BoxOf(answer), "Yes", "No");

    /// <summary>Returns a row ticked satisfactory if all the criteria that apply pass, and not satisfactory if any fails.</summary>
    public static Row Check(string label, RuleResult result, params string[] ids) =>
        Boxes(label, BoxOf(Met(result, ids)), "Satisfactory", "Not satisfactory");

    public static bool? Met(RuleResult result, params string[] ids) =>
        ids.Select(result.FindingOf).Min(finding => finding?.Status) switch { Status.Pass => true, Status.Fail => false, _ => null };

    /// <summary>Returns part A of a report, and as much of part B as both IRS forms share.</summary>
    public static IEnumerable<Row> Opening(VesselModel vessel, string name, DateOnly? date, string? place) =>
    [
        Part("A  General"),
        Words("Craft", name),
        Words("Builder", vessel.Particulars.Builder),
        Dated("Date and place", date, place),
        Part("B  Particulars"),
        QuantityRow("Length of hull, L", vessel.SmallCraft!.HullLength ?? vessel.Dimensions.Loa, Quantity.Length),
        QuantityRow("Beam, B", vessel.Dimensions.Beam, Quantity.Length),
        QuantityRow("Depth, D", vessel.Dimensions.Depth, Quantity.Length),
        Words("Area of operation or class notation", vessel.Particulars.AreaOfOperation),
    ];
}
