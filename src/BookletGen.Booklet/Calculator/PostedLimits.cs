using BookletGen.Stability.Assessing;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Calculator;

/// <summary>
/// The steady heel and wind speeds that a sailing vessel posts are those of her listed conditions, which are stiffer than the rules
/// ask. These formulas are true of a loading that is less stiff than those, in the same configuration.
/// </summary>
internal sealed class PostedLimits(Assessment assessment, Func<Func<ConfigurationWorking, object>, string> pick)
{
    /// <summary>In metres and degrees: what the calculator and the engine may differ by, so that no listed condition is refused.</summary>
    private const double KgSlack = 0.005, HeelSlack = 0.2;

    /// <summary>One per cent of her displacement is half a per cent of wind speed.</summary>
    private const double LeastShareOfLightest = 0.99;

    /// <summary>None unless she sails.</summary>
    public IEnumerable<(string When, string Why)> Objections
    {
        get
        {
            if (!assessment.Vessel.IsSailing)
            {
                yield break;
            }

            yield return (
                $"{LoadingSheet.FluidKg}>{KgSlack}+{pick(each => ListedKg(each.Configuration))}",
                "her fluid KG is above that of her listed conditions.");
            yield return (
                $"{LoadingSheet.Mass}<{LeastShareOfLightest}*{pick(each => Listed(each.Configuration)[0].Mass)}",
                "she is lighter than any of her listed conditions.");
            if (assessment.Squalls?.StatedHeel is { Degrees: var posted })
            {
                yield return (
                    pick(each => each.Curve.SteadyHeel is { } heel ? $"IF(ISNUMBER({heel}),{heel}+{HeelSlack}<{posted},FALSE)" : "FALSE"),
                    "her steady heel angle is less than the one posted.");
            }
        }
    }

    /// <summary>From the lightest to the heaviest; of two that weigh the same, the higher.</summary>
    private (double Mass, double Kg)[] Listed(Configuration configuration) =>
    [
        .. assessment.Conditions.Where(result => ReferenceEquals(result.Configuration, configuration)).Select(result => result.Weights)
            .GroupBy(weights => Math.Round(weights.Total.Mass, 6), weights => weights.FluidKg)
            .Select(same => (Mass: same.Key, Kg: same.Max())).OrderBy(each => each.Mass),
    ];

    /// <summary>The fluid KG of her conditions at her displacement: straight between them, and level beyond.</summary>
    private string ListedKg(Configuration configuration)
    {
        (double Mass, double Kg)[] listed = Listed(configuration);
        IEnumerable<string> rises = listed.Zip(listed.Skip(1), (from, to) =>
            $"({to.Kg - from.Kg:0.000000})*MAX(0,MIN(1,({LoadingSheet.Mass}-{from.Mass})/{to.Mass - from.Mass:0.000000}))");
        return string.Join('+', rises.Prepend($"{listed[0].Kg:0.000000}"));
    }
}
