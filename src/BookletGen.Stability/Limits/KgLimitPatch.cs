namespace BookletGen.Stability.Limits;

/// <summary>The exact limit at one displacement and trim by the stern, and how low and high the true band of KG may reach nearby.</summary>
/// <remarks>The table must read at most any Ceiling there, and its least KG must be above any Floor.</remarks>
internal sealed record KgBound(double Mass, double Trim, KgLimit Limit, double? Ceiling, double? Floor);

/// <summary>
/// A rectangle of displacement and trim, with the limit worked at its corners, the middles of its sides and its centre. If the middle
/// of a side is some way off the straight line between its ends, then a bend, a corner or a step is nowhere more than twice as far off.
/// </summary>
internal sealed class KgLimitPatch
{
    /// <summary>A patch whose KGmax departs from straight lines by less than this share of itself is not worth dividing.</summary>
    private const double FlatShare = 0.0006;

    /// <summary>A side along which KGmax climbs by over SteepShare is probed again, NearFoot of the way from its low end.</summary>
    private const double SteepShare = 0.03, NearFoot = 0.125;

    private readonly KgLimitSampler sampler;
    private readonly double precision;
    private readonly double[] masses;
    private readonly double[] trims;
    private readonly KgLimit?[][] limits;
    private readonly double offByMass;
    private readonly double offByTrim;
    private readonly double deepest;
    private readonly double tolerance;
    private readonly KgBound[] feet;

    /// <summary>Probes KGmax over a range of displacement and of trim, at displacements that print exactly to a precision.</summary>
    public KgLimitPatch(KgLimitSampler sampler, Interval masses, Interval trims, double precision)
    {
        (this.sampler, this.precision) = (sampler, precision);
        this.masses = [masses.Least, Middle(masses, precision) ?? masses.Middle, masses.Greatest];
        this.trims = [trims.Least, trims.Middle, trims.Greatest];
        limits = [.. this.masses.Select(mass => this.trims.Select(trim => sampler.Probe(mass, trim)?.Exact).ToArray())];
        tolerance = FlatShare * Scale(this.masses.SelectMany(mass => this.trims.Select(trim => sampler.Probe(mass, trim))));
        KgLimit?[][] alongMass = [.. Enumerable.Range(0, 3).Select(t => limits.Select(row => row[t]).ToArray())];
        offByMass = alongMass.Max(line => Math.Abs(AboveLine(this.masses, line)));
        offByTrim = limits.Max(line => Math.Abs(AboveLine(this.trims, line)));
        deepest = Math.Min(alongMass.Min(line => Deepest(this.masses, line)), limits.Min(line => Deepest(this.trims, line)));
        feet = [.. new[] { Foot((0, 0), (0, 2)), Foot((2, 0), (2, 2)), Foot((0, 0), (2, 0)), Foot((0, 2), (2, 2)) }.OfType<KgBound>()];
    }

    /// <summary>How far KGmax may lie under straight lines between the nine probed places, in metres.</summary>
    public double Margin => offByMass + offByTrim;

    /// <summary>How far a bound may lie under the patch's least KGmax, in metres. The worst-trim limit loses this too.</summary>
    public double Undershoot => Math.Max((Known.Min(limit => limit.Figure) - deepest) ?? 0, 0);

    public bool IsFlat => Math.Max(offByMass, offByTrim) <= tolerance;

    /// <summary>The patch's bounds on the table. A step falls only to the least of the nine figures, so none lies far under that.</summary>
    public IEnumerable<KgBound> Bounds
    {
        get
        {
            double dip = Math.Min(Margin, tolerance);
            double Lowest(KgLimitStatus status) => Known.Where(limit => limit.KgStatus() == status).Min(limit => limit.Figure!.Value);
            double? Ceiling(KgLimit limit) =>
                limit.Figure is { } figure ? Math.Max(figure - Margin, Math.Min(Lowest(limit.KgStatus()) - dip, deepest)) : null;

            double? floor = Known.Max(limit => limit.KgMin) + tolerance;
            IEnumerable<KgBound> own =
                from m in Enumerable.Range(0, 3)
                from t in Enumerable.Range(0, 3)
                let limit = limits[m][t]
                where limit is not null
                select new KgBound(masses[m], trims[t], limit, Ceiling(limit), floor);
            return own.Concat(feet.Select(foot => foot with { Floor = floor }));
        }
    }

