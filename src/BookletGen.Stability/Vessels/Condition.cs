namespace BookletGen.Stability.Vessels;

/// <summary>A way of loading the vessel.</summary>
/// <param name="Name">A name that is unique in the vessel.</param>
/// <param name="Items">The solid weights aboard, besides the lightship.</param>
/// <param name="Fills">The fill of each tank in per cent, by its id. A tank that is left out is empty.</param>
internal sealed record Condition(
    [Identifier] string Name, IReadOnlyList<LoadItem> Items,
    [Key("tanks", ZeroIsOmitted = true), Percent] IReadOnlyDictionary<string, double> Fills)
{
    public FreeSurfaceMethod FreeSurface { get; init; }

    /// <summary>The ids of full tanks that are declared to stay pressed up, and so have no free surface.</summary>
    public IReadOnlyList<string> PressedUp { get; init; } = [];

    public ConditionKind Kind { get; init; }

    /// <summary>How many times the standard allowance of ice she carries; 0 for none.</summary>
    [Unitless] public double Icing { get; init; }

    public Source Source { get; init; }
}

/// <summary>A named weight aboard, with the free-surface moment of any liquid in it, in t·m.</summary>
internal sealed record LoadItem([Identifier] string Name, [Flattened] Weight Weight, [TonneMetres] double Fsm = 0);

internal enum ConditionKind
{
    Other,
    Departure,
    Arrival,
}

internal enum FreeSurfaceMethod
{
    /// <summary>A slack tank has its greatest free-surface moment.</summary>
    Maximum,

    /// <summary>A slack tank has the free-surface moment at its level, or at 98 % if it is fuller.</summary>
    Actual,

    /// <summary>GM takes the moment at each tank's level, and GZ follows the true shift of the liquid. This needs a hull model.</summary>
    Shift,
}
