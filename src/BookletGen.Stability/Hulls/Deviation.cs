namespace BookletGen.Stability.Hulls;

/// <summary>Where a figure stands, as far as applies: its condition, tank or opening; row; trim by the stern; heel to starboard.</summary>
internal sealed record TablePosition(
    string? Name = null, double? Draught = null, double? Displacement = null, double? Trim = null, Angle? Heel = null);

/// <summary>
/// One supplied figure beside the hull model's, with the tolerance of its quantity. Either figure is infinite for an opening that stays
/// dry, and the model's is null where the model has no such waterline.
/// </summary>
internal sealed record Deviation(Tolerance Tolerance, TablePosition Place, double Supplied, double? Model)
{
    public double? Difference => Supplied == Model ? 0 : Supplied - Model is { } gap && double.IsFinite(gap) ? gap : null;

    public double Allowed => Tolerance.Allowed(Model ?? Supplied);

    /// <summary>The share of the tolerance that is used; infinite where only one of the table and the model has a figure.</summary>
    public double Share => Difference is { } difference ? Math.Abs(difference) / Allowed : double.PositiveInfinity;

    public bool IsOutside => Share > 1 + 1e-9;
}

/// <summary>How one quantity agrees with the hull model: the figures compared, those out of tolerance, and the worst against it.</summary>
internal sealed record Agreement(int Compared, int Outside, Deviation Worst);
