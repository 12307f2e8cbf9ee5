using BookletGen.Booklet.Results;
using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Damage;

/// <summary>The tables that run over all her damage cases. Cases and conditions are numbered from 1.</summary>
internal sealed class DamageTables(Assessment assessment, Subdivision subdivision)
{
    /// <summary>The heading of a criterion's column, by the end of its id.</summary>
    private static readonly (string End, string Heading)[] Headings =
    [
        ("stage-gz", "Stage GZ"), ("stage-range", "Stage range"), ("wind-heel", "Wind heel"), ("freeboard", "Freeboard"), ("heel", "Heel"),
        ("range", "Range"), ("gz", "GZ"), ("area", "Area"), ("openings", "Open"), ("weathertight", "Shut"), ("embarkation", "Board"),
        ("inclination", "Tilt"),
    ];

    private readonly IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
    private readonly IReadOnlyList<(ConditionResult Condition, DamageResult Result)> worst = assessment.Damage.Worst;

    public IEnumerable<Table> Summaries => new[]
    {
        Summary("Least margin of each case, over all conditions", criterion => !criterion.AfterFullRaking),
        Summary("Least margin when raked from end to end", criterion => criterion.AfterFullRaking),
    }.Where(table => table.Rows.Count > 0);

    public Table Limits => new(
        [
            Columns.Figures("Condition"), Quantity.Length.Column("Fluid KG"),
            .. Columns.Group("KGmax", Quantity.Length.Column("Intact"), Quantity.Length.Column("With damage")), Columns.Text("Governed by"),
        ],
        [
            .. conditions.Select((condition, n) => new Row(
            [
                Quantity.Count.Cell(n + 1), Cells.Length(condition.Weights.FluidKg),
                Cell.Of(Quantity.Length.Down(condition.KgLimit?.IntactKgMax)),
                Parts.ConditionPart.KgMax(condition) with { Bold = true },
                Cell.Of(condition.KgLimit is { } limit ? $"{limit.Governing.Requirement.Title}, {limit.Case ?? "intact"}" : ""),
            ])),
        ]);

    public Table AllResults => new(
        [
            Columns.Figures("Case"), Columns.Text("Name"), Columns.Figures("Condition"), Columns.Text("Status"), Columns.Text("Outcome"),
            Quantity.Heel.Column("Heel, + to starboard"), Quantity.Length.Column("Draught aft"), Quantity.Length.Column("Draught forward"),
            Quantity.Length.Column("Freeboard"), Quantity.Heel.Column("Downflooding"),
            .. Criteria.Select(criterion => criterion.Requirement.Quantity.Column(criterion.Requirement.Title)),
        ],
        [
            .. Each((result, figures) =>
            [
                FindingsTable.StatusCell(result.Status), Cell.Of($"{figures.Fate}"), Quantity.FineHeel.Cell(figures.Heel?.Degrees),
                Cells.Length(figures.DraughtAft), Cells.Length(figures.DraughtForward), Cells.Length(figures.Freeboard),
                Cells.Degrees(figures.Downflooding), .. Criteria.Select(
                    criterion => FindingOf(result, criterion) is { } finding ? FindingsTable.RequiredAndActual(finding)[1] : Cell.Empty),
            ]),
        ]);

    public Table AllLevers
    {
        get
        {
            Angle[] heels = [.. Steps.Within(0, 60, 5).Select(Angle.FromDegrees)];
            return new Table(
                [
                    Columns.Figures("Case"), Columns.Text("Name"), Columns.Figures("Condition"), Columns.Text("Toward"),
                    .. heels.Select(heel => Quantity.Length.Column($"{heel}")),
                ],
                [
                    .. Each((result, _) => result.Final.Curve is { } curve
                        ? [Cell.Of($"{curve.Side}"), .. heels.Select(heel => Cells.Length(heel <= curve.End ? curve.At(heel) : null))]
                        : [Cell.Of($"{result.Final.Fate}")]),
                ]);
        }
    }

    private IReadOnlyList<DamageCriterion> Criteria => field ??= [.. subdivision.Cases.SelectMany(damage => damage.Criteria).Distinct()];

    public static Table Spaces(SpaceModel model, IEnumerable<FloodSpace> spaces)
    {
        static IEnumerable<Column> Range(string group, string from, string to) =>
            Columns.Group(group, Quantity.Length.Column(from), Quantity.Length.Column(to));
        static Cell Permeability(FloodSpace space) =>
            Quantity.Factor.To(2).Cell(space.Permeability) with { Prefix = space.Kind == SpaceKind.Liquids ? "0 or" : null };
        static Cell[] Ends(Interval range) => [Quantity.RoughLength.Cell(range.Least), Quantity.RoughLength.Cell(range.Greatest)];

        return new Table(
            [
                Columns.Text("Id"), Columns.Text("Space"), .. Range("From AP", "Aft", "Fwd"), .. Range("To starboard", "From", "To"),
                .. Range("Above base", "Foot", "Top"), Quantity.Volume.Column("Volume"), Columns.Figures("Perm."),
            ],
            [
                .. spaces.Select(space => (Space: space, model.Whole(space).Bounds)).Select(each => new Row(
                [
                    Cell.Of(each.Space.Id), Cell.Of(each.Space.Name + (each.Space.Unvented ? " (unvented)" : "")), .. Ends(each.Bounds.X),
                    .. Ends(each.Bounds.Y), .. Ends(each.Bounds.Z), Quantity.Volume.To(2).Cell(model.Inside(each.Space).Volume),
                    Permeability(each.Space),
                ])),
            ]);
    }

