using System.CommandLine;
using BookletGen.Booklet.Tabulation;
using BookletGen.Cli.Printing;
using BookletGen.Documents;

namespace BookletGen.Cli.Commands;

/// <summary><c>rules</c>: lists the rule sets that the program knows.</summary>
internal static class RulesCommand
{
    public static Command Create(Terminal terminal)
    {
        var ids = new Argument<string[]>("id") { Description = "The rule sets to list; by default all.", Arity = ArgumentArity.ZeroOrMore };
        return new Verb("rules", "List each rule set's criteria, with clause and limit.", "rules ly2-sailing") { ids }
            .Does(parsed => Run(parsed.GetValue(ids) ?? [], terminal));
    }

    private static ExitStatus Run(string[] ids, Terminal terminal)
    {
        string[] known = [.. RuleBook.All.Select(rules => rules.Id)];
        if (ids.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            return terminal.Refuse(new Refusal($"there is no rule set '{unknown}'", Spelling.Suggest(unknown, known)));
        }

        foreach (RuleSet rules in RuleBook.All.Where(rules => ids.Length == 0 || ids.Contains(rules.Id, StringComparer.OrdinalIgnoreCase)))
        {
            terminal.Out.WriteLine($"{terminal.Paint(rules.Id, Colour.Green)}: {rules.Title}. {rules.Edition}");
            string[] header = ["  Criterion", "Clause", "Limit", "Source", "Measures"];
            TextTable.WriteSpaced(terminal.Out, [header, .. rules.Requirements.Select(RowOf)]);
        }

        return ExitStatus.Success;
    }

    private static string[] RowOf(Requirement requirement)
    {
        Quantity quantity = requirement.Quantity;
        string withoutFigure = quantity == Quantity.None ? "declared" : "by formula";
        string limit = requirement.Limit is { } figure
            ? $"{FindingsTable.Sign(requirement.Comparison)} {new Number(figure, quantity.Decimals)} {quantity.Symbol}"
            : withoutFigure;
        return [$"  {requirement.Id}", requirement.Clause, limit, requirement.Confirmed ? "read" : "UNCONFIRMED", requirement.Title];
    }
}
