namespace BookletGen.Stability.Tables;

/// <summary>The cross curves: a table of KN with a column for each heel.</summary>
/// <param name="Heels">At least two heels, rising from 0° to no more than 180°.</param>
/// <param name="Grid">The levers heeling to starboard, and to port too unless <see cref="Port"/> is given.</param>
internal sealed record CrossCurveTable(IReadOnlyList<Angle> Heels, TrimGrid Grid)
{
    public const string Name = "cross curves";

    /// <summary>KN heeling to port, positive that way, for a hull that is not symmetric. It has the rows of <see cref="Grid"/>.</summary>
    public TrimGrid? Port { get; init; }

    /// <summary>Whether the cross curves were computed from the hull model, and not supplied.</summary>
    public bool Computed { get; init; }

    /// <summary>Reads the KN curve at a waterline, with no correction from KM.</summary>
    public Answer<CrossCurve> At(Hydrostatics upright, HydrostaticTable hydrostatics) =>
        Read(upright, hydrostatics, isSameHull: false).Then<CrossCurve>(reading => reading.Curve);

    /// <summary>Reads KN and its error at a waterline. If the hydrostatics are of the same hull, KM corrects KN at small heels.</summary>
    public Answer<LeverReading> Read(Hydrostatics upright, HydrostaticTable hydrostatics, bool isSameHull)
    {
        var rows = new LeverRows(Heels, Grid.Key, isSameHull ? hydrostatics : null);
        TrimCoverage coverage = TrimCoverage.Of(Name, Grid.Trims, upright, hydrostatics.Lbp);
        Answer<GridFigure[]> starboard = Grid.Read(upright, hydrostatics, Name, rows.Read);
        Answer<GridFigure[]>? port = starboard.Refused ? null : Port?.Read(upright, hydrostatics, Name, rows.Read);
        Refusal? refusal = starboard.Refusal ?? port?.Refusal;
        return refusal is null ? new LeverReading(Heels, starboard.Value!, port?.Value, coverage, upright, isSameHull) : refusal;
    }
}
