namespace BookletGen.Writers.Pdf.Marks;

/// <summary>A rectangle on a page, in points, with y downward.</summary>
internal readonly record struct PageArea(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    /// <summary>Returns the part of a straight line inside the rectangle, or null if none is (Liang and Barsky's method).</summary>
    public (Point From, Point To)? Clip(Point from, Point to)
    {
        double dx = to.X - from.X, dy = to.Y - from.Y, enter = 0, leave = 1;
        ReadOnlySpan<(double, double)> edges = [(-dx, from.X - Left), (dx, Right - from.X), (-dy, from.Y - Top), (dy, Bottom - from.Y)];
        foreach ((double outward, double clearance) in edges)
        {
            enter = outward < 0 ? Math.Max(enter, clearance / outward) : enter;
            leave = outward <= 0 ? leave : Math.Min(leave, clearance / outward);
            bool passesInside = outward == 0 ? clearance >= 0 : enter <= leave;
            if (!passesInside)
            {
                return null;
            }
        }

        return (new Point(from.X + (enter * dx), from.Y + (enter * dy)), new Point(from.X + (leave * dx), from.Y + (leave * dy)));
    }

    public bool Contains(Point point, double slack = 0.01) =>
        point.X >= Left - slack && point.X <= Right + slack && point.Y >= Top - slack && point.Y <= Bottom + slack;
}
