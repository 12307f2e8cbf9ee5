namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>
/// What TP 1332's formulas allow a boat: the mass of her engine and its gear, her load of persons and gear besides, and the persons that
/// this load makes, rounded down, before seats and the swamped tests are considered.
/// </summary>
internal sealed record Rating(Term Engine, Term Load, Term Persons);

/// <summary>Applies TP 1332 to a boat: power, then the engine's mass, then load and persons, and last flotation when swamped.</summary>
internal static class TpCalculation
{
    /// <summary>Kilowatts to the horsepower as TP 1332 gives it, a little under the true figure.</summary>
    private const double KilowattsPerHorsepower = 0.745;

    public static RuleResult Of(RuleSet rules, Dimensions size, Boat boat)
    {
        TpSurvey survey = boat.Tp;
        var sheet = new Worksheet(rules, survey.Declarations);
        sheet.Judge("scope-length", size.Loa, "loa");
        sheet.EndScopeIfFailed($"section 4 is for vessels of up to {rules["scope-length"].Limit} m");
        if (!sheet.InScope)
        {
            return sheet.Close();
        }

        // An inflatable need not state her engine: every kind is rated alike, and having none would only ease the requirements.
        if (boat is { Engine: null, Hull: not HullKind.Inflatable })
        {
            sheet.Conclude("engine", Status.NotAssessed, "not given: engine, so she is rated as an outboard boat");
        }

        Rating rating = Rate(sheet, size, boat);
        SheetFigure load = sheet.Work("useful_load_kg", "", "W~p~", "Greatest load of persons and gear", Quantity.Kilograms, rating.Load);
        SheetFigure maximum = sheet.Work(
            "maximum_load_kg", "", "W~max~", "Greatest load with the engine", Quantity.Kilograms, load + rating.Engine);
        bool needsFlotation = boat.Engine != EngineKind.None && survey.CanSwamp && survey.Kind != CraftKind.PersonalWatercraft;
        bool minimumSuffices = boat.Engine == EngineKind.Inboard || boat.Hull == HullKind.Inflatable || survey.Kind != CraftKind.Ordinary;
        bool mustFloatLevel = needsFlotation && !minimumSuffices;
        SheetFigure persons = Persons(sheet, boat, rating.Persons, mustFloatLevel);
        if (boat.Hull == HullKind.Monohull)
        {
            Openings(sheet, survey);
        }

        if (mustFloatLevel)
        {
            LevelFlotation.Work(sheet, survey.Swamped, persons, maximum, rating.Engine);
        }
        else if (needsFlotation)
        {
            MinimumFlotation.Work(sheet, survey, maximum);
        }
        else
        {
            string whyIfPowered = survey.CanSwamp ? "a personal watercraft" : "unable to swamp";
            string why = boat.Engine == EngineKind.None ? "to have no engine" : whyIfPowered;
            sheet.Remark($"She is declared {why}, so the flotation of 4.2.7 and 4.2.8 is not required.");
        }

        return sheet.Close();
    }

    /// <summary>Finds and judges the rated power from the formula's power, and returns the engine mass that goes with it.</summary>
    public static SheetFigure Engine(Worksheet sheet, TpSurvey survey, string clause, Term formula)
    {
        SheetFigure most = sheet.Limit("power", "max_power_kw", "P~max~", "Greatest power", RacingCap(sheet, survey, formula), clause);
        SheetFigure? asked = DeclaredPower(sheet, survey);
        SheetFigure rated = sheet.Work(
            "rated_power_kw", "", "P", "Rated power", Quantity.Kilowatts, asked is null ? most : Term.Min(most, asked));
        sheet.Work("rated_power_hp", "", "P~hp~", "The same in horsepower", Quantity.Horsepower, rated / KilowattsPerHorsepower);
        sheet.Judge("power", asked ?? rated, most);
        sheet.Amend(finding => finding with { Requirement = finding.Requirement with { Clause = clause } });
        if (survey.Kind == CraftKind.Racing)
        {
            sheet.Judge("racing-power", asked ?? rated);
            sheet.Remark("As a racing craft she may exceed her rated power only in official competition, or in preparing for it.");
        }

        // Where the formula gives no power, the declared power still fixes the engine's mass, and so her load.
        Term power = most.Value is null && asked is not null ? asked : rated;
        if (survey.TwinEngines && power.Rounded <= EngineBand.TwinTableStart)
        {
            sheet.Warn(
                "table 4-1 has no twin engines as small as hers, so twice the mass of one engine is used",
                "confirm that with Transport Canada");
        }

        return sheet.Work(
            "engine_mass_kg", "Table 4-1", "W~e~", "Engine and its gear", Quantity.Kilograms, EngineBand.MassAt(survey, power));
    }

