namespace BookletGen.Stability.Tables;

/// <summary>A hull known only by her tables. Where they give no immersion angle for an opening, it is estimated from KN.</summary>
internal sealed class TabulatedBuoyancy(TableSet tables, IReadOnlyList<Opening> openings) : IBuoyancy
{
    /// <summary>A KN of more than this when upright, in metres, shows that her two sides differ.</summary>
    private const double UprightLever = 0.006;

    private readonly Lazy<HeeledWaterlines?> waterlines = new(() => HeeledWaterlines.Of(tables.Hydrostatics, tables.CrossCurves));

    public Answer<Hydrostatics> AtDraught(double draught, double trim) => tables.Hydrostatics.AtDraught(draught, trim);

    public Answer<Hydrostatics> AtDisplacement(double displacement, double trim) => tables.Hydrostatics.AtDisplacement(displacement, trim);

    public Answer<Hydrostatics> Equilibrium(Weight ship) => tables.Hydrostatics.Equilibrium(ship);

    public Answer<HeelingData> Heel(Hydrostatics upright, double kg) =>
        tables.CrossCurves.Read(upright, tables.Hydrostatics, isSameHull: true).Then<HeelingData>(levers =>
        {
            Answer<ImmersionReading>? angles = tables.Immersion?.Read(upright, tables.Hydrostatics, levers.Curve.HalfBreadth);
            return angles?.Refusal is { } refusal ? refusal : Heeled(upright, levers, angles?.Value);
        });

    /// <summary>Names the table, and the spacing in it, that gives the greatest error: the reason for a verdict left in doubt.</summary>
    private static Refusal CoarsestSpacing(LeverReading levers, GridFigure km)
    {
        (double rows, double trims, double heels) = levers.GreatestErrors;
        (double Error, string Table, string Few)[] sources =
        [
            (heels, CrossCurveTable.Name, "heels"), (rows, CrossCurveTable.Name, "displacements"), (trims, CrossCurveTable.Name, "trims"),
            (km.RowError, HydrostaticTable.Name, "draughts"), (km.TrimError, HydrostaticTable.Name, "trims"),
        ];
        (_, string table, string few) = sources.MaxBy(source => source.Error);
        return new Refusal($"the {table} have too few {few} to tell", $"supply {table} at closer {few}, or a `hull`");
    }

    private HeelingData Heeled(Hydrostatics upright, LeverReading levers, ImmersionReading? angles)
    {
        Interpolated? deck = angles?.DeckEdge;
        var heeling = new HeelingData(levers.Curve, Immersions(upright, angles)) { DeckEdge = DeckEdge(deck, errorSign: 0) };
        bool needsAngles = heeling.Immersions.Any(immersion => immersion.IsUnknown);
        return heeling with
        {
            Gap = MetacentreReading.Coverage(tables.Hydrostatics, upright).Gap ?? levers.Coverage.Gap ?? MissingSide(levers.Curve)
                ?? tables.Immersion?.Gap ?? (needsAngles ? angles?.Gap : null),
            DeckEdgeIsPartial = deck is null && tables.Immersion?.Columns.Contains(ImmersionTable.DeckEdge) == true,
            Doubt = new(() => Doubt(heeling, levers, MetacentreReading.At(tables.Hydrostatics, upright), deck)),
        };
    }

    /// <summary>Returns the hulls at the edges of the tables' error. KM and the deck edge follow the lowest and highest KN.</summary>
    private static TableDoubt Doubt(HeelingData heeling, LeverReading levers, GridFigure km, Interpolated? deck)
    {
        double kmError = km.RowError + km.TrimError;
        HullAlternative Alternative(CrossCurve kn, int errorSign) =>
            new(km.Value + (errorSign * kmError), heeling with { Kn = kn, DeckEdge = DeckEdge(deck, errorSign) });

        CrossCurve[] bounds = levers.Bounds(kmError);
        return new TableDoubt(
            CoarsestSpacing(levers, km),
            [Alternative(bounds[0], -1), Alternative(bounds[1], 1), .. bounds[2..].Select(tilted => Alternative(tilted, 0))]);
    }

    private static BySide<Angle>? DeckEdge(Interpolated? degrees, int errorSign) =>
        degrees is var (heel, error) ? Sides.Each(_ => Angle.FromDegrees(heel + (errorSign * error))) : null;

    private Refusal? MissingSide(CrossCurve kn) =>
        tables.CrossCurves.Port is null && Math.Abs(kn.At(Side.Starboard, Angle.Zero)) > UprightLever
            ? new("the cross curves are for one side, and their lever when upright shows that her sides differ", "give negative heels too")
            : null;

    /// <summary>Returns the immersion of every opening on both sides: as tabulated, or else as estimated from KN.</summary>
    private Immersion[] Immersions(Hydrostatics upright, ImmersionReading? angles)
    {
        var waterline = new Lazy<HeeledWaterline?>(() => waterlines.Value?.At(upright));
        Immersion Of(Opening opening, Side side)
        {
            Immersion? tabulated = angles?.Of(opening, side);
            if (tabulated is { Angle: not null } || opening.LowerEdge is null || waterline.Value is null)
            {
                return tabulated ?? new Immersion(opening, side, null);
            }

            Immersion? ownSide = tabulated is null || tables.CrossCurves.Port is not null ? null : angles?.Of(opening, side.Opposite());
            Immersion estimate = waterline.Value.Estimate(opening, side, ownSide);
            return estimate with { DryTo = Angle.Max(estimate.DryTo, tabulated?.DryTo ?? Angle.Zero) };
        }

        return [.. openings.SelectMany(opening => Sides.Both.Select(side => Of(opening, side)))];
    }
}
