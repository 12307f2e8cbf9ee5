using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Inclining;

/// <summary>A change of the lightship, in per cent, against a limit beyond which she needs an inclining or a new booklet.</summary>
internal sealed record ChangeLimit(Requirement Requirement, double Actual)
{
    public ChangeEffect Effect { get; init; }

    public bool Exceeded => !Requirement.IsMet(Actual, Requirement.Limit!.Value);

    /// <summary>
    /// Returns the change between two lightships against the limits of the vessel's rules, or of SOLAS where those set none.
    /// <paramref name="statedLength"/> is L of the high-speed code, where the vessel file states it.
    /// </summary>
    public static IReadOnlyList<ChangeLimit> Under(Vessel vessel, Weight from, Weight to, double? statedLength = null)
    {
        double lbp = vessel.Dimensions.Lbp!.Value;
        double keel = vessel.Dimensions.KeelBelowBaseline(lbp / 2);
        (double mass, double lcg) = (Share(to.Mass - from.Mass, from.Mass), to.Centre.X - from.Centre.X);
        double rise = 100 * (to.Centre.Z - from.Centre.Z) / Math.Max(Math.Abs(from.Centre.Z + keel), 1e-3);

        List<ChangeLimit> limits = [];

        // Only the yacht code has a rule set for damage alone.
        RuleSet[] yacht = [.. vessel.Rules.Where(rules => rules is { Family: RuleFamily.LargeYacht } or { Subject: RuleSubject.Damage })];
        if (yacht.Length > 0)
        {
            bool confirmed = yacht.Any(rules => rules.Checked);
            ChangeLimit Refit(string id, string title, double limit, double actual) => new(
                new Requirement(id, "LY2 11.5.3", title, Comparison.LessThan, limit, Quantity.FinePercent) { Confirmed = confirmed },
                actual);

            limits.Add(Refit("yacht-mass", "Mass", 2, mass));
            limits.Add(Refit("yacht-lcg", "LCG, of its distance from AP", 1, Share(lcg, from.Centre.X)));
            limits.Add(Refit("yacht-lcg-length", "LCG, of LBP: the looser reading", 1, Share(lcg, lbp)));
            limits.Add(Refit("yacht-kg", "Rise of KG, of its height above the keel", 0.25, rise));
        }

        if (vessel.Rules.Any(rules => rules.Subject == RuleSubject.HighSpeed))
        {
            limits.AddRange(Similar("hsc", "HSC 2.14.1", vessel, from, to, statedLength));
        }

        if (limits.Count == 0 || vessel.Rules.Any(rules => rules.Family == RuleFamily.IntactCode))
        {
            (ChangeEffect, string, double)[] levels = [(ChangeEffect.Reincline, "solas", 1), (ChangeEffect.Reissue, "reissue", 0.5)];
            foreach ((ChangeEffect effect, string id, double factor) in levels)
            {
                limits.Add(Within($"{id}-mass", "SOLAS II-1/5", "Mass", 2 * factor, mass) with { Effect = effect });
                limits.Add(Within($"{id}-lcg", "SOLAS II-1/5", "LCG, of LBP", factor, Share(lcg, lbp)) with { Effect = effect });
                limits.Add(Within($"{id}-kg", "SOLAS II-1/5", "KG", factor, Math.Abs(rise)) with { Effect = effect });
            }
        }

        return limits;
    }

    /// <summary>Returns the high-speed code's test of likeness: 2 % in mass, and 1 % of the length in LCG.</summary>
    public static IReadOnlyList<ChangeLimit> Similar(string id, string clause, Vessel vessel, Weight from, Weight to, double? statedLength)
    {
        (string name, double length) = Length(vessel, to, statedLength);
        return
        [
            Within($"{id}-mass", clause, "Mass", 2, Share(to.Mass - from.Mass, from.Mass)),
            Within($"{id}-lcg", clause, $"LCG, of {name}", 1, Share(to.Centre.X - from.Centre.X, length)),
        ];
    }

    public static ChangeLimit Within(string id, string clause, string title, double limit, double actual) =>
        new(new Requirement(id, clause, title, Comparison.AtMost, limit, Quantity.FinePercent), actual);

    /// <summary>Returns the size of a change in per cent. A base of zero is taken as 0.001, so that any change is large.</summary>
    public static double Share(double change, double of) => 100 * Math.Abs(change) / Math.Max(Math.Abs(of), 1e-3);

    /// <summary>Returns a warning's words for each limit that is exceeded and calls for an inclining.</summary>
    public static string Excesses(IEnumerable<ChangeLimit> limits) => string.Join("; ", limits
        .Where(limit => limit is { Exceeded: true, Effect: ChangeEffect.Reincline })
        .Select(limit => $"{limit.Requirement.Title}, {limit.Actual:0.00} % against {limit.Requirement.Limit:0.##} % "
            + $"({limit.Requirement.Clause}{(limit.Requirement.Confirmed ? "" : ", limit unconfirmed")})"));

    /// <summary>Returns the length for a shift of LCG: a high-speed craft's L, or else the waterline length, or else LBP.</summary>
    private static (string Name, double Metres) Length(Vessel vessel, Weight lightship, double? stated)
    {
        if (vessel.Rules.Any(rules => rules.Subject == RuleSubject.HighSpeed)
            && (stated ?? DesignWaterline.MeasuredLength(vessel with { Lightship = new Lightship(lightship) })) is { } length)
        {
            return ("L", length);
        }

        return vessel.Dimensions.WaterlineLength is { } waterline
            ? ("the waterline length", waterline)
            : ("LBP", vessel.Dimensions.Lbp!.Value);
    }
}

internal enum ChangeEffect
{
    Reincline,

    /// <summary>The vessel's stability information must be issued again.</summary>
    Reissue,
}
