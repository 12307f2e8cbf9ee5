namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>Rates a pontoon boat or other multihull for load, persons and power, by TP 1332 4.3.</summary>
internal static class PontoonRating
{
    public static Rating Of(Worksheet sheet, Boat boat)
    {
        Pontoons pontoons = boat.Tp.Pontoons;
        sheet.Part = "Power";
        SheetFigure length = sheet.Given("pontoons.length", "L", "Length of a pontoon", Quantity.Length, pontoons.Length);
        SheetFigure diameter = sheet.Given("pontoons.diameter", "D~p~", "Diameter of a pontoon", Quantity.Length, pontoons.Diameter);
        SheetFigure engine = TpCalculation.Engine(sheet, boat.Tp, "4.3.4.1", 3 * length * length * diameter);

        sheet.Part = "Load and persons";
        SheetFigure volume = sheet.Given("pontoons.volume", "V~t~", "Volume of all pontoons", Quantity.BoatVolume, pontoons.Volume);
        SheetFigure mass = sheet.Given("dry_mass_kg", "W", "Dry mass", Quantity.Kilograms, boat.DryMass);
        Term allowed = (((1000 * volume) - mass) / 2) - engine;
        if (pontoons.Tests is { } tests)
        {
            SheetFigure formula = sheet.Work("formula_load_kg", "4.3.2.1 (a)", "GL~a~", "Load by formula", Quantity.Kilograms, allowed);
            allowed = Term.Min(formula, TestedLoad(sheet, tests));
        }
        else if (boat.Tp.Declarations["pontoon-tests"] == Declared.Yes)
        {
            allowed = Term.Needs("pontoons.tests_kg");
        }
        else if (!JudgeDesign(sheet, pontoons, length))
        {
            allowed = Term.None("no rating until she is tested, since her design departs from 4.3.1.1", fails: true);
        }

        if (boat.Tp.Declarations["further-stability"] is not null)
        {
            sheet.Declare("further-stability");
        }

        SheetFigure load = TpCalculation.GrossLoad(sheet, "4.3.2.1", "Gross load, the engine deducted", allowed);
        SheetFigure largest = sheet.Given(
            "pontoons.largest_compartment", "V~lc~", "Largest compartment", Quantity.BoatVolume, pontoons.LargestCompartment);
        return new Rating(engine, load, Term.Floor(load / Boat.PersonMass * (1 - (largest / volume))));
    }

    /// <summary>Returns the load shown by the pontoon tests of 4.3.1.5. Clause 4.3.2.1 (b) cites 4.3.1.6, which gives no load.</summary>
    private static SheetFigure TestedLoad(Worksheet sheet, PontoonTests tests)
    {
        sheet.Declare("pontoon-tests");
        Term least = Term.Min(
            sheet.Given("side", "T~s~", "Weight at the side that put a pontoon awash", Quantity.Kilograms, tests.Side),
            sheet.Given("forward", "T~f~", "Weight forward that immersed the deck edge", Quantity.Kilograms, tests.Forward),
            sheet.Given("aft", "T~a~", "Weight aft that immersed the deck edge or bracket", Quantity.Kilograms, tests.Aft));
        return sheet.Work("tested_load_kg", "4.3.1.5", "GL~b~", "Mass of persons by test", Quantity.Kilograms, 0.9 * least);
    }

    /// <summary>Judges the design conditions of 4.3.1.1, and returns false only if one of them is known to be unmet.</summary>
    private static bool JudgeDesign(Worksheet sheet, Pontoons pontoons, SheetFigure length)
    {
        int before = sheet.Findings.Count;
        sheet.Declare("one-deck", "deck-within-pontoons");
        SheetFigure deck = sheet.Given(
            "pontoons.deck_length", "L~d~", "Length of deck within the railings", Quantity.Length, pontoons.DeckLength);
        SheetFigure share = sheet.Work(
            "deck_share", "4.3.1.1 (c)", "s", "Its share of the pontoons", Quantity.Percent, 100 * deck / length);
        sheet.Judge("deck-length", share);
        sheet.Judge("deck-height", pontoons.DeckHeight, "pontoons.deck_height_mm");
        sheet.Declare("deck-drains");
        return sheet.Findings.Skip(before).All(finding => finding.Status != Status.Fail);
    }
}
