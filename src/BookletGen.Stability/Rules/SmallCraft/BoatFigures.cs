using BookletGen.Stability.Rules.SmallCraft.Working;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>The figures that more than one rule set puts on its sheet.</summary>
internal static class BoatFigures
{
    public static SheetFigure Beam(this Worksheet sheet, Dimensions size) => sheet.Given("beam", "B", "Beam", Quantity.Length, size.Beam);

    public static SheetFigure Persons(this Worksheet sheet, Boat boat) =>
        sheet.Given("persons", "n", "Persons asked for", Quantity.Persons, boat.Persons);

    public static SheetFigure Seats(this Worksheet sheet, Boat boat) => sheet.Given("seats", "n~s~", "Seats", Quantity.Persons, boat.Seats);

    /// <summary>A boat for which no number is asked must still carry somebody.</summary>
    public static void JudgePersons(this Worksheet sheet, Boat boat, SheetFigure allowed)
    {
        sheet.Judge("persons", boat.Persons ?? 1, allowed);
        sheet.Amend(finding => finding with
        {
            Requirement = finding.Requirement with { Clause = allowed.Clause },
            Note = finding.Note ?? (boat.Persons is null ? "no number is given, so one is taken" : null),
        });
    }

    /// <summary>The lesser of port and starboard at each station, from a table of their own.</summary>
    public static (Term Forward, Term Midships, Term Aft) Freeboards(this Worksheet sheet, Boat boat)
    {
        var rows = new List<FigureRow>();
        Term Lesser(string name, string symbol, BySide<double>? measured)
        {
            if (measured is null)
            {
                return new SheetFigure("lesser_mm", symbol, "Lesser", Quantity.Millimetres, Term.Needs("freeboards_mm"));
            }

            var port = SheetFigure.Given("port_mm", "", "Port", Quantity.Millimetres, measured.Port);
            var starboard = SheetFigure.Given("starboard_mm", "", "Starboard", Quantity.Millimetres, measured.Starboard);
            var lesser = new SheetFigure("lesser_mm", symbol, "Lesser", Quantity.Millimetres, Term.Min(port, starboard));
            rows.Add(new FigureRow(name, [port, starboard, lesser]));
            return lesser;
        }

        (Term, Term, Term) all = (
            Lesser("Forward", "F~f~", boat.Freeboards.Forward),
            Lesser("Midships", "F~m~", boat.Freeboards.Midships),
            Lesser("Aft", "F~a~", boat.Freeboards.Aft));
        sheet.Tabulate("freeboards", "Freeboards, fully loaded", "Station", rows);
        return all;
    }

    /// <summary>How many places of a size her benches hold. Each bench is counted by itself, and one too shallow holds none.</summary>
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
