using BookletGen.Booklet.Drawings;

namespace BookletGen.Booklet.Hulls;

/// <summary>Drawings of the hull model itself, by which a reviewer sees what was taken as watertight.</summary>
internal static class HullDrawings
{
    /// <summary>The gap between heeled sections and the greatest height of a section, in millimetres.</summary>
    private const double Gutter = 5, Tallest = 36;

    private static readonly Pen Hidden = new(Dash.Dashed, LineWeight.Fine);

    /// <summary>Draws the hull's profile and plan, with the deck edge whose immersion is tabulated.</summary>
    public static Drawing Envelope(VesselModel vessel, HullModel model)
    {
        var views = new Views(vessel, Silhouette.Of(model.Solid), [], tallest: 34);
        (DrawingSheet profile, DrawingSheet plan) = (views.Profile(), views.Plan());
        if (model.DeckEdge.Starboard is [_, _, ..] edge)
        {
            Point[] line = [.. edge.Select(point => views.Scale.At(point.X, point.Z))];
            profile.Line(new Pen(Dash.Dashed, LineWeight.Heavy), line);
            profile.Name(line[line.Length * 7 / 8], "Deck edge");
        }

        return DrawingSheet.Stack(views.ProfileTitle, profile, views.PlanTitle, plan, views.Ruler);
    }

    /// <summary>Draws the heeled sections side by side on one waterline and to one scale, each with its heel and lever.</summary>
    public static Drawing Heeled(IReadOnlyList<(HeeledSection Section, double Gz)> sections)
    {
        Box[] bounds = [.. sections.Select(one => Bounds(one.Section))];
        Interval heights = bounds.Aggregate(VectorAlgebra.Join).Z;
        double cell = Drawing.TextWidth / sections.Count;
        double perMetre = Math.Min((cell - Gutter) / bounds.Max(box => box.Y.Length), Tallest / heights.Length);
        var sheet = new DrawingSheet();
        foreach ((int n, (HeeledSection section, double gz)) in sections.Index())
        {
            var water = new Interval((n * cell) + 1, ((n + 1) * cell) - 1);
            Draw(sheet, section, new DrawingScale(perMetre, water.Middle - (bounds[n].Y.Middle * perMetre)), water);
            string words = $"{section.Heel}: GZ {Quantity.Length.Typeset(gz)}";
            sheet.Write(new Point(water.Middle, (heights.Least * perMetre) - 2), words, Placement.Below, bold: true);
        }

        return DrawingSheet.Stack(sheet);
    }

    private static Box Bounds(HeeledSection section) => VectorAlgebra.Around(
        [.. section.Outlines.SelectMany(ring => ring), section.Gravity, section.Buoyancy, section.Buoyancy with { Z = 0 }]);

    private static void Draw(DrawingSheet sheet, HeeledSection section, DrawingScale scale, Interval water)
    {
        Point At(Position p) => scale.At(p.Y, p.Z);
        static double Area(Position[] ring) => Outline.Measure([.. ring.Select(p => new ProfilePoint(p.Y, p.Z))]).SignedArea;

        foreach (Position[] ring in section.Wetted.OrderByDescending(ring => Math.Abs(Area(ring))))
        {
            sheet.Area([.. ring.Select(At)], null, Area(ring) > 0 ? Shade.Light : Shade.White);
        }

        foreach (Position[] ring in section.Outlines)
        {
            sheet.Area([.. ring.Select(At)], default(Pen));
        }

        (Point gravity, Point buoyancy) = (At(section.Gravity), At(section.Buoyancy));
        sheet.Line(DrawingSheet.Fine, new Point(water.Least, 0), new Point(water.Greatest, 0));
        sheet.Line(Hidden, buoyancy, buoyancy with { Y = gravity.Y });
        sheet.Line(DrawingSheet.Heavy, gravity, buoyancy with { Y = gravity.Y });
        sheet.Centre(gravity, 1);
        sheet.Spot(buoyancy, 0.7, null, Shade.Black);
        sheet.Name(gravity, "G", 1);
        sheet.Name(buoyancy, "B", 0.7);
    }
}
