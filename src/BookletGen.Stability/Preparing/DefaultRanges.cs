namespace BookletGen.Stability.Preparing;

/// <summary>Chooses the rows of the tables computed from a hull model, where the user has not.</summary>
internal static class DefaultRanges
{
    private const int MostDraughts = 24;
    private const int MostDisplacements = 14;
    private const int MostTrimSteps = 3;

    /// <summary>The share of her displacement by which the tables reach beyond her lightest and her deepest.</summary>
    private const double Margin = 0.05;

    /// <summary>The share of LBP by which the tables reach beyond the trim of any condition.</summary>
    private const double TrimMargin = 0.005;

    /// <summary>The shares of her whole volume that are tabulated where nothing is known of her weight.</summary>
    private static readonly Interval UsualLoads = new(0.1, 0.6);

    /// <summary>
    /// Sets every range but the heels, in round steps: from under her lightship to beyond her summer draught and the deepest of the
    /// loads, and beyond the trim of every load.
    /// </summary>
    public static TableRanges Covering(
        this TableRanges asked, VesselModel vessel, HullModel model, IReadOnlyList<(Weight Ship, Hydrostatics Upright)> loads)
    {
        double most = model.Body.Volume * model.Density;
        double? summer = vessel.Dimensions.SummerDraught is { } draught ? Displaced(model, draught, 0) : null;
        double[] known = [.. loads.Select(load => load.Ship.Mass), vessel.Lightship?.Weight.Mass ?? 0, summer ?? 0];
        double[] masses = [.. known.Where(mass => mass > 0 && mass < most)];
        masses = loads.Count > 0 || masses.Length > 1 ? masses : [.. masses, UsualLoads.Least * most, UsualLoads.Greatest * most];

        double[] loaded = [.. loads.Select(load => load.Upright.Trim), 0];
        double beyond = TrimMargin * model.Lbp;
        IReadOnlyList<double> trims = asked.Trims ?? Around(loaded.Min() - beyond, loaded.Max() + beyond, MostTrimSteps);
        double heaviest = Math.Min(masses.Max() * (1 + Margin), (masses.Max() + most) / 2);
        IReadOnlyList<double> displacements = asked.Displacements
            ?? Possible(masses.Min() * (1 - Margin), heaviest, MostDisplacements, mass => mass > 0 && mass < (heaviest + most) / 2);
        return asked with
        {
            Trims = trims,
            Displacements = displacements,
            Draughts = asked.Draughts ?? DraughtsFor(model, [displacements[0], displacements[^1]], trims),
            Kg = asked.Kg ?? Math.Round(loads.Count > 0 ? loads.Max(load => load.Ship.Centre.Z) : model.Solid.Centre.Z, 2),
        };
    }

    private static double? Displaced(HullModel model, double draught, double trim) => model.AtDraught(draught, trim).Value?.Displacement;

    private static double[] DraughtsFor(HullModel model, double[] displacements, IReadOnlyList<double> trims)
    {
        double[] draughts =
        [
            .. trims.SelectMany(trim => displacements.Select(mass => model.AtDisplacement(mass, trim).Value?.Draught)).OfType<double>()
                .DefaultIfEmpty(model.Solid.Centre.Z),
        ];
        double least = draughts.Min();
        double greatest = Math.Max(draughts.Max(), least + 0.01);
        return Possible(least, greatest, MostDraughts, draught => trims.Any(trim => Displaced(model, draught, trim) is not null));
    }

    /// <summary>Round steps over a range. An end that rounds outward to the impossible is left as it is.</summary>
    private static double[] Possible(double least, double greatest, int most, Func<double, bool> possible) =>
        [.. Around(least, greatest, most).Select(at => possible(at) ? at : Math.Round(Math.Clamp(at, least, greatest), 3)).Distinct()];

    private static double[] Around(double least, double greatest, int most)
    {
        double step = Steps.Round(greatest - least, most);
        return [.. Steps.Within(Math.Floor(least / step) * step, Math.Ceiling(greatest / step) * step, step)];
    }
}
