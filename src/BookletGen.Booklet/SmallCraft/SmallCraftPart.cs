using BookletGen.Booklet.Results;

namespace BookletGen.Booklet.SmallCraft;

/// <summary>The small-craft checks, forms and plates. A part is null if its rule set is not hers or does not cover her.</summary>
internal sealed class SmallCraftPart(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;
    private readonly SmallCraftAssessment craft = assessment.SmallCraft!;
    private readonly PostedSmallCraft plates = assessment.Plates!;
    private readonly RulePart[] parts = [.. assessment.SmallCraft!.Results.Select(result => new RulePart(result))];

    public RulePart? Irs => Part(IrsRules.Id);

    public RulePart? Gl => Part(GlRules.Id);

    public RulePart? Tp => Part(TpRules.Id);

    public Table Particulars
    {
        get
        {
            Boat boat = craft.Boat;
            Particulars of = vessel.Particulars;
            Dimensions size = vessel.Dimensions;
            static string? Joined(params string?[] words) =>
                words.OfType<string>().ToArray() is [_, ..] given ? string.Join(", ", given) : null;
            static string? Length(string name, double? metres) => metres is { } known ? $"{name} {Quantity.Length.Text(known)}" : null;
            string? engine = boat.Tp.TwinEngines ? $"twin {Word(boat.Engine)}" : Word(boat.Engine);

            (string Label, string? Value)[] lines =
            [
                ("Name", vessel.Name),
                ("Type", of.Type),
                ("Builder", of.Builder?.ReplaceLineEndings(", ") ?? Cells.NotStated),
                ("Yard number", of.YardNumber),
                ("Owner", of.Owner?.ReplaceLineEndings(", ")),
                ("Registry", Joined(of.PortOfRegistry, of.OfficialNumber)),
                ("Area of operation", Joined(of.AreaOfOperation, boat.Gl.Category is { } category ? $"GL category {category}" : null)),
                ("Hull", Joined(
                    Word(boat.Hull), Word(boat.Deck), boat.DryMass is { } kg ? $"dry mass {Quantity.Kilograms.Text(kg)}" : null)),
                ("Size", Joined(Length("length overall", size.Loa), Length("beam", size.Beam), Length("depth", size.Depth))),
                ("Engine", Joined(engine, Word(boat.Steering) is { } way ? $"{way} steering" : null)),
                ("Persons asked for", boat.Persons is { } persons ? $"{persons}" : null),
            ];
            return Tables.OfWords(lines.Where(line => line.Value is not null));
        }
    }

    /// <summary>Her limits under each rule set, and which governs; null if no rule set covers her.</summary>
    public Table? Limits => craft.Limits.Count == 0 ? null : SummaryTables.Limits(craft.Limits, parts);

    /// <summary>Whether some limit may yet prove stricter.</summary>
    public bool Provisional => craft.Limits.Any(limit => limit.IsProvisional);

    /// <summary>How many criteria pass, fail and are not assessed under each rule set.</summary>
    public Table Standing => SummaryTables.Statuses(parts);

    /// <summary>The weights to prepare for her tests; null if no test is called for.</summary>
    public Table? TestWeights => SummaryTables.TestWeights(craft.Irs?.AsSister is null ? Irs : null, Tp);

    public IEnumerable<string> Restrictions => vessel.Notes.Restrictions ?? [];

    /// <summary>The IRS test report; null for a sister that is excused the test.</summary>
    public TestReportPart? TestReport =>
        Irs is { Outside: null } irs && craft.Irs!.AsSister?.NeedsTest != false
            ? new TestReportPart(vessel, craft.Boat, craft.Irs, irs.Figures)
            : null;

    public SeriesPart? Series => craft.Irs is { Series.Count: > 1 } irs ? new SeriesPart(vessel, irs.Series) : null;

    /// <summary>The signature form at the foot of the test report and of a series report.</summary>
    public Table Signatures { get; } = FormRows.Signatures;

    public PredictionPart? Prediction => craft.Irs?.Prediction is { } prediction ? new PredictionPart(prediction) : null;

    public Drawing? Signboard => Irs is { Outside: null } ? Plates.Signboard(vessel, craft.Boat, plates.SignboardPersons, Refusal) : null;

    /// <summary>The TP 1332 capacity plate; null if she has no rating.</summary>
    public Drawing? CapacityPlate => plates.CapacityPlatePersons is { } most ? Plates.Capacity(vessel, Tp!.Result, most, Refusal) : null;

    private string? Refusal => plates.Refusal switch
    {
        null => null,
        PlateRefusal.RatingInDoubt => "A figure that rates her is in doubt",
        _ => "She is not shown to comply",
    };

    private static string? Word(Enum? choice) => choice is null ? null : Json.Word(choice).Replace('-', ' ');

    private RulePart? Part(string id) => Array.Find(parts, part => part.Id == id);
}
