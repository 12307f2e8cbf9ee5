namespace BookletGen.Booklet.Inclining;

/// <summary>A table from one weight to another, item by item. In the workbook its moments, sums and centres are formulas.</summary>
internal sealed class WeightChangeTable(CellReference cells, SizedQuantities sized)
{
    private static readonly (string Name, Func<Position, double> Of)[] Levers = [("lcg", p => p.X), ("tcg", p => p.Y), ("vcg", p => p.Z)];

    private readonly List<Row> rows = [];
    private int lines;

    /// <summary>The name of the cell that holds the free-surface moment as she floated.</summary>
    public static string Fsm => "line0.fsm";

    /// <summary>Returns the name of the cell that holds an inclining weight's mass.</summary>
    public static string MassOfWeight(StatedSurvey survey, string id) =>
        $"weight{survey.Weights.TakeWhile(item => item.Name != id).Count()}";

    /// <summary>Returns the table from the ship as she floated to the lightship.</summary>
    public Table Of(SurveyResult result, string start)
    {
        Survey survey = result.Survey;
        int others = survey.ToLightship.Count();
        Line(start, result.Afloat, fsm: survey.Fsm, from: name => name switch
        {
            "mass" => $"{cells["displacement"]}",
            "fsm" => others == 0 ? null : $"-SUM({cells["line1.fsm"]}:{cells[$"line{others}.fsm"]})",
            _ => $"{cells[name]}",
        });
        Heading("Less the inclining weights", survey.Weights.Count);
        foreach (LoadItem weight in survey.Weights)
        {
            Line(weight.Name, -weight.Weight, from: name => name == "mass" ? $"-{cells[MassOfWeight(survey, weight.Name)]}" : null);
        }

        Heading("Less the contents of tanks", survey.Tanks.Count);
        foreach (TankLoad tank in survey.Tanks)
        {
            Line(tank.Tank.Name, -tank.Weight, tank.Fill, 0 - tank.Fsm);
        }

        Add(survey.Outstanding, "Less what is not lightship", "Plus lightship that was not aboard");
        return WithTotal("Lightship", result.Lightship, liquids: true);
    }

    /// <summary>Returns the table from one lightship to the next.</summary>
    public Table Of(Weight before, Alteration alteration, Weight after)
    {
        Line("Lightship before", before);
        Add(alteration, "Removed", "Added");
        return WithTotal("Lightship after", after, liquids: false);
    }

    private void Add(Alteration alteration, string removed, string added)
    {
        Heading(removed, alteration.Removed.Count);
        foreach (LoadItem item in alteration.Removed)
        {
            Line(item.Name, -item.Weight, fsm: item.Fsm == 0 ? null : -item.Fsm);
        }

        Heading(added, alteration.Added.Count);
        foreach (LoadItem item in alteration.Added)
        {
            Line(item.Name, item.Weight);
        }

        Heading("Relocated", alteration.Relocated.Count);
        foreach ((string name, double mass, Position from, Position to) in alteration.Relocated)
        {
            Line($"{name}, from", new Weight(-mass, from));
            Line($"{name}, to", new Weight(mass, to));
        }
    }

    private void Heading(string text, int items)
    {
        if (items > 0)
        {
            rows.Add(Cells.Subheading(text, WeightsTable.Layout.Count));
        }
    }

    private void Line(string label, Weight weight, double? fill = null, double? fsm = null, Func<string, string?>? from = null)
    {
        CellReference line = cells[$"line{lines++}"];
        rows.Add(new Row(
        [
            Cell.Of(label),
            fill is null ? Cell.Empty : Quantity.Percent.Cell(fill),
            line["mass"].Is(sized.Fine.Mass.Cell(weight.Mass), from?.Invoke("mass")),
            .. Levers.SelectMany(lever => new[]
            {
                line[lever.Name].Is(Cells.Length(lever.Of(weight.Centre)), from?.Invoke(lever.Name)),
                line[lever.Name]["moment"].Is(sized.Moment.Cell(lever.Of(weight.Moment)), $"{line["mass"]}*{line[lever.Name]}"),
            }),
            line["fsm"].Is(fsm is null ? Cell.Empty : sized.Fine.Moment.Cell(fsm), from?.Invoke("fsm")),
        ]));
    }

    /// <summary>Finishes the table with its total. Without liquids, the columns for fill and free surface are dropped.</summary>
    private Table WithTotal(string label, Weight total, bool liquids)
    {
        string Sum(string name) => $"SUM({cells[$"line0.{name}"]}:{cells[$"line{lines - 1}.{name}"]})";

        IEnumerable<Cell> levers = Levers.SelectMany(lever => new[]
        {
            Cells.Length(lever.Of(total.Centre)) with { Formula = $"{cells["total"][lever.Name]}/{cells["total"]["mass"]}" },
            cells["total"][lever.Name].Is(sized.Moment.Cell(lever.Of(total.Moment)), Sum($"{lever.Name}.moment")),
        });
        Cell mass = cells["total"]["mass"].Is(sized.Fine.Mass.Cell(total.Mass), Sum("mass"));
        rows.Add(Cells.Total(label, [Cell.Empty, mass, .. levers, Cell.Empty]));
        if (liquids)
        {
            return new Table(WeightsTable.Layout, rows);
        }

        static T[] Solid<T>(IReadOnlyList<T> all) => [all[0], .. all.Skip(2).SkipLast(1)];
        Column[] columns = Solid(WeightsTable.Layout);
        Row Narrowed(Row row) => row with { Cells = row.Cells is [var only] ? [only with { Span = columns.Length }] : Solid(row.Cells) };
        return new Table(columns, [.. rows.Select(Narrowed)]);
    }
}
