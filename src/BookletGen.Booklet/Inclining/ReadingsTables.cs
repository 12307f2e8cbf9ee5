namespace BookletGen.Booklet.Inclining;

/// <summary>The shifts, every reading, and the line fitted to each device. In the workbook all but what was read is a formula.</summary>
internal sealed class ReadingsTables(Inclination inclination, CellReference cells, SizedQuantities sized)
{
    private static readonly Column[] FitColumns =
    [
        Quantity.Moment.Column("M / tan θ"), Columns.Figures("Intercept"), Quantity.Length.Column("GM"),
        Quantity.Length.Column("Standard error"),
    ];

    private readonly IReadOnlyList<double> moments = inclination.Test.Moments();

    public Table Shifts => new(
        [
            Columns.Text("Shift"), Columns.Text("Weight"), Quantity.Mass.Column("Mass"), Quantity.Length.Column("Moved"),
            Quantity.Moment.Column("Moment"), Quantity.Moment.Column("Heeling moment"),
        ],
        [.. inclination.Test.Shifts.SelectMany((shift, n) => ShiftRows(shift, n + 1))]);

    public Table Readings => moments.Tabulate()
        .Add(Columns.Text("Shift"), (_, n) => Cell.Of(n == 0 ? "Start" : $"{n}"))
        .Add(Quantity.Moment.Column("Moment"), (moment, n) =>
            cells[$"m{n}"].Is(sized.Fine.Moment.Cell(moment), n == 0 ? null : $"{cells[$"heeling{n}"]}"))
        .Add(inclination.Plots.SelectMany(ReadingColumns), (_, n) => inclination.Plots.SelectMany((plot, d) => ReadingCells(plot, d, n)))
        .ToTable().Keyed(2);

    /// <summary>The readings that are excluded, and why; null if every reading is used.</summary>
    public Table? Exclusions => inclination.Plots
        .SelectMany(plot => plot.Points.Where(point => !point.IsUsed).GroupBy(point => (plot.Device.Name, point.Reading.Excluded)))
        .Tabulate()
        .Text("Device", points => points.Key.Name)
        .Text("Shift", points => string.Join(", ", points.Select(point => point.Shift)))
        .Text("Why it is excluded", points => points.Key.Excluded!)
        .ToTable().UnlessEmpty();

    /// <summary>The line fitted to each device's readings, and the mean GM.</summary>
    public Table Fits
    {
        get
        {
            int[] fitted = [.. Enumerable.Range(0, inclination.Plots.Count).Where(d => inclination.Plots[d].Line is not null)];
            string Each(string name) => string.Join(",", fitted.Select(d => cells[$"{name}{d}"]));

            string spread = string.Join("+", fitted.Select(d => $"({cells[$"gm{d}"]}-{cells["gm"]})^2"));
            string error = fitted.Length == 1
                ? Each("error")
                : $"MAX(AVERAGE({Each("error")}),SQRT(({spread})/{fitted.Length * (fitted.Length - 1)}))";
            Cell gm = cells["gm"].Is(Cells.Length(inclination.Gm), $"AVERAGE({Each("gm")})");
            Cell gmError = cells["error"].Is(Quantity.FineLength.Cell(inclination.GmError), inclination.GmError is null ? null : error);
            return inclination.Plots.Tabulate()
                .Text("Device", plot => plot.Device.Name)
                .Text("Kind", plot => plot.Device.Kind == DeviceKind.UTube ? "U-tube" : $"{plot.Device.Kind}")
                .Add(Quantity.Length.Column("Length"), (plot, d) => cells[$"length{d}"].Is(Cells.Length(plot.Device.Length)))
                .Figures("Points", Quantity.Count, plot => plot.Used.Count())
                .Add(FitColumns, FitCells)
                .ToTable(new Row([Cell.Of("Mean") with { Span = 6 }, gm, gmError], RowKind.Total));
        }
    }

    /// <summary>Returns the quantity that a device reads: an angle, or the deflection of a pendulum or U-tube.</summary>
    private static Quantity ReadingOf(DevicePlot plot) => plot.Device.Length is null ? Quantity.Heel.To(3) : Quantity.Millimetres;

    private static IEnumerable<Column> ReadingColumns(DevicePlot plot) => Columns.Group(
        plot.Device.Name, ReadingOf(plot).Column("Reading"), Quantity.Tangent.Column("tan θ"), ReadingOf(plot).Column("Residual"));

