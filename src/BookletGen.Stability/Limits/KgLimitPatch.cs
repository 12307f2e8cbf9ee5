namespace BookletGen.Stability.Limits;

/// <summary>A limit that was worked at one place, and how low and high the true band of KG may reach around it.</summary>
/// <param name="Mass">Her displacement there.</param>
/// <param name="Trim">By the stern.</param>
/// <param name="Limit">At exactly that place.</param>
/// <param name="Ceiling">A straight line through the place must pass under this; null where the limit has no figure.</param>
/// <param name="Floor">The least KG must be above this; null where no KG is too low.</param>
internal sealed record KgBound(double Mass, double Trim, KgLimit Limit, double? Ceiling, double? Floor);

/// <summary>
/// A rectangle of displacement and trim, with the limit worked at its corners, the middles of its sides and its centre. If the middle
/// of a side is some way off the straight line between its ends, then a bend, a corner or a step is nowhere more than twice as far off.
/// </summary>
internal sealed class KgLimitPatch
{
    /// <summary>As a share of the limit: a patch that is this near to flat is not worth dividing.</summary>
    private const double FlatShare = 0.0006;

    /// <summary>A side that climbs by more than this share of the limit is probed again, this share of the way from its low end.</summary>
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

    /// <param name="sampler">Works the limit.</param>
    /// <param name="masses">The range of displacement.</param>
    /// <param name="trims">The range of trim.</param>
    /// <param name="precision">To which a displacement is printed.</param>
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

    /// <summary>In metres: how far the limit may lie under straight lines between the nine places.</summary>
    public double Margin => offByMass + offByTrim;

    /// <summary>In metres: how far under the least of its figures a bound may lie. It comes off the worst-trim limit too.</summary>
    public double Undershoot => Math.Max((Known.Min(limit => limit.Figure) - deepest) ?? 0, 0);

    public bool IsFlat => Math.Max(offByMass, offByTrim) <= tolerance;

    /// <summary>A step falls to the least of the nine figures and no further, so no bound lies far under that one.</summary>
    public IEnumerable<KgBound> Bounds
    {
        get
        {
            double dip = Math.Min(Margin, tolerance);
            double Lowest(KgLimitStanding standing) => Known.Where(limit => limit.Standing() == standing).Min(limit => limit.Figure!.Value);
            double? Ceiling(KgLimit limit) =>
                limit.Figure is { } figure ? Math.Max(figure - Margin, Math.Min(Lowest(limit.Standing()) - dip, deepest)) : null;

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

    /// <summary>The height against which a difference of these limits is great or small: the highest, or her draught if more.</summary>
    public static double Scale(IEnumerable<KgLimitPoint?> points) =>
        points.OfType<KgLimitPoint>().Select(point => Math.Max(point.Exact.Figure ?? 0, point.Upright.Draught)).DefaultIfEmpty().Max();

    /// <summary>The printable displacement nearest the middle of a range; null where there is none inside it.</summary>
    public static double? Middle(Interval masses, double precision) =>
        Math.Round(Math.Round(masses.Middle / precision) * precision, 9) is var middle && middle > masses.Least && middle < masses.Greatest
            ? middle
            : null;

    /// <summary>How far the middle limit is above the line between the other two; zero unless all are figures of one standing.</summary>
    public static double AboveLine(double[] places, KgLimit?[] three) =>
        three is [{ Figure: { } first }, { Figure: { } middle }, { Figure: { } last }] && places[2] > places[0]
            && three.All(limit => limit!.Standing() == three[0]!.Standing())
            ? middle - double.Lerp(first, last, (places[1] - places[0]) / (places[2] - places[0]))
            : 0;

    /// <summary>Its two halves, across the direction in which the limit is further from straight.</summary>
    public KgLimitPatch[] Halves()
    {
        KgLimitPatch Part(int fromMass, int toMass, int fromTrim, int toTrim) =>
            new(sampler, new Interval(masses[fromMass], masses[toMass]), new Interval(trims[fromTrim], trims[toTrim]), precision);

        return offByMass >= offByTrim ? [Part(0, 1, 0, 2), Part(1, 2, 0, 2)] : [Part(0, 2, 0, 1), Part(0, 2, 1, 2)];
    }

    /// <summary>
    /// A bound near the low end of a steep side; null for a gentle one. A slope may start a little way in from that end and then ease
    /// off, so that its middle shows no sag.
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
    /// How low a straight line must reach to be safe between three limits that sag; infinite where they do not. The bottom of a valley
    /// may lie to one side of its middle, and a slope may reach its foot before the end. Little is allowed for that, or every
    /// step would be taken for such a slope.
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
