using BookletGen.Booklet.Parts;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Posted;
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
        IEnumerable<SailingTable> sailing = assessment.Posted.Sailing?.Tables ?? [];
        Sailing = new SailingWorking(at["sailing"], assessment, [.. sailing.Where(t => ReferenceEquals(t.Configuration, Configuration))]);
        DraughtDoubt = WorkingRange.DraughtDoubt(vessel, limits);
    }

    public Configuration Configuration { get; }

    public FlotationWorking Flotation { get; }

    /// <summary>Null where the angle of some opening cannot be had.</summary>
    public FloodingWorking? Flooding { get; }

    public CurveWorking Curve { get; }

    public LimitWorking Limit { get; }

    public SailingWorking Sailing { get; }

    /// <summary>In metres: how far her draught at the load line mark may be misread from these tables.</summary>
    public double DraughtDoubt { get; }

    /// <summary>The formula of how many tables do not reach her.</summary>
    public string Outside => string.Join('+', [Flotation.Outside, Curve.Outside, .. Flooding?.Outside ?? []]);

    public IEnumerable<Table> Working =>
    [
        Flotation.Working, .. Flooding?.Working(vessel.HasSteadyHeel) ?? [], .. Curve.Working, .. Limit.Working(Flotation.Trim),
        .. Sailing.Working,
    ];
}