    private IEnumerable<Row> ShiftRows(IncliningShift shift, int n)
    {
        string before = n == 1 ? "0" : $"{cells[$"heeling{n - 1}"]}";
        string terms = string.Concat(shift.Moves.Select((_, m) => $",{cells[$"moment{n}.{m}"]}"));
        Cell heeling = cells[$"heeling{n}"].Is(sized.Fine.Moment.Cell(moments[n]), $"SUM({before}{terms})");
        if (shift.Moves.Count == 0)
        {
            return [new Row([Cell.Of($"{n}"), Cell.Of("none") with { Span = 4 }, heeling])];
        }

        CellReference mass = cells[$"mass{n}"], moved = cells[$"moved{n}"];
        return shift.Moves.Select((move, m) => Cells.Row(
            m == 0 ? $"{n}" : "",
            Cell.Of(move.Weight),
            mass[m].Is(sized.Fine.Mass.Cell(move.Mass), $"{cells[WeightChangeTable.MassOfWeight(inclination.Test.Survey, move.Weight)]}"),
            moved[m].Is(Cells.Length(move.Distance)),
            cells[$"moment{n}"][m].Is(sized.Fine.Moment.Cell(move.Mass * move.Distance), $"{mass[m]}*{moved[m]}"),
            m == shift.Moves.Count - 1 ? heeling : Cell.Empty));
    }

    private Cell[] ReadingCells(DevicePlot plot, int d, int n)
    {
        if (plot.Points.FirstOrDefault(point => point.Shift == n) is not { } point)
        {
            return [Cell.Of("not read"), Cell.Empty, Cell.Empty];
        }

        (CellReference reading, CellReference length, string line) = (cells[$"reading{d}.{n}"], cells[$"length{d}"], Line(d, n));
        (string tangent, string expected) = plot.Device.Length is null
            ? ($"TAN(RADIANS({reading}))", $"DEGREES(ATAN({line}))")
            : ($"{reading}/(1000*{length})", $"1000*{length}*({line})");
        Cell residual = ReadingOf(plot).Cell(plot.Residual(point)) with { Formula = plot.Line is null ? null : $"{reading}-{expected}" };
        return
        [
            reading.Is(ReadingOf(plot).Cell(point.Reading.Value)),
            cells[$"tan{d}.{n}"].Is(Quantity.Tangent.Cell(point.Tangent), tangent),
            point.IsUsed ? residual : Cell.Of("excluded") with { Bold = true },
        ];
    }

    /// <summary>Returns the formula of the tangent that a device's line gives at a shift.</summary>
    private string Line(int d, int n) => $"{cells[$"intercept{d}"]}+{cells[$"m{n}"]}/{cells[$"stiffness{d}"]}";

    private Cell[] FitCells(DevicePlot plot, int d)
    {
        if (plot.Line is not { } line)
        {
            return [Cell.Of("not used") with { Span = 4 }];
        }

        int[] used = [.. plot.Used.Select(point => point.Shift)];
        string Sum(Func<int, object> term) => $"({string.Join("+", used.Select(term))})";
        (string moment, string tangent) = (Sum(n => cells[$"m{n}"]), Sum(n => cells[$"tan{d}.{n}"]));
        string spread = $"({Sum(n => $"{cells[$"m{n}"]}^2")}-{moment}^2/{used.Length})";
        string joint = $"({Sum(n => $"{cells[$"m{n}"]}*{cells[$"tan{d}.{n}"]}")}-{moment}*{tangent}/{used.Length})";
        string squares = Sum(n => $"({cells[$"tan{d}.{n}"]}-({Line(d, n)}))^2");
        (CellReference stiffness, CellReference gm) = (cells[$"stiffness{d}"], cells[$"gm{d}"]);
        return
        [
            stiffness.Is(sized.Moment.Cell(1 / line.Slope), $"{spread}/{joint}"),
            cells[$"intercept{d}"].Is(Quantity.Tangent.Cell(line.Intercept), $"({tangent}-{moment}/{stiffness})/{used.Length}"),
            gm.Is(Cells.Length(plot.Gm), $"{stiffness}/{cells["displacement"]}"),
            cells[$"error{d}"].Is(
                Quantity.FineLength.Cell(plot.GmError),
                plot.GmError is null ? null : $"{gm}*{stiffness}*SQRT({squares}/{used.Length - 2}/{spread})"),
        ];
    }
}
