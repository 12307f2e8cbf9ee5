using BookletGen.Stability.Flotation;

namespace BookletGen.Stability.Tables;

/// <summary>The heel in degrees, toward its own side, that immerses each opening; infinite where it stays dry.</summary>
/// <param name="Columns">The ids of the openings, as the openings table spells them, and perhaps <see cref="DeckEdge"/>.</param>
/// <param name="Grid">The angles.</param>
internal sealed record ImmersionTable(IReadOnlyList<string> Columns, TrimGrid Grid)
{
    public const string Name = "immersion angles";

    /// <summary>The column that gives the immersion of the deck edge, on both sides.</summary>
    public const string DeckEdge = "deck_edge";

    /// <summary>Two rows do not show how an angle bends, so it may be out by this share of its change from the one to the other.</summary>
    private const double ShareOfTwoRows = 0.1;

    /// <summary>Made from the hull model, not supplied.</summary>
    public bool Computed { get; init; }

    /// <summary>The headings of columns that seem to hold the angles of openings that are not listed.</summary>
    public IReadOnlyList<string> Unlisted { get; init; } = [];

    /// <summary>Why the table shows that she may flood sooner than her listed openings say; null if it does not.</summary>
    public Refusal? Gap => Unlisted.Count == 0 ? null : new Refusal(
        $"there are immersion angles for {Prose.List(Unlisted)}, which the openings table does not list",
        "list each such opening; or leave a column that is none out of the table's `range`");

    /// <summary>The angles at a waterline, by column.</summary>
    public Answer<Dictionary<string, Angle>> At(Hydrostatics upright, HydrostaticTable hydrostatics) =>
        Grid.At(upright, hydrostatics, Name).Then<Dictionary<string, Angle>>(
            degrees => Columns.Zip(degrees).ToDictionary(pair => pair.First, pair => Angle.FromDegrees(pair.Second)));

    /// <summary>The angles at a waterline, and how far each may be out.</summary>
    /// <param name="upright">The waterline.</param>
    /// <param name="hydrostatics">Gave that waterline.</param>
    /// <param name="halfBreadth">About half her beam, which turns a change of freeboard into one of heel.</param>
    public Answer<ImmersionReading> Read(Hydrostatics upright, HydrostaticTable hydrostatics, double halfBreadth) =>
        Grid.Read(upright, hydrostatics, Name, WithSteps).Then<ImmersionReading>(row => new ImmersionReading(
            Columns.Zip(row).ToDictionary(),
            TrimCoverage.Of(Name, Grid.Trims, upright, hydrostatics.Lbp),
            upright,
            hydrostatics.Lbp,
            halfBreadth));

    /// <summary>An immersion angle can jump between two rows, as where she finds another trim, so its error allows for a step.</summary>
    private static Interpolated[] WithSteps(GridRow[] around, double key, double trim)
    {
        Interpolated Widened(Interpolated heel, int column)
        {
            TableSample[] samples = [.. around.Select(row => new TableSample(row.Key, row.Values[column])).Where(at => double.IsFinite(at.Value))];
            if (samples.Length < 2 || key < samples[0].Key || key > samples[^1].Key)
            {
                return heel;
            }

            double step = samples.Length == 2
                ? ShareOfTwoRows * Math.Abs(samples[1].Value - samples[0].Value)
                : Interpolation.FromOneSide(samples, key, heel.Value);
            return heel with { Error = Math.Max(heel.Error, step) };
        }

        return [.. TrimGrid.Straight(around, key, trim).Select(Widened)];
    }
}
