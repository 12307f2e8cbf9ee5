namespace BookletGen.Booklet.Tabulation;

/// <summary>The weights of a condition and their moments. In the workbook the moments, sums and centres are formulas.</summary>
internal static class WeightsTable
{
    private const int Mass = 2;
    private const int Fsm = 9;

    /// <summary>The column and coordinate of each lever. A lever's moment is in the next column.</summary>
    private static readonly (int Column, Func<Position, double> Of)[] Levers = [(3, p => p.X), (5, p => p.Y), (7, p => p.Z)];

    public static IReadOnlyList<Column> Layout { get; } =
    [
        Columns.Text("Item"), Quantity.Percent.Column("Fill"), Quantity.Mass.Column("Mass"), Quantity.Length.Column("LCG"),
        Quantity.Moment.Column("Moment"), Quantity.Length.Column("TCG"), Quantity.Moment.Column("Moment"), Quantity.Length.Column("VCG"),
        Quantity.Moment.Column("Moment"), Quantity.Moment.Column("FSM"),
    ];

    /// <summary>Returns the cells on the table's last line, for other tables' formulas.</summary>
    public static (CellReference Mass, CellReference Tcg, CellReference Vcg, CellReference Fsm) Totals(CellReference at) =>
        (at["total"][Mass], at["total"][5], at["total"][7], at["total"][Fsm]);

    /// <summary>Returns a condition's table of weights, without empty tanks. Every cell's id starts with the given prefix.</summary>
    public static Table Of(CellReference at, WeightSheet weights, SizedQuantities sized)
    {
        CellReference Ref(string line, int column) => at[line][column];

        Row Line(string line, string label, double? fill, Weight weight, double fsm, Func<int, string>? sum = null)
        {
            Cell Summed(int column, Cell cell, string? otherwise = null) => cell with { Formula = sum?.Invoke(column) ?? otherwise };

            Cell[] cells =
            [
                Cell.Of(label),
                fill is null ? Cell.Empty : Quantity.Percent.Cell(fill),
                Summed(Mass, sized.Mass.Cell(weight.Mass)),
                .. Levers.SelectMany(lever => new[]
                {
                    Cells.Length(lever.Of(weight.Centre)) with
                    {
                        Formula = sum is null ? null : $"IF({Ref(line, Mass)}=0,0,{Ref(line, lever.Column + 1)}/{Ref(line, Mass)})",
                    },
                    Summed(lever.Column + 1, sized.Moment.Cell(lever.Of(weight.Moment)), $"{Ref(line, Mass)}*{Ref(line, lever.Column)}"),
                }),
                sum is null && fsm == 0 && fill is null ? Cell.Empty : Summed(Fsm, sized.Moment.Cell(fsm)),
            ];
            return new Row([.. cells.Select((cell, c) => Ref(line, c).Is(cell, cell.Formula))], sum is null ? RowKind.Body : RowKind.Total);
        }

        Row[] loads =
        [
            .. weights.Items.Select(item => (item.Name, Fill: (double?)null, item.Weight, item.Fsm))
                .Concat(weights.Tanks.Where(load => load.Fill > 0)
                    .Select(load => (load.Tank.Name, Fill: (double?)load.Fill, load.Weight, load.Fsm)))
                .Select((load, n) => Line($"{n}", load.Name, load.Fill, load.Weight, load.Fsm)),
        ];
        string SumOfLoads(int column) => loads.Length == 0 ? "0" : $"SUM({Ref("0", column)}:{Ref($"{loads.Length - 1}", column)})";
        return new Table(
            Layout,
            [
                .. loads,
                Line("deadweight", "Deadweight", null, weights.Deadweight, weights.Fsm, SumOfLoads),
                Line("lightship", "Lightship", null, weights.Lightship, 0),
                Line("total", "Displacement", null, weights.Total, weights.Fsm, c => $"SUM({Ref("deadweight", c)}:{Ref("lightship", c)})"),
            ]);
    }

    /// <summary>Returns a table of weights with their centres and no moments.</summary>
    public static Table List(IEnumerable<LoadItem> items, SizedQuantities sized) => items.Tabulate()
        .Text("Item", item => item.Name).Figures("Mass", sized.Mass, item => item.Weight.Mass).Centre(item => item.Weight.Centre).ToTable();
}
