namespace BookletGen.Stability.Preparing;

/// <summary>The limits within which a lightship may change, or differ from a reference, before she must be inclined.</summary>
internal static class LightshipLimits
{
    /// <summary>Returns the change between two lightships against the limits of her rules, or of SOLAS where those set none.</summary>
    public static IReadOnlyList<ChangeLimit> OfChange(VesselModel vessel, Weight from, Weight to)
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

        if (vessel.IsHeldTo(RuleSubject.HighSpeed))
        {
            limits.AddRange(Similar("hsc", "HSC 2.14.1", vessel, from, to));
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

    /// <summary>Holds her against an inclined sister by HSC 2.16, and under the IMO's intact code by its tighter limits too.</summary>
    public static Waiver WaiverOfSister(string name, Weight sister, Weight measured, VesselModel vessel)
    {
        List<ChangeLimit> limits = [.. Similar("sister", "HSC 2.16", vessel, sister, measured)];
        if (vessel.Rules.Any(rules => rules.Family == RuleFamily.IntactCode))
        {
            const string Circular = "MSC/Circ.1158";
            double lbp = vessel.Dimensions.Lbp!.Value;
            double mass = double.Lerp(2, 1, Math.Clamp((lbp - 50) / (160 - 50), 0, 1));
            limits.Add(Within("imo-mass", Circular, "Mass", mass, Share(measured.Mass - sister.Mass, sister.Mass)));
            limits.Add(Within("imo-lcg", Circular, "LCG, of LBP", 0.5, Share(measured.Centre.X - sister.Centre.X, lbp)));
        }

        return new Waiver(name, sister, limits);
    }

    /// <summary>Holds her against a calculation by HSC 2.7.2, for a craft too stiff to incline. KG and GM are as she floated.</summary>
    public static Waiver WaiverOfCalculation(Weight calculated, SurveyResult check, VesselModel vessel)
    {
        const string Clause = "HSC 2.7.2";
        var stiff = new Requirement("calculated-kg", Clause, "KG, of GM", Comparison.LessThan, 100.0 / 3, Quantity.FinePercent);
        var kg = new ChangeLimit(stiff, 100 * check.Afloat.Centre.Z / check.Gm);
        return new Waiver(null, calculated, [kg, .. Similar("calculated", Clause, vessel, calculated, check.Lightship)]);
    }

    /// <summary>Returns the high-speed code's test of likeness: 2 % in mass, and 1 % of the length in LCG.</summary>
    private static IReadOnlyList<ChangeLimit> Similar(string id, string clause, VesselModel vessel, Weight from, Weight to)
    {
        (string name, double length) = Length(vessel, to);
        return
        [
            Within($"{id}-mass", clause, "Mass", 2, Share(to.Mass - from.Mass, from.Mass)),
            Within($"{id}-lcg", clause, $"LCG, of {name}", 1, Share(to.Centre.X - from.Centre.X, length)),
        ];
    }

    private static ChangeLimit Within(string id, string clause, string title, double limit, double actual) =>
        new(new Requirement(id, clause, title, Comparison.AtMost, limit, Quantity.FinePercent), actual);

    /// <summary>Returns the size of a change in per cent. A base of zero is taken as 0.001, so that any change is large.</summary>
    private static double Share(double change, double of) => 100 * Math.Abs(change) / Math.Max(Math.Abs(of), 1e-3);

    /// <summary>Returns the length for a shift of LCG: a high-speed craft's L, or else the waterline length, or else LBP.</summary>
    private static (string Name, double Metres) Length(VesselModel vessel, Weight lightship)
    {
        if (vessel.IsHeldTo(RuleSubject.HighSpeed)
            && (vessel.StatedHighSpeed?.Length ?? DesignWaterline.MeasuredLength(vessel with { Lightship = new(lightship) }))
                is { } length)
        {
            return ("L", length);
        }

        return vessel.Dimensions.WaterlineLength is { } waterline
            ? ("the waterline length", waterline)
            : ("LBP", vessel.Dimensions.Lbp!.Value);
    }
}
