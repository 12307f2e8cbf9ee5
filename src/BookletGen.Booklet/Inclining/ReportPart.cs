namespace BookletGen.Booklet.Inclining;

/// <summary>The report of one inclining test or lightweight check.</summary>
internal sealed class ReportPart(LightshipEntry entry, SurveyResult result, VesselModel vessel, int number)
{
    private readonly SizedQuantities sized = vessel.Sized();
    private readonly CellReference cells = new($"survey{number}");

    /// <summary>The report's number, by which cross-references find it.</summary>
    public int Serial => number;

    public string Title => Inclined ? "Inclining report" : "Lightweight check";

    public bool Inclined => result.Inclination is not null;

    public DateOnly? Date => entry.Date;

    public string? Remarks => result.Survey.Remarks;

    public Table Result => LimitTables.Of(sized, ("Lightship", result.Lightship));

    /// <summary>The standard error of KG, in millimetres; null for a lightweight check, or if there are too few readings.</summary>
    public Number? KgError => Quantity.SmallLength.To(1).Number(result.KgError);

    public Table Conditions => Tables.OfWords(
        ("Vessel", vessel.Name),
        ("Date", Date is null ? null : Cells.Date(Date).Text.PlainText()),
        ("Place", result.Survey.Place),
        ("Weather and moorings", result.Survey.Weather),
        ("Depth of water", result.Survey.WaterDepth is { } depth ? Quantity.Length.Text(depth, "0.0#") : null),
        ("Density of water", Quantity.Density.Text(result.Survey.WaterDensity, "0.000#")),
        ("Present", result.Survey.Attendance.Count == 0 ? null : Present));

    public AfloatTables Afloat => new(result, vessel.WaterDensity, cells, sized);

    /// <summary>Whether her LCG comes from the MCT of a table of one trim.</summary>
    public bool OneTrim => result.Weighing.LeverTrim != result.Weighing.Waterline.Trim;

    /// <summary>The inclining weights at their starting places.</summary>
    public Table Weights => result.Survey.Weights.Tabulate()
        .Text("Item", item => item.Name)
        .Add(Quantity.Mass.Column("Mass"), item =>
            cells[WeightChangeTable.MassOfWeight(result.Survey, item.Name)].Is(sized.Fine.Mass.Cell(item.Weight.Mass)))
        .Centre(item => item.Weight.Centre)
        .ToTable();

    public ReadingsTables? Readings => result.Inclination is { } test ? new ReadingsTables(test, cells, sized) : null;

    public Chart? Plot => result.Inclination is { } test ? IncliningCharts.Plot(test) : null;

    public Chart? Residuals => result.Inclination is { } test ? IncliningCharts.Residuals(test) : null;

    public string? PlotKey => result.Inclination is { } test ? IncliningCharts.Key(test) : null;

    /// <summary>Whether the lightship is worked up from KN.</summary>
    public bool ByKn => result.Inclination?.Test.Method == WorkUpMethod.Kn;

    /// <summary>The lightship by each method of working up; null without a hull model.</summary>
    public Table? Methods => result.Inclination is { ByKn: { } byKn } test
        ? LimitTables.Between(
            sized, ("Classical", result.Weighing.Lightship(test.Classical)), ("From KN at each heel", result.Weighing.Lightship(byKn)))
        : null;

    /// <summary>The weights taken off and put on, from the vessel as she floated to the lightship.</summary>
    public Table Road => new WeightChangeTable(cells, sized).Of(result, Inclined ? "As inclined" : "As she floated");

    public Table Checks => LimitTables.Of(result.Checks);

    /// <summary>Whether the inclining test or lightweight check falls short of something that a surveyor looks for.</summary>
    public bool Questioned => result.Checks.Any(check => !check.Met);

    /// <summary>The warnings from the checks that are not met; null if all are met.</summary>
    public Table? Objections =>
        Questioned ? result.Checks.SelectMany(check => check.Warnings).Tabulate().Text("What was noticed", cause => cause).ToTable() : null;

    public WaiverPart? Waiver => entry.Waiver is { } waiver ? new WaiverPart(waiver, entry.Weight, sized) : null;

    /// <summary>The signature form: a row for each person who attended or, if none is recorded, for each who usually signs.</summary>
    public Table Signatures =>
        (result.Survey.Attendance.Count > 0 ? result.Survey.Attendance : [new("Conducted by", null), new("Witnessed by", null)]).Tabulate()
            .Text("Role", person => person.Role)
            .Text("Name", person => person.Name ?? "")
            .Blank(Columns.Text("Signature"), Columns.Text("Date"))
            .ToTable().AsForm();

    private string Present =>
        string.Join("; ", result.Survey.Attendance.Select(who => who.Name is null ? who.Role : $"{who.Name} ({who.Role})"));
}

/// <summary>The case for a lightweight check in place of an inclining.</summary>
internal sealed class WaiverPart(Waiver waiver, Weight measured, SizedQuantities sized)
{
    /// <summary>The sister vessel that is the reference; null if the reference is a calculation.</summary>
    public string? Sister => waiver.Sister;

    public bool Holds => waiver.Holds;

    public Table Figures => LimitTables.Between(sized, (waiver.Sister ?? "Calculated", waiver.Reference), ("This check", measured));

    public Table Limits => LimitTables.Of(waiver.Limits);
}
