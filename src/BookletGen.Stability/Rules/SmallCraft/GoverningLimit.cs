namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>
/// One kind of limit on a small craft, such as persons or power, with the figure from each of her rule sets (at least one). The key is its
/// name in results.json. She must stay under an upper limit, and over any other.
/// </summary>
internal sealed record GoverningLimit(string Key, string Title, bool IsUpper, IReadOnlyList<(RuleSet Rules, SheetFigure Figure)> ByRuleSet)
{
    private const string GlFreeboard = "required_freeboard_mm";

    public Quantity Unit => ByRuleSet[0].Figure.Unit;

    /// <summary>The strictest figure for the limit; null if no rule set gives a value, or if a rule set allows her nothing.</summary>
    public (RuleSet Rules, SheetFigure Figure)? Governing => Strictest is { Figure.Value: not null } offer ? offer : null;

    /// <summary>A figure that she forfeits by failing a requirement; otherwise the strictest with a value; otherwise the first.</summary>
    public (RuleSet Rules, SheetFigure Figure) Strictest => ByRuleSet.MinBy(offer => offer.Figure switch
    {
        { Rounded: { } value } => IsUpper ? value : -value,
        { Gap.Fails: true } => double.NegativeInfinity,
        _ => double.PositiveInfinity,
    });

    /// <summary>Whether a measurement, test or declaration behind the limit is missing, failed or doubted.</summary>
    public bool IsUnproven { get; init; }

    /// <summary>Whether the limit may yet prove stricter, because it is unproven or a rule set has yet to give its figure.</summary>
    public bool IsProvisional => IsUnproven || ByRuleSet.Any(offer => offer.Figure.Value is null);

    /// <summary>Gathers the limits from the results under each rule set. If her data is in doubt, every upper limit is unproven.</summary>
    public static IReadOnlyList<GoverningLimit> Of(IReadOnlyList<RuleResult> results, bool isInDoubt)
    {
        // A figure that departs from a recommendation for a stated reason replaces the recommended figure.
        IEnumerable<(RuleSet, SheetFigure)> From(string rules, string key) => results
            .Where(result => result.Rules.Id == rules && result[key] is not null)
            .Select(result => (result.Rules, result[$"departed_{key}"] ?? result[key]!));
        bool IsProven(RuleSet rules) => results.First(result => result.Rules.Id == rules.Id).Findings.All(LeavesLimitsProven);

        GoverningLimit Most(string key, string title, IEnumerable<(RuleSet Rules, SheetFigure)> offers) =>
            new(key, title, true, [.. offers]) { IsUnproven = isInDoubt || !offers.All(offer => IsProven(offer.Rules)) };

        // GL's freeboard holds everywhere, and so bounds the mean and the aft freeboard of the IRS note as well.
        GoverningLimit Freeboard(string key, string title, string irsKey) =>
            new(key, title, false, From(IrsRules.Id, irsKey).ToArray() is [var irs] ? [irs, .. From(GlRules.Id, GlFreeboard)] : []);

        GoverningLimit[] all =
        [
            Most("persons", "Most persons, crew included", results.SelectMany(result => From(result.Rules.Id, "persons"))),
            Most("useful_load_kg", "Greatest load of persons and gear", From(TpRules.Id, "useful_load_kg")),
            Most("maximum_load_kg", "Greatest load with the engine", From(TpRules.Id, "maximum_load_kg")),
            Most("power_kw", "Greatest engine power", From(TpRules.Id, "rated_power_kw")),
            new("freeboard_mm", "Least freeboard, anywhere", false, [.. From(GlRules.Id, GlFreeboard)]),
            Freeboard("mean_freeboard_mm", "Least mean freeboard", "required_freeboard_mm"),
            Freeboard("aft_freeboard_mm", "Least freeboard aft", "required_freeboard_aft_mm"),
        ];
        return [.. all.Where(limit => limit.ByRuleSet.Count > 0)];
    }

    /// <summary>Whether the limits stand despite a finding. The signboard is made only after the limits are known.</summary>
    private static bool LeavesLimitsProven(Finding finding)
    {
        string id = finding.Requirement.Id;
        bool onlyAsksTooMuch = finding.Status == Status.Fail && id is "persons" or "seats" or "power" or "racing-power";
        return finding.Status == Status.Pass || onlyAsksTooMuch || id == "signboard";
    }
}
