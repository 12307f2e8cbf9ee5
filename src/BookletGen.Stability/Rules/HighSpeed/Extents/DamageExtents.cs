using BookletGen.Stability.Hulls;
using BookletGen.Stability.Numerics;
using Clipper2Lib;

namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>The damage of 2.6.7 to 2.6.11, in metres.</summary>
/// <param name="Volume">At her design waterline, in cubic metres.</param>
/// <param name="Length">L.</param>
internal sealed record DamageExtents(double Volume, double Length)
{
    /// <summary>The widest thing that she may strike with several hulls at once.</summary>
    public const double Obstruction = 7;

    /// <summary>The breadth of skirt or other non-buoyant structure outboard of her watertight hull.</summary>
    public double SideStructure { get; init; }

    /// <summary>A_bow of 4.4.1, where her structure and speed are given.</summary>
    public double? BowArea { get; init; }

    /// <summary>How far aft that area reaches, where her hull model shows it.</summary>
    public double? BowAreaLength { get; init; }

    /// <summary>Null for the safe reading, in which raking and other bottom damage both reach all her shell below the waterline.</summary>
    public RakingArea? Vulnerable { get; init; }

    public double Cube => Math.Cbrt(Volume);

    /// <summary>Of other bottom damage too.</summary>
    public double SideLength => Math.Min(Math.Min(0.75 * Cube, 3 + (0.225 * Cube)), 11);

    /// <summary>From her periphery.</summary>
    public double SidePenetration => 0.2 * Cube;

    public double LeastHullPenetration => 0.12 * Cube;

    /// <summary>Into her watertight hull.</summary>
    public double HullPenetration => Math.Max(SidePenetration - SideStructure, LeastHullPenetration);

    public double BowLength => Math.Min(BowAreaLength ?? SideLength, SideLength);

    public double SternLength => 0.2 * Cube;

    public double ForwardRakingLength => 0.55 * Length;

    public double RakingLength => Length * (Length >= 50 ? 35 : (Length / 2) + 10) / 100;

    public double RakingPenetration => Math.Min(0.04 * Cube, 0.5);

    public double RakingGirth => 0.1 * Cube;

    public double BottomGirth => 0.2 * Cube;

    public double BottomPenetration => 0.02 * Cube;

    /// <summary>A_bow, in square metres.</summary>
    /// <param name="planArea">Of the whole craft.</param>
    /// <param name="speed">Operational, in m/s.</param>
    /// <param name="material">Of her hull.</param>
    /// <param name="framing">Of her deck and shell.</param>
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

    /// <summary>With her bow area laid on the plan of her hull.</summary>
    /// <param name="hull">Her watertight envelope.</param>
    /// <param name="planArea">Of the whole craft; if null, that of the hull.</param>
    /// <param name="bowArea">Makes A_bow from it.</param>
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

/// <summary>The upper limit of raking, as shares of each hull's draught above its keel: the missing figure 2.6.9.1.</summary>
/// <param name="Bow">At the forward end of L.</param>
/// <param name="Aft">From <paramref name="Knuckle"/> aft.</param>
/// <param name="Knuckle">As a share of L from its forward end.</param>
internal sealed record RakingArea(double Bow, double Aft, double Knuckle)
{
    public double ShareAt(double fromBow) => double.Lerp(Bow, Aft, Math.Clamp(fromBow / Knuckle, 0, 1));
}

internal enum HullMaterial
{
    HighTensileSteel,
    Aluminium,
    MildSteel,
    Frp,
}

internal enum Framing
{
    Longitudinal,
    Mixed,
    Transverse,
}
