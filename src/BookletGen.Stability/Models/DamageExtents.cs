using Clipper2Lib;

namespace BookletGen.Stability.Models;

/// <summary>The extents of damage of 2.6.7 to 2.6.11 in metres, from her design volume of displacement and the Code's length L.</summary>
internal sealed record DamageExtents(double Volume, double Length)
{
    /// <summary>The width of the widest obstruction that she may strike with several hulls at once.</summary>
    public const double Obstruction = 7;

    /// <summary>The breadth of skirt or other non-buoyant structure outboard of her watertight hull.</summary>
    public double SideStructure { get; init; }

    /// <summary>The bow area A_bow of 4.4.1, where her structure and speed are given.</summary>
    public double? BowArea { get; init; }

    /// <summary>How far aft the bow area reaches, where her hull model shows it.</summary>
    public double? BowAreaLength { get; init; }

    /// <summary>The area vulnerable to raking; null for the safe reading, in which all bottom damage reaches the waterline.</summary>
    public RakingArea? Vulnerable { get; init; }

    public double Cube => Math.Cbrt(Volume);

    /// <summary>The length of side damage, and of bottom damage other than raking.</summary>
    public double SideLength => Math.Min(Math.Min(0.75 * Cube, 3 + (0.225 * Cube)), 11);

    /// <summary>The penetration of side damage from her periphery.</summary>
    public double SidePenetration => 0.2 * Cube;

    public double LeastHullPenetration => 0.12 * Cube;

    /// <summary>The penetration of side damage into her watertight hull.</summary>
    public double HullPenetration => Math.Max(SidePenetration - SideStructure, LeastHullPenetration);

    public double BowLength => Math.Min(BowAreaLength ?? SideLength, SideLength);

    public double SternLength => 0.2 * Cube;

    public double ForwardRakingLength => 0.55 * Length;

    public double RakingLength => Length * (Length >= 50 ? 35 : (Length / 2) + 10) / 100;

    public double RakingPenetration => Math.Min(0.04 * Cube, 0.5);

    public double RakingGirth => 0.1 * Cube;

    public double BottomGirth => 0.2 * Cube;

    public double BottomPenetration => 0.02 * Cube;

    /// <summary>The bow area A_bow in square metres, from the plan area of the whole craft and her operational speed in m/s.</summary>
    public static double BowAreaOf(double planArea, double speed, HullMaterial material, Framing framing)
    {
        double strength = material switch
        {
            HullMaterial.HighTensileSteel => 1.3,
            HullMaterial.Aluminium => 1,
            HullMaterial.MildSteel => 0.95,
            _ => 0.8,
        };
        double stiffening = framing switch { Framing.Longitudinal => 0.8, Framing.Mixed => 0.9, _ => 1 };
        return planArea * Math.Max(0.0035 * (0.95 / strength) * stiffening * speed, 0.04);
    }

    /// <summary>Adds the bow area, made from the craft's plan area or else the hull's, and how far aft it reaches on the hull.</summary>
    public DamageExtents WithBow(Solid hull, double? planArea, Func<double, double> bowArea)
    {
        const int Halvings = 30, Decimals = 5;
        PathsD plan = [.. Outlines.Plan(hull).Select(outline => new PathD(outline.Select(point => new PointD(point.X, point.Y))))];
        (Interval along, Interval across) = (hull.Bounds.X, hull.Bounds.Y);
        double Forward(double length) => Math.Abs(Clipper.Area(
            Clipper.RectClip(
                new RectD(along.Greatest - length, across.Least - 1, along.Greatest + 1, across.Greatest + 1), plan, Decimals)));

        double area = bowArea(planArea ?? Math.Abs(Clipper.Area(plan)));
        Bisector bow = new Bisector(Passing: along.Length, Failing: 0).Halve(length => Forward(length) >= area, Halvings);
        return this with { BowArea = area, BowAreaLength = bow.Passing };
    }
}
