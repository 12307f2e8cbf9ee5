namespace BookletGen.Stability.Tables;

/// <summary>The heel in degrees, toward its own side, that immerses each opening; infinite where it stays dry.</summary>
/// <param name="Columns">The ids of the openings, as the openings table spells them, and perhaps <see cref="DeckEdge"/>.</param>
/// <param name="Grid">The angles, by displacement or draught and by trim.</param>
internal sealed record ImmersionTable(IReadOnlyList<string> Columns, TrimGrid Grid)
{
    public const string Name = "immersion angles";

    /// <summary>The column that gives the immersion of the deck edge, on both sides.</summary>
    public const string DeckEdge = "deck_edge";

    /// <summary>The error of an angle read between only two rows, as a share of its change between them. Two rows show no bend.</summary>
    private const double ShareOfTwoRows = 0.1;

    /// <summary>Whether the immersion angles were computed from the hull model, and not supplied.</summary>
    public bool Computed { get; init; }

    /// <summary>The headings of columns that seem to hold the angles of openings that are not listed.</summary>
    public IReadOnlyList<string> Unlisted { get; init; } = [];

    /// <summary>Why the table of immersion angles shows that she may flood sooner than her listed openings say; otherwise null.</summary>
    public Refusal? Gap => Unlisted.Count == 0 ? null : new Refusal(
        $"there are immersion angles for {Prose.List(Unlisted)}, which the openings table does not list",
        "list each such opening; or leave a column that is none out of the table's `range`");

    /// <summary>Reads the angles at a waterline, and how far each may be out. Her half-breadth turns freeboard into heel.</summary>
    public Answer<ImmersionReading> Read(Hydrostatics upright, HydrostaticTable hydrostatics, double halfBreadth)
    {
        TrimCoverage coverage = TrimCoverage.Of(Name, Grid.Trims, upright, hydrostatics.Lbp);
        return Grid.Read(upright, hydrostatics, Name, WithSteps).Then<ImmersionReading>(
            row => new ImmersionReading(Columns.Zip(row).ToDictionary(), coverage, upright, hydrostatics.Lbp, halfBreadth));
    }

    /// <summary>Reads immersion angles between rows, with an error that allows for a jump, as where she finds another trim.</summary>
    private static Interpolated[] WithSteps(GridRow[] around, double key, double trim)
    {
        Interpolated Widened(Interpolated heel, int column)
        {
            TableSample[] samples =
                [.. around.Select(row => new TableSample(row.Key, row.Values[column])).Where(at => double.IsFinite(at.Value))];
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
