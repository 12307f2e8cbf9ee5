using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Calculator;

/// <summary>The workbook's loading calculator: what the master types and reads, and the working behind it.</summary>
internal sealed class CalculatorPart
{
    private readonly Assessment assessment;
    private readonly VesselModel vessel;
    private readonly LoadingSheet loading;
    private readonly ConfigurationFormulas[] configurations;
    private readonly VerdictFormulas verdicts;
    private readonly double[] stations;
    private readonly CellReference plot = LoadingSheet.Root["plot"];

    public CalculatorPart(Assessment assessment)
    {
        (this.assessment, vessel) = (assessment, assessment.Vessel);
        loading = new LoadingSheet(assessment);
        configurations = [.. assessment.KgLimits.Select((_, n) => new ConfigurationFormulas(assessment, n))];
        verdicts = new VerdictFormulas(assessment, Pick);
        double end = assessment.Conditions.Max(condition => ChartAxes.ShownEnd(condition.Curve)).Degrees + 10;
        stations = [.. configurations[0].Curve.Stations.Index()
            .TakeWhile(at => at.Item <= end && configurations.All(each => each.Curve.Stations.ElementAtOrDefault(at.Index) == at.Item))
            .Select(at => at.Item)];
    }

    /// <summary>The name of the condition that the calculator starts with.</summary>
    public string Condition => assessment.Conditions[0].Name;

    public Table Verdict => verdicts.Verdict;

    /// <summary>The results, with stability on the left and the waterline on the right, on the same columns as the entries.</summary>
    public Table Results
    {
        get
        {
            (Cell Label, Cell Value)[] left = [.. Stability()], right = [.. Waterline()];
            static Cell[] Half((Cell Label, Cell Value)[] lines, int n, int span) => n < lines.Length
                ? [lines[n].Label with { Span = span }, lines[n].Value with { Span = 2 }]
                : [Cell.Empty with { Span = span + 2 }];

            return new Table(
                [Columns.Text(""), Columns.Figures(""), Columns.Figures(""), Columns.Text(""),
                    .. Enumerable.Repeat(Columns.Figures(""), 4)],
                [.. Enumerable.Range(0, Math.Max(left.Length, right.Length))
                    .Select(n => new Row([.. Half(left, n, 1), .. Half(right, n, 3)]))]);
        }
    }

    /// <summary>The rows in which the master chooses a configuration or method; null if there is nothing to choose or show.</summary>
    public Table? Choices => loading.Choices.Entries;

    public Table Entries => loading.Entries;

    public Chart Chart
    {
        get
        {
            static SeriesCells Following(CellReference x, CellReference y, int count) =>
                new(x[0].Id, x[count - 1].Id, y[0].Id, y[count - 1].Id);

            Series[] opening = [new("First opening", [], new Pen(Dash.Dashed)) { Cells = Following(plot["x"], plot["y"], 2), LabelAt = 1 }];
            IEnumerable<double> levers = assessment.Conditions.SelectMany(
                condition => stations.Select(Angle.FromDegrees).Where(heel => heel <= condition.Curve.End).Select(condition.Curve.At));
            return new Chart(
                ChartAxes.Heel(Angle.FromDegrees(stations[^1])),
                ChartAxes.Around("GZ", Quantity.Length, levers.Append(0)),
                [
                    new Series("GZ", [], ChartAxes.Heavy) { Cells = Following(plot["heel"], plot["gz"], stations.Length), LabelAt = 0.2 },
                    .. HasFlooding ? opening : [],
                ]);
        }
    }

    /// <summary>The working from the entries to her displacement and centre of gravity.</summary>
    public IEnumerable<Table> Weights => loading.Working;

    /// <summary>The working from her displacement and centre of gravity to her waterline, GZ curve and KG limit.</summary>
    public IEnumerable<FormulaSheetPart> Workings =>
        configurations.Select(each => new FormulaSheetPart(configurations.Length > 1 ? each.Configuration.Name : null, each.Working));

    /// <summary>The checks that decide whether figures are shown, and the points of the chart.</summary>
    public IEnumerable<Table> Checks => [verdicts.Working, .. verdicts.Sailing.Working, Plot()];

