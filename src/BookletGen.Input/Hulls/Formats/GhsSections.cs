namespace BookletGen.Input.Hulls.Formats;

/// <summary>
/// Tells the half sections of a GHS shape, which close level to the centreline, from its outlines, which close from the last point
/// to the first. Each section is judged by itself: a half that is closed as an outline loses half its area.
/// </summary>
internal sealed class GhsSections(Position[][] sections)
{
    /// <summary>The distance within which a point counts as on the centreline, as a fraction of the shape's half-breadth.</summary>
    private const double Noise = 0.01;

    /// <summary>The greatest half-width of a flat keel at which a section may start, as a fraction of its half-breadth.</summary>
    private const double WidestKeel = 0.25;

    private readonly double noise = Noise * sections.Max(section => section.Max(point => Math.Abs(point.Y)));

    /// <summary>Returns the first section that runs from near the centreline to a deck edge, yet would be closed as an outline.</summary>
    /// <param name="isMirrored">Whether the component is on the centreline.</param>
    public Position[]? Unclosed(bool isMirrored) => sections.FirstOrDefault(section => !(isMirrored && IsHalf(section)) && IsOpen(section));

    /// <summary>Returns the body of a component on the centreline: the shape and its mirror image.</summary>
    public Solid Mirrored()
    {
        if (sections.All(IsHalf))
        {
            return Loft.Symmetric([.. sections.Select(Half)], paired: false);
        }

        Solid starboard = Loft.Whole([.. sections.Select(section => IsHalf(section) ? Half(section) : section)]);
        return Solid.Union([starboard, starboard.Mirrored()]);
    }

    /// <summary>Returns a half section from keel to deck, closed level to the centreline, less any line down the centreline.</summary>
    private Position[] Half(Position[] drawn)
    {
        double least = drawn[0].Y > 0 && drawn[^1].Y > 0 ? noise : 0;
        Position[] section = [.. drawn.Select(point => point.Y > least ? point : point with { Y = 0 })];
        (int first, int last) = (Array.FindIndex(section, p => p.Y > 0), Array.FindLastIndex(section, p => p.Y > 0));
        if (first < 0)
        {
            return [section.MinBy(p => p.Z), section.MaxBy(p => p.Z)];
        }

        (Position start, Position end) = (section[Math.Max(first - 1, 0)], section[Math.Min(last + 1, section.Length - 1)]);
        return Loft.Upward([start with { Y = 0 }, .. section[first..(last + 1)], end with { Y = 0 }]);
    }

    /// <summary>Returns whether closing a section would draw a line slantwise across most of it, up from near the centreline.</summary>
    private static bool IsOpen(Position[] section)
    {
        (Position low, Position high) = section[0].Z < section[^1].Z ? (section[0], section[^1]) : (section[^1], section[0]);
        (double breadth, double depth) = (section.Max(p => p.Y), section.Max(p => p.Z) - section.Min(p => p.Z));
        return Math.Abs(low.Y) < WidestKeel * breadth && high.Y > breadth / 2 && high.Z - low.Z > depth / 2;
    }

    private bool IsHalf(Position[] section) => section.All(point => point.Y >= -noise) && Math.Min(section[0].Y, section[^1].Y) <= noise;
}
