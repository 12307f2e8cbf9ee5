using BookletGen.Booklet.Parts;
using BookletGen.Booklet.Tabulation;
using static BookletGen.Cli.Printing.TextTable;

namespace BookletGen.Cli.Printing;

/// <summary>Prints an assessment in a few lines.</summary>
internal static class VerdictText
{
    /// <summary>The most findings short of a pass that are listed. Failures are listed first.</summary>
    private const int MostListed = 40;

    private const string Overloaded = "OVERLOADED";

    /// <summary>Returns a vessel's verdict in a few words, for her row in a fleet's table.</summary>
    public static string Words(Assessment assessment) =>
        Words(assessment.Status) + (assessment.Conditions.Any(AssessmentWarnings.IsOverSummerDraught) ? $", and is {Overloaded}" : "");

    private static string Words(Status status) =>
        status switch { Status.Pass => "complies", Status.Fail => "DOES NOT COMPLY", _ => "is NOT SHOWN TO COMPLY" };

    public static void Write(Assessment assessment, Terminal terminal)
    {
        if (assessment.Conditions.Count > 0)
        {
            string[] header = ["Condition", "Displ. t", "Trim m", "Heel °", "KG m", "KGmax m", "GM m", "Status", "Tightest criterion"];
            TextTable.WriteSpaced(terminal.Out, [header, .. assessment.Conditions.Select(RowOf)]);
        }

        if (assessment.Conditions.Any(condition => condition.Damage.Any(result => result.Case.Lacks is null)))
        {
            string[] header = ["After damage", "Cases", "Failing", "Tightest criterion", "In case"];
            TextTable.WriteSpaced(terminal.Out, [header, .. assessment.Conditions.Select(DamageRowOf)]);
        }

        if (assessment.SmallCraft is { } smallCraft)
        {
            SmallCraftVerdict.Write(smallCraft, terminal);
        }

        (string, Finding)[] unmet =
            [.. assessment.FindingsBySubject.Where(each => each.Finding.Status != Status.Pass).OrderBy(each => each.Finding.Status)];
        foreach ((string subject, Finding finding) in unmet.Take(MostListed))
        {
            terminal.Line(
                $"{FindingsTable.Word(finding.Status)}  {subject}: {finding.Rules} {finding.Requirement.Clause}, {Describe(finding)}");
        }

        if (unmet.Length > MostListed)
        {
            terminal.Out.WriteLine($"… and {unmet.Length - MostListed} more: `--json` and the booklet have them all.");
        }

        WriteVerdict(assessment, terminal);
    }

    private static void WriteVerdict(Assessment assessment, Terminal terminal)
    {
        string rules = string.Join(", ", assessment.Vessel.Rules.Select(set => set.Id));
        int tooDeep = assessment.Conditions.Count(AssessmentWarnings.IsOverSummerDraught);
        string verdict = $"{terminal.Paint(Words(assessment.Status), assessment.Complies ? Colour.Green : Colour.Red)} with {rules}";
        string overload = tooDeep == 0 ? "" : $", and is {terminal.Paint(Overloaded, Colour.Red)}: "
            + $"deeper than her summer draught in {tooDeep} of {assessment.Conditions.Count} conditions";
        terminal.Out.WriteLine($"{Terminal.Printable(assessment.Vessel.Name)} {verdict}{overload}.");
    }

    private static string[] RowOf(ConditionResult result)
    {
        Finding? tightest = Finding.Tightest(result.Findings);
        return
        [
            result.Name, Figure(result.Weights.Total.Mass, 2), Figure(result.Upright.Trim, 3), Figure(result.Heel?.Degrees, 1),
            Figure(result.Weights.FluidKg, 3), KgMax(result.KgLimit), Figure(result.FluidGm, 3), ConditionPart.StatusWords(result),
            tightest is null ? "" : Describe(tightest),
        ];
    }

    private static string KgMax(KgLimit? limit) => limit?.KgStatus() switch
    {
        null => "-",
        KgLimitStatus.Shown => $"{Quantity.Length.Down(limit.KgMax)}",
        KgLimitStatus.Provisional => $"{Quantity.Length.Down(limit.Provisional)} provisional",
        { } status => KgLimitCells.Words(status),
    };

    private static string[] DamageRowOf(ConditionResult result)
    {
        GoverningDamage worst = GoverningDamage.Tightest(result)!;
        int failing = result.Damage.Count(damage => damage.Status == Status.Fail);
        return [result.Name, $"{result.Damage.Count}", $"{failing}", Describe(worst.Finding), worst.Result.Case.Name];
    }

    private static string Describe(Finding finding)
    {
        Requirement requirement = finding.Requirement;
        int decimals = FindingsTable.Decimals(finding);
        return finding is { Actual: not null, Required: not null }
            ? $"{requirement.Title}: {(finding.IsLowerBound ? "at least " : "")}"
                + $"{Figure(finding.Actual, decimals)} {requirement.Quantity.Symbol}, "
                + $"needs {FindingsTable.Sign(requirement.Comparison)} {Figure(finding.Required, decimals)}, "
                + $"margin {Figure(finding.Margin, decimals)}"
            : requirement.Title + (finding.Note is null ? "" : $": {finding.Note}");
    }
}
