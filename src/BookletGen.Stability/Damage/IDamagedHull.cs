namespace BookletGen.Stability.Damage;

/// <summary>Gives the outcome of one flooding at one loading, from a hull model or another program's tables. Not thread-safe.</summary>
internal interface IDamagedHull
{
    /// <summary>The shares of the final floodwater at which the intermediate stages are taken.</summary>
    static IReadOnlyList<double> Shares { get; } = [0.25, 0.5, 0.75];

    /// <summary>The outcome when flooding has ceased.</summary>
    /// <param name="gravity">The centre of gravity before the damage.</param>
    /// <param name="enough">Says whether the GZ curve so far is long enough. The vessel is never heeled beyond 90°.</param>
    FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough);

    /// <summary>The outcome at each intermediate stage of flooding; or a single outcome, where the stages cannot be told apart.</summary>
    /// <remarks>The final outcome must be for the same centre of gravity.</remarks>
    IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough);

    /// <summary>Whether, with this centre of gravity, the water would come to stand in exactly the spaces of this flooding.</summary>
    bool Arises(CentreOfGravity gravity) => true;

    /// <summary>Makes the damaged hull for a flooding. It trims about the intact state's G, whatever G it is later asked about.</summary>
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
