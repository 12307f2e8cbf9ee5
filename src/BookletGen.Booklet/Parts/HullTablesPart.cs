namespace BookletGen.Booklet.Parts;

/// <summary>One set of hydrostatics, cross curves and immersion angles, a table for each trim.</summary>
/// <param name="vessel">The vessel.</param>
/// <param name="tables">The set of tables.</param>
/// <param name="set">The set's place among the vessel's, from 0, which is part of every cell's id.</param>
internal sealed class HullTablesPart(VesselModel vessel, TableSet tables, int set)
{
    private const int MostAnglesInHalf = 7;

    private readonly SizedQuantities sized = vessel.Sized();

    /// <summary>The names of the configurations that use these tables; null if all do.</summary>
    public string? Configurations => vessel.Configurations.All(c => c.Tables == tables)
        ? null
        : string.Join(", ", vessel.Configurations.Where(c => c.Tables == tables).Select(c => c.Name));

    public bool HydrostaticsComputed => tables.Hydrostatics.Computed;

    public bool CrossCurvesComputed => tables.CrossCurves.Computed;

    public bool ByDraught => tables.CrossCurves.Grid.Key == TableKey.Draught;

    public Number GreatestHeel => Quantity.WholeHeel.Number(tables.CrossCurves.Heels[^1].Degrees);

    public IEnumerable<Table> Hydrostatics => Named(tables.Hydrostatics.Layers.Select(HydrostaticTable), "hydrostatics");

    public IEnumerable<Table> CrossCurves => tables.CrossCurves.Port is { } port
        ? [.. Levers(tables.CrossCurves.Grid, "kn-lever", "KN to starboard"), .. Levers(port, "kn-port", "KN to port")]
        : Levers(tables.CrossCurves.Grid, "kn-lever", "KN");

    public Chart? CrossCurveChart => Charts.CrossCurveChart.Of(tables.CrossCurves, ChartLayer);

    /// <summary>The trim that the chart is drawn for, in words.</summary>
    public string ChartTrim => OutsideTable.Words(ChartLayer.Trim);

    /// <summary>The immersion angles, a table for each trim; null if none are tabulated.</summary>
    public IEnumerable<Table>? ImmersionAngles => tables.Immersion is { Columns.Count: > 0 } immersion
        ? Named(AngleTables(immersion.Grid, immersion.Columns, sized, Configurations), "immersion")
        : null;

    private TrimLayer<GridRow> ChartLayer => tables.CrossCurves.Grid.Layers.MinBy(layer => Math.Abs(layer.Trim))!;

    public static IEnumerable<HullTablesPart> Of(VesselModel vessel) =>
        vessel.Configurations.Select(configuration => configuration.Tables).Distinct()
            .Select((tables, n) => new HullTablesPart(vessel, tables, n));

    /// <summary>Returns the index of one configuration's hydrostatics and cross curves among the vessel's distinct sets of them.</summary>
    internal static int SetOf(VesselModel vessel, TableSet tables) =>
        vessel.Configurations.Select(configuration => configuration.Tables).Distinct().ToList().IndexOf(tables);

    /// <summary>Returns the prefix of the cell ids of one trim of a table.</summary>
    internal static string NameOf(string table, int set, int layer) => $"{table}.{set}.{layer}";

    /// <summary>Returns a table of immersion angles for each trim. Narrow tables stand two abreast.</summary>
    internal static IEnumerable<Table> AngleTables(TrimGrid grid, IReadOnlyList<string> ids, SizedQuantities sized, string? configurations)
    {
        IEnumerable<Column> columns =
            ids.Select(id => Quantity.Heel.Column("") with { Heading = Inline.Plain(id == ImmersionTable.DeckEdge ? "Deck edge" : id) });
        return grid.Layers.Select(layer => KeyColumn(grid, layer, sized)
            .Add(columns, row => row.Values.Select(degrees => double.IsFinite(degrees) ? Quantity.Heel.Cell(degrees) : Cell.Of("dry")))
            .ToTable().Captioned(Caption("Immersion angles", layer.Trim, configurations), half: ids.Count <= MostAnglesInHalf));
    }

    private static string Caption(string what, double trim, string? configurations) =>
        $"{what} at {OutsideTable.Words(trim)}{(configurations is null ? "" : $" ({configurations})")}";

    private Table HydrostaticTable(TrimLayer<Hydrostatics> layer)
    {
        (string Heading, Quantity Quantity, Func<Hydrostatics, double?> Value)[] all =
        [
            ("Draught", Quantity.Length, row => row.Draught),
            ("Displacement", sized.Mass, row => row.Displacement),
            ("LCB", Quantity.Length, row => row.Lcb),
            ("LCF", Quantity.Length, row => row.Lcf),
            ("KM~T~", Quantity.Length, row => row.Kmt),
            ("MCT", sized.MomentToTrim, row => row.Mct),
            ("VCB", Quantity.Length, row => row.Vcb),
            ("TPC", sized.MassToImmerse, row => row.Tpc),
            ("KM~L~", Quantity.RoughLength, row => row.Kml),
        ];
        var given = all.Where(column => layer.Rows.Any(row => column.Value(row) is not null)).ToArray();
        return layer.Rows.Tabulate()
            .Add(given.Select(each => each.Quantity.Column(each.Heading)),
                row => given.Select(each => each.Quantity.Cell(each.Value(row))))
            .ToTable().Captioned(Caption("Hydrostatics", layer.Trim, Configurations));
    }

    private IEnumerable<Table> Levers(TrimGrid grid, string name, string caption)
    {
        Column[] heels = [.. tables.CrossCurves.Heels.Select(heel => Columns.Figures(Quantity.Heel.Text(heel.Degrees, "0.##")))];
        IEnumerable<Table> layers = grid.Layers.Select(layer => KeyColumn(grid, layer, sized)
            .Add(heels, row => row.Values.Select(kn => Cells.Length(kn)))
            .ToTable().Captioned(Caption($"{caption} in {Quantity.Length.Printed.Name}", layer.Trim, Configurations)));
        return Named(layers, name);
    }

    private IEnumerable<Table> Named(IEnumerable<Table> layers, string name) =>
        layers.Select((table, n) => table.Named(NameOf(name, set, n)));

    /// <summary>Starts the table of one trim with the column that it is entered by: draught or displacement.</summary>
    private static TableBuilder<GridRow> KeyColumn(TrimGrid grid, TrimLayer<GridRow> layer, SizedQuantities sized) =>
        grid.Key == TableKey.Draught
            ? layer.Rows.Tabulate().Figures("Draught", Quantity.Length, row => row.Key)
            : layer.Rows.Tabulate().Figures("Displ.", sized.Mass, row => row.Key);
}
