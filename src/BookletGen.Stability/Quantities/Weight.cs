namespace BookletGen.Stability.Quantities;

/// <summary>A mass in tonnes at its centre of gravity. A negative mass is one taken off.</summary>
internal readonly record struct Weight([Tonnes] double Mass, [Centre] Position Centre)
{
    /// <summary>The moments about the three datums, in t·m.</summary>
    public Position Moment => Mass * Centre;

    public static Weight operator -(Weight weight) => weight with { Mass = -weight.Mass };

    /// <summary>Returns the total of the weights. With no net mass there is no centre, so the centre is left at the origin.</summary>
    public static Weight Sum(IEnumerable<Weight> weights)
    {
        double mass = 0;
        Position moment = default;
        foreach (Weight weight in weights)
        {
            mass += weight.Mass;
            moment += weight.Moment;
        }

        return new Weight(mass, mass == 0 ? default : new Position(moment.X / mass, moment.Y / mass, moment.Z / mass));
    }
}
