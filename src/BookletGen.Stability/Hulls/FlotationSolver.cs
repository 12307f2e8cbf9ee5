namespace BookletGen.Stability.Hulls;

/// <summary>
/// Finds where a body floats at a given heel. Newton's method, whose exact Jacobian is the waterplane's area and moments, takes
/// two or three steps from a neighbouring heel. Where it strays, the waterline is bracketed on the heeled body and bisected.
/// </summary>
/// <remarks><see cref="NotConverged"/> is a failure to answer. Any other refusal is an answer: she sinks, bodily or by one end.</remarks>
internal static class FlotationSolver
{
    /// <summary>
    /// A step that moves the water less than this share of the body's size is the last. It is still taken, to first order, so
    /// that the error left in the centre of buoyancy is of the order of its square.
    /// </summary>
    private const double LastStep = 1e-7;

    /// <summary>The accuracy of a bracketed waterline, as a share of the body's size.</summary>
    private const double LevelAccuracy = 1e-12;

    /// <summary>The greatest pitch in one step, in radians. A longer stride could pass over the nearest position of rest.</summary>
    private const double LongestStride = 0.05;

    /// <summary>The pitch, in radians (80°), beyond which she is taken to stand on end and sink.</summary>
    private const double SteepestPitch = 1.4;

    private const int MostNewtonSteps = 8;
    private const int MostBracketedSteps = 200;

    public static Refusal NotConverged { get; } = new(
        "the search for her waterline does not converge", "check the hull model for faces that pass through each other");

    public static Refusal Upends { get; } = new(
        "she sinks by one end: no trim brings her centre of buoyancy under her centre of gravity", "check the LCGs and `axes`");

    private static Refusal Sinks { get; } = new("she sinks: wholly under water she displaces less than she weighs", "check the masses");

    /// <summary>
    /// Finds where a body floats at a heel to starboard, displacing a volume in m³, free to sink and trim about a centre of gravity. The
    /// search starts from <paramref name="near"/>: a like body at a neighbouring heel or load. The waterplane's inertia lags by
    /// <paramref name="lastStep"/>, which may be longer where only levers and heights are wanted.
    /// </summary>
    public static Answer<FloatingPosition> FreeToTrim(
        this Body body, double volume, Position gravity, Angle heel, FloatingPosition? near = null, double lastStep = LastStep)
    {
        if (!(volume < body.Volume))
        {
            return Sinks;
        }

        Waterplane start = near is null ? Midway(body, heel, Angle.Zero) : Turned(near, heel);
        Waterplane plane = start;
        for (int n = 0; n < MostNewtonSteps; n++)
        {
            var step = new NewtonStep(plane, body.Below(plane), volume, gravity);
            if (!(step.IsSound && Math.Abs(step.Pitch) < LongestStride && Math.Abs(step.Rise) < LongestStride * body.Size))
            {
                break;
            }

            if (step.Reach(body.Size) < lastStep)
            {
                return Math.Abs(plane.Pitch.Radians) < SteepestPitch ? step.Taken() : Upends;
            }

            plane = step.Next(step.Pitch);
        }

        return Bracketed(body, volume, gravity, start);
    }

    /// <summary>Finds where a body floats held at a <see cref="Waterplane.PitchOf">pitch</see>, or where liquid lies in a tank.</summary>
    public static Answer<FloatingPosition> HeldInTrim(this Body body, double volume, Angle heel, Angle pitch)
    {
        if (volume > body.Volume * (1 + LevelAccuracy))
        {
            return Sinks;
        }

        return Level(body, volume, Midway(body, heel, pitch)) is var (plane, wet) ? new FloatingPosition(plane, wet, 0) : NotConverged;
    }

    private static Waterplane Midway(Body body, Angle heel, Angle pitch) => new Waterplane(heel, pitch, 0).Through(body.Bounds.Centre());

    /// <summary>Guesses a new heel's waterplane by turning a near one about its centre, which keeps the volume to first order.</summary>
    private static Waterplane Turned(FloatingPosition near, Angle heel)
    {
        double change = Math.Clamp(near.PitchRate * (heel - near.Heel).Radians, -LongestStride, LongestStride);
        return new Waterplane(heel, near.Plane.Pitch + Angle.FromRadians(change), 0).Through(near.Flotation);
    }

