using BookletGen.Stability.Vessels;
using Clipper2Lib;

namespace BookletGen.Booklet.Drawings;

/// <summary>Something to be shown in its place aboard. It appears in each view for which it has both coordinates.</summary>
internal sealed record DrawnItem(string Name, double? X, double? Y, double? Z)
{
    /// <summary>The box within which it lies. Without one it is shown as a symbol.</summary>
    public Box? Bounds { get; init; }

    /// <summary>Its point is a centre of gravity.</summary>
    public bool IsCentre { get; init; }

    /// <summary>Why it stands out from the rest, such as "critical".</summary>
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
    /// <summary>Things that coincide in a view share a label of up to so many letters.</summary>
    private const int LongestLabel = 32;

    /// <summary>In millimetres: what is nearer than this on the paper coincides.</summary>
    private const double Together = 0.5;

    /// <summary>Null where none of them can be placed.</summary>
    public static Drawing? Of(Vessel vessel, Silhouette shape, IReadOnlyList<DrawnItem> fittings)
    {
        DrawnItem[] shown = [.. fittings.Where(fitting => fitting.IsShown)];
        if (shown.Length == 0)
        {
            return null;
        }

        var views = new Views(vessel, shape, [.. shown.SelectMany(fitting => Reach(fitting, vessel.Dimensions, shape))]);
        DrawingScale scale = views.Scale;
        DrawingSheet profile = views.Profile(), plan = views.Plan();
        Placed[] side = [.. shown.Where(f => f.Z is not null)
            .Select(f => Place(f, f.Z!.Value, Within(f, vessel.Dimensions, shape), box => box.Z, shape.Profile, scale.At))];
        Placed[] above = [.. shown.Where(f => f.Y is not null)
            .Select(f => Place(f, f.Y!.Value, Within(f, vessel.Dimensions, shape), box => box.Y, shape.Plan, scale.InPlan))];
        Draw(profile, side);
        Draw(plan, above);
        DrawingSheet[] upper = side.Length > 0 ? [views.ProfileTitle, profile] : [];
        DrawingSheet[] lower = above.Length > 0 ? [views.PlanTitle, plan] : [];
        return DrawingSheet.Stack([.. upper, .. lower, views.Ruler]);
    }

    private static IEnumerable<Position> Reach(DrawnItem fitting, Dimensions size, Silhouette shape) =>
        Within(fitting, size, shape) is { } box
            ? [new(box.X.Least, box.Y.Least, box.Z.Least), new(box.X.Greatest, box.Y.Greatest, box.Z.Greatest)]
            : [new(fitting.X!.Value, fitting.Y ?? 0, fitting.Z ?? 0)];

    /// <summary>
    /// A box may be given far larger than the hull that bounds it, so it is cut to her extent wherever that holds its point.
    /// </summary>
    private static Box? Within(DrawnItem fitting, Dimensions size, Silhouette shape)
    {
        static Interval Cut(Interval range, double? point, IEnumerable<double> hull) =>
            hull.ToArray() is { Length: > 0 } ends && new Interval(ends.Min(), ends.Max()) is var extent && extent.Contains(point ?? 0)
                ? new Interval(Math.Max(range.Least, extent.Least), Math.Min(range.Greatest, extent.Greatest))
                : range;

        Point[] profile = [.. shape.Profile.SelectMany(outline => outline)], plan = [.. shape.Plan.SelectMany(outline => outline)];
        Box? cut = fitting.Bounds is { } box
            ? new Box(
                Cut(box.X, fitting.X, profile.Concat(plan).Select(point => point.X)),
                Cut(box.Y, fitting.Y,
                    [.. plan.Select(point => point.Y), .. size.Beam is { } beam ? [-beam / 2, beam / 2] : Array.Empty<double>()]),
                Cut(box.Z, fitting.Z, profile.Select(point => point.Y)))
            : null;
        return cut is { } known && double.IsFinite(known.X.Length + known.Y.Length + known.Z.Length) ? cut : null;
    }

