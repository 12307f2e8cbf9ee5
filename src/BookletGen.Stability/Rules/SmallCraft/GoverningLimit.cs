using BookletGen.Stability.Rules.SmallCraft.Gl;
using BookletGen.Stability.Rules.SmallCraft.Irs;
using BookletGen.Stability.Rules.SmallCraft.Tp1332;
using BookletGen.Stability.Rules.SmallCraft.Working;

namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>One kind of limit, as each of her rule sets gives it.</summary>
/// <param name="Key">Its name in results.json.</param>
/// <param name="Title">What is limited.</param>
/// <param name="IsUpper">A limit that she must stay under, such as power; otherwise one that she must stay over.</param>
/// <param name="Offers">At least one.</param>
internal sealed record GoverningLimit(string Key, string Title, bool IsUpper, IReadOnlyList<(RuleSet Rules, SheetFigure Figure)> Offers)
{
    private const string GlFreeboard = "required_freeboard_mm";

    public Quantity Unit => Offers[0].Figure.Unit;

    /// <summary>The strictest of those that have a value; null if none has, or if some rule set allows her nothing.</summary>
    public (RuleSet Rules, SheetFigure Figure)? Governing => Strictest is { Figure.Value: not null } offer ? offer : null;

    /// <summary>An offer that she forfeits by failing; otherwise the strictest that has a value; otherwise the first.</summary>
    public (RuleSet Rules, SheetFigure Figure) Strictest => Offers.MinBy(offer => offer.Figure switch
    {
        { Settled: { } value } => IsUpper ? value : -value,
        { Gap.Fails: true } => double.NegativeInfinity,
        _ => double.PositiveInfinity,
    });

    /// <summary>A measurement, test or declaration behind an offer is missing, failed or doubted.</summary>
    public bool IsUnproven { get; init; }

    /// <summary>The limit may yet prove stricter: it is unproven, or some rule set has yet to give its figure.</summary>
    public bool IsProvisional => IsUnproven || Offers.Any(offer => offer.Figure.Value is null);

    /// <summary>GL's freeboard holds everywhere, and so bounds the mean and the aft freeboard of the IRS note as well.</summary>
    /// <param name="results">Under each of her rule sets.</param>
    /// <param name="isInDoubt">A figure that rates her disagrees with the rest of her data.</param>
    public static IReadOnlyList<GoverningLimit> Of(IReadOnlyList<RuleResult> results, bool isInDoubt)
    {
        // A reasoned departure from a recommendation takes its place.
        IEnumerable<(RuleSet, SheetFigure)> From(string rules, string key) => results
            .Where(result => result.Rules.Id == rules && result[key] is not null)
            .Select(result => (result.Rules, result[$"departed_{key}"] ?? result[key]!));
        bool IsProven(RuleSet rules) => results.First(result => result.Rules.Id == rules.Id).Findings.All(LeavesLimitsProven);

        GoverningLimit Most(string key, string title, IEnumerable<(RuleSet Rules, SheetFigure)> offers) =>
            new(key, title, true, [.. offers]) { IsUnproven = isInDoubt || !offers.All(offer => IsProven(offer.Rules)) };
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
        return [.. all.Where(limit => limit.Offers.Count > 0)];
    }

    /// <summary>Asking for more than a limit does not unsettle it, and the signboard is made after the limits are known.</summary>
    private static bool LeavesLimitsProven(Finding finding) => finding is { Status: Status.Pass }
        or { Requirement.Id: "signboard" }
        or { Status: Status.Fail, Requirement.Id: "persons" or "seats" or "power" or "racing-power" };
}
