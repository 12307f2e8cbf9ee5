namespace BookletGen.Stability.Quantities;

/// <summary>A point, in metres: X forward of the aft perpendicular, Y to starboard of the centreline, Z above the baseline.</summary>
internal readonly record struct Position([Metres] double X, [Metres] double Y, [Metres] double Z)
{
    public static Position operator +(Position a, Position b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Position operator -(Position a, Position b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Position operator *(double factor, Position p) => new(factor * p.X, factor * p.Y, factor * p.Z);
}

/// <summary>A point of the side view, in the axes of <see cref="Position"/>.</summary>
internal readonly record struct ProfilePoint([Metres] double X, [Metres] double Z);

/// <summary>An interval along one axis, in metres. An open end is infinite.</summary>
internal readonly record struct Interval([Key("from"), Metres] double Least, [Key("to"), Metres] double Greatest)
{
    public static Interval Unbounded => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Length => Greatest - Least;

    public double Middle => (Least + Greatest) / 2;

    public static Interval Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    public bool Contains(double value) => value >= Least && value <= Greatest;
}

/// <summary>A box square to the vessel's axes.</summary>
internal readonly record struct Box(Interval X, Interval Y, Interval Z);
