using BookletGen.Booklet.Parts;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Posted;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Calculator;

/// <summary>All that is read from the tables of one configuration, for the weights that are typed in.</summary>
internal sealed class ConfigurationFormulas
{
    private readonly Vessel vessel;

    /// <param name="assessment">Has conditions.</param>
    /// <param name="index">Which of her configurations.</param>
    public ConfigurationFormulas(Assessment assessment, int index)
    {
        vessel = assessment.Vessel;
        ConfigurationFigures figures = assessment.ByConfiguration[index];
        Configuration = figures.Configuration;
        TableSet tables = Configuration.Tables;
        CellReference at = LoadingSheet.Root["in"][index];
        int set = HullTablesPart.SetOf(vessel, tables);
        Flotation = new FlotationFormulas(at["flotation"], tables.Hydrostatics, set);
        Flooding = FloodingFormulas.Of(at["flooding"], vessel, figures, Flotation);
        Curve = new CurveFormulas(at["curve"], tables.CrossCurves, set, Flotation, vessel.HasSteadyHeel ? Flooding?.Critical : null);
        Limit = new LimitFormulas(at["limit"], figures.KgLimits, $"kgmax.{index}", figures.Allowances);
        IEnumerable<SailingTable> sailing = assessment.Posted.Sailing?.Tables ?? [];
        Sailing = new SailingFormulas(at["sailing"], assessment, [.. sailing.Where(t => ReferenceEquals(t.Configuration, Configuration))]);
        DraughtDoubt = figures.DraughtDoubt;
    }

    public Configuration Configuration { get; }

    public FlotationFormulas Flotation { get; }

    /// <summary>Null where the angle of some opening cannot be had.</summary>
    public FloodingFormulas? Flooding { get; }

    public CurveFormulas Curve { get; }

    public LimitFormulas Limit { get; }

    public SailingFormulas Sailing { get; }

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
