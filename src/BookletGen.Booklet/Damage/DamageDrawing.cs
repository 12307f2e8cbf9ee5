using BookletGen.Booklet.Drawings;

namespace BookletGen.Booklet.Damage;

/// <summary>Her profile and a section side by side, to one scale, with the flooded spaces hatched and the damaged waterline.</summary>
internal static class DamageDrawing
{
    /// <summary>The greatest height of a view, the gap between views, and the waterline's overrun, in millimetres.</summary>
    private const double Tallest = 36, Gap = 14, Overrun = 3;

    public static Drawing Of(VesselModel vessel, SpaceModel model, DamageResult result)
    {
        Box hull = model.Hull.Solid.Bounds;
        double perMetre = Math.Min((Drawing.TextWidth - Gap - (4 * Overrun)) / (hull.X.Length + hull.Y.Length), Tallest / hull.Z.Length);
        double left = (Drawing.TextWidth - Gap - (perMetre * (hull.X.Length + hull.Y.Length))) / 2;
        var profile = new DrawingScale(perMetre, left - (perMetre * hull.X.Least));
        var section = new DrawingScale(perMetre, left + Gap + (perMetre * (hull.X.Length - hull.Y.Least)));
        FloodSpace largest = result.Flooded.MaxBy(space => model.Inside(space).Volume) ?? result.Case.Spaces[0];
        double station = model.Whole(largest).Centre.X;

        var sheet = new DrawingSheet();
        void Draw(Solid solid, Pen pen, Shade shade)
        {
            foreach (Position[] outline in Outlines.Profile(solid))
            {
                sheet.Area([.. outline.Select(point => profile.At(point.X, point.Z))], pen, shade);
            }

            foreach (Position[] outline in Outlines.Section(solid, station))
            {
                sheet.Area([.. outline.Select(point => section.At(point.Y, point.Z))], pen, shade);
            }
        }

        foreach (FloodSpace space in result.Flooded.Where(space => !Solid.IsEmpty(model.Whole(space).Volume)))
        {
            Draw(model.Whole(space), DrawingSheet.Fine, Shade.Hatched);
        }

        Draw(model.Hull.Solid, default, Shade.None);
        if (result.Final.TowardList is { Plane: { Up.Z: > 0.5 } water } listed)
        {
            double Height(double x, double y) => (water.Level - (water.Up.X * x) - (water.Up.Y * y)) / water.Up.Z;

            double[] Ends(Interval range) => [range.Least - (Overrun / perMetre), range.Greatest + (Overrun / perMetre)];
            sheet.Line(DrawingSheet.Heavy, [.. Ends(hull.X).Select(x => profile.At(x, Height(x, 0)))]);
            sheet.Line(DrawingSheet.Heavy, [.. Ends(hull.Y).Select(y => section.At(y, Height(station, y)))]);
            Mark(sheet, listed.FloodingOpening, profile, section);
        }

        double foot = profile.At(0, hull.Z.Least).Y - 2;
        foreach ((double x, string name) in new[] { (0, "AP"), (vessel.Dimensions.Lbp!.Value, "FP") })
        {
            sheet.Line(DrawingSheet.Datum, profile.At(x, 0) with { Y = foot }, profile.At(x, hull.Z.Middle));
            sheet.Write(profile.At(x, 0) with { Y = foot }, name, Placement.Below);
        }

        sheet.Write(section.At(hull.Y.Middle, 0) with { Y = foot }, $"Section at {Quantity.Length.To(1).Text(station)}", Placement.Below);
        sheet.Write(section.At(hull.Y.Least, hull.Z.Greatest), "P", Placement.AboveLeft);
        sheet.Write(section.At(hull.Y.Greatest, hull.Z.Greatest), "S", Placement.AboveRight);
        return DrawingSheet.Stack(sheet);
    }

    private static void Mark(DrawingSheet sheet, Opening? opening, DrawingScale profile, DrawingScale section)
    {
        const double Radius = 0.8;
        if (opening?.LowerEdge is { } edge)
        {
            sheet.Spot(profile.At(edge.X, edge.Z), Radius, default(Pen), Shade.White);
            sheet.Spot(section.At(edge.Y, edge.Z), Radius, default(Pen), Shade.White);
            sheet.Name(profile.At(edge.X, edge.Z), DrawingSheet.Short(opening.Id), Radius);
        }
    }
}
