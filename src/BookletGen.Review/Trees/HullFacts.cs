namespace BookletGen.Review.Trees;

/// <summary>
/// What she floats by, as facts: the tables that were supplied, and the shape of any hull model. Computed tables are no input.
/// </summary>
internal static class HullFacts
{
    public const string Hull = "Hull";

    public static IEnumerable<ComparedMember> Members(Configuration configuration, InputFacts walker)
    {
        (TableSet tables, var hull) = (configuration.Tables, configuration.Buoyancy as HullBuoyancy);
        if ((hull is null ? tables.Hydrostatics : hull.SuppliedHydrostatics) is { } upright)
        {
            yield return Named(nameof(TableSet.Hydrostatics), Layers(upright.Layers, row => Row(
                row.Draught, "m", new ComparedGroup(GroupKind.Fields, [.. walker.Fields(row, name => name != nameof(Hydrostatics.Trim))]))));
        }

        if ((hull is null ? tables.CrossCurves : hull.SuppliedCrossCurves) is { } levers)
        {
            yield return Named(nameof(TableSet.CrossCurves), Of(levers)!);
        }

        if ((hull is null ? tables.Immersion : hull.SuppliedImmersion) is { } angles)
        {
            yield return Named(nameof(TableSet.Immersion), Of(angles)!);
        }

        if (hull is not null)
        {
            yield return Named(Hull, new ComparedGroup(
                GroupKind.Fields,
                [
                    Named("Shape", Shape(hull.Model.Solid)),
                    .. walker.Field("Bodies", BodyNames(hull.Model), null),
                    .. walker.Field("DeckEdge", hull.Model.GivenDeckEdge, null),
                    .. walker.Field(nameof(HullBuoyancy.Ranges), hull.Ranges, null),
                ]));
        }
    }

    /// <summary>A table or a solid, wherever in the vessel it stands; null for anything else.</summary>
    public static ComparedGroup? Of(object value) => value switch
    {
        CrossCurveTable { Port: { } port } table => new ComparedGroup(
            GroupKind.Fields,
            [Named("ToStarboard", Of(table with { Port = null })!), Named("ToPort", Of(table with { Grid = port, Port = null })!)]),
        CrossCurveTable table => Grid(table.Grid, [.. table.Heels.Select(heel => $"{heel.Degrees:0.###}°")], "m", 3),
        ImmersionTable table => Grid(table.Grid, table.Columns, "°", 1),
        Solid solid => Shape(solid),
        _ => null,
    };

    /// <summary>A row of a table, known by the figure that it is entered with.</summary>
    public static ComparedMember Row(double key, string unit, ComparedValue row)
    {
        string label = $"{Math.Round(key, 3) + 0.0:0.###} {unit}";
        return new ComparedMember([label], label, row);
    }

    /// <summary>The booklet prints them where there are several. A lone body is named for its file, which may change freely.</summary>
    private static string? BodyNames(HullModel model) =>
        model.Parts.Select(part => part.Name).Distinct().Order(StringComparer.Ordinal).ToArray() is [_, _, ..] names
            ? string.Join(", ", names)
            : null;

    /// <summary>By measures that no order of its faces, and no change of axes, can alter.</summary>
    private static ComparedGroup Shape(Solid solid)
    {
        double skin = solid.Faces.Sum(face => face.Area);
        (Position centre, Box box) = (solid.Centre, solid.Bounds);
        (string Name, double Value, string Unit)[] measures =
        [
            ("Volume", solid.Volume, "m³"), ("CentreX", centre.X, "m"), ("CentreY", centre.Y, "m"), ("CentreZ", centre.Z, "m"),
            ("Length", box.X.Length, "m"), ("Breadth", box.Y.Length, "m"), ("Height", box.Z.Length, "m"), ("Surface", skin, "m²"),
        ];
        return new ComparedGroup(GroupKind.Fields, [.. measures.Select(each => Named(each.Name, InputFacts.Figure(each.Value, each.Unit, 3)))]);
    }

    private static ComparedMember Named(string name, ComparedValue fact) => new([name], Vocabulary.Label(name), fact);

    private static ComparedGroup Layers<TRow>(IReadOnlyList<TrimLayer<TRow>> layers, Func<TRow, ComparedMember> row) => ComparedGroup.Of(
        GroupKind.Table,
        layers.Select(layer =>
            Row(layer.Trim, "m", ComparedGroup.Of(GroupKind.Table, layer.Rows.Select(row))) with { Label = OutsideTable.Words(layer.Trim) }));

    private static ComparedGroup Grid(TrimGrid grid, IReadOnlyList<string> columns, string unit, int decimals) => Layers(grid.Layers, row =>
    {
        string keyUnit = grid.Key == TableKey.Draught ? "m" : "t";
        IEnumerable<ComparedMember> cells = columns.Zip(
            row.Values, (column, value) => new ComparedMember([column], column, InputFacts.Figure(value, unit, decimals)));
        return Row(
            row.Key, keyUnit, ComparedGroup.Of(GroupKind.Fields, cells.Prepend(Named($"{grid.Key}", InputFacts.Figure(row.Key, keyUnit, 2)))));
    });
}
