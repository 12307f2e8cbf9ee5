using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;

namespace BookletGen.Tests.Support.Assessing;

/// <summary>Puts a vessel at any displacement, trim and KG, and has the full engine judge her there.</summary>
internal static class Loadings
{
    /// <summary>The weight that floats her at the given displacement, trim and KG, with G on the centreline.</summary>
    public static Weight WeightAt(VesselModel vessel, Configuration configuration, double mass, double trim, double kg)
    {
        Answer<Hydrostatics> upright = configuration.Buoyancy.AtDisplacement(mass, trim);
        Assert.False(upright.Refused, upright.Refusal?.Cause);
        double lcg = upright.Value.BalancingLcg(kg, vessel.Dimensions.Lbp!.Value);

        // Hydrostatics of one trim are turned by their MCT alone, which leaves out the height of G.
        if (configuration.Tables.Hydrostatics is { Computed: false, Layers.Count: 1 }
            && configuration.Buoyancy.Equilibrium(new Weight(mass, new Position(lcg, 0, kg))).Value is { } floated)
        {
            lcg += 100 * floated.Mct * (floated.Trim - trim) / mass;
        }

        return new Weight(mass, new Position(lcg, 0, kg));
    }

    /// <summary>Judges her at a displacement, trim and KG, intact and in every damage case, with her tanks empty.</summary>
    public static ConditionResult Judge(VesselModel vessel, Configuration configuration, double mass, double trim, double kg)
    {
        VesselModel loaded = vessel with { Lightship = new Lightship(WeightAt(vessel, configuration, mass, trim, kg)) };
        var empty = new Condition($"{mass:0.###} t, trim {trim:0.###} m, KG {kg:0.####} m", [], new Dictionary<string, double>());
        Answer<ConditionResult> intact = ConditionResult.Of(loaded, configuration with { Shifts = [] }, empty);
        Assert.False(intact.Refused, $"{empty.Name}: {intact.Refusal?.Cause}");
        return vessel.Subdivision is null ? intact.Value : intact.Value.Damaged(() => { });
    }

    /// <summary>The criteria that a condition does not pass, in words.</summary>
    public static string[] Unmet(ConditionResult result) =>
    [
        .. result.Findings.Concat(result.Damage.SelectMany(damage => damage.Findings)).Where(finding => finding.Status != Status.Pass)
            .Select(finding => $"{result.Name} (limit {result.KgLimit?.KgMax:0.####}): {finding.Requirement.Id} is {finding.Status}, "
                + $"{finding.Actual:0.#####} for {finding.Required}; {finding.Note}"),
    ];

    /// <summary>A random value in a range; one time in four, an end of the range.</summary>
    public static double Within(this Random random, Interval range) => random.Next(8) switch
    {
        0 => range.Least + (1e-6 * range.Length),
        1 => range.Greatest - (1e-6 * range.Length),
        _ => double.Lerp(range.Least, range.Greatest, random.NextDouble()),
    };
}
