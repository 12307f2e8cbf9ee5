namespace BookletGen.Stability.Hulls.Comparing;

/// <summary>Where a figure stands in the tables or the conditions; each part only where it applies.</summary>
/// <param name="Name">Of the condition, tank or opening.</param>
/// <param name="Draught">Of the row.</param>
/// <param name="Displacement">Of the row.</param>
/// <param name="Trim">By the stern.</param>
/// <param name="Heel">To starboard.</param>
internal sealed record TablePosition(
    string? Name = null, double? Draught = null, double? Displacement = null, double? Trim = null, Angle? Heel = null);

/// <summary>One supplied figure beside the model's.</summary>
/// <param name="Tolerance">Names the quantity.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="Supplied">Infinite for an opening that stays dry.</param>
/// <param name="Model">Likewise; null where the model has no such waterline.</param>
internal sealed record Deviation(Tolerance Tolerance, TablePosition Place, double Supplied, double? Model)
{
    public double? Difference => Supplied == Model ? 0 : Supplied - Model is { } gap && double.IsFinite(gap) ? gap : null;

    public double Allowed => Tolerance.Allowed(Model ?? Supplied);

    /// <summary>How much of the tolerance is used; infinite where only one of the two has a figure.</summary>
    public double Share => Difference is { } difference ? Math.Abs(difference) / Allowed : double.PositiveInfinity;

    public bool IsOutside => Share > 1 + 1e-9;
}

/// <summary>How well one quantity agrees, over all the places where it was compared.</summary>
/// <param name="Compared">How many figures.</param>
/// <param name="Outside">How many of them are outside the tolerance.</param>
/// <param name="Worst">The one that uses most of it.</param>
internal sealed record Agreement(int Compared, int Outside, Deviation Worst);