    private IEnumerable<KgLimit> Known => limits.SelectMany(row => row).OfType<KgLimit>();

    /// <summary>Returns the height against which differences in KGmax are measured: the highest limit, or her draught if more.</summary>
    public static double Scale(IEnumerable<KgLimitPoint?> points) =>
        points.OfType<KgLimitPoint>().Select(point => Math.Max(point.Exact.Figure ?? 0, point.Upright.Draught)).DefaultIfEmpty().Max();

    /// <summary>Returns the printable displacement nearest the middle of a range; null where the range has none inside it.</summary>
    public static double? Middle(Interval masses, double precision)
    {
        double middle = Math.Round(Math.Round(masses.Middle / precision) * precision, 9);
        return middle > masses.Least && middle < masses.Greatest ? middle : null;
    }

    /// <summary>Returns how far the second of three limits is above the line between the others; zero unless all have one status.</summary>
    public static double AboveLine(double[] places, KgLimit?[] three)
    {
        if (three is not [{ Figure: { } first }, { Figure: { } middle }, { Figure: { } last }] || places[2] <= places[0])
        {
            return 0;
        }

        bool haveOneStatus = three.All(limit => limit!.KgStatus() == three[0]!.KgStatus());
        return haveOneStatus ? middle - double.Lerp(first, last, (places[1] - places[0]) / (places[2] - places[0])) : 0;
    }

    /// <summary>Halves the patch across the direction in which KGmax is further from straight.</summary>
    public KgLimitPatch[] Halves()
    {
        KgLimitPatch Part(int fromMass, int toMass, int fromTrim, int toTrim) =>
            new(sampler, new Interval(masses[fromMass], masses[toMass]), new Interval(trims[fromTrim], trims[toTrim]), precision);

        return offByMass >= offByTrim ? [Part(0, 1, 0, 2), Part(1, 2, 0, 2)] : [Part(0, 2, 0, 1), Part(0, 2, 1, 2)];
    }

    /// <summary>
    /// Returns a bound near the low end of a steep side of the patch; null for a gentle side. A slope may start a little way in from that
    /// end and then ease off, so that its middle shows no sag.
    /// </summary>
    private KgBound? Foot((int Mass, int Trim) from, (int Mass, int Trim) to)
    {
        if (limits[from.Mass][from.Trim]?.KgMax is not { } first || limits[to.Mass][to.Trim]?.KgMax is not { } last
            || Math.Abs(last - first) <= SteepShare * Math.Max(first, last))
        {
            return null;
        }

        double share = first < last ? NearFoot : 1 - NearFoot;
        double mass = double.Lerp(masses[from.Mass], masses[to.Mass], share), trim = double.Lerp(trims[from.Trim], trims[to.Trim], share);
        if (sampler.Probe(mass, trim)?.Exact is not { KgMax: { } figure } limit || figure >= double.Lerp(first, last, share))
        {
            return null;
        }

        double sag = double.Lerp(first, last, share) - figure;
        return new KgBound(mass, trim, limit, Math.Max(figure - sag, Math.Min(figure, Math.Min(first, last))), null);
    }

    /// <summary>
    /// Returns how low a straight line must reach to be safe between three limits that sag; infinite where they do not. The bottom of a
    /// valley may lie to one side of its middle, and a slope may reach its foot before the end. Little is allowed for the slope, or every
    /// step would be taken for one.
    /// </summary>
    private double Deepest(double[] places, KgLimit?[] three)
    {
        double sag = -2 * AboveLine(places, three);
        if (sag <= 0)
        {
            return double.PositiveInfinity;
        }

        (double middle, double foot) = (three[1]!.Figure!.Value, Math.Min(three[0]!.Figure!.Value, three[2]!.Figure!.Value));
        return middle < foot ? middle - (foot - middle) : foot - Math.Clamp(middle - foot - sag, 0, Math.Min(sag, 2 * tolerance));
    }
}
