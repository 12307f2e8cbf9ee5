namespace BookletGen.Stability.Geometry;

/// <summary>
/// The surface of the water, in the vessel's axes. She heels about her own fore-and-aft axis, which then pitches in the vertical
/// plane. That holds at every heel, 90° included, where draughts and trim have no meaning.
/// </summary>
internal readonly record struct Waterplane
{
    /// <summary>With the centreplane this near to level (the cosine of 85°), a draught read on it says nothing.</summary>
    private const double LeastUprightness = 0.087;

    /// <summary>Makes the waterplane at a heel to starboard, a pitch by the stern, and a height of the water above the origin.</summary>
    public Waterplane(Angle heel, Angle pitch, double level)
    {
        (Heel, Pitch, Level) = (heel, pitch, level);
        (double sinHeel, double cosHeel) = double.SinCosPi(heel.Degrees / 180);
        (double sinPitch, double cosPitch) = double.SinCosPi(pitch.Degrees / 180);
        Up = new Position(sinPitch, -sinHeel * cosPitch, cosHeel * cosPitch);
        Forward = new Position(cosPitch, sinHeel * sinPitch, -cosHeel * sinPitch);
        Across = new Position(0, cosHeel, sinHeel);
    }

    public Angle Heel { get; }

    public Angle Pitch { get; }

    /// <summary>The height of the water above the origin, measured along <see cref="Up"/>.</summary>
    public double Level { get; init; }

    /// <summary>The true vertical, of unit length.</summary>
    public Position Up { get; }

    /// <summary>The level direction toward the bow: the u axis of a <see cref="WaterplaneIntegrals"/>.</summary>
    public Position Forward { get; }

    /// <summary>The level direction across her, to starboard when upright: the v axis of a <see cref="WaterplaneIntegrals"/>.</summary>
    public Position Across { get; }

    /// <summary>Returns the waterplane with no heel, at a draught amidships and a trim by the stern.</summary>
    public static Waterplane Upright(double draught, double trim, double lbp) =>
        new Waterplane(Angle.Zero, PitchOf(trim, lbp), 0).Through(new Position(lbp / 2, 0, draught));

    public static Angle PitchOf(double trim, double lbp) => Angle.FromRadians(Math.Atan2(trim, lbp));

    /// <summary>The parallel plane through a point.</summary>
    public Waterplane Through(Position point) => this with { Level = Up.Dot(point) };

    /// <summary>How far a point is above the water; negative if it is under.</summary>
    public double HeightOf(Position point) => Up.Dot(point) - Level;

    /// <summary>The draught to the baseline, on the centreline. Null beyond 85° of heel or pitch, where there is none to read.</summary>
    public double? DraughtAt(double x) => Up.Z < LeastUprightness ? null : (Level - (Up.X * x)) / Up.Z;
}
