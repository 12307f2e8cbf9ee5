using BookletGen.Booklet;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Tabulation;
using BookletGen.Booklet.Templating;
using BookletGen.Review.Comparing;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Report;

/// <summary>Composes the comparison report; its public properties are what the report's templates can see.</summary>
internal sealed class ComparisonReport(RevisionComparison comparison)
{
    public const string Template = "comparison.md";

    private const string Title = "Comparison of revisions";

    /// <summary>The numbers of alerts, conditions and figures that the first page has room for. The rest follow in full.</summary>
    private const int FirstAlerts = 6, FirstConditions = 4, FirstFigures = 8;

    /// <summary>The most margins and results that are printed. The workbook has the rest.</summary>
    private const int PrintedMargins = 40, PrintedResults = 200;

    private const int LongestSource = 44;

    private readonly ChangeTables tables = new(comparison);
    private readonly Overlays overlays = new(comparison);

    public string Vessel => comparison.New.Name;

    public string OldName => Names(comparison).Old;

    public string NewName => Names(comparison).New;

    public bool Same => comparison.Same;

    public bool HasInputs => comparison.HasInputs;

    /// <summary>The old side's name, where it differs and so may be another vessel's; otherwise null.</summary>
    public string? OtherVessel => comparison.NamesDiffer ? comparison.Old.Name : null;

    public bool Complied => comparison.Old.Complies;

    public bool Complies => comparison.New.Complies;

    /// <summary>The new verdict: "complies", "does not comply" or "is not shown to comply".</summary>
    public string Verdict => comparison.New.Verdict;

    public bool FiguresMoved => comparison.AllResults.Count > 0;

    /// <summary>The change in the lightship's mass; null if there is none.</summary>
    public MovePart? Mass => MovePart.Of(comparison.Lightship("mass"));

    /// <summary>The change in the lightship's VCG; null if there is none.</summary>
    public MovePart? Vcg => MovePart.Of(comparison.Lightship("vcg"));

    /// <summary>The change in the least steady heel angle of any condition; null if there is none.</summary>
    public MovePart? SteadyHeel => MovePart.Of(new FigurePair(Heel(comparison.Old), Heel(comparison.New)));

    /// <summary>The criterion with least in hand among those that shrank.</summary>
    public TightestPart? Tightest =>
        comparison.ShrunkMargins is [var c, ..]
            ? new TightestPart(c.Title, c.Subject, MovePart.Of(new FigurePair(c.OldMargin, c.NewMargin))!)
            : null;

    /// <summary>The groups of inputs, or the program, that moved some condition.</summary>
    public IEnumerable<string> CausesFound =>
        comparison.Causes.SelectMany(cause => cause.Shares).Select(share => share.Cause).Distinct().Except([Attribution.Remainder]);

    public IEnumerable<string> ChangedGroups => comparison.Inputs.Select(change => InputGroups.Of(change).Words()).Distinct();

    public int AlertCount => comparison.Alerts.Count;

    public Table? Alerts => ChangeTables.Alerts(comparison.Alerts.Take(FirstAlerts));

    /// <summary>The table of every alert; null where the first page has them all.</summary>
    public Table? AllAlerts => comparison.Alerts.Count > FirstAlerts ? ChangeTables.Alerts(comparison.Alerts) : null;

    public Table? Lightship => tables.Lightship;

    /// <summary>The table of the conditions that moved and have least in hand.</summary>
    public Table? Effects =>
        tables.Effects(Moved.Intersect(Moved.OrderBy(condition => condition.Tightest?.Tightness).Take(FirstConditions)));

    /// <summary>The table of every condition that moved; null where the first page has them all.</summary>
    public Table? AllEffects => Moved.Count() > FirstConditions ? tables.Effects(Moved) : null;

    /// <summary>The table of the tightest margins that shrank.</summary>
    public Table? Margins => tables.Margins(PrintedMargins);

    /// <summary>The table of every margin that shrank; null where the printed table has them all.</summary>
    public Table? AllMargins => comparison.ShrunkMargins.Count > PrintedMargins ? tables.Margins(int.MaxValue) : null;

    public Table? Inputs => tables.Inputs;

    /// <summary>The limits on the master's summary that changed, whichever way.</summary>
    public Table? Posted => tables.Results(comparison.Posted);

    /// <summary>Whether one side is from a release that recorded no posted limits or premises.</summary>
    public bool LacksPosted => comparison.LacksPosted;

    public Table? Results => tables.Results(comparison.Results);

