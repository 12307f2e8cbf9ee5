using BookletGen.Booklet.Results;

namespace BookletGen.Booklet.Calculator;

/// <summary>The calculator's choices of configuration and free-surface method, offered only if the booklet has more than one.</summary>
internal sealed class CalculatorChoices(CellReference at, VesselModel vessel, ConditionResult first)
{
    private readonly CellReference configuration = at["configuration"], method = at["method"];
    private readonly string[] configurations = [.. vessel.Configurations.Select((each, n) => each.Name ?? $"{n + 1}")];
    private readonly string[] methods =
        [.. vessel.Conditions.Prepend(first.Condition).Select(condition => Json.Word(condition.FreeSurface)).Distinct()];

    /// <summary>The cell that holds the <see cref="Json.Word"/> of the free-surface method, if she has tanks.</summary>
    public CellReference Method => method;

    /// <summary>The formula that counts the invalid choices.</summary>
    public string Faults => string.Join('+', Offered.Select(choice => $"IF({choice.Slot["index"]}=0,1,0)").DefaultIfEmpty("0"));

    /// <summary>The rows in which the master chooses; null if there is nothing to choose or show.</summary>
    public Table? Entries => Offered.Any()
        ? new Table([.. LoadingSheet.Layout.Select(column => new Column([]))], [.. Offered.Select(choice => new Row(
        [
            Cell.Of(choice.Label),
            choice.Slot.Is(Cell.Of(choice.Names[0])) with
            {
                Span = LoadingSheet.Layout.Count - 2,
                DefinedName = choice.DefinedName,
                Entry = choice.Names.Length > 1 ? new ChoiceEntry(choice.Names, "Choose from the list.") : null,
            },
            LoadingSheet.Note(choice.Slot["note"], $"IF({choice.Slot["index"]}=0,\"Choose from the list\",\"\")"),
        ]))])
        : null;

    /// <summary>The tables that find each choice in its list by comparing cells: a name in a formula or pattern could be code.</summary>
    public IEnumerable<Table> Working => Offered.Select(choice => new Table(
        [Columns.Text(choice.Label), Columns.Figures("No")],
        [
            .. choice.Names.Select((name, n) => new Row([choice.Slot[n].Is(Cell.Of(name)), Quantity.Count.Cell(n + 1)])),
            new Row([Cell.Of("Chosen"), choice.Slot["index"].Is(Index(choice.Slot, choice.Names.Length), Quantity.Count)], RowKind.Total),
        ]));

    private IEnumerable<(string Label, string DefinedName, CellReference Slot, string[] Names)> Offered
    {
        get
        {
            if (configurations.Length > 1)
            {
                yield return ("Configuration", "Configuration", configuration, configurations);
            }

            if (vessel.Tanks.Count > 0)
            {
                yield return ("Free surface", "Free_surface", method, methods);
            }
        }
    }

    /// <summary>Returns a formula that gives the chosen configuration's formula, out of one for each. ClosedXML lacks CHOOSE.</summary>
    public string Pick(IReadOnlyList<string> each) => each.Index().Skip(1)
        .Aggregate(each[0], (otherwise, choice) => $"IF({configuration["index"]}={choice.Index + 1},{choice.Item},{otherwise})");

    /// <summary>Returns the formula of a choice's place in its list, from 1, or zero if it is not in the list.</summary>
    private static string Index(CellReference choice, int count) =>
        $"IF(ISTEXT({choice}),MAX({string.Join(',', Enumerable.Range(0, count).Select(n => $"IF({choice}={choice[n]},{n + 1},0)"))}),0)";
}
