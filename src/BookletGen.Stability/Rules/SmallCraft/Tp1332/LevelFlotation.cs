namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>Finds the weights for the level flotation and stability tests of TP 1332 4.2.8, and judges how the boat floated.</summary>
internal static class LevelFlotation
{
    /// <summary>The central patch's share of the person-carrying area's length and breadth, which gives the 16 % of 4.2.8.2.3.</summary>
    private const double PatchShare = 0.4;

    public static SheetFigure LiveLoad(Worksheet sheet, SwampedTest test) =>
        sheet.Given("live_load_kg", "LL", "Live load of the swamped tests", Quantity.Kilograms, test.LiveLoad);

    /// <summary>Returns the persons that the swamped tests' live load stands for (4.2.4.1), or no number if she failed the tests.</summary>
    public static Term PersonsShown(Worksheet sheet, TpSurvey survey)
    {
        SheetFigure live = LiveLoad(sheet, survey.Swamped);
        var trial = new Worksheet(sheet.Rules, survey.Declarations);
        Judge(trial, survey.Swamped);
        return trial.Close().Status == Status.Fail
            ? Term.None("she did not pass the swamped tests with that live load", fails: true)
            : Term.Floor(live / Boat.PersonMass);
    }

    public static void Work(Worksheet sheet, SwampedTest test, SheetFigure persons, SheetFigure maximumLoad, Term engine)
    {
        sheet.Part = "Weights for the swamped tests, as they weigh under water";
        SheetFigure live = test.LiveLoad is null
            ? sheet.Work("live_load_kg", "4.2.8.2.2", "LL", "Live load", Quantity.Kilograms, Boat.PersonMass * persons)
            : LiveLoad(sheet, test);
        SheetFigure people = sheet.Work(
            "persons_weight_kg", "4.2.8.2.2 (a)", "W~a~", "For the persons", Quantity.Kilograms,
            (0.5 * Term.Min(live, 250)) + (0.12 * Term.Max(live - 250, 0)));
        Term gear = Term.Max(0.25 * (maximumLoad - engine - live), 0);
        SheetFigure[] weights =
        [
            people,
            sheet.Work("gear_weight_kg", "4.2.8.2.2 (b)", "W~g~", "For the gear", Quantity.Kilograms, gear),
            sheet.Work("engine_weight_kg", "4.2.8.2.2 (c)", "W~c~", "For engine, battery and fuel", Quantity.Kilograms, engine),
            sheet.Work("side_weight_kg", "4.2.8.5.1", "W~side~", "For the persons, at one side", Quantity.Kilograms, people / 2),
        ];
        if (test.Ballast is { } ballast)
        {
            sheet.Part = "The same weights, as they weigh dry";
            SheetFigure k = sheet.Work(
                "ballast_factor", "Table 4-2", "k", "Factor of the ballast", Quantity.Factor,
                new Constant(ballast.Factor).Called(ballast.Name));
            foreach (SheetFigure weight in weights)
            {
                sheet.Work($"dry_{weight.Key}", "", $"M{weight.Symbol[1..]}", weight.Title, Quantity.Kilograms, weight / k);
            }
        }

        if (test.AreaLength is not null || test.AreaBreadth is not null)
        {
            Places(sheet, test);
        }

        Judge(sheet, test);
    }

    private static void Places(Worksheet sheet, SwampedTest test)
    {
        sheet.Part = "Where they go";
        SheetFigure length = sheet.Given("area_length", "L~a~", "Length of the person-carrying area", Quantity.Length, test.AreaLength);
        SheetFigure breadth = sheet.Given("area_breadth", "B~a~", "Its breadth", Quantity.Length, test.AreaBreadth);
        sheet.Work("patch_length", "4.2.8.2.3", "L~p~", "Length of the central patch", Quantity.Length, PatchShare * length);
        sheet.Work("patch_breadth", "4.2.8.2.3", "B~p~", "Its breadth", Quantity.Length, PatchShare * breadth);
        sheet.Work(
            "side_length", "4.2.8.5.1", "L~side~", "Least spread of the side weights", Quantity.Length,
            sheet.Rules["side-spread"].Limit!.Value / 100 * length);
    }

    private static void Judge(Worksheet sheet, SwampedTest test)
    {
        if (test.Level is not null || test.Stability is not null)
        {
            sheet.Declare("swamped-fittings", "swamped-weights", "swamped-tanks", "swamped-air-chambers");
            if (test.Method == SwampedMethod.Calculation)
            {
                sheet.Remark(
                    "How she floats when swamped was found by a numerical method, as 4.2.8.1.3 allows, and is entered here as given.");
            }
            else
            {
                sheet.Judge("swamped-hours", test.Hours, "swamped.hours");
            }
        }

        Attitude(sheet, "level", test.Level);
        if (test.Stability is not null)
        {
            sheet.Judge("side-edge", test.SideEdge, "swamped.stability.edge_mm");
            sheet.Judge("side-spread", test.SideSpread, "swamped.stability.spread");
            sheet.Judge("side-height", test.SideHeight, "swamped.stability.height_mm");
        }

        Attitude(sheet, "stability", test.Stability);
    }

    private static void Attitude(Worksheet sheet, string name, SwampedAttitude? attitude)
    {
        sheet.Judge($"{name}-heel", attitude?.Heel, $"swamped.{name}.heel");
        sheet.Declare($"{name}-end", Declarations.Of(attitude?.EndAboveWater), $"swamped.{name}.end_above_water");
        sheet.Judge($"{name}-depth", attitude?.Depth, $"swamped.{name}.depth_mm");
    }
}