    /// <summary>Returns the power that the builder declares, or null if none is declared.</summary>
    public static SheetFigure? DeclaredPower(Worksheet sheet, TpSurvey survey) =>
        survey.Power is { } kw ? sheet.Given("power_kw", "P~d~", "Power that her builder declares", Quantity.Kilowatts, kw) : null;

    public static SheetFigure GrossLoad(Worksheet sheet, string clause, string title, Term formula) => sheet.Work(
        "gross_load_kg", clause, "GL", title, Quantity.Kilograms, Positive(formula));

    public static Term Positive(Term load) =>
        Term.If(load.Above(0), load, Term.None("no rating: the formula leaves her no load", fails: true));

    private static Term RacingCap(Worksheet sheet, TpSurvey survey, Term formula) =>
        survey.Kind == CraftKind.Racing
            ? Term.Min(formula, sheet.Rules["racing-power"].Limit!.Value).For("a racing craft, 4.2.6")
            : formula;

    private static Rating Rate(Worksheet sheet, Dimensions size, Boat boat)
    {
        bool isInboardMonohull = boat.Hull == HullKind.Monohull && boat.Engine == EngineKind.Inboard;
        if (boat.Engine == EngineKind.None || isInboardMonohull)
        {
            return DeclaredRating(sheet, boat);
        }

        if (boat.IsMultihull)
        {
            return PontoonRating.Of(sheet, boat);
        }

        return boat.Hull == HullKind.Inflatable ? InflatableRating.Of(sheet, size, boat) : MonohullRating.Of(sheet, size, boat);
    }

    private static Rating DeclaredRating(Worksheet sheet, Boat boat)
    {
        sheet.Part = "Load and persons";
        sheet.Remark("The standard has no formula for the load or power of such a boat, so her load is as her builder declares it.");
        SheetFigure load = sheet.Given("gross_load_kg", "GL", "Gross load, as declared", Quantity.Kilograms, boat.Tp.GrossLoad);
        Term engine = boat.Engine == EngineKind.None ? 0 : MinimumFlotation.InstalledEngine(sheet, boat.Tp);
        return new Rating(engine, load, Term.Floor(load / Boat.PersonMass));
    }

    private static SheetFigure Persons(Worksheet sheet, Boat boat, Term byLoad, bool mustFloatLevel)
    {
        string clause = boat switch { { IsMultihull: true } => "4.3.3.1", { Hull: HullKind.Inflatable } => "4.4.3.1", _ => "4.2.4" };
        bool monohull = boat.Hull == HullKind.Monohull;
        Term[] seats = monohull && boat.Seats is not null ? [sheet.Seats(boat)] : [];
        Term[] tested = mustFloatLevel && boat.Tp.Swamped.LiveLoad is not null ? [LevelFlotation.PersonsShown(sheet, boat.Tp)] : [];
        SheetFigure persons = sheet.Limit("persons", "persons", "N", "Most persons", Term.Min([byLoad, .. seats, .. tested]), clause);
        sheet.JudgePersons(boat, persons);
        if (monohull)
        {
            sheet.Judge("seats", boat.Seats, "seats", boat.Persons is { } asked ? asked : persons);
        }

        return persons;
    }

    private static void Openings(Worksheet sheet, TpSurvey survey)
    {
        sheet.Declare("openings");
        if (survey.HasMotorWell)
        {
            sheet.Declare("well-turns-water", "well-openings");
            sheet.Judge("well-drains", survey.WellDrainMinutes, "well_drain_minutes");
        }
    }
}
