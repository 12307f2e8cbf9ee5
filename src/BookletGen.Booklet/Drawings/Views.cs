namespace BookletGen.Booklet.Drawings;

/// <summary>
/// The vessel in profile and in plan, to one scale and with her datum lines, ready to be drawn on. Where her shape is not given,
/// a dashed box of her main dimensions stands for it, and the view's title says so.
/// </summary>
internal sealed class Views
{
    /// <summary>How far a datum line runs past the hull, in millimetres.</summary>
    private const double Overrun = 2.5;

    private static readonly Pen Schematic = new(Dash.Dashed);

    private readonly Dimensions size;
    private readonly double lbp;
    private readonly Interval heights;
    private readonly Interval breadths;

    /// <param name="vessel">The vessel, which must have a length between perpendiculars.</param>
    /// <param name="shape">The vessel's outlines.</param>
    /// <param name="shown">Points that the views must reach, besides the vessel's own.</param>
    /// <param name="tallest">The most that either view may take of the page, in millimetres.</param>
    public Views(VesselModel vessel, Silhouette shape, IReadOnlyList<Position> shown, double tallest = 60)
    {
        (size, Shape) = (vessel.Dimensions, shape);
        lbp = size.Lbp ?? throw new ArgumentException("A drawing needs an LBP.", nameof(vessel));
        Point[] profile = [.. shape.Profile.SelectMany(outline => outline)], plan = [.. shape.Plan.SelectMany(outline => outline)];
        double halfBeam = (size.Beam ?? 0) / 2;
        Length = Span([0, lbp, .. profile.Concat(plan).Select(point => point.X), .. shown.Select(point => point.X)]);
        heights = Span([0, size.Depth ?? 0, size.SummerDraught ?? 0, .. profile.Select(point => point.Y)]);
        breadths = Span([-halfBeam, halfBeam, .. plan.Select(point => point.Y)]);
        Interval up = Span([heights.Least, heights.Greatest, .. shown.Select(point => point.Z)]);
        Interval across = Span([breadths.Least, breadths.Greatest, .. shown.Select(point => point.Y)]);
        Scale = DrawingScale.Fit(Length, Math.Max(up.Length, across.Length), tallest);
    }

    public DrawingScale Scale { get; }

    public Silhouette Shape { get; }

    /// <summary>The fore-and-aft range that the views show.</summary>
    public Interval Length { get; }

    /// <summary>The height on the profile's sheet at which the perpendiculars end below her.</summary>
    public double Foot => Scale.At(0, heights.Least).Y - Overrun;

    public DrawingSheet ProfileTitle => DrawingSheet.Title(Shape.Profile.Count > 0 ? "Profile" : Unknown("Profile", size.Depth, "depth"));

    public DrawingSheet PlanTitle => DrawingSheet.Title(Shape.Plan.Count > 0 ? "Plan" : Unknown("Plan", size.Beam, "beam"));

    /// <summary>A scale of distance from the aft perpendicular, which holds at whatever size the drawing is printed.</summary>
    public DrawingSheet Ruler
    {
        get
        {
            var sheet = new DrawingSheet();
            Quantity unit = Quantity.Length;
            double step = Steps.Round(unit.Convert(Length.Length), Math.Max((int)(Length.Length * Scale.PerMetre / 11), 2));
            sheet.Line(DrawingSheet.Fine, Scale.At(Length.Least, 0), Scale.At(Length.Greatest, 0));
            foreach (double x in Steps.Within(unit.Convert(Length.Least), unit.Convert(Length.Greatest), step / 5))
            {
                bool numbered = Math.Abs(Math.IEEERemainder(x, step)) < step / 10;
                Point foot = Scale.At(x / unit.Printed.Factor, 0);
                Point tick = foot with { Y = numbered ? -1.6 : -0.8 };
                sheet.Line(DrawingSheet.Fine, foot, tick);
                if (numbered)
                {
                    sheet.Write(tick, FormattableString.Invariant($"{x:0.##;−0.##}"), Placement.Below);
                }
            }

            sheet.Write(new Point(Scale.At(Length.Greatest, 0).X + 0.5, 0), unit.Unit(), Placement.Right);
            return sheet;
        }
    }

    /// <summary>Draws her starboard side, with the baseline, the perpendiculars and the summer waterline.</summary>
    /// <param name="behind">Draws what her hull partly hides.</param>
    public DrawingSheet Profile(Action<DrawingSheet>? behind = null)
    {
        var sheet = new DrawingSheet();
        behind?.Invoke(sheet);
        foreach (Point[] outline in Shape.Profile.OrderByDescending(outline => SheetRectangle.Around(outline).Area))
        {
            sheet.Area([.. outline.Select(point => Scale.At(point.X, point.Y))], default(Pen), Shade.White);
        }

        if (Shape.Profile.Count == 0 && size.Depth is { } depth)
        {
            sheet.Line(Schematic, Scale.At(0, 0), Scale.At(0, depth), Scale.At(lbp, depth), Scale.At(lbp, 0));
        }

        Level(sheet, 0, "BL", DrawingSheet.Datum);
        if (size.SummerDraught is { } draught)
        {
            Level(sheet, draught * Scale.PerMetre, "SWL", DrawingSheet.Fine);
        }

        double head = ((size.Depth ?? size.SummerDraught ?? 0) * Scale.PerMetre) + (Shape.Profile.Count > 0 ? 0 : Overrun);
        foreach ((double x, string name) in new[] { (Scale.At(0, 0).X, "AP"), (Scale.At(lbp, 0).X, "FP") })
        {
            sheet.Line(DrawingSheet.Datum, new Point(x, Foot), new Point(x, head));
            sheet.Write(new Point(x, Foot), name, Placement.Below);
        }

        return sheet;
    }

    /// <summary>Draws her plan, with the centreline.</summary>
    public DrawingSheet Plan()
    {
        var sheet = new DrawingSheet();
        foreach (Point[] outline in Shape.Plan)
        {
            sheet.Area([.. outline.Select(point => Scale.InPlan(point.X, point.Y))], default(Pen));
        }

        if (Shape.Plan.Count == 0 && size.Beam is { } beam)
        {
            sheet.Area(SheetRectangle.Around([Scale.InPlan(0, beam / 2), Scale.InPlan(lbp, -beam / 2)]).Corners, Schematic);
        }

        Level(sheet, 0, "CL", DrawingSheet.Datum);
        double right = Scale.At(Length.Greatest, 0).X + Overrun;
        sheet.Write(new Point(right, Math.Max(-breadths.Least * Scale.PerMetre, 5)), "Port", Placement.BelowRight);
        sheet.Write(new Point(right, Math.Min(-breadths.Greatest * Scale.PerMetre, -5)), "Stbd", Placement.AboveRight);
        return sheet;
    }

    private static Interval Span(double[] values) => new(values.Min(), values.Max());

    private static string Unknown(string view, double? dimension, string name) =>
        $"{view}, schematic: her shape is not given{(dimension is null ? "" : $", and the dashed box is her LBP by her {name}")}";

    /// <summary>Draws a named level line. The baseline is named at the other end from the waterline, since the two may lie close.</summary>
    private void Level(DrawingSheet sheet, double y, string name, Pen pen)
    {
        Point left = new(Scale.At(Length.Least, 0).X - Overrun, y), right = new(Scale.At(Length.Greatest, 0).X + Overrun, y);
        sheet.Line(pen, left, right);
        sheet.Write(y == 0 ? left : right, name, y == 0 ? Placement.Left : Placement.Right);
    }
}
