namespace BookletGen.Stability.Quantities;

/// <summary>An angle of heel. Positive to starboard, or on a curve drawn for one side, toward that side.</summary>
internal readonly record struct Angle : IComparable<Angle>
{
    private Angle(double degrees) => Degrees = degrees;

    public static Angle Zero => default;

    /// <summary>A heel of 90°. A vessel that finds no rest before this heel has capsized.</summary>
    public static Angle BeamEnds => new(90);

    /// <summary>Greater than any heel: the immersion angle of an opening that stays dry.</summary>
    public static Angle Never => new(double.PositiveInfinity);

    public double Degrees { get; }

    public double Radians => double.DegreesToRadians(Degrees);

    public double Sin => double.SinPi(Degrees / 180);

    public double Cos => double.CosPi(Degrees / 180);

    public double Tan => Math.Tan(Radians);

    public bool IsNever => double.IsPositiveInfinity(Degrees);

    public static Angle FromDegrees(double degrees) => new(degrees);

    public static Angle FromRadians(double radians) => new(double.RadiansToDegrees(radians));

    public static Angle Min(Angle a, Angle b) => a < b ? a : b;

    public static Angle Max(Angle a, Angle b) => a > b ? a : b;

    public static Angle operator +(Angle a, Angle b) => new(a.Degrees + b.Degrees);

    public static Angle operator -(Angle a, Angle b) => new(a.Degrees - b.Degrees);

    public static Angle operator -(Angle a) => new(0 - a.Degrees);

    public static Angle operator *(double factor, Angle a) => new(factor * a.Degrees);

    public static bool operator <(Angle a, Angle b) => a.Degrees < b.Degrees;

    public static bool operator >(Angle a, Angle b) => a.Degrees > b.Degrees;

    public static bool operator <=(Angle a, Angle b) => a.Degrees <= b.Degrees;

    public static bool operator >=(Angle a, Angle b) => a.Degrees >= b.Degrees;

    public int CompareTo(Angle other) => Degrees.CompareTo(other.Degrees);

    public override string ToString() => FormattableString.Invariant($"{Degrees:0.#}°");
}
