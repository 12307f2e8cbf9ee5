using BookletGen.Booklet.Calculator;
using BookletGen.Booklet.Damage;
using BookletGen.Booklet.Drawings;
using BookletGen.Booklet.HighSpeed;
using BookletGen.Booklet.Hulls;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Parts;
using BookletGen.Booklet.SmallCraft;
using BookletGen.Booklet.Templating;

namespace BookletGen.Booklet;

/// <summary>All that the booklet's templates can see. A part that does not apply to the vessel is null.</summary>
internal sealed class BookletData(Assessment assessment, Provenance provenance)
{
    public Block Contents { get; } = new Contents();

    public bool Complies => assessment.Complies;

    /// <summary>Whether some requirement fails, rather than being merely not assessed.</summary>
    public bool Fails => assessment.Status == Status.Fail;

    /// <summary>Whether there are loading conditions. A small craft that is judged on measurements and tests has none.</summary>
    public bool HasConditions => assessment.Conditions.Count > 0;

    public VesselPart Vessel => new(assessment);

    public NotesPart Notes => new(assessment);

    public SummaryPart? Summary => HasConditions ? new SummaryPart(assessment) : null;

    public DownfloodingPart? Downflooding => HasConditions ? new DownfloodingPart(assessment) : null;

    public SailingPart? Sailing => HasConditions && assessment.Vessel.HasSteadyHeel ? new SailingPart(assessment) : null;

    public WindSpeedsPart? WindSpeeds => HasConditions ? WindSpeedsPart.Of(assessment) : null;

    public MultihullPart? Multihull =>
        HasConditions && assessment.Vessel.Rules.Any(rules => rules.Subject == RuleSubject.SailingMultihull)
            ? new MultihullPart(assessment)
            : null;

    public SailingTablesPart? SailingTables => SailingTablesPart.Of(assessment);

    public ConfigurationsPart? Configurations =>
        HasConditions && assessment.Vessel.Configurations[0].Name is not null ? new ConfigurationsPart(assessment) : null;

    public WeatherPart? Weather => assessment.Conditions is [{ Weather: not null }, ..] ? new WeatherPart(assessment) : null;

    public TanksPart? Tanks => assessment.Vessel.Tanks.Count > 0 ? new TanksPart(assessment) : null;

    public ConditionsPart? Conditions => HasConditions ? new ConditionsPart(assessment) : null;

    public HandFormPart? HandForm => HasConditions ? new HandFormPart(assessment) : null;

    /// <summary>The hydrostatics, cross curves and immersion angles: a set for each configuration that has its own.</summary>
    public IEnumerable<HullTablesPart> HullTables => HullTablesPart.Of(assessment.Vessel);

    public IEnumerable<HullModelPart> HullModels => assessment.HullModels.Select(model => new HullModelPart(assessment.Vessel, model));

    public IEnumerable<HullComparisonPart> HullComparisons => HullComparisonPart.Of(assessment.Vessel);

    public KgLimitPart? KgLimit => assessment.KgLimits.Any(table => table.Rows.Count > 0) ? new KgLimitPart(assessment) : null;

    public Table Beaufort { get; } = BeaufortTable.Scale;

    public LightshipPart? Lightship =>
        assessment.Vessel.Lightship is { } lightship ? new LightshipPart(assessment.Vessel, lightship) : null;

    public IEnumerable<ExtraSectionPart> ExtraSections => assessment.Vessel.Style.Sections.Select(section => new ExtraSectionPart(
        section.Title, section.Paragraphs, section.Template is { } text ? TemplateSet.NameOfSection(assessment.Vessel.Style, text) : null));

    public DrawingsPart Drawings => new(assessment);

    public CalculatorPart? Calculator => HasConditions ? new CalculatorPart(assessment) : null;

    public DamagePart? Damage => DamagePart.Of(assessment);

    public HighSpeedPart? HighSpeed => HighSpeedPart.Of(assessment);

    public SmallCraftPart? SmallCraft => assessment.SmallCraft is null ? null : new SmallCraftPart(assessment);

    public BasisPart Basis => new(assessment, provenance);
}

/// <param name="Title">The heading of a section that the user adds.</param>
/// <param name="Paragraphs">The section's text, as typed.</param>
/// <param name="Template">The name by which to include the section's template; null if it has none.</param>
internal sealed record ExtraSectionPart(string Title, IEnumerable<string> Paragraphs, string? Template);
