using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Inclining;

/// <summary>The case for accepting a lightweight check in place of an inclining. Only the Administration can grant it.</summary>
/// <param name="Sister">The name of the inclined sister; null where the reference is a calculation.</param>
/// <param name="Reference">The lightship that she must be like.</param>
/// <param name="Limits">How like.</param>
internal sealed record Waiver(string? Sister, Weight Reference, IReadOnlyList<ChangeLimit> Limits)
{
    public bool Holds => !Limits.Any(limit => limit.Exceeded);

    /// <summary>HSC 2.16; and under the IMO's intact code, its own tighter limits too.</summary>
    public static Waiver OfSister(string name, Weight sister, Weight measured, Vessel vessel, double? statedLength = null)
    {
        List<ChangeLimit> limits = [.. ChangeLimit.Similar("sister", "HSC 2.16", vessel, sister, measured, statedLength)];
        if (vessel.Rules.Any(rules => rules.Family == RuleFamily.IntactCode))
        {
            const string Circular = "MSC/Circ.1158";
            double lbp = vessel.Dimensions.Lbp!.Value;
            double mass = double.Lerp(2, 1, Math.Clamp((lbp - 50) / (160 - 50), 0, 1));
            limits.Add(ChangeLimit.Within("imo-mass", Circular, "Mass", mass, ChangeLimit.Share(measured.Mass - sister.Mass, sister.Mass)));
            limits.Add(
                ChangeLimit.Within("imo-lcg", Circular, "LCG, of LBP", 0.5, ChangeLimit.Share(measured.Centre.X - sister.Centre.X, lbp)));
        }

        return new Waiver(name, sister, limits);
    }

    /// <summary>HSC 2.7.2: so stiff a craft cannot be inclined accurately. KG and GM are as she floated for the check.</summary>
    public static Waiver OfCalculation(Weight calculated, SurveyResult check, Vessel vessel, double? statedLength = null)
    {
        const string Clause = "HSC 2.7.2";
        var stiff = new Requirement("calculated-kg", Clause, "KG, of GM", Comparison.LessThan, 100.0 / 3, Quantity.FinePercent);
        return new Waiver(
            null,
            calculated,
            [
                new(stiff, 100 * check.Afloat.Centre.Z / check.Gm),
                .. ChangeLimit.Similar("calculated", Clause, vessel, calculated, check.Lightship, statedLength),
            ]);
    }
}