    /// <summary>The changed figures for the first page of a vessel with no condition to show, such as a small craft.</summary>
    public Table? FirstResults =>
        Moved.Any() ? null : tables.Results(comparison.Results.Where(change => change.Difference is not null).Take(FirstFigures));

    /// <summary>Whether too many results changed to be worth printing, as where every damage case has moved.</summary>
    public bool ManyResults => comparison.Results.Count > PrintedResults;

    public Table? Causes => tables.Causes;

    public Table? Wording => tables.Wording;

    /// <summary>The GZ curves of the condition with least in hand; null where the first page has no room for them.</summary>
    public CurvesPart? FirstChart =>
        AlertCount == 0 && Moved.Count() < FirstConditions && Moved.MinBy(condition => condition.Tightest?.Tightness) is { } tightest
            && overlays.Gz(tightest, 58) is { } chart ? new CurvesPart(tightest.Name, chart) : null;

    public Chart? KgChart => FiguresMoved ? overlays.KgLimit(95) : null;

    public Chart? SquallChart => FiguresMoved ? overlays.Squalls(95) : null;

    public IEnumerable<CurvesPart> GzCharts => comparison.Conditions.Where(_ => FiguresMoved)
        .SelectMany(
            condition => overlays.Gz(condition, 68) is { } chart ? [new CurvesPart(condition.Name, chart)] : Array.Empty<CurvesPart>());

    public Table Sides => new(
        [
            Columns.Text(""), Columns.Text("Source"), Columns.Text("Date"), Columns.Text("Inputs"), Columns.Text("Program"),
            Columns.Text("Verdict"),
        ],
        [Side(OldName, comparison.Old), Side(NewName, comparison.New)]);

    private IEnumerable<ConditionChange> Moved => comparison.Conditions.Where(condition => condition.Moved);

    /// <summary>Composes the report with no house style, so that the templates of a booklet under review cannot word the review.</summary>
    public static Document Compose(RevisionComparison comparison)
    {
        var diagnostics = new DiagnosticList();
        VesselModel? vessel = comparison.New.Vessel;
        DocumentInfo info = vessel is null
            ? new DocumentInfo(Title, comparison.New.Name, Product.NameAndVersion)
            : StabilityBooklet.Info(Title, vessel);
        return Composer.Compose(
            info with { Fingerprint = comparison.New.Inputs?.Provenance.Fingerprint, Company = null, Logo = null },
            TemplateSet.Of(new HouseStyle()),
            Template,
            new ComparisonReport(comparison),
            diagnostics) ?? throw new InvalidOperationException($"The comparison's template is at fault: {diagnostics[0]}");
    }

    /// <summary>Returns the names of the two sides: their revisions where those tell them apart, or else "Old" and "New".</summary>
    public static (string Old, string New) Names(RevisionComparison comparison) =>
        comparison is { Old.Vessel.Issue.Revision: { Length: <= 8 } old, New.Vessel.Issue.Revision: { Length: <= 8 } now } && old != now
            ? ($"Rev. {old}", $"Rev. {now}")
            : ("Old", "New");

    private static ComparedNumber? Heel(Revision side) =>
        Overlays.SteadyHeel(side) is { } degrees ? new ComparedNumber(degrees, Quantity.Heel) : null;

    private static Row Side(string name, Revision side) => new(
    [
        Cell.Of(name) with { Bold = true },
        Cell.Of(side.Source.Length > LongestSource ? $"…{side.Source[^LongestSource..]}" : side.Source),
        Cells.Date(side.Vessel?.Issue.Date),
        Cell.Of(side.Inputs?.Provenance.Fingerprint ?? "not available"),
        Cell.Of(side.Program),
        Cell.Of(side.Verdict) with { Bold = !side.Complies },
    ]);
}

/// <summary>A figure that moved: its old and new values and the unsigned difference, each with its unit, and whether it rose.</summary>
internal sealed record MovePart(string Old, string New, string By, bool Rose)
{
    public static MovePart? Of(FigurePair shift) => shift is { Moved: true, By: { } by }
        ? new MovePart(Printed(shift.Old!), Printed(shift.New!), Printed(by with { Value = Math.Abs(by.Value) }), by.Value > 0)
        : null;

    private static string Printed(ComparedNumber figure) => $"{figure}".Replace('-', '−').Replace(' ', '\u00A0');
}

internal sealed record TightestPart(string Title, string Subject, MovePart Margin);

internal sealed record CurvesPart(string Name, Chart Chart);
