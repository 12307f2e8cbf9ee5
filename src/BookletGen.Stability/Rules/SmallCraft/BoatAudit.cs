namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>A doubtful input: its dotted key under <c>small_craft</c>, what it disagrees with, and what to try.</summary>
internal sealed record DoubtedFigure(string Key, string Cause, string Remedy);

/// <summary>Checks the figures that rate a boat against her dimensions and each other. A missing figure raises no doubt.</summary>
internal static class BoatAudit
{
    /// <summary>The factor by which a figure may exceed its bound, for rounding and for fittings that only one of the two counts.</summary>
    private const double Slack = 1.05;

    /// <summary>
    /// The most volume that an inflatable's tubes can hold, as a share of length × beam²: two tubes that are each 0.4 of her beam across. A
    /// usual collar holds under 0.17.
    /// </summary>
    private const double FullestCollar = 0.25;

    private const int MostPontoons = 3;

    /// <summary>The least volume that two pontoons can hold, as a share of two full cylinders, with the finest of nose cones.</summary>
    private const double FinestPontoons = 0.4;

    private const string SetsLoad = "check it: it sets her load", SetsPower = "check it: it sets her power";

    public static IEnumerable<DoubtedFigure> Of(Boat boat, Dimensions size) => OfMass(boat).Concat(boat.Hull switch
    {
        HullKind.Monohull => OfMonohull(boat.Tp, size),
        HullKind.Inflatable => OfTubes(boat.Tp.Tubes, size),
        _ when boat.IsMultihull => OfPontoons(boat, size),
        _ => [],
    });

    private static IEnumerable<DoubtedFigure> OfMass(Boat boat)
    {
        FlotationSurvey parts = boat.Tp.Flotation;
        double listed = (parts.Hull?.Sum(part => part.Mass) ?? 0) + (parts.Deck ?? 0) + (parts.Fittings ?? 0);
        if (boat.DryMass < 0.75 * listed)
        {
            yield return new(
                "dry_mass_kg", $"`dry_mass_kg` is far below the {listed:0.#} kg of hull, deck and fittings under `flotation`", SetsLoad);
        }
    }

    private static IEnumerable<DoubtedFigure> OfMonohull(TpSurvey survey, Dimensions size)
    {
        double? section = size.Beam is { } beam ? FullestSection(beam, size.Depth ?? beam, survey.Deadrise ?? 0) : null;
        if (survey.Volume > (size.Loa * section) + 1e-9)
        {
            yield return new(
                "volume", $"`volume` is more than the {size.Loa * section:0.##} m³ that a prism of her size and deadrise holds", SetsLoad);
        }

        if (survey.Sections?.Length > Slack * size.Loa)
        {
            yield return new("sections.length", "`sections.length` is more than `loa`", SetsLoad);
        }

        double? deepest = 1.5 * (size.Depth ?? size.Beam);
        if ((survey.Sections?.Stations ?? []).Any(
            station => station.Beam > 1.1 * size.Beam || station.Area > size.Beam * deepest || station.Depths?.Max() > deepest))
        {
            yield return new("sections.stations", "a station is well over her beam or depth", SetsLoad);
        }

        if (survey.TransomWidth > 1.1 * size.Beam)
        {
            yield return new("transom_width", "`transom_width` is well over her beam", SetsPower);
        }
    }

    /// <summary>Returns the most area that a section can have: beam × depth, less the corners that the deadrise cuts off.</summary>
    private static double FullestSection(double beam, double depth, double deadrise)
    {
        double slope = Angle.FromDegrees(deadrise).Tan, half = Math.Min(beam / 2, depth / slope);
        return (2 * half * depth) - (half * half * slope);
    }

    private static IEnumerable<DoubtedFigure> OfTubes(Tubes tubes, Dimensions size) =>
        from each in new[] { (Key: "tubes.volume", Volume: tubes.Volume), (Key: "tubes.hull_volume", Volume: tubes.HullVolume) }
        let most = FullestCollar * size.Loa * size.Beam * size.Beam
        where each.Volume > most
        select new DoubtedFigure(each.Key, $"`{each.Key}` is over {most:0.##} m³, too much for a boat of her length and beam", SetsLoad);

    private static IEnumerable<DoubtedFigure> OfPontoons(Boat boat, Dimensions size)
    {
        Pontoons pontoons = boat.Tp.Pontoons;
        (double? length, double? diameter) = (pontoons.Length, pontoons.Diameter);

        // The diameter is the lesser side of a section that is not round. A catamaran's hulls are seldom as broad as they are deep.
        bool isDepthUnknown = boat.Hull == HullKind.Catamaran && size.Depth is null;
        double? side = isDepthUnknown ? null : new[] { diameter, boat.DemiHullBreadth, size.Depth }.Max();
        if (length > Slack * size.Loa)
        {
            yield return new("pontoons.length", "`pontoons.length` is more than `loa`", SetsPower);
        }
        else if (2 * diameter > Slack * size.Beam)
        {
            yield return new("pontoons.diameter", "two pontoons of this `diameter` are wider than `beam`", SetsPower);
        }
        else if (pontoons.Volume > MostPontoons * length * diameter * side)
        {
            yield return new(
                "pontoons.volume",
                "`pontoons.volume` is more than three pontoons of that length and diameter hold, even if they are square",
                $"{SetsLoad}; if they are oblong in section, give their `demi_hull_breadth` or her `depth`");
        }
        else if (pontoons.Volume < FinestPontoons * Math.PI / 2 * length * diameter * diameter)
        {
            yield return new(
                "pontoons.diameter", "two pontoons of this length and `diameter` hold far more than their `volume`", SetsPower);
        }

        if (boat.HullGap + (2 * boat.DemiHullBreadth) > Slack * size.Beam)
        {
            yield return new(
                "hull_gap", "two hulls and their gap are wider than `beam`",
                "give the clear gap at the waterline, not the spacing of the centres: it sets her freeboard");
        }
    }
}
