using BookletGen.Stability.Rules.SmallCraft.Working;

namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>One craft of a series.</summary>
internal sealed record SeriesHull(string Name)
{
    /// <summary>The questions on which her exemption rests, by the requirement's id without "series-".</summary>
    public static IReadOnlyList<string> Questions { get; } = ["same-series", "same-buoyancy", "same-outfit", "surveyed"];

    /// <summary>With any ballast, in kilograms.</summary>
    public double? Lightweight { get; init; }

    /// <summary>Of her test, or of her survey as a sister.</summary>
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    /// <summary>She has had the full test.</summary>
    public bool Tested { get; init; }

    /// <summary>As many as that test allowed.</summary>
    public int? Persons { get; init; }

    public Declarations Answers { get; init; } = Declarations.None;
}

/// <summary>Where a craft stands in her series, by 5.11.</summary>
/// <param name="Hull">The craft.</param>
/// <param name="Place">From 1, counted from the latest craft before her that needed the full test.</param>
/// <param name="First">That craft; null for the first of all.</param>
/// <param name="Comparison">With that craft.</param>
internal sealed record SeriesPlace(SeriesHull Hull, int Place, SeriesHull? First, RuleResult? Comparison)
{
    /// <summary>A tested craft, and those excused after her.</summary>
    public const int Group = 5;

    /// <summary>The one that the vessel file describes.</summary>
    public bool IsThisCraft { get; init; }

    /// <summary>Null while something that would excuse her is not recorded.</summary>
    public bool? NeedsTest => First is null || Place > Group || Hull.Tested || Differences.Any() ? true
        : Comparison!.Status == Status.Pass && First.Persons is not null ? false
        : null;

    public string Reason => this switch
    {
        { First: null } => "first of the series",
        { Place: > Group } => $"four craft have followed {First.Name}",
        _ when Differences.FirstOrDefault() is { } unmet => unmet.Requirement.Id == "series-lightweight"
            ? $"her lightweight is more than {unmet.Required} % from that of {First.Name}"
            : $"not declared the same as {First.Name}",
        { Hull.Tested: true } => "tested by choice",
        { NeedsTest: false } => $"a sister of {First.Name}",
        { First.Persons: null } => $"{First.Name} has not passed her test",
        _ => "her survey is not recorded in full",
    };

    /// <summary>By her own test, or by the one that excuses her.</summary>
    public int? Persons => NeedsTest switch { true => Hull.Persons, false => First!.Persons, null => null };

    /// <summary>A survey that is still to come delays an exemption, but does not call for a test.</summary>
    private IEnumerable<Finding> Differences =>
        (Comparison?.Findings ?? []).Where(finding => finding is { Status: Status.Fail, Requirement.Id: not "series-surveyed" });

    /// <param name="rules">As they stand for this vessel.</param>
    /// <param name="hulls">In the order built.</param>
    /// <param name="own">The craft that the vessel file describes. She is the first, unless one of the hulls has her name.</param>
    public static IReadOnlyList<SeriesPlace> Of(RuleSet rules, IReadOnlyList<SeriesHull> hulls, SeriesHull own)
    {
        bool IsOwn(SeriesHull hull) => string.Equals(hull.Name, own.Name, StringComparison.OrdinalIgnoreCase);

        var places = new List<SeriesPlace>();
        SeriesHull? first = null;
        int place = 1;
        foreach (SeriesHull listed in hulls.Count == 0 || hulls.Any(IsOwn) ? hulls : [own, .. hulls])
        {
            SeriesHull hull = IsOwn(listed)
                ? own with { Answers = listed.Answers, Date = own.Date ?? listed.Date, Place = own.Place ?? listed.Place }
                : listed;
            var sheet = new Worksheet(rules, Declarations.None);
            if (first is not null)
            {
                Judge(sheet, hull, first);
            }

            places.Add(new SeriesPlace(hull, place, first, first is null ? null : sheet.Close()) { IsThisCraft = IsOwn(listed) });
            (first, place) = places[^1].NeedsTest == true ? (hull, 2) : (first, place + 1);
        }

        return places;
    }

    public static void Judge(Worksheet sheet, SeriesHull hull, SeriesHull first)
    {
        sheet.Part = "As one of a series";
        SheetFigure tested = sheet.Given("series.lightweight_kg", "W~1~", "Lightweight of the tested craft", Quantity.Kilograms, first.Lightweight);
        SheetFigure own = sheet.Given("dry_mass_kg", "W", "Lightweight", Quantity.Kilograms, hull.Lightweight);
        SheetFigure deviation = sheet.Work("lightweight_deviation", "5.11.2", "δ", "Deviation", Quantity.FinePercent, 100 * (tested - own) / tested);
        sheet.Judge("series-lightweight", Term.Abs(deviation));
        foreach (string question in SeriesHull.Questions)
        {
            sheet.Declare($"series-{question}", hull.Answers[question], Declarations.KeyOf(question));
        }
    }
}