    /// <summary>Its box is trimmed to the outline of the view, unless that outline leaves out the part of her where it lies.</summary>
    private static Placed Place(
        DrawnItem fitting, double up, Box? bounds, Func<Box, Interval> range, IReadOnlyList<Point[]> hull,
        Func<double, double, Point> onSheet)
    {
        static PathD Path(IEnumerable<Point> points)
        {
            var path = new PathD(points.Select(point => new PointD(point.X, point.Y)));
            return Clipper.IsPositive(path) ? path : Clipper.ReversePath(path);
        }

        Point at = onSheet(fitting.X!.Value, up);
        if (bounds is not { } box)
        {
            return new Placed(fitting, at, []);
        }

        Point[] whole =
            SheetRectangle.Around([onSheet(box.X.Least, range(box).Least), onSheet(box.X.Greatest, range(box).Greatest)]).Corners;
        Point[][] pieces =
        [
            .. Clipper.Intersect([Path(whole)], [.. hull.Select(outline => Path(outline.Select(p => onSheet(p.X, p.Y))))], FillRule.NonZero)
                .Select(piece => piece.Select(point => new Point(point.x, point.y)).ToArray()),
        ];
        return new Placed(fitting, at, pieces.FirstOrDefault(piece => Geometry.Encloses(piece, at)) ?? whole);
    }

    private static void Draw(DrawingSheet sheet, Placed[] things)
    {
        foreach (Placed thing in things.Where(thing => thing.Outline.Length > 0))
        {
            sheet.Area(thing.Outline, null, Shade.Light);
        }

        foreach (Placed thing in things.OrderBy(thing => thing.Fitting.Remark is not null))
        {
            Mark(sheet, thing);
        }

        var unnamed = new List<(Placed Thing, string Name)>();
        foreach (Placed[] group in things.GroupBy(thing => things.First(thing.CoincidesWith)).Select(group => group.ToArray()))
        {
            Placed lead = group.MaxBy(thing => thing.Radius)!;
            unnamed.AddRange(Labels(group)
                .Where(
                    name => lead.Outline.Length == 0 || !sheet.NameWithin(lead.Outline, SheetRectangle.Around(lead.Outline).Centre, name))
                .Select(name => (lead, name)));
        }

        foreach ((Placed thing, string name) in unnamed.OrderBy(each => each.Thing.Fitting.Remark is null))
        {
            sheet.Name(thing.At, name, thing.Radius, bold: thing.Fitting.Remark is not null);
        }
    }

    private static void Mark(DrawingSheet sheet, Placed thing)
    {
        if (thing.Outline.Length > 0)
        {
            sheet.Area(thing.Outline, default(Pen));
        }
        else if (thing.Fitting.IsCentre)
        {
            sheet.Centre(thing.At, thing.Radius);
        }
        else if (thing.Fitting.Remark is not null)
        {
            sheet.Spot(thing.At, thing.Radius, default(Pen), Shade.White);
            sheet.Spot(thing.At, thing.Radius / 2, null, Shade.Black);
        }
        else
        {
            sheet.Spot(thing.At, thing.Radius, default(Pen), Shade.White);
        }
    }

    private static List<string> Labels(Placed[] group)
    {
        var labels = new List<string>();
        foreach (DrawnItem fitting in group.Select(thing => thing.Fitting))
        {
            string name = DrawingSheet.Short(fitting.Name) + (fitting.Remark is { } remark ? $" ({remark})" : "");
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

    /// <summary>A fitting on the sheet of one view.</summary>
    private sealed record Placed(DrawnItem Fitting, Point At, Point[] Outline)
    {
        public double Radius => Outline.Length > 0 ? 0 : Fitting.Remark is not null ? 1.7 : Fitting.IsCentre ? 1.1 : 0.8;

        public bool CoincidesWith(Placed other) =>
            SheetRectangle.Around([At, .. Outline]).Corners.Zip(SheetRectangle.Around([other.At, .. other.Outline]).Corners)
            .All(pair => double.Hypot(pair.First.X - pair.Second.X, pair.First.Y - pair.Second.Y) < Together);
    }
}