    public IEnumerable<Table> Allowances => configurations.SelectMany(each => each.Limit.AllowanceTables(vessel.Sized()));

    /// <summary>The immersion angles of openings that the booklet's tables leave out; null where there are none.</summary>
    public IEnumerable<Table>? ImmersionAngles =>
        configurations.SelectMany(each => each.Flooding?.OwnTables ?? []).ToArray() is [_, ..] tables ? tables : null;

    private WeightSheet First => assessment.Conditions[0].Weights;

    private bool HasFlooding => vessel.Openings.Count > 0 && configurations.All(each => each.Flooding is not null);

    private static (Cell Label, Cell Value) Line(string label, string formula, Quantity quantity, string? name = null) =>
        (new Cell { Text = Columns.Subscripted(quantity.Label(label)) }, FromTables(formula, quantity) with { DefinedName = name });

    private static Cell FromTables(string formula, Quantity quantity) => new()
    {
        Formula = $"IF({VerdictFormulas.Placeholder}=\"\",{formula},{VerdictFormulas.Placeholder})",
        Decimals = quantity.Decimals,
        Bold = true,
    };

    /// <summary>Returns a result that needs only her weights, and so is shown even outside the tables.</summary>
    private static (Cell Label, Cell Value) Sum(string label, CellReference sum, Quantity quantity, double first, string? name = null)
    {
        (Cell words, Cell value) = Line(label, $"{sum}", quantity, name);
        string formula = $"IF({LoadingSheet.Faults}=0,{sum},{VerdictFormulas.Placeholder})";
        return (words, value with { Number = quantity.Number(first), Formula = formula });
    }

    /// <summary>Returns a label that gives the direction of its figure, so that no sign can be misread.</summary>
    private static Cell Directed(string what, Quantity quantity, string signed, double least, string positive, string negative)
    {
        string direction = $"IF({signed}>={least},\" {positive}\",IF({signed}<=-{least},\" {negative}\",\"\"))";
        return new Cell { Formula = $"\"{what}\"&IF({VerdictFormulas.Placeholder}=\"\",{direction},\"\")&\" ({quantity.Unit()})\"" };
    }

    private string Pick(Func<ConfigurationFormulas, object> figure) =>
        loading.Choices.Pick([.. configurations.Select(each => $"{figure(each)}")]);

    private IEnumerable<(Cell Label, Cell Value)> Stability()
    {
        static string Angle(string degrees) => $"IF({degrees}>={FloodingFormulas.Dry},\"never\",{degrees})";

        string estimate = configurations.Any(each => each.Flooding?.IsEstimate == true) ? ", estimated" : "";
        (Cell, Cell) HeelLine(string label, string formula, string name) =>
            (Cell.Of($"{label} ({Quantity.Heel.Unit()}{estimate})"), FromTables(formula, Quantity.Heel) with { DefinedName = name });

        yield return Sum("Solid KG", LoadingSheet.Vcg, Quantity.Length, First.Total.Centre.Z);
        yield return Sum("Fluid KG", LoadingSheet.FluidKg, Quantity.Length, First.FluidKg, "KG_fluid");
        (Cell label, Cell kgMax) = Line("KG~max~, upright", Pick(each => each.Limit.KgMax), Quantity.Length, "KG_max");
        string unit = Quantity.Length.Unit();
        string provisional = $"IF({Pick(each => each.Limit.IsProvisional)},\"KGmax, PROVISIONAL ({unit})\",\"KGmax, upright ({unit})\")";
        yield return (configurations.Any(each => each.Limit.HasProvisional) ? new Cell { Formula = provisional } : label, kgMax);
        yield return Line("Limit for this loading", Pick(each => each.Limit.AllowedKg), Quantity.Length, "KG_limit");
        yield return Line("Fluid GM", $"{Pick(each => each.Flotation.Kmt)}-{LoadingSheet.FluidKg}", Quantity.Length, "GM_fluid");
        if (HasFlooding)
        {
            yield return HeelLine("First opening immerses", Angle(Pick(each => each.Flooding!.First)), "First_opening");
        }

        if (vessel.HasSteadyHeel)
        {
            yield return HeelLine("Steady heel angle", Pick(each => (object?)each.Curve.SteadyHeel ?? "\"not known\""), "Steady_heel");
        }

        IEnumerable<SailingTable> tables = assessment.Posted.Sailing?.Tables ?? [];
        foreach ((int n, SailSet? sails) in tables.Select(table => table.Sails).DistinctBy(sails => sails?.Name).Index())
        {
            Cell figure = FromTables(Pick(each => each.Sailing.Figure(sails)), Quantity.Count);
            yield return sails is null
                ? (Cell.Of(Quantity.Heel.Label("Steady heel limit, from the table")), figure with { DefinedName = "Steady_heel_limit" })
                : (Cell.Of(Quantity.Speed.Label($"Advised wind: {sails.Name}")), figure with { DefinedName = $"Advised_wind_{n + 1}" });
        }
    }

