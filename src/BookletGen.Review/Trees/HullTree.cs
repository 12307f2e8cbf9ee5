using static BookletGen.Review.Trees.ComparedMember;

namespace BookletGen.Review.Trees;

/// <summary>Builds the trees of what a vessel floats by: her supplied tables, and the shape of her hull model.</summary>
internal static class HullTree
{
    /// <summary>Returns the tree of a table or a hull model; null for any other value.</summary>
    public static ComparedGroup? Of(object value, InputTree tree) => value switch
    {
        HydrostaticTable table => Layers(table.Layers, row => Row(row.Draught, Quantity.Length, tree.Of(row)!)),
        CrossCurveTable { Port: { } port } table =>
            ComparedGroup.Fields([Keyed("to_starboard", Levers(table, table.Grid)), Keyed("to_port", Levers(table, port))]),
        CrossCurveTable table => Levers(table, table.Grid),
        ImmersionTable table => Grid(table.Grid, table.Columns, Quantity.Heel),
        HullShape hull => Hull(hull, tree),
        _ => null,
    };

    /// <summary>Returns a row of a table, known by the figure that the table is entered with.</summary>
    public static ComparedMember Row(double key, Quantity quantity, ComparedValue row)
    {
        string label = $"{Math.Round(key, 3) + 0.0:0.###} {quantity.Symbol}";
        return new ComparedMember([label], label, row);
    }

    private static ComparedGroup Hull(HullShape hull, InputTree tree)
    {
        List<ComparedMember> members = [Keyed("shape", Shape(hull.Solid))];

        // The booklet prints the names of several bodies. A lone body is named for its file, which may change freely.
        string[] bodies = [.. hull.Parts.Select(part => part.Name).Distinct().Order(StringComparer.Ordinal)];
        if (bodies.Length > 1)
        {
            members.Add(Keyed("bodies", new ComparedText(string.Join(", ", bodies))));
        }

        if (tree.Of(hull.GivenDeckEdge) is { } deckEdge)
        {
            members.Add(Keyed("deck_edge", deckEdge));
        }

        return ComparedGroup.Fields(members);
    }

    /// <summary>Describes a solid by measures that no order of its faces, and no change of axes, can alter.</summary>
    private static ComparedGroup Shape(Solid solid)
    {
        (Position centre, Box box, Quantity length) = (solid.Centre, solid.Bounds, Quantity.Length);
        return ComparedGroup.Fields(
        [
            Figure("volume", solid.Volume, Quantity.Volume),
            Figure("centre_x", centre.X, length), Figure("centre_y", centre.Y, length), Figure("centre_z", centre.Z, length),
            Figure("length", box.X.Length, length), Figure("breadth", box.Y.Length, length), Figure("height", box.Z.Length, length),
            Figure("surface", solid.Faces.Sum(face => face.Area), Quantity.Area),
        ]);
    }

    private static ComparedMember Figure(string key, double value, Quantity quantity) => Keyed(key, ComparedNumber.Typed(value, quantity));

    private static ComparedGroup Levers(CrossCurveTable table, TrimGrid grid) =>
        Grid(grid, [.. table.Heels.Select(heel => $"{heel.Degrees:0.###}°")], Quantity.Length);

    private static ComparedGroup Layers<TRow>(IReadOnlyList<TrimLayer<TRow>> layers, Func<TRow, ComparedMember> row) => ComparedGroup.Of(
        GroupKind.Table,
        from layer in layers
        let rows = ComparedGroup.Of(GroupKind.Table, layer.Rows.Select(row))
        select Row(layer.Trim, Quantity.Length, rows) with { Label = OutsideTable.Words(layer.Trim) });

    private static ComparedGroup Grid(TrimGrid grid, IReadOnlyList<string> columns, Quantity quantity) => Layers(grid.Layers, row =>
    {
        Quantity ofKey = grid.Key == TableKey.Draught ? Quantity.RoughLength : Quantity.RoughMass;
        IEnumerable<ComparedMember> cells =
            columns.Zip(row.Values, (column, value) => new ComparedMember([column], column, ComparedNumber.Typed(value, quantity)));
        return Row(row.Key, ofKey, ComparedGroup.Fields([Figure($"{grid.Key}", row.Key, ofKey), .. cells]));
    });
}
