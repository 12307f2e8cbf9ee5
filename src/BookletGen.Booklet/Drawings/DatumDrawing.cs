namespace BookletGen.Booklet.Drawings;

/// <summary>Draws the datums and marks: a profile to scale, and under it details that are too small to be seen there.</summary>
internal static class DatumDrawing
{
    private const double Disc = 1.3;

    public static Drawing Of(VesselModel vessel, Silhouette shape)
    {
        Dimensions size = vessel.Dimensions;
        IReadOnlyList<DraughtMark> marks = vessel.DraughtMarks;
        var views = new Views(vessel, shape, [.. marks.Select(mark => new Position(mark.X, 0, -mark.ZeroBelowBaseline))]);
        DrawingScale scale = views.Scale;
        double lbp = size.Lbp!.Value;
        DrawingSheet sheet = views.Profile();

        Point midships = scale.At(lbp / 2, 0) with { Y = views.Foot };
        sheet.Line(DrawingSheet.Datum, midships, scale.At(lbp / 2, size.Depth ?? size.SummerDraught ?? 0));
        sheet.Write(midships, "Amidships", Placement.Below);
        double below = views.Foot - 6;
        sheet.Dimension(scale.At(0, 0) with { Y = below }, scale.At(lbp, 0) with { Y = below });
        sheet.Write(midships with { Y = below }, $"LBP {Quantity.Length.Typeset(lbp)}", Placement.Centre, masked: true);

        Point[] tops = [.. marks.Select(mark => DraughtScale(sheet, views, mark, size))];
        if (size is { SummerDraught: { } draught, AssignedFreeboard: not null })
        {
            Point ring = scale.At(LoadLine.Place(vessel), draught);
            sheet.Spot(ring, Disc, DrawingSheet.Heavy, Shade.None);
            sheet.Name(ring, "Freeboard mark", Disc);
        }

        foreach ((DraughtMark mark, Point top) in marks.Zip(tops))
        {
            sheet.Name(top, DrawingSheet.Short(mark.Name));
        }

        return DrawingSheet.Stack(views.ProfileTitle, sheet, views.Ruler, Details(size));
    }

    /// <summary>Draws a draught scale to just above the deepest waterline, with rungs where there is hull. Returns its top.</summary>
    private static Point DraughtScale(DrawingSheet sheet, Views views, DraughtMark mark, Dimensions size)
    {
        DrawingScale scale = views.Scale;
        Point zero = scale.At(mark.X, -mark.ZeroBelowBaseline);
        double height = Math.Max(((size.SummerDraught ?? (0.6 * size.Depth) ?? 0) * scale.PerMetre) + 3 - zero.Y, 4);
        Point[] rungs = [.. Steps.Within(0, height, 1).Select(up => zero with { Y = zero.Y + up })];
        bool IsOnHull(Point rung) => views.Shape.Profile.Any(outline => Geometry.Encloses(outline, new(mark.X, rung.Y / scale.PerMetre)));
        Point[] onHull = [.. rungs.Where(IsOnHull)];
        Point[] painted = onHull.Length > 1 ? onHull : rungs;
        sheet.Line(new Pen(Dash.Dotted, LineWeight.Fine), zero, painted[0]);
        sheet.Line(default, painted[0], painted[^1]);
        foreach (Point rung in painted)
        {
            sheet.Line(DrawingSheet.Fine, rung, rung with { X = rung.X + 1.2 });
        }

        return painted[^1];
    }

    private static DrawingSheet Details(Dimensions size)
    {
        var sheet = new DrawingSheet();
        if ((size.KeelThickness ?? size.RakeOfKeel) is not null)
        {
            Keel(sheet, size);
        }

        if (size is { SummerDraught: { } draught, AssignedFreeboard: { } freeboard })
        {
            FreeboardMark(sheet, draught, freeboard);
        }

        return sheet;
    }

