using Clipper2Lib;

namespace BookletGen.Booklet.Drawings;

/// <summary>A tank, opening or other item to be drawn in place. It appears in each view for which it has both coordinates.</summary>
internal sealed record DrawnItem(string Name, double? X, double? Y, double? Z)
{
    /// <summary>The box within which the item lies; null to draw the item as a symbol.</summary>
    public Box? Bounds { get; init; }

    /// <summary>Whether the item's point is a centre of gravity.</summary>
    public bool IsCentre { get; init; }

    /// <summary>Why the item stands out from the rest, such as "critical".</summary>
    public string? Remark { get; init; }

    public bool IsShown => X is not null && (Y ?? Z) is not null;

    public static DrawnItem AtCentre(string name, Position centre) => new(name, centre.X, centre.Y, centre.Z) { IsCentre = true };
}

/// <summary>
/// Makes a finished profile and plan of a list of <see cref="DrawnItem"/>s: tanks, openings, ballast or compartments. Any other drawing
/// of her starts from <see cref="Views"/>, draws on their <see cref="DrawingSheet"/>s and ends with <see cref="DrawingSheet.Stack"/>.
/// </summary>
internal static class Arrangement
{
    /// <summary>The most letters in a label that is shared by items which coincide in a view.</summary>
    private const int LongestLabel = 32;

    /// <summary>The distance on paper, in millimetres, within which two items coincide.</summary>
    private const double Together = 0.5;

    /// <summary>Draws the items in profile and plan; null if none has a position.</summary>
    public static Drawing? Of(VesselModel vessel, Silhouette shape, IReadOnlyList<DrawnItem> items)
    {
        DrawnItem[] shown = [.. items.Where(item => item.IsShown)];
        if (shown.Length == 0)
        {
            return null;
        }

        var views = new Views(vessel, shape, [.. shown.SelectMany(item => Reach(item, vessel.Dimensions, shape))]);
        DrawingScale scale = views.Scale;
        DrawingSheet profile = views.Profile(), plan = views.Plan();
        PlacedItem[] side = [.. shown.Where(f => f.Z is not null)
            .Select(f => Place(f, f.Z!.Value, Within(f, vessel.Dimensions, shape), box => box.Z, shape.Profile, scale.At))];
        PlacedItem[] above = [.. shown.Where(f => f.Y is not null)
            .Select(f => Place(f, f.Y!.Value, Within(f, vessel.Dimensions, shape), box => box.Y, shape.Plan, scale.InPlan))];
        Draw(profile, side);
        Draw(plan, above);
        DrawingSheet[] upper = side.Length > 0 ? [views.ProfileTitle, profile] : [];
        DrawingSheet[] lower = above.Length > 0 ? [views.PlanTitle, plan] : [];
        return DrawingSheet.Stack([.. upper, .. lower, views.Ruler]);
    }

    private static IEnumerable<Position> Reach(DrawnItem item, Dimensions size, Silhouette shape) =>
        Within(item, size, shape) is { } box
            ? [new(box.X.Least, box.Y.Least, box.Z.Least), new(box.X.Greatest, box.Y.Greatest, box.Z.Greatest)]
            : [new(item.X!.Value, item.Y ?? 0, item.Z ?? 0)];

    /// <summary>Returns an item's box, which may be far too large, cut to the hull's extent where that holds the item's point.</summary>
    private static Box? Within(DrawnItem item, Dimensions size, Silhouette shape)
    {
        static Interval Cut(Interval range, double? point, IEnumerable<double> hull) =>
            hull.ToArray() is { Length: > 0 } ends && new Interval(ends.Min(), ends.Max()) is var extent && extent.Contains(point ?? 0)
                ? new Interval(Math.Max(range.Least, extent.Least), Math.Min(range.Greatest, extent.Greatest))
                : range;

        Point[] profile = [.. shape.Profile.SelectMany(outline => outline)], plan = [.. shape.Plan.SelectMany(outline => outline)];
        Box? cut = item.Bounds is { } box
            ? new Box(
                Cut(box.X, item.X, profile.Concat(plan).Select(point => point.X)),
                Cut(box.Y, item.Y,
                    [.. plan.Select(point => point.Y), .. size.Beam is { } beam ? [-beam / 2, beam / 2] : Array.Empty<double>()]),
                Cut(box.Z, item.Z, profile.Select(point => point.Y)))
            : null;
        return cut is { } known && double.IsFinite(known.X.Length + known.Y.Length + known.Z.Length) ? cut : null;
    }

