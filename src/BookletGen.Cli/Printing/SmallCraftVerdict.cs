using BookletGen.Booklet.SmallCraft;
using BookletGen.Booklet.Tabulation;
using BookletGen.Documents;

namespace BookletGen.Cli.Printing;

/// <summary>Prints a small craft's permitted persons, load and power.</summary>
internal static class SmallCraftVerdict
{
    public static void Write(SmallCraftAssessment assessment, Terminal terminal)
    {
        if (assessment.Limits.Count > 0)
        {
            TextTable.WriteSpaced(terminal.Out, [["Limit", "Value", "Unit", "Set by"], .. assessment.Limits.Select(RowOf)]);
        }

        if (assessment.Irs is { Prediction: { MostPersons: { } persons } prediction })
        {
            string bound = prediction.TablesEnd ? "at least" : "up to";
            terminal.Out.WriteLine($"Prediction, not a result: {bound} {persons} persons are likely to pass the two intact tests.");
            terminal.Out.WriteLine();
        }

        if (assessment.Irs is { Series: [_, _, ..] series })
        {
            TextTable.WriteSpaced(terminal.Out, [["Craft of the series", "Full test", "Why"], .. series.Select(RowOf)]);
        }
    }

    private static string[] RowOf(SeriesPlace place) => [place.Hull.Name, SeriesPart.Word(place), place.Reason];

    private static string[] RowOf(GoverningLimit limit)
    {
        if (limit.Governing is not ({ } rules, { Value: { } value }))
        {
            return [limit.Title, "-", limit.Unit.Symbol, limit.Strictest.Figure.Gap!.Words];
        }

        Quantity quantity = PostedSmallCraft.QuantityOf(limit);
        Number figure = limit.IsUpper ? quantity.Down(value) : quantity.Up(value);
        return [limit.Title, $"{figure}", limit.Unit.Symbol, rules.Id + (limit.IsProvisional ? ", so far" : "")];
    }
}
