using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Inclining;

/// <summary>The shifts, every reading, and the line fitted to each device. In the workbook all but what was read is a formula.</summary>
internal sealed class ReadingsTables(Inclination inclination, ReportCells cells, SizedQuantities sized)
{
    private readonly IReadOnlyList<double> moments = inclination.Test.Moments();

    public Table Shifts => new(
        [
            Columns.Text("Shift"), Columns.Text("Weight"), Quantity.Mass.Column("Mass"), Quantity.Length.Column("Moved"),
            Quantity.Moment.Column("Moment"), Quantity.Moment.Column("Heeling moment"),
        ],
        [.. inclination.Test.Shifts.SelectMany((shift, n) => ShiftRows(shift, n + 1))]);

    public Table Readings => new(
        [
            Columns.Text("Shift"), Quantity.Moment.Column("Moment"),
            .. inclination.Plots.SelectMany(plot => new[]
            {
                ReadingOf(plot).Column("Reading"), Quantity.Tangent.Column("tan θ"), ReadingOf(plot).Column("Residual"),
            }.Select(column => column with { Group = plot.Device.Name })),
        ],
        [
            .. moments.Select((moment, n) => new Row(
            [
                Cell.Of(n == 0 ? "Start" : $"{n}"),
                cells.Named($"m{n}", sized.Fine.Moment.Cell(moment), n == 0 ? null : cells[$"heeling{n}"]),
                .. inclination.Plots.SelectMany((plot, d) => ReadingCells(plot, d, n)),
            ])),
        ])
    {
        KeyColumns = 2,
    };

