namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>The figures that more than one rule set puts on its sheet.</summary>
internal static class BoatFigures
{
    public static SheetFigure Beam(this Worksheet sheet, Dimensions size) => sheet.Given("beam", "B", "Beam", Quantity.Length, size.Beam);

    public static SheetFigure Persons(this Worksheet sheet, Boat boat) =>
        sheet.Given("persons", "n", "Persons asked for", Quantity.Persons, boat.Persons);

    public static SheetFigure Seats(this Worksheet sheet, Boat boat) => sheet.Given("seats", "n~s~", "Seats", Quantity.Persons, boat.Seats);

    /// <summary>Judges the persons asked for against those allowed. If no number is asked for, the boat must carry one person.</summary>
    public static void JudgePersons(this Worksheet sheet, Boat boat, SheetFigure allowed)
    {
        sheet.Judge("persons", boat.Persons ?? 1, allowed);
        sheet.Amend(finding => finding with
        {
            Requirement = finding.Requirement with { Clause = allowed.Clause },
            Note = finding.Note ?? (boat.Persons is null ? "no number is given, so one is taken" : null),
        });
    }

    /// <summary>Tabulates the measured freeboards, and returns the lesser of port and starboard at each station.</summary>
    public static (Term Forward, Term Midships, Term Aft) Freeboards(this Worksheet sheet, Boat boat)
    {
        (BySide<double>? forward, BySide<double>? midships, BySide<double>? aft) = boat.Freeboards;
        (string, string, BySide<double>?)[] stations = [("Forward", "F~f~", forward), ("Midships", "F~m~", midships), ("Aft", "F~a~", aft)];
        var rows = new List<FigureRow>();
        var lesser = new List<SheetFigure>();
        foreach ((string name, string symbol, BySide<double>? measured) in stations)
        {
            var port = SheetFigure.Given("port_mm", "", "Port", Quantity.Millimetres, measured?.Port);
            var starboard = SheetFigure.Given("starboard_mm", "", "Starboard", Quantity.Millimetres, measured?.Starboard);
            Term formula = measured is null ? Term.Needs("freeboards_mm") : Term.Min(port, starboard);
            lesser.Add(new SheetFigure("lesser_mm", symbol, "Lesser", Quantity.Millimetres, formula));
            rows.AddRange(measured is null ? [] : [new FigureRow(name, [port, starboard, lesser[^1]])]);
        }

        sheet.Tabulate("freeboards", "Freeboards, fully loaded", "Station", rows);
        return (lesser[0], lesser[1], lesser[2]);
    }

    /// <summary>Returns how many places of a given size her benches hold. Each is counted by itself; a shallow bench holds none.</summary>
    public static Term Places(this Worksheet sheet, Boat boat, double width, double depth)
    {
        FigureRow[] rows =
        [
            .. (boat.Benches ?? []).Select((bench, n) =>
            {
                var length = SheetFigure.Given("length", "", "Length", Quantity.Length, bench.Length);
                var deep = SheetFigure.Given("depth", "", "Depth", Quantity.Length, bench.Depth);
                Term places = Term.If(deep.AtLeast(depth), Term.Floor(length / width), 0);
                return new FigureRow($"{n + 1}", [length, deep, new SheetFigure("persons", "", "Places", Quantity.Persons, places)]);
            }),
        ];
        sheet.Tabulate("benches", $"Places {width:0.00} m wide, on benches at least {depth:0.00} m deep", "Bench", rows);
        return boat.Benches is null ? Term.Needs("benches") : Term.Sum(rows.Select(row => row.Figures[^1])).Called("sum of the benches");
    }
}