    /// <summary>Returns two cells for the damaged heel and its side, or one cell that says she sinks or capsizes.</summary>
    public static Cell[] Heel(DamagedFigures figures)
    {
        if (figures.Heel is not { Degrees: var heel })
        {
            string fate = figures.Fate == FloodedState.Unknown ? "not known" : $"{figures.Fate}".ToUpperInvariant();
            return [Cell.Of(fate) with { Span = 2, Bold = true }];
        }

        string side = Quantity.Heel.Number(heel).Printed switch { > 0 => "stbd", < 0 => "port", _ => "" };
        return [Quantity.Heel.Cell(Math.Abs(heel)), Cell.Of(side)];
    }

    public int NumberOf(DamageCase damage) => subdivision.Cases.TakeWhile(other => other.Name != damage.Name).Count() + 1;

    public int NumberOf(ConditionResult condition) => conditions.TakeWhile(other => other.Name != condition.Name).Count() + 1;

    /// <summary>Returns the master's table of cases in their order. If there are too many, it keeps those with the least margin.</summary>
    public Table ForMaster(int most) => new(
        [
            Columns.Text("Flooded"), Quantity.Heel.Column("Heel"), Columns.Text(""), Quantity.Length.Column("Draught aft"),
            Quantity.Length.Column("Draught fwd"), Quantity.Length.Column("Freeboard"), Columns.Text("Status"),
        ],
        [
            .. worst.Index().Where(each => each.Item.Result.Case.Lacks is null).OrderBy(each => each.Item.Result.MarginRank).Take(most)
                .OrderBy(each => each.Index)
                .Select(each => (each.Item.Result, Figures: new DamagedFigures(each.Item.Result.Final))).Select(each => new Row(
                [
                    Cell.Of(each.Result.Parts.Count == 0 ? each.Result.Case.Name : $"{each.Result.Case.Name}, in part"),
                    .. Heel(each.Figures), Quantity.RoughLength.Cell(each.Figures.DraughtAft),
                    Quantity.RoughLength.Cell(each.Figures.DraughtForward), Quantity.RoughLength.Cell(each.Figures.Freeboard),
                    FindingsTable.StatusCell(each.Result.Status),
                ])),
        ]);

    private static Finding? FindingOf(DamageResult result, DamageCriterion criterion) =>
        result.Findings.FirstOrDefault(finding => finding.Rules == criterion.Rules && finding.Requirement.Id == criterion.Requirement.Id);

    private static Column MarginColumn(Requirement requirement)
    {
        string heading = Array.Find(Headings, each => requirement.Id.EndsWith(each.End, StringComparison.Ordinal)).Heading;
        return requirement.Quantity.Column(heading) with { Group = "Margin in hand" };
    }

    private static Cell Margin(Finding? finding)
    {
        const int MostDecimals = 4;
        if (finding is null)
        {
            return Cell.Empty;
        }

        return finding.Requirement.Quantity.To(Math.Min(FindingsTable.Decimals(finding), MostDecimals)).Cell(finding.Margin) with
        {
            Bold = finding.Status != Status.Pass,
            Prefix = finding is { IsLowerBound: true, Margin: >= 0 } ? "≥" : null,
        };
    }

    private IEnumerable<Row> Each(Func<DamageResult, DamagedFigures, Cell[]> cells) =>
        subdivision.Cases.SelectMany((damage, n) => conditions.Select(condition => condition.Damage[n]).Select(
            (result, c) => new Row(
                [Quantity.Count.Cell(n + 1), Cell.Of(damage.Name), Quantity.Count.Cell(c + 1), .. cells(result, new(result.Final))])));

    private Table Summary(string caption, Func<DamageCriterion, bool> shown)
    {
        DamageCriterion[] criteria = [.. Criteria.Where(shown)];
        bool generated = DamageCauseText.AnyGenerated(subdivision.Cases);
        Row RowOf(DamageCase damage, int n)
        {
            Finding?[] least =
            [
                .. criteria.Select(
                    criterion => Finding.Tightest(conditions.Select(c => FindingOf(c.Damage[n], criterion)).OfType<Finding>())),
            ];
            FloodedState fate = worst[n].Result.Final.Fate;
            bool isLost = fate is FloodedState.Sinks or FloodedState.Capsizes;
            var lost = Cell.Of($"She {Json.Word(fate)} in condition {NumberOf(worst[n].Condition)}");
            return new Row(
            [
                Quantity.Count.Cell(n + 1), Cell.Of(damage.Name),
                .. generated ? [Cell.Of(DamageCauseText.Letters(damage))] : Array.Empty<Cell>(),
                .. isLost ? [lost with { Span = criteria.Length, Bold = true }] : least.Select(Margin),
                FindingsTable.StatusCell(least.OfType<Finding>().Min(finding => finding.Status)),
            ]);
        }

        return new Table(
            [
                Columns.Figures("No."), Columns.Text("Case"), .. generated ? [Columns.Text("From")] : Array.Empty<Column>(),
                .. criteria.Select(criterion => MarginColumn(criterion.Requirement)),
                Columns.Text("Status"),
            ],
            [.. subdivision.Cases.Index().Where(each => each.Item.Criteria.Any(shown)).Select(each => RowOf(each.Item, each.Index))])
        {
            Caption = Inline.Plain(caption),
            KeyColumns = 2,
        };
    }
}