    /// <summary>Draws the underside of the keel, with its heights exaggerated until the greatest can be seen.</summary>
    private static void Keel(DrawingSheet sheet, Dimensions size)
    {
        const double Aft = 8, Forward = 88, Baseline = 14, Greatest = 8;
        double lbp = size.Lbp!.Value;
        (double aft, double forward) = (size.KeelBelowBaseline(0), size.KeelBelowBaseline(lbp));
        double most = Math.Max(Math.Abs(aft), Math.Abs(forward));
        double stretch = most == 0 ? 0 : Greatest / most;
        Point Underside(double share) => new(double.Lerp(Aft, Forward, share), Baseline - (stretch * double.Lerp(aft, forward, share)));

        sheet.Write(new Point(0, 31), "Underside of the keel below the baseline (not to scale)", Placement.Right, bold: true);
        sheet.Line(DrawingSheet.Datum, new Point(Aft - 2.5, Baseline), new Point(Forward + 2.5, Baseline));
        sheet.Write(new Point(Aft - 2.5, Baseline), "BL", Placement.Left);
        sheet.Line(DrawingSheet.Heavy, Underside(0), Underside(1));
        foreach ((double share, string name) in new[] { (0, "AP"), (0.5, "Amidships"), (1, "FP") })
        {
            Point keel = Underside(share);
            double head = Math.Max(Underside(1).Y, Math.Max(Underside(0).Y, Baseline)) + 3;
            sheet.Line(DrawingSheet.Datum, keel with { Y = 4 }, keel with { Y = head });
            sheet.Write(keel with { Y = head }, name, Placement.Above);
            sheet.Dimension(keel with { Y = Baseline }, keel);
            sheet.Write(keel with { Y = 4 }, Quantity.Length.Typeset(size.KeelBelowBaseline(share * lbp)), Placement.Below);
        }

        string rake = size.RakeOfKeel switch
        {
            null => Cells.NotStated,
            0 => "none",
            { } metres => $"{Quantity.Length.Typeset(Math.Abs(metres))}, deeper {(metres > 0 ? "aft" : "forward")}",
        };
        string thickness = size.KeelThickness is { } given ? Quantity.Length.Typeset(given) : Cells.NotStated;
        sheet.Write(new Point((Aft + Forward) / 2, 0), $"Keel thickness: {thickness}. Rake of keel: {rake}.", Placement.Below);
    }

    private static void FreeboardMark(DrawingSheet sheet, double draught, double freeboard)
    {
        const double Centre = 117, Measure = 131, Waterline = 13, Deck = 25, Ring = 4;
        sheet.Write(new Point(Centre - 11, 31), "Freeboard mark (not to scale)", Placement.Right, bold: true);
        foreach ((double y, double reach, string name) in
            new[] { (Deck, Ring, "Deck line"), (Waterline, 1.5 * Ring, "Summer waterline (SWL)"), (0, 0, "Baseline (BL)") })
        {
            sheet.Line(reach == 0 ? DrawingSheet.Datum : DrawingSheet.Fine, new Point(Centre - 9, y), new Point(Measure + 2, y));
            sheet.Write(new Point(Measure + 2, y), name, Placement.Right);
            if (reach > 0)
            {
                sheet.Area(new SheetRectangle(Centre - reach, y - 0.7, Centre + reach, y).Corners, null, Shade.Black);
            }
        }

        sheet.Spot(new Point(Centre, Waterline), Ring, DrawingSheet.Heavy, Shade.None);
        foreach ((double from, double to, string name, double size) in
            new[] { (Waterline, Deck, "Freeboard", freeboard), (0, Waterline, "Draught", draught) })
        {
            sheet.Dimension(new Point(Measure, from), new Point(Measure, to));
            sheet.Write(new Point(Measure + 2, (from + to) / 2), $"{name} {Quantity.Length.Typeset(size)}", Placement.Right, bold: true);
        }
    }
}
