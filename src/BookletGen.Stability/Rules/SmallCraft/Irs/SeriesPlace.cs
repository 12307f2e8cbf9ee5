namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>
/// Where a craft stands in her series, by 5.11 of the IRS note. First is the latest earlier craft that needed the full test (null for the
/// first of all). The place counts from 1 at that craft, and the comparison is with that craft.
/// </summary>
internal sealed record SeriesPlace(SeriesHull Hull, int Place, SeriesHull? First, RuleResult? Comparison)
{
    /// <summary>The most craft that one test covers: the tested craft, and the sisters excused after her.</summary>
    public const int Group = 5;

    /// <summary>Whether this is the craft that the vessel file describes.</summary>
    public bool IsThisCraft { get; init; }

    /// <summary>Whether the craft needs the full test; null while something that would excuse her is not recorded.</summary>
    public bool? NeedsTest
    {
        get
        {
            if (First is null || Place > Group || Hull.Tested || Differences.Any())
            {
                return true;
            }

            bool isExcused = Comparison!.Status == Status.Pass && First.Persons is not null;
            return isExcused ? false : null;
        }
    }

    public string Reason => this switch
    {
        { First: null } => "first of the series",
        { Place: > Group } => $"four craft have followed {First.Name}",
        _ when Differences.FirstOrDefault() is { Requirement.Id: "series-lightweight" } unmet =>
            $"her lightweight is more than {unmet.Required} % from that of {First.Name}",
        _ when Differences.Any() => $"not declared the same as {First.Name}",
        { Hull.Tested: true } => "tested by choice",
        { NeedsTest: false } => $"a sister of {First.Name}",
        { First.Persons: null } => $"{First.Name} has not passed her test",
        _ => "her survey is not recorded in full",
    };

    /// <summary>The persons that the craft is allowed, by her own test or by the test that excuses her.</summary>
    public int? Persons => NeedsTest switch { true => Hull.Persons, false => First!.Persons, null => null };

    /// <summary>How the craft differs from the tested craft. A survey still to come delays an exemption, but calls for no test.</summary>
    private IEnumerable<Finding> Differences =>
        (Comparison?.Findings ?? []).Where(finding => finding is { Status: Status.Fail, Requirement.Id: not "series-surveyed" });

    /// <summary>Places each craft of a series, given in the order built. The file's own craft is first, unless listed by name.</summary>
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
        SheetFigure tested = sheet.Given(
            "series.lightweight_kg", "W~1~", "Lightweight of the tested craft", Quantity.Kilograms, first.Lightweight);
        SheetFigure own = sheet.Given("dry_mass_kg", "W", "Lightweight", Quantity.Kilograms, hull.Lightweight);
        SheetFigure deviation = sheet.Work(
            "lightweight_deviation", "5.11.2", "δ", "Deviation", Quantity.FinePercent, 100 * (tested - own) / tested);
        sheet.Judge("series-lightweight", Term.Abs(deviation));
        foreach (string question in SeriesHull.Questions)
        {
            sheet.Declare($"series-{question}", hull.Answers[question], Declarations.KeyOf(question));
        }
    }
}
