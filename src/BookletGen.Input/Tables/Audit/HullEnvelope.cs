using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tables.Audit;

/// <summary>A box that holds any hull of her dimensions. A missing dimension is guessed large, so nothing sound lies outside.</summary>
internal sealed class HullEnvelope(Dimensions dimensions)
{
    public const string OriginRemedy = "check the figure and its unit, and that `axes` gives the right `x_origin` and `x_positive`";

    public const string HeightRemedy = "check the figure and its unit: heights are above the baseline";

    public const string TooHigh = "higher than any deckhouse on a hull of her beam and depth";

    internal enum Place
    {
        /// <summary>A position that must be inside the hull or a deckhouse.</summary>
        Within,

        /// <summary>A position that may be anywhere aboard, up to the masthead.</summary>
        Aboard,
    }

    /// <summary>The length between perpendiculars; infinite if it is not given, which is reported elsewhere as an error.</summary>
    public double Lbp => dimensions.Lbp ?? double.PositiveInfinity;

    public double Length => Math.Max(dimensions.Loa ?? (1.3 * Lbp), Lbp);

    public double Beam => dimensions.Beam ?? Length;

    public double Depth => dimensions.Depth ?? Math.Min(Beam, Length / 2);

    /// <summary>The height above which there is nothing but masts.</summary>
    public double Top => Depth + (2 * Beam);

    /// <summary>The fore-and-aft extent of the hull, allowing for the whole overhang to be at either end.</summary>
    public Interval X => double.IsFinite(Lbp) ? new Interval(Lbp - Length - (0.03 * Lbp), Length + (0.03 * Lbp)) : Interval.Unbounded;

    public Interval Y => new(-0.55 * Beam, 0.55 * Beam);

    /// <summary>Returns the range of possible heights. A fin keel may reach as far below the baseline as the deck is above it.</summary>
    public Interval Z(Place place) =>
        new(-Depth - (dimensions.KeelThickness ?? 0), place == Place.Within ? Math.Max(3 * Depth, Beam) : Math.Max(3 * Depth, 2 * Length));

    /// <summary>Returns whether a point is inside the vessel. A little outside draws a warning, and far outside an error.</summary>
    public bool Check(string what, TableFigure? x, TableFigure? y, TableFigure? z, Place place, TableDiagnostics report) =>
        Check(what, x, X, OriginRemedy, report)
        & Check(what, y, Y, "check the figure and its unit, and `beam`", report)
        & Check(what, z, Z(place), HeightRemedy, report);

    private static bool Check(string what, TableFigure? figure, Interval range, string remedy, TableDiagnostics report)
    {
        if (figure is null || range.Contains(figure.Value))
        {
            return true;
        }

        string cause = $"{figure.Quote}, which puts {what} outside the vessel: expected from {figure.AsWritten(range.Least)} to "
            + $"{figure.AsWritten(range.Greatest)}";
        bool isFar = Math.Abs(figure.Value - range.Middle) > 0.6 * range.Length;
        report.ErrorOrWarnOfData(isFar, figure.Source, cause, remedy);
        return false;
    }
}
