namespace BookletGen.Stability.Vessels;

/// <summary>A closed polygon of the side view, drawn either way round.</summary>
internal sealed record Outline([Identifier] string Name, IReadOnlyList<ProfilePoint> Points)
{
    /// <summary>Returns the area that a polygon encloses, positive if it runs anticlockwise, and the centre of that area.</summary>
    public static (double SignedArea, ProfilePoint Centre) Measure(IReadOnlyList<ProfilePoint> points)
    {
        (double twiceArea, double x, double z) = (0, 0, 0);
        for (int n = 0; n < points.Count; n++)
        {
            (ProfilePoint a, ProfilePoint b) = (points[n], points[(n + 1) % points.Count]);
            double cross = (a.X * b.Z) - (b.X * a.Z);
            twiceArea += cross;
            x += (a.X + b.X) * cross;
            z += (a.Z + b.Z) * cross;
        }

        return (twiceArea / 2, twiceArea == 0 ? default : new ProfilePoint(x / (3 * twiceArea), z / (3 * twiceArea)));
    }

    /// <summary>Whether two edges of a polygon cross. Edges that only touch do not.</summary>
    public static bool CrossesItself(IReadOnlyList<ProfilePoint> points)
    {
        static double Turn(ProfilePoint a, ProfilePoint b, ProfilePoint c) => ((b.X - a.X) * (c.Z - a.Z)) - ((b.Z - a.Z) * (c.X - a.X));

        for (int i = 0; i < points.Count; i++)
        {
            for (int j = i + 2; j < points.Count; j++)
            {
                (ProfilePoint a, ProfilePoint b, ProfilePoint c, ProfilePoint d) =
                    (points[i], points[i + 1], points[j], points[(j + 1) % points.Count]);
                if (Turn(a, b, c) * Turn(a, b, d) < -1e-12 && Turn(c, d, a) * Turn(c, d, b) < -1e-12)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
