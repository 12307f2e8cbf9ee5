using BookletGen.Stability.Rules.SmallCraft.Working;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>What the formulas for her kind of hull allow.</summary>
/// <param name="Engine">The mass of her engine and its gear.</param>
/// <param name="Load">Persons and gear, the engine apart.</param>
/// <param name="Persons">Rounded down, before seats and the swamped test are considered.</param>
internal sealed record Rating(Term Engine, Term Load, Term Persons);

/// <summary>Power, then the engine's mass, then load and persons; and last her flotation when swamped.</summary>
internal static class TpCalculation
{
    /// <summary>The standard's own figure, a little under the true one.</summary>
    private const double KilowattsPerHorsepower = 0.745;

    public static RuleResult Of(RuleSet rules, Dimensions size, Boat boat)
    {
        TpSurvey survey = boat.Tp;
        var sheet = new Worksheet(rules, survey.Declarations);
        sheet.Judge("scope-length", size.Loa, "loa");
        sheet.BoundsScope($"section 4 is for vessels of up to {rules["scope-length"].Limit} m");
        if (!sheet.InScope)
        {
            return sheet.Close();
        }

        // An inflatable is rated alike with any engine, and is asked least with none.
        if (boat is { Engine: null, Hull: not HullKind.Inflatable })
        {
            sheet.Conclude("engine", Status.NotAssessed, "not given: engine, so she is rated as an outboard boat");
        }

        Rating rating = boat switch
        {
            { Engine: EngineKind.None } or { Hull: HullKind.Monohull, Engine: EngineKind.Inboard } => Declared(sheet, boat),
            { IsMultihull: true } => PontoonRating.Of(sheet, boat),
            { Hull: HullKind.Inflatable } => InflatableRating.Of(sheet, size, boat),
            _ => MonohullRating.Of(sheet, size, boat),
        };
        SheetFigure load = sheet.Work("useful_load_kg", "", "W~p~", "Greatest load of persons and gear", Quantity.Kilograms, rating.Load);
        SheetFigure maximum = sheet.Work("maximum_load_kg", "", "W~max~", "Greatest load with the engine", Quantity.Kilograms, load + rating.Engine);
        bool powered = boat.Engine != EngineKind.None && survey.CanSwamp && survey.Kind != CraftKind.PersonalWatercraft;
        bool level = powered && boat is { Engine: not EngineKind.Inboard, Hull: not HullKind.Inflatable, Tp.Kind: CraftKind.Ordinary };
        SheetFigure persons = Persons(sheet, boat, rating.Persons, level);
        if (boat.Hull == HullKind.Monohull)
        {
            Openings(sheet, survey);
        }

        if (level)
        {
            LevelFlotation.Work(sheet, survey.Swamped, persons, maximum, rating.Engine);
        }
        else if (powered)
        {
            MinimumFlotation.Work(sheet, survey, maximum);
        }
        else
        {
            string why = boat.Engine == EngineKind.None
                ? "to have no engine"
                : survey.CanSwamp ? "a personal watercraft" : "unable to swamp";
            sheet.Remark($"She is declared {why}, so the flotation of 4.2.7 and 4.2.8 is not required.");
        }

        return sheet.Close();
    }

    /// <summary>From the formula's power to the rated power, and the engine mass that goes with it.</summary>
    public static SheetFigure Engine(Worksheet sheet, TpSurvey survey, string clause, Term formula)
    {
        SheetFigure most = sheet.Limit("power", "max_power_kw", "P~max~", "Greatest power", RacingCap(sheet, survey, formula), clause);
        SheetFigure? asked = DeclaredPower(sheet, survey);
        SheetFigure rated = sheet.Work("rated_power_kw", "", "P", "Rated power", Quantity.Kilowatts, asked is null ? most : Term.Min(most, asked));
        sheet.Work("rated_power_hp", "", "P~hp~", "The same in horsepower", Quantity.Horsepower, rated / KilowattsPerHorsepower);
        sheet.Judge("power", asked ?? rated, most);
        sheet.Amend(finding => finding with { Requirement = finding.Requirement with { Clause = clause } });
        if (survey.Kind == CraftKind.Racing)
        {
            sheet.Judge("racing-power", asked ?? rated);
            sheet.Remark("As a racing craft she may exceed her rated power only in official competition, or in preparing for it.");
        }

        // Where the formula gives no power, the declared one still fixes the engine's mass, and so her load.
        Term power = most.Value is null && asked is not null ? asked : rated;
        if (survey.TwinEngines && power.Settled <= EngineBand.TwinTableStart)
        {
            sheet.Caution(
                "table 4-1 has no twin engines as small as hers, so twice the mass of one engine is used",
                "confirm that with Transport Canada");
        }

        return sheet.Work("engine_mass_kg", "Table 4-1", "W~e~", "Engine and its gear", Quantity.Kilograms, EngineBand.MassAt(survey, power));
    }

    /// <summary>Null where none is declared.</summary>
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

    private static Rating Declared(Worksheet sheet, Boat boat)
    {
        sheet.Part = "Load and persons";
        sheet.Remark("The standard has no formula for the load or power of such a boat, so her load is as her builder declares it.");
        SheetFigure load = sheet.Given("gross_load_kg", "GL", "Gross load, as declared", Quantity.Kilograms, boat.Tp.GrossLoad);
        Term engine = boat.Engine == EngineKind.None ? 0 : MinimumFlotation.InstalledEngine(sheet, boat.Tp);
        return new Rating(engine, load, Term.Floor(load / Boat.PersonMass));
    }

    private static SheetFigure Persons(Worksheet sheet, Boat boat, Term byLoad, bool level)
    {
        string clause = boat.IsMultihull ? "4.3.3.1" : boat.Hull == HullKind.Inflatable ? "4.4.3.1" : "4.2.4";
        bool monohull = boat.Hull == HullKind.Monohull;
        Term[] seats = monohull && boat.Seats is not null ? [sheet.Seats(boat)] : [];
        Term[] tested = level && boat.Tp.Swamped.LiveLoad is not null
            ? [LevelFlotation.PersonsShown(sheet, boat.Tp)]
            : [];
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
