using BookletGen.Review.Comparing;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Cli.Printing;

/// <summary>A comparison for the terminal, the most important first. Every changed input is given; other lists are cut short.</summary>
internal sealed class ComparisonText(RevisionComparison comparison, Terminal terminal)
{
    private const int Few = 8;
    private const int MostAlerts = 60;

    /// <summary>How many unchanged words are printed on each side of a change of wording.</summary>
    private const int Context = 5;

    public void Write()
    {
        terminal.Line($"Old: {Describe(comparison.Old)}");
        terminal.Line($"New: {Describe(comparison.New)}");
        if (!comparison.Same)
        {
            Section("Needs attention", comparison.Alerts.Select(alert => $"{alert.Subject}: {alert.Text}"), MostAlerts, Colour.Red);
            Section(
                "Margins that shrank, tightest first",
                comparison.ShrunkMargins.Select(c => $"{c.Subject}: {c.Title} ({c.Clause}): {c.OldMargin} → {c.NewMargin}"),
                Few);
            Section("Posted limits", comparison.Posted.Select(Describe), int.MaxValue);
            Section("Inputs", comparison.Inputs.Select(Describe), int.MaxValue);
            Section("Lightship, as worked up", comparison.WorkedUpLightship.Select(Describe), int.MaxValue);
            Effects();
            Section("Downflooding", comparison.Results.Where(IsDownflooding).Select(Describe), 2 * Few);
            Section("Other results", OtherResults().Select(Describe), Few);
            Section("Causes", comparison.Causes.SelectMany(Describe), int.MaxValue);
            Section("Wording", comparison.Wording.Select(Describe), 2 * Few);
        }

        terminal.Out.WriteLine();
        if (!comparison.HasInputs)
        {
            terminal.Line("Only results were compared: inputs and causes need a vessel or a booklet on both sides.");
        }

        if (comparison.LacksPosted)
        {
            terminal.Line("Posted limits and premises were not compared: one side is from a release that did not record them.");
        }

        string slight = comparison.Unprintable == 0 ? "" : $" {comparison.Unprintable} figures differ by less than the booklet prints.";
        string stillOrNow = comparison.Old.Complies ? "still " : "now ";
        string lead = comparison.New.Complies && !comparison.NamesDiffer ? stillOrNow : "";
        string verdict = terminal.Paint(lead + comparison.New.Verdict, comparison.New.Complies ? Colour.Green : Colour.Red);
        terminal.Out.WriteLine(comparison.Same
            ? $"{terminal.Paint("The revisions are the same.", Colour.Green)}{slight}"
            : $"The revisions differ. {Terminal.Printable(comparison.New.Name)} {verdict}.");
    }

    private static string Describe(Revision side)
    {
        string?[] parts =
        [
            side.Vessel?.Issue.Revision is { } revision ? $"revision {revision}" : null,
            side.Inputs is { } inputs ? $"inputs {inputs.Provenance.Fingerprint}" : null,
            side.Program,
        ];
        return $"{side.Source} ({string.Join(", ", parts.OfType<string>())})";
    }

    private static string Describe(Change change) => $"{change.Place}: " + change switch
    {
        { Summary: { } summary, Old: null } => summary,
        { Summary: { } summary } => $"{summary}: {Moved(change)}",
        { Kind: ChangeKind.Added } => $"added: {change.New}",
        { Kind: ChangeKind.Removed } => $"removed: {change.Old}",
        { Kind: ChangeKind.Renamed } => $"renamed from '{change.Old}' to '{change.New}'",
        _ => Moved(change),
    };

    private static string Moved(Change change) =>
        $"{change.Old} → {change.New}{(change.Difference is { } by ? $" ({FigurePair.Signed(by)})" : "")}";

    private static IEnumerable<string> Describe(Attribution cause) => cause.Shares.Select(share =>
    {
        string[] figures = [.. cause.Figures(share.Change).Select(figure => figure is null ? "unknown" : FigurePair.Signed(figure))];
        string margin = cause.Condition.Tightest is null ? "" : $", tightest margin {figures[2]}";
        return $"{cause.Condition.Name}: {share.Cause}: KG {figures[0]}, GM {figures[1]}{margin}";
    });

    private static string Describe(Rewording change) => change.IsSection
        ? $"section {(change.New is null ? "removed" : "added")}: {change.Section}"
        : $"{change.Section}: " + string.Join(' ', change.Phrases.Select((phrase, n) => phrase switch
        {
            { InNew: false } => $"[-{phrase.Text}-]",
            { InOld: false } => $"{{+{phrase.Text}+}}",
            _ => Abridged(phrase.Text, n > 0, n < change.Phrases.Count - 1),
        }));

    private static string Abridged(string text, bool keepStart, bool keepEnd) => text.Split(' ') is { Length: > 2 * Context } words
        ? string.Join(' ', [.. words.Take(keepStart ? Context : 0), "…", .. words.TakeLast(keepEnd ? Context : 0)])
        : text;

    private static bool IsDownflooding(Change change) =>
        change.Path is [{ Id: "conditions" }, _, { Id: "downflooding_angle" or "critical_downflooding_angle" }];

    /// <summary>Returns the changed results that no earlier section covers, and those of a condition that is not in the table.</summary>
    private IEnumerable<Change> OtherResults() => comparison.Results
        .Where(change => change is not ({ Root: ResultTree.Posted } or { Root: ResultTree.Premises, New: not null }))
        .Where(change => change.Root != "conditions" || change.Path.Count == 2
            || (!IsDownflooding(change) && !comparison.Conditions.Any(c => c.Moved && c.Name == change.Path[1].Label)))
        .Where(change => !comparison.HasInputs || !change.Path.Any(member => member.Id.StartsWith("lightship", StringComparison.Ordinal)));

    private void Effects()
    {
        static string Text(ComparedNumber? figure) =>
            figure is null ? "-" : $"{figure.Number}{(figure.IsProvisional ? " provisional" : "")}";
        static string Heading(string key) =>
            $"{Vocabulary.Capitalised(Vocabulary.Label(key))} {Vocabulary.UnitOf(Vocabulary.QuantityOf(key))}";
        static string Cell(FigurePair shift) => shift.Moved ? $"{Text(shift.Old)} → {Text(shift.New)}" : Text(shift.New);

        if (comparison.Conditions.Where(condition => condition.Moved).ToArray() is not [_, ..] moved)
        {
            return;
        }

        string[] keys = [.. ConditionChange.Headlines.Where(key => moved.Any(condition => condition[key] != new FigurePair(null, null)))];
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(terminal.Paint("Effect on each condition", Colour.Yellow));
        TextTable.Write(terminal.Out,
        [
            ["  Condition", .. keys.Select(Heading)],
            .. moved.Select(condition => (string[])[$"  {condition.Name}", .. keys.Select(key => Cell(condition[key]))]),
        ]);
    }

    private void Section(string heading, IEnumerable<string> lines, int most, Colour colour = Colour.Yellow)
    {
        if (lines.ToArray() is not [_, ..] all)
        {
            return;
        }

        terminal.Out.WriteLine();
        terminal.Out.WriteLine(terminal.Paint(heading, colour));
        foreach (string line in all.Take(most))
        {
            terminal.Line($"  {line}");
        }

        if (all.Length > most)
        {
            terminal.Line($"  and {all.Length - most} more, which `diff` gives with -o or --json");
        }
    }
}
