namespace BookletGen.Stability.Hulls;

/// <summary>A hull known by her model. Any table that was supplied as well governs, and the model answers the rest exactly.</summary>
/// <remarks>An opening is immersed by the supplied table if that has its column, and otherwise by its lower edge.</remarks>
internal sealed record HullBuoyancy(HullModel Model, IReadOnlyList<Opening> Openings) : IBuoyancy
{
    private static readonly Refusal Disagreement = new(
        "the supplied tables and the hull model give different verdicts", "find which of the two is right, and leave out the other");

    public HydrostaticTable? SuppliedHydrostatics { get; init; }

    public CrossCurveTable? SuppliedCrossCurves { get; init; }

    public ImmersionTable? SuppliedImmersion { get; init; }

    /// <summary>The ranges of the computed tables: as her file asks, and once she is prepared all set but perhaps the heels.</summary>
    public TableRanges Ranges { get; init; } = new();

    /// <summary>How well what was supplied agrees with the model.</summary>
    public IReadOnlyList<Agreement> Agreements { get; init; } = [];

    public double? Height => Model.Solid.Bounds.Z.Greatest;

    public bool IsModelAlone => this is { SuppliedHydrostatics: null, SuppliedCrossCurves: null, SuppliedImmersion: null };

    /// <summary>This hull with no table supplied.</summary>
    public HullBuoyancy ModelAlone => new(Model, Openings) { Ranges = Ranges };

    /// <summary>Each opening whose place is known, and the deck edge.</summary>
    public IReadOnlyList<ImmersionPoint> Immersibles =>
    [
        .. Openings.Where(opening => opening.LowerEdge is not null)
            .Select(opening => new ImmersionPoint(opening.Id, Sides.Each(side => opening.Sides.Contains(side) ? LowerEdge(opening) : []))),
        .. Model.DeckEdge.Both.All(side => side.Count > 0) ? new[] { new ImmersionPoint(ImmersionTable.DeckEdge, Model.DeckEdge) } : [],
    ];

    public Answer<Hydrostatics> AtDraught(double draught, double trim) =>
        SuppliedHydrostatics?.AtDraught(draught, trim).Then(Measured) ?? Model.AtDraught(draught, trim);

    public Answer<Hydrostatics> AtDisplacement(double displacement, double trim) =>
        SuppliedHydrostatics?.AtDisplacement(displacement, trim).Then(Measured) ?? Model.AtDisplacement(displacement, trim);

    public Answer<Hydrostatics> Equilibrium(Weight ship) =>
        SuppliedHydrostatics?.Equilibrium(ship).Then(Measured) ?? Model.Equilibrium(ship);

    /// <summary>Supplied tables give the figures, but a verdict stands only if the model gives it too.</summary>
    public Answer<HeelingData> Heel(Hydrostatics upright, double kg) => Model.Sweep(upright.Displacement, upright.Trim, kg)
        .Then(sweep => sweep.Curve().Then(kn => Heeled(sweep, kn)))
        .Then(model => IsModelAlone ? model : WithSupplied(model, upright));

    private static IReadOnlyList<Position> LowerEdge(Opening opening) => opening.LowerEdge is { } edge ? [edge] : [];

    private Answer<HeelingData> Heeled(HeelSweep sweep, CrossCurve kn)
    {
        Refusal? refusal = null;
        Angle? Immerses(Side side, IReadOnlyList<Position> points)
        {
            if (points.Count == 0)
            {
                return null;
            }

            (Angle heel, Refusal? failure) = sweep.Immersion(side, points);
            refusal ??= failure;
            return heel;
        }

        Immersion[] immersions =
        [
            .. Openings.SelectMany(opening => Sides.Both.Select(side => new Immersion(opening, side, Immerses(side, LowerEdge(opening))))),
        ];
        BySide<Angle?> deck = Sides.Each(side => Immerses(side, Model.DeckEdge[side]));
        return refusal is not null ? refusal : new HeelingData(kn, immersions)
        {
            DeckEdge = deck is ({ } starboard, { } port) ? new(starboard, port) : null,
            DeckEdgeIsPartial = Model.Deck.Gap is not null,
        };
    }

    private Answer<HeelingData> WithSupplied(HeelingData model, Hydrostatics upright)
    {
        Answer<CrossCurve> levers = SuppliedCrossCurves
            ?.Read(upright, Draughts(upright, SuppliedCrossCurves.Grid), isSameHull: true).Then<CrossCurve>(reading => reading.Curve)
            ?? model.Kn;
        Answer<ImmersionReading>? read = SuppliedImmersion?.Read(upright, Draughts(upright, SuppliedImmersion.Grid), model.Kn.HalfBreadth);
        if ((levers.Refusal ?? read?.Refusal) is { } refusal)
        {
            return refusal;
        }

        ImmersionReading? angles = read?.Value;
        Immersion Supplied(Immersion own) => angles?.Of(own.Opening, own.Side) switch
        {
            { } tabulated when own.Angle is null => tabulated,
            { Angle: not null } tabulated when !own.IsFarSide => tabulated with { TableError = Angle.Zero },
            _ => own,
        };

        BySide<Angle>? deck = angles?.DeckEdge is { } edge ? Sides.Each(_ => Angle.FromDegrees(edge.Value)) : null;
        var alternative = new HullAlternative(
            Model.AtDisplacement(upright.Displacement, upright.Trim).Value?.Kmt ?? upright.Kmt,
            new HeelingData(model.Kn, [.. model.Immersions.Select(own => own.Angle is null ? Supplied(own) : own)])
            {
                DeckEdge = model.DeckEdge ?? deck,
            });
        return new HeelingData(levers.Value!, [.. model.Immersions.Select(Supplied)])
        {
            DeckEdge = deck ?? model.DeckEdge,
            DeckEdgeIsPartial = deck is null && model.DeckEdgeIsPartial,
            Gap = SuppliedImmersion?.Gap,
            Doubt = new(new TableDoubt(Disagreement, [alternative])),
        };
    }

    /// <summary>Returns hydrostatics that turn her displacement into a draught at each trim of a supplied grid.</summary>
    private HydrostaticTable Draughts(Hydrostatics upright, TrimGrid grid) => SuppliedHydrostatics ?? new HydrostaticTable(
        [
            .. grid.Layers.Select(layer => new TrimLayer<Hydrostatics>(
                layer.Trim, [Model.AtDisplacement(upright.Displacement, layer.Trim).Value ?? upright with { Trim = layer.Trim }])),
        ],
        Model.Lbp);

    private Answer<Hydrostatics> Measured(Hydrostatics row) =>
        Model.Waterline(Waterplane.Upright(row.Draught, row.Trim, Model.Lbp)).Length is > 0 and var length
            ? row with { WaterlineLength = length }
            : row;
}

/// <summary>A column of the immersion table (an opening or the deck edge), with the points that count on each side.</summary>
internal sealed record ImmersionPoint(string Id, BySide<IReadOnlyList<Position>> Points);
