using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Makes a body of a table of offsets, which has a row for each station or a row for each point.</summary>
internal static class OffsetsReader
{
    /// <summary>Returns the single body that a table of offsets describes, in the vessel's axes; null after an error.</summary>
    public static List<HullPart>? Read(HullFile file, HullPlacement placement)
    {
        if (OffsetsTable.Read(file, placement.Scale.Z) is not { } table)
        {
            return null;
        }

        int waterlines = table.Waterlines.Count;
        if (waterlines > HullFile.MostPointsInSection || (long)table.Rows.Length * Math.Max(waterlines, 1) > HullFile.MostOffsets)
        {
            return OverLimits(file);
        }

        List<Position[]> stations = waterlines > 0 ? [.. table.Rows.Select(row => ByWaterline(table, row))] : ByPoint(table);
        if (table.Failed)
        {
            return null;
        }

        if (stations.Count is < 2 or > HullFile.MostStations || stations.Exists(station => station.Length > HullFile.MostPointsInSection))
        {
            return OverLimits(file);
        }

        file.Note($"{stations.Count} stations of offsets, {(waterlines > 0 ? $"at {waterlines} waterlines" : "point by point")}");
        bool paired = stations.TrueForAll(station => station.Length == stations[0].Length);
        return [new HullPart(file.Name, placement.PlaceWhole(Loft.Symmetric(stations, paired)))];
    }

    private static List<HullPart>? OverLimits(HullFile file) => file.Refuse<List<HullPart>>(
        0,
        $"a table of offsets needs from 2 to {HullFile.MostStations} stations, of up to {HullFile.MostPointsInSection} points each "
        + $"and {HullFile.MostOffsets:N0} in all",
        "check its x column, or thin it");

    /// <summary>Reads one row's station. A waterline that misses it repeats the keel or deck edge, to keep the count of points.</summary>
    private static Position[] ByWaterline(OffsetsTable table, SheetCell[] row)
    {
        double x = Required(table, row, "x");
        (double? keel, double? sheer) = (table.Figure(table.At(row, "z_keel")), table.Figure(table.At(row, "z_deck")));
        double? deck = table.Breadth(table.At(row, "y_deck"));
        Position? Offset(double z, int column) =>
            table.Breadth(Sheet.At(row, column)) is { } y && !(z > sheer || (z < keel && y == 0)) ? new Position(x, y, z) : null;

        Position?[] offsets = [.. table.Waterlines.Select(line => Offset(line.Key, line.Value))];
        Position[] given = [.. offsets.OfType<Position>()];
        Position? edge = sheer is { } height && deck is { } breadth ? new Position(x, breadth, height) : null;
        Position? lowestGiven = given.Length > 0 ? given[0] : edge;
        Position? lowest = keel is { } bottom ? new Position(x, 0, bottom) : lowestGiven;
        (bool Applies, string Cause)[] faults =
        [
            (sheer.HasValue != deck.HasValue, "needs both z_deck and y_deck, or neither"),
            (lowest is null, "has no offsets"),
            (offsets.SkipWhile(point => point is null).Take(given.Length).Contains(null), "has a blank between two half-breadths"),
            (given.Any(point => point.Z < keel) || sheer < keel, "has breadth below its keel"),
        ];
        string? fault = faults.FirstOrDefault(each => each.Applies).Cause;
        if (fault is not null || lowest is not { } low)
        {
            table.Fail(row[0], $"the station at x = {x} {fault}", "leave blank only the waterlines that pass under or over the station");
            return [];
        }

        Position high = edge ?? (given.Length > 0 ? given[^1] : low);
        double firstGiven = given.Length > 0 ? given[0].Z : low.Z;
        IEnumerable<Position> side = offsets.Zip(table.Waterlines.Keys, (point, z) => point ?? (z <= firstGiven ? low : high));
        return [low with { Y = 0 }, .. side, high, high with { Y = 0 }];
    }

    /// <summary>Reads stations from a row for each point. Each run of rows at one x is a station; a blank x repeats the last.</summary>
    private static List<Position[]> ByPoint(OffsetsTable table)
    {
        var stations = new List<List<Position>>();
        foreach (SheetCell[] row in table.Rows)
        {
            double x = stations.Count > 0 && table.At(row, "x").IsBlank ? stations[^1][0].X : Required(table, row, "x");
            if (stations.Count == 0 || stations[^1][0].X != x)
            {
                if (stations is [.., var before, var last] && (x > last[0].X) != (last[0].X > before[0].X))
                {
                    table.Fail(table.At(row, "x"), $"the station at x = {x} is out of order", "list each station whole, from end to end");
                }

                stations.Add([]);
            }

            stations[^1].Add(new Position(x, table.Breadth(table.At(row, "y")) ?? Required(table, row, "y"), Required(table, row, "z")));
        }

        return stations.ConvertAll(points => Loft.Upward([points[0] with { Y = 0 }, .. points, points[^1] with { Y = 0 }]));
    }

    private static double Required(OffsetsTable table, SheetCell[] row, string name) =>
        table.Figure(table.At(row, name)) ?? table.Fail(table.At(row, name), $"{name} is blank", "give a number");
}