    /// <summary>The readings that are excluded, and why; null if every reading is used.</summary>
    public Table? Exclusions
    {
        get
        {
            Row[] rows =
            [
                .. inclination.Plots
                    .SelectMany(plot => plot.Points.Where(p => !p.IsUsed).GroupBy(p => p.Reading.Excluded!).Select(group => new Row(
                        [Cell.Of(plot.Device.Name), Cell.Of(string.Join(", ", group.Select(point => point.Shift))), Cell.Of(group.Key)]))),
            ];
            return rows.Length == 0
                ? null
                : new Table([Columns.Text("Device"), Columns.Text("Shift"), Columns.Text("Why it is excluded")], rows);
        }
    }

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
            return new Table(
                [
                    Columns.Text("Device"), Columns.Text("Kind"), Quantity.Length.Column("Length"), Columns.Figures("Points"),
                    Quantity.Moment.Column("M / tan θ"), Columns.Figures("Intercept"), Quantity.Length.Column("GM"),
                    Quantity.Length.Column("Standard error"),
                ],
                [
                    .. inclination.Plots.Select(FitRow),
                    new Row(
                        [
                            Cell.Of("Mean") with { Span = 6 },
                            cells.Named("gm", Cells.Length(inclination.Gm), $"AVERAGE({Each("gm")})"),
                            cells.Named("error", Quantity.FineLength.Cell(inclination.GmError), inclination.GmError is null ? null : error),
                        ],
                        RowKind.Total),
                ]);
        }
    }

    /// <summary>Returns the quantity that a device reads: an angle, or the deflection of a pendulum or U-tube.</summary>
    private static Quantity ReadingOf(DevicePlot plot) => plot.Device.Length is null ? Quantity.Heel.To(3) : Quantity.Millimetres;

    private IEnumerable<Row> ShiftRows(IncliningShift shift, int n)
    {
        IEnumerable<string> terms = shift.Moves.Select((_, m) => cells[$"moment{n}.{m}"]).Prepend(n == 1 ? "0" : cells[$"heeling{n - 1}"]);
        Cell heeling = cells.Named($"heeling{n}", sized.Fine.Moment.Cell(moments[n]), $"SUM({string.Join(",", terms)})");
        if (shift.Moves.Count == 0)
        {
            return [new Row([Cell.Of($"{n}"), Cell.Of("none") with { Span = 4 }, heeling])];
        }

        return shift.Moves.Select((move, m) => new Row(
        [
            Cell.Of(m == 0 ? $"{n}" : ""),
            Cell.Of(move.Weight),
            cells.Named(
                $"mass{n}.{m}", sized.Fine.Mass.Cell(move.Mass),
                cells[WeightChangeTable.MassOfWeight(inclination.Test.Survey, move.Weight)]),
            cells.Named($"moved{n}.{m}", Cells.Length(move.Distance)),
            cells.Named(
                $"moment{n}.{m}", sized.Fine.Moment.Cell(move.Mass * move.Distance), $"{cells[$"mass{n}.{m}"]}*{cells[$"moved{n}.{m}"]}"),
            m == shift.Moves.Count - 1 ? heeling : Cell.Empty,
        ]));
    }

    private Cell[] ReadingCells(DevicePlot plot, int d, int n)
    {
        if (plot.Points.FirstOrDefault(point => point.Shift == n) is not { } point)
        {
            return [Cell.Of("not read"), Cell.Empty, Cell.Empty];
        }

        (string reading, string length, string line) = (cells[$"reading{d}.{n}"], cells[$"length{d}"], Line(d, n));
        (string tangent, string expected) = plot.Device.Length is null
            ? ($"TAN(RADIANS({reading}))", $"DEGREES(ATAN({line}))")
            : ($"{reading}/(1000*{length})", $"1000*{length}*({line})");
        Cell residual = ReadingOf(plot).Cell(plot.Residual(point)) with { Formula = plot.Line is null ? null : $"{reading}-{expected}" };
        return
        [
            cells.Named($"reading{d}.{n}", ReadingOf(plot).Cell(point.Reading.Value)),
            cells.Named($"tan{d}.{n}", Quantity.Tangent.Cell(point.Tangent), tangent),
            point.IsUsed ? residual : Cell.Of("excluded") with { Bold = true },
        ];
    }

    /// <summary>Returns the formula of the tangent that a device's line gives at a shift.</summary>
    private string Line(int d, int n) => $"{cells[$"intercept{d}"]}+{cells[$"m{n}"]}/{cells[$"stiffness{d}"]}";

    private Row FitRow(DevicePlot plot, int d)
    {
        int[] used = [.. plot.Used.Select(point => point.Shift)];
        Cell[] device =
        [
            Cell.Of(plot.Device.Name),
            Cell.Of(plot.Device.Kind == DeviceKind.UTube ? "U-tube" : $"{plot.Device.Kind}"),
            cells.Named($"length{d}", Cells.Length(plot.Device.Length)),
            Quantity.Count.Cell(used.Length),
        ];
        if (plot.Line is not { } line)
        {
            return new Row([.. device, Cell.Of("not used") with { Span = 4 }]);
        }

        string Sum(Func<int, string> term) => $"({string.Join("+", used.Select(term))})";
        (string moment, string tangent) = (Sum(n => cells[$"m{n}"]), Sum(n => cells[$"tan{d}.{n}"]));
        string spread = $"({Sum(n => $"{cells[$"m{n}"]}^2")}-{moment}^2/{used.Length})";
        string joint = $"({Sum(n => $"{cells[$"m{n}"]}*{cells[$"tan{d}.{n}"]}")}-{moment}*{tangent}/{used.Length})";
        string squares = Sum(n => $"({cells[$"tan{d}.{n}"]}-({Line(d, n)}))^2");
        (string stiffness, string gm) = (cells[$"stiffness{d}"], cells[$"gm{d}"]);
        return new Row(
        [
            .. device,
            cells.Named($"stiffness{d}", sized.Moment.Cell(1 / line.Slope), $"{spread}/{joint}"),
            cells.Named($"intercept{d}", Quantity.Tangent.Cell(line.Intercept), $"({tangent}-{moment}/{stiffness})/{used.Length}"),
            cells.Named($"gm{d}", Cells.Length(plot.Gm), $"{stiffness}/{cells["displacement"]}"),
            cells.Named(
                $"error{d}", Quantity.FineLength.Cell(plot.GmError),
                plot.GmError is null ? null : $"{gm}*{stiffness}*SQRT({squares}/{used.Length - 2}/{spread})"),
        ]);
    }
}
