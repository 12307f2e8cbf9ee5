using BookletGen.Stability.Flotation;

namespace BookletGen.Stability.Tables;

/// <summary>KN, with a column for each heel.</summary>
/// <param name="Heels">At least two, rising from 0° to no more than 180°.</param>
/// <param name="Grid">The levers heeling to starboard, and to port too unless <see cref="Port"/> is given.</param>
internal sealed record CrossCurveTable(IReadOnlyList<Angle> Heels, TrimGrid Grid)
{
    public const string Name = "cross curves";

    /// <summary>
    /// The levers heeling to port, positive that way, for a hull that is not symmetric. Has the rows of <see cref="Grid"/>.
    /// </summary>
    public TrimGrid? Port { get; init; }

    /// <summary>Made from the hull model, not supplied.</summary>
    public bool Computed { get; init; }

    /// <summary>The curve at a waterline, with no help from KM.</summary>
    public Answer<CrossCurve> At(Hydrostatics upright, HydrostaticTable hydrostatics) =>
        Read(upright, hydrostatics, isSameHull: false).Then<CrossCurve>(reading => reading.Curve);

    /// <summary>The curve at a waterline, and how far it may be out.</summary>
    /// <param name="upright">The waterline.</param>
    /// <param name="hydrostatics">Gave that waterline.</param>
    /// <param name="isSameHull">The hydrostatics are of the hull that these levers are for, so that their KM bears on KN.</param>
    public Answer<LeverReading> Read(Hydrostatics upright, HydrostaticTable hydrostatics, bool isSameHull)
    {
        var rows = new LeverRows(Heels, Grid.Key, isSameHull ? hydrostatics : null);
        TrimCoverage coverage = TrimCoverage.Of(Name, Grid.Trims, upright, hydrostatics.Lbp);
        return Grid.Read(upright, hydrostatics, Name, rows.Read).Then(starboard => Port is null
            ? new LeverReading(Heels, starboard, null, coverage, upright, isSameHull)
            : Port.Read(upright, hydrostatics, Name, rows.Read)
                .Then<LeverReading>(port => new LeverReading(Heels, starboard, port, coverage, upright, isSameHull)));
    }
}
