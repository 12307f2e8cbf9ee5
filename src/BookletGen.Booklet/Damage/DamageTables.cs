using BookletGen.Booklet.Results;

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

    private static readonly Angle[] LeverHeels = [.. Steps.Within(0, 60, 5).Select(Angle.FromDegrees)];

    private readonly IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
    private readonly IReadOnlyList<(ConditionResult Condition, DamageResult Result)> worst = assessment.Damage.Worst;

    /// <summary>The columns for a damaged waterline, which <see cref="WaterlineCells"/> fills.</summary>
    public static IReadOnlyList<Column> WaterlineColumns { get; } =
    [
        Quantity.Heel.Column("Heel"), Columns.Text(""), Quantity.Length.Column("Draught aft"), Quantity.Length.Column("Draught fwd"),
        Quantity.Length.Column("Freeboard"),
    ];

    public IEnumerable<Table> Summaries => new[]
    {
        Summary("Least margin of each case, over all conditions", criterion => !criterion.AfterFullRaking),
        Summary("Least margin when raked from end to end", criterion => criterion.AfterFullRaking),
    }.Where(table => table.Rows.Count > 0);

    public Table Limits => conditions.Tabulate().Numbered("Condition")
        .Figures("Fluid KG", Quantity.Length, condition => condition.Weights.FluidKg)
        .Add(
            Columns.Group("KGmax", Quantity.Length.Column("Intact"), Quantity.Length.Column("With damage")),
            each => [Cell.Of(Quantity.Length.Down(each.KgLimit?.IntactKgMax)), KgLimitCells.Of(each.KgLimit) with { Bold = true }])
        .Text("Governed by", each => each.KgLimit is { } limit ? $"{limit.Governing.Requirement.Title}, {limit.Case ?? "intact"}" : "")
        .ToTable();

    public Table AllResults => EveryResult()
        .Add(Columns.Text("Status"), each => FindingsTable.StatusCell(each.Result.Status))
        .Text("Outcome", each => $"{each.Figures.Fate}")
        .Figures("Heel, + to starboard", Quantity.FineHeel, each => each.Figures.Heel?.Degrees)
        .Figures("Draught aft", Quantity.Length, each => each.Figures.DraughtAft)
        .Figures("Draught forward", Quantity.Length, each => each.Figures.DraughtForward)
        .Figures("Freeboard", Quantity.Length, each => each.Figures.Freeboard)
        .Degrees("Downflooding", each => each.Figures.Downflooding)
        .Add(Criteria.Select(criterion => criterion.Requirement.Quantity.Column(criterion.Requirement.Title)), each => Criteria.Select(
            criterion => FindingOf(each.Result, criterion) is { } finding ? FindingsTable.RequiredAndActual(finding)[1] : Cell.Empty))
        .ToTable();

    public Table AllLevers => EveryResult()
        .Add(
            [Columns.Text("Toward"), .. LeverHeels.Select(heel => Quantity.Length.Column($"{heel}"))],
            each => each.Result.Final.Curve is { } curve
                ? [Cell.Of($"{curve.Side}"), .. LeverHeels.Select(heel => Cells.Length(heel <= curve.End ? curve.At(heel) : null))]
                : [Cell.Of($"{each.Result.Final.Fate}")])
        .ToTable();

    private IReadOnlyList<DamageCriterion> Criteria => field ??= [.. subdivision.Cases.SelectMany(damage => damage.Criteria).Distinct()];

    public static Table Spaces(SpaceModel model, IEnumerable<FloodSpace> spaces)
    {
        static IEnumerable<Column> Range(string group, string from, string to) =>
            Columns.Group(group, Quantity.Length.Column(from), Quantity.Length.Column(to));
        static Cell Permeability(FloodSpace space) =>
            Quantity.Factor.To(2).Cell(space.Permeability) with { Prefix = space.Kind == SpaceKind.Liquids ? "0 or" : null };
        static Cell[] Ends(Interval range) => [Quantity.RoughLength.Cell(range.Least), Quantity.RoughLength.Cell(range.Greatest)];

        return spaces.Tabulate()
            .Text("Id", space => space.Id)
            .Text("Space", space => space.Name + (space.Unvented ? " (unvented)" : ""))
            .Add(Range("From AP", "Aft", "Fwd"), space => Ends(model.Whole(space).Bounds.X))
            .Add(Range("To starboard", "From", "To"), space => Ends(model.Whole(space).Bounds.Y))
            .Add(Range("Above base", "Foot", "Top"), space => Ends(model.Whole(space).Bounds.Z))
            .Figures("Volume", Quantity.Volume.To(2), space => model.Inside(space).Volume)
            .Add(Columns.Figures("Perm."), Permeability)
            .ToTable();
    }

    public static Cell[] WaterlineCells(DamagedFigures figures, Quantity length) =>
        [.. Heel(figures), length.Cell(figures.DraughtAft), length.Cell(figures.DraughtForward), length.Cell(figures.Freeboard)];

    /// <summary>Returns two cells for the damaged heel and its side, or one cell that says she sinks or capsizes.</summary>
    private static Cell[] Heel(DamagedFigures figures)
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
    public Table ForMaster(int most) => worst.Select(each => each.Result).Index()
        .Where(each => each.Item.Case.Lacks is null).OrderBy(each => each.Item.MarginRank).Take(most).OrderBy(each => each.Index)
        .Select(each => (Result: each.Item, Figures: new DamagedFigures(each.Item.Final))).Tabulate()
        .Text("Flooded", each => each.Result.Parts.Count == 0 ? each.Result.Case.Name : $"{each.Result.Case.Name}, in part")
        .Add(WaterlineColumns, each => WaterlineCells(each.Figures, Quantity.RoughLength))
        .Add(Columns.Text("Status"), each => FindingsTable.StatusCell(each.Result.Status))
        .ToTable();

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

    /// <summary>Starts a table that has a row for each case in each condition.</summary>
    private TableBuilder<(int Case, int Condition, DamageResult Result, DamagedFigures Figures)> EveryResult() => subdivision.Cases
        .SelectMany((_, n) => conditions.Select(
            (each, c) => (Case: n, Condition: c, Result: each.Damage[n], Figures: new DamagedFigures(each.Damage[n].Final))))
        .Tabulate()
        .Figures("Case", Quantity.Count, each => each.Case + 1)
        .Text("Name", each => subdivision.Cases[each.Case].Name)
        .Figures("Condition", Quantity.Count, each => each.Condition + 1);

    private Table Summary(string caption, Func<DamageCriterion, bool> shown)
    {
        DamageCriterion[] criteria = [.. Criteria.Where(shown)];
        Cell[] Margins(int n)
        {
            Finding?[] least =
                [.. criteria.Select(each => Finding.Tightest(conditions.Select(c => FindingOf(c.Damage[n], each)).OfType<Finding>()))];
            FloodedState fate = worst[n].Result.Final.Fate;
            bool isLost = fate is FloodedState.Sinks or FloodedState.Capsizes;
            var lost = Cell.Of($"She {Json.Word(fate)} in condition {NumberOf(worst[n].Condition)}");
            Cell status = FindingsTable.StatusCell(least.OfType<Finding>().Min(finding => finding.Status));
            return isLost ? [lost with { Span = criteria.Length, Bold = true }, status] : [.. least.Select(Margin), status];
        }

        return subdivision.Cases.Index().Where(each => each.Item.Criteria.Any(shown)).Tabulate()
            .Figures("No.", Quantity.Count, each => each.Index + 1)
            .Text("Case", each => each.Item.Name)
            .If(DamageCauseText.AnyGenerated(subdivision.Cases), table => table.Text("From", each => DamageCauseText.Letters(each.Item)))
            .Add([.. criteria.Select(each => MarginColumn(each.Requirement)), Columns.Text("Status")], each => Margins(each.Index))
            .ToTable().Captioned(caption).Keyed(2);
    }
}
