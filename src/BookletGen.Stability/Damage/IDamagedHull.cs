namespace BookletGen.Stability.Damage;

/// <summary>One flooding at one loading. A hull model answers it, and so do another program's tables. Not for several threads.</summary>
internal interface IDamagedHull
{
    /// <summary>The shares of the final floodwater at which the intermediate stages are taken.</summary>
    static IReadOnlyList<double> Shares { get; } = [0.25, 0.5, 0.75];

    /// <summary>When flooding has ceased.</summary>
    /// <param name="gravity">Before the damage.</param>
    /// <param name="enough">Whether she need be heeled no further; she never is beyond 90°.</param>
    FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough);

    /// <summary>One for each of the <see cref="Shares"/>; or one alone, where they cannot be told apart.</summary>
    /// <param name="gravity">Before the damage.</param>
    /// <param name="final">With that same centre of gravity.</param>
    /// <param name="enough">Whether she need be heeled no further.</param>
    IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough);

    /// <summary>False where, with this centre of gravity, the water would not come to stand in just these spaces.</summary>
    bool Arises(CentreOfGravity gravity) => true;

    /// <param name="intact">She trims about its centre of gravity, whatever other she is then asked about.</param>
    /// <param name="flooding">What floods.</param>
    static IDamagedHull Of(IntactState intact, Flooding flooding)
    {
        if (flooding.Case is not { Tables: null, Lacks: null } || intact.Subdivision.ModelOf(intact.Configuration) is not { } model)
        {
            return new TabulatedDamage(intact, flooding);
        }

        IntactState loaded = flooding.Spilt.Count == 0 ? intact : intact.Holding(flooding);
        return flooding.IsConditional ? new CrossFlooding(loaded, model, flooding) : new FloodedHull(loaded, model, flooding.Spaces);
    }
}

/// <summary>Her centre of gravity as it heels her.</summary>
/// <param name="Kg">Corrected for free surface.</param>
/// <param name="Tcg">To starboard.</param>
internal readonly record struct CentreOfGravity(double Kg, double Tcg);