    /// <summary>Places an item in one view. Its box is trimmed to the hull's outline, unless the outline omits that part.</summary>
    private static PlacedItem Place(
        DrawnItem item, double up, Box? bounds, Func<Box, Interval> range, IReadOnlyList<Point[]> hull, Func<double, double, Point> onSheet)
    {
        static PathD Path(IEnumerable<Point> points)
        {
            var path = new PathD(points.Select(point => new PointD(point.X, point.Y)));
            return Clipper.IsPositive(path) ? path : Clipper.ReversePath(path);
        }

        Point at = onSheet(item.X!.Value, up);
        if (bounds is not { } box)
        {
            return new PlacedItem(item, at, []);
        }

        Point[] whole =
            SheetRectangle.Around([onSheet(box.X.Least, range(box).Least), onSheet(box.X.Greatest, range(box).Greatest)]).Corners;
        Point[][] pieces =
        [
            .. Clipper.Intersect([Path(whole)], [.. hull.Select(outline => Path(outline.Select(p => onSheet(p.X, p.Y))))], FillRule.NonZero)
                .Select(piece => piece.Select(point => new Point(point.x, point.y)).ToArray()),
        ];
        return new PlacedItem(item, at, pieces.FirstOrDefault(piece => Geometry.Encloses(piece, at)) ?? whole);
    }

    private static void Draw(DrawingSheet sheet, PlacedItem[] items)
    {
        foreach (PlacedItem placed in items.Where(placed => placed.Outline.Length > 0))
        {
            sheet.Area(placed.Outline, null, Shade.Light);
        }

        foreach (PlacedItem placed in items.OrderBy(placed => placed.Item.Remark is not null))
        {
            Mark(sheet, placed);
        }

        var unnamed = new List<(PlacedItem Placed, string Name)>();
        foreach (PlacedItem[] group in items.GroupBy(placed => items.First(placed.CoincidesWith)).Select(group => group.ToArray()))
        {
            PlacedItem lead = group.MaxBy(placed => placed.Radius)!;
            foreach (string name in Labels(group))
            {
                if (lead.Outline.Length == 0 || !sheet.NameWithin(lead.Outline, SheetRectangle.Around(lead.Outline).Centre, name))
                {
                    unnamed.Add((lead, name));
                }
            }
        }

        foreach ((PlacedItem placed, string name) in unnamed.OrderBy(each => each.Placed.Item.Remark is null))
        {
            sheet.Name(placed.At, name, placed.Radius, bold: placed.Item.Remark is not null);
        }
    }

    private static void Mark(DrawingSheet sheet, PlacedItem placed)
    {
        if (placed.Outline.Length > 0)
        {
            sheet.Area(placed.Outline, default(Pen));
        }
        else if (placed.Item.IsCentre)
        {
            sheet.Centre(placed.At, placed.Radius);
        }
        else
        {
            sheet.Spot(placed.At, placed.Radius, default(Pen), Shade.White);
            if (placed.Item.Remark is not null)
            {
                sheet.Spot(placed.At, placed.Radius / 2, null, Shade.Black);
            }
        }
    }

    private static List<string> Labels(PlacedItem[] group)
    {
        var labels = new List<string>();
        foreach (DrawnItem item in group.Select(placed => placed.Item))
        {
            string name = DrawingSheet.Short(item.Name) + (item.Remark is { } remark ? $" ({remark})" : "");
            if (labels is [.., var last] && last.Length + name.Length < LongestLabel)
            {
                labels[^1] = $"{last}, {name}";
            }
            else
            {
                labels.Add(name);
            }
        }

        return labels;
    }

    /// <summary>An item as placed on the sheet of one view.</summary>
    private sealed record PlacedItem(DrawnItem Item, Point At, Point[] Outline)
    {
        public double Radius => this switch
        {
            { Outline.Length: > 0 } => 0,
            { Item.Remark: not null } => 1.7,
            { Item.IsCentre: true } => 1.1,
            _ => 0.8,
        };

        public bool CoincidesWith(PlacedItem other) =>
            SheetRectangle.Around([At, .. Outline]).Corners.Zip(SheetRectangle.Around([other.At, .. other.Outline]).Corners)
            .All(pair => pair.First.DistanceTo(pair.Second) < Together);
    }
}
