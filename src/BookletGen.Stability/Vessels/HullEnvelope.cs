namespace BookletGen.Stability.Vessels;

/// <summary>
/// A box that holds any hull of her dimensions. A dimension that is not given is taken generously, so that nothing sound lies outside.
/// </summary>
internal sealed class HullEnvelope(Dimensions dimensions)
{
    public const string OriginRemedy = "check the figure and its unit, and that `axes` gives the right `x_origin` and `x_positive`";

    public const string HeightRemedy = "check the figure and its unit: heights are above the baseline";

    public const string TooHigh = "higher than any deckhouse on a hull of her beam and depth";

    internal enum Place
    {
        /// <summary>Inside the hull or a deckhouse.</summary>
        Within,

        /// <summary>Anywhere aboard, up to the masthead.</summary>
        Aboard,
    }

    /// <summary>Her LBP; infinite if it is not known, when an error already stands.</summary>
    public double Lbp => dimensions.Lbp ?? double.PositiveInfinity;

    public double Length => Math.Max(dimensions.Loa ?? (1.3 * Lbp), Lbp);

    public double Beam => dimensions.Beam ?? Length;

    public double Depth => dimensions.Depth ?? Math.Min(Beam, Length / 2);

    /// <summary>The height above which she has nothing but masts.</summary>
    public double Top => Depth + (2 * Beam);

    /// <summary>Her extent fore and aft, allowing for both overhangs to be at either end.</summary>
    public Interval X => double.IsFinite(Lbp) ? new Interval(Lbp - Length - (0.03 * Lbp), Length + (0.03 * Lbp)) : Interval.Unbounded;

    public Interval Y => new(-0.55 * Beam, 0.55 * Beam);

    /// <summary>Her extent in height. A fin keel may reach as far below the baseline as the deck is above it.</summary>
    public Interval Z(Place place) =>
        new(-Depth - (dimensions.KeelThickness ?? 0), place == Place.Within ? Math.Max(3 * Depth, Beam) : Math.Max(3 * Depth, 2 * Length));
}
