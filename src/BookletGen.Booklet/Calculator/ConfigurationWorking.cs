using BookletGen.Booklet.Parts;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Calculator;

/// <summary>All that is read from the tables of one configuration, for the weights that are typed in.</summary>
internal sealed class ConfigurationWorking
{
    private readonly Vessel vessel;

    /// <param name="assessment">Has conditions.</param>
    /// <param name="index">Which of her configurations.</param>
    public ConfigurationWorking(Assessment assessment, int index)
    {
        vessel = assessment.Vessel;
        KgLimitTable limits = assessment.KgLimits[index];
        Configuration = limits.Configuration;
        TableSet tables = Configuration.Tables;
        Slot at = LoadingSheet.Root["in"][index];
        int set = HullTablesPart.SetOf(vessel, tables);
        Flotation = new FlotationWorking(at["flotation"], tables.Hydrostatics, set);
        Flooding = FloodingWorking.Of(at["flooding"], vessel, limits, Flotation);
        Curve = new CurveWorking(at["curve"], tables.CrossCurves, set, Flotation, vessel.HasSteadyHeel ? Flooding?.Critical : null);
        double lowestKg = assessment.Conditions.Min(condition => condition.Weights.FluidKg);
        Limit = new LimitWorking(at["limit"], limits, $"kgmax.{index}", KgAllowances.Of(vessel, limits, lowestKg));

        double reach = Cautions.TrimOfOneTable * tables.Hydrostatics.Lbp;
        double[] onlyTrims =
        [
            .. tables.Hydrostatics.Layers is [var level] ? [level.Trim] : Array.Empty<double>(),
            .. tables.CrossCurves.Grid.Layers is [var kn] ? [kn.Trim] : Array.Empty<double>(),
        ];
        double[] approved =
            [.. assessment.Conditions.Where(c => ReferenceEquals(c.Configuration, Configuration)).Select(c => c.Upright.Trim)];
        TrustedTrims = onlyTrims.Length == 0
            ? null
            : new Interval(
                Number.Down(approved.Append(onlyTrims.Max() - reach).Min(), 2).Value,
                Number.Up(approved.Append(onlyTrims.Min() + reach).Max(), 2).Value);
    }

    public Configuration Configuration { get; }

    public FlotationWorking Flotation { get; }

    /// <summary>Null where the angle of some opening cannot be had.</summary>
    public FloodingWorking? Flooding { get; }

    public CurveWorking Curve { get; }

    public LimitWorking Limit { get; }

    /// <summary>Where a table has a single trim: those for which it may stand, and those of her printed conditions.</summary>
    public Interval? TrustedTrims { get; }

    /// <summary>The formula of how many tables do not reach her.</summary>
    public string Outside => string.Join('+', [Flotation.Outside, Curve.Outside, .. Flooding?.Outside ?? []]);

    public IEnumerable<Table> Working =>
        [Flotation.Working, .. Flooding?.Working(vessel.HasSteadyHeel) ?? [], .. Curve.Working, .. Limit.Working(Flotation.Trim)];
}