    /// <summary>Pitches her the way that she would go until the moment changes sign, so the rest that is found is a stable one.</summary>
    private static Answer<FloatingPosition> Bracketed(Body body, double volume, Position gravity, Waterplane plane)
    {
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int n = 0; n < MostBracketedSteps; n++)
        {
            double pitch = plane.Pitch.Radians;
            if (Math.Abs(pitch) >= SteepestPitch)
            {
                return Upends;
            }

            if (Level(body, volume, plane) is not var (level, immersed))
            {
                break;
            }

            var step = new NewtonStep(level, immersed, volume, gravity);
            if (step.IsSound && step.Reach(body.Size) < LastStep)
            {
                return step.Taken();
            }

            (low, high) = step.Moment > 0 ? (pitch, high) : (low, pitch);
            if (high - low < LevelAccuracy)
            {
                return new FloatingPosition(level, immersed, 0);
            }

            double longest = step.Moment > 0 ? LongestStride : -LongestStride;
            double stride = step.IsSound ? Math.Clamp(step.Pitch, -LongestStride, LongestStride) : longest;
            bool bisect = double.IsFinite(high - low) && (n % 4 == 3 || pitch + stride <= low || pitch + stride >= high);
            plane = step.Next(bisect ? ((low + high) / 2) - pitch : stride);
        }

        return NotConverged;
    }

    /// <summary>Raises or lowers a plane until it cuts off a volume. The bracket is the reach of the body as she now lies.</summary>
    private static (Waterplane Plane, ImmersedIntegrals Immersed)? Level(Body body, double volume, Waterplane plane)
    {
        (double low, double high) = body.Bounds.Reach(plane.Up);
        double level = plane.Level;
        for (int n = 0; n < MostBracketedSteps; n++)
        {
            plane = plane with { Level = level > low && level < high ? level : (low + high) / 2 };
            ImmersedIntegrals immersed = body.Below(plane);
            double lacking = volume - immersed.Volume;
            (low, high) = lacking > 0 ? (plane.Level, high) : (low, plane.Level);
            if (Math.Abs(lacking) <= LevelAccuracy * ((body.Size * immersed.Surface.Area) + body.Volume))
            {
                return (plane, immersed);
            }

            if (high - low < LevelAccuracy * body.Size)
            {
                return Math.Abs(lacking) <= LastStep * body.Volume ? (plane, immersed) : null;
            }

            level = immersed.Surface.Exists && n % 8 != 7 ? plane.Level + (lacking / immersed.Surface.Area) : double.NaN;
        }

        return null;
    }

    /// <summary>One step of Newton's method: a layer at the waterplane makes up the volume, and she pitches about its centre.</summary>
    private readonly struct NewtonStep
    {
        private readonly Waterplane plane;
        private readonly ImmersedIntegrals at;
        private readonly double volume;
        private readonly Position excess;
        private readonly double stiffness;

        public NewtonStep(in Waterplane plane, in ImmersedIntegrals at, double volume, Position gravity)
        {
            (this.plane, this.at, this.volume) = (plane, at, volume);
            WaterplaneIntegrals surface = at.Surface;
            Position flotation = (surface.CentreU * plane.Forward) + (surface.CentreV * plane.Across) + (plane.Level * plane.Up);
            Balanced = at.Moment + ((volume - at.Volume) * flotation);
            excess = Balanced - (volume * gravity);
            stiffness = surface.LongitudinalInertia + excess.Dot(plane.Up);
            Rise = surface.Exists ? (volume - at.Volume) / surface.Area : 0;
        }

        public double Rise { get; }

        /// <summary>The moment of buoyancy about her centre of gravity, lifting the bow, in m⁴.</summary>
        public double Moment => excess.Dot(plane.Forward);

        /// <summary>The change of pitch that would balance her, in radians.</summary>
        public double Pitch => Moment / stiffness;

        /// <summary>Whether there is a waterplane, and she is stable in pitch on it.</summary>
        public bool IsSound => at.Surface.Exists && stiffness > 0;

        /// <summary>The moment of her immersed volume, once a layer at the waterplane has made up her displacement.</summary>
        private Position Balanced { get; }

        /// <summary>Returns the most that the solver's step moves the water, as a share of the body's size.</summary>
        public double Reach(double size) => (Math.Abs(Rise) / size) + (Math.Abs(Pitch) / 2);

        public Waterplane Next(double pitch) => new(
            plane.Heel,
            plane.Pitch + Angle.FromRadians(pitch),
            ((plane.Level + Rise) * Math.Cos(pitch)) + (at.Surface.CentreU * Math.Sin(pitch)));

        public FloatingPosition Taken()
        {
            WaterplaneIntegrals surface = at.Surface;
            Position wedges = (surface.LongitudinalInertia * plane.Forward) + (surface.ProductOfInertia * plane.Across);
            double pitchRate = ((plane.Forward.X * surface.ProductOfInertia) + (plane.Up.X * excess.Dot(plane.Across))) / stiffness;
            return new FloatingPosition(Next(Pitch), new ImmersedIntegrals(volume, Balanced - (Pitch * wedges), surface), pitchRate);
        }
    }
}
