using BookletGen.Booklet.Parts;

namespace BookletGen.Booklet.Calculator;

/// <summary>The formulas that read one configuration's tables at the weights that are typed in.</summary>
internal sealed class ConfigurationFormulas
{
    private readonly VesselModel vessel;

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

    /// <summary>The downflooding formulas; null if some opening's immersion angle is unknown.</summary>
    public FloodingFormulas? Flooding { get; }

    public CurveFormulas Curve { get; }

    public LimitFormulas Limit { get; }

    public SailingFormulas Sailing { get; }

    /// <summary>How far her draught at the load line mark may be misread from these tables, in metres.</summary>
    public double DraughtDoubt { get; }

    /// <summary>The formula that counts the tables that do not reach her displacement and trim.</summary>
    public string Outside => string.Join('+', [Flotation.Outside, Curve.Outside, .. Flooding?.Outside ?? []]);

    public IEnumerable<Table> Working =>
    [
        Flotation.Working, .. Flooding?.Working(vessel.HasSteadyHeel) ?? [], .. Curve.Working, .. Limit.Working(Flotation.Trim),
        .. Sailing.Working,
    ];
}
