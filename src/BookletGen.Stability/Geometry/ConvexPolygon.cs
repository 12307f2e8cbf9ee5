namespace BookletGen.Stability.Geometry;

internal static class ConvexPolygon
{
    /// <summary>Room for the corners of a triangle clipped four times, whatever rounding does.</summary>
    public const int MostCorners = 16;

    /// <summary>
    /// Returns the part of a convex polygon where a linear function is not negative, written into a buffer. The function is given the
    /// boundary as an argument, so that a caller in a tight loop need allocate nothing.
    /// </summary>
    public static Span<Position> Clip<T>(
        scoped ReadOnlySpan<Position> polygon, Span<Position> buffer, T boundary, Func<Position, T, double> inside)
    {
        int count = 0;
        for (int n = 0; n < polygon.Length; n++)
        {
            (Position from, Position to) = (polygon[n], polygon[(n + 1) % polygon.Length]);
            (double here, double there) = (inside(from, boundary), inside(to, boundary));
            if (here >= 0)
            {
                buffer[count++] = from;
            }

            if (here * there < 0)
            {
                buffer[count++] = from.Toward(to, here / (here - there));
            }
        }

        return buffer[..count];
    }
}
