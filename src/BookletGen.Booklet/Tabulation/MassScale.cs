using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Tabulation;

/// <summary>
/// The precision of masses, volumes and moments, which suits the size of the vessel and is the same throughout her booklet.
/// </summary>
internal readonly record struct MassScale(int Decimals)
{
    public static MassScale Of(Vessel vessel) => OfLightship(vessel.Lightship?.Weight.Mass);

    public static MassScale OfLightship(double? mass) => new(SizedQuantities.For(mass).Decimals);

    public Number Tonnes(double value) => new(value, Decimals);

    /// <summary>A mass or a moment.</summary>
    public Cell Of(double? value) => Cell.Of(value, Decimals);

    /// <summary>A small quantity that others are worked from: a tank's contents, TPC or MCT.</summary>
    public Cell Fine(double? value) => Cell.Of(value, Decimals + 1);
}