    private IEnumerable<(Cell Label, Cell Value)> Waterline()
    {
        string trim = Pick(each => each.Flotation.Trim), draught = Pick(each => each.Flotation.Draught);
        string list = Pick(each => each.Curve.List);
        string heel = Pick(each => $"{each.Curve.List.OrZero}*{each.Curve.ListSide}");
        yield return Sum("Displacement", LoadingSheet.Mass, vessel.Sized().Mass, First.Total.Mass, "Displacement");
        yield return (Directed("List", Quantity.Heel, heel, 0.05, "to starboard", "to port"),
            FromTables(list, Quantity.Heel) with { DefinedName = "List_angle" });
        yield return (Directed("Trim", Quantity.Length, trim, 0.0005, "by the stern", "by the head"),
            FromTables($"ABS({trim})", Quantity.Length));
        yield return Line("Draught at AP, to baseline", $"{draught}+{trim}/2", Quantity.Length, "Draught_aft");
        yield return Line("Draught at FP, to baseline", $"{draught}-{trim}/2", Quantity.Length, "Draught_fwd");
        foreach (DraughtMark mark in vessel.DraughtMarks)
        {
            string reading = $"{FlotationFormulas.DraughtAt(mark.X, draught, trim, vessel.Dimensions.Lbp)}+{mark.ZeroBelowBaseline}";
            yield return (Cell.Of(Quantity.Length.Label(mark.Name)), FromTables(reading, Quantity.Length));
        }
    }

    /// <summary>Returns the points of the GZ chart. A chart cannot show words, so the curve lies flat if there are no figures.</summary>
    private Table Plot()
    {
        CellReference heel = plot["heel"], gz = plot["gz"], x = plot["x"], y = plot["y"];
        string first = HasFlooding ? Pick(each => each.Flooding!.First) : $"{FloodingFormulas.Dry}";
        string shown = $"AND({VerdictFormulas.Placeholder}=\"\",{first}<={stations[^1]})";
        Cell[] Opening(int n) => n > 1 ? [] :
        [
            x[n].Is($"IF({shown},{first},{stations[^1]})", Quantity.Heel),
            y[n].Is(n == 0 ? "0" : $"IF({shown},MAX({gz.Over(stations.Length)}),0)", Quantity.Length),
        ];

        return stations.Tabulate()
            .Add(Quantity.Heel.Column("Heel"), (degrees, n) => heel[n].Is(Quantity.Heel.Cell(degrees)))
            .Add(Quantity.Length.Column("GZ"), (_, n) =>
                gz[n].Is($"IF({VerdictFormulas.Placeholder}=\"\",{Pick(each => each.Curve.Gz(n))},0)", Quantity.Length))
            .Add([Quantity.Heel.Column("Opening"), Quantity.Length.Column("Its line")], (_, n) => Opening(n))
            .ToTable().Captioned("Points of the chart");
    }
}

/// <param name="Configuration">The configuration's name; null if she has only one.</param>
/// <param name="Tables">The steps of the working, in order.</param>
internal sealed record FormulaSheetPart(string? Configuration, IEnumerable<Table> Tables);
