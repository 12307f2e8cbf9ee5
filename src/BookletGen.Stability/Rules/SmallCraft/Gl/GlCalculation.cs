namespace BookletGen.Stability.Rules.SmallCraft.Gl;

/// <summary>Applies GL's Annex H to a boat: persons by table H.1, and freeboard by tables H.2 and H.3.</summary>
internal static class GlCalculation
{
    public static RuleResult Of(RuleSet rules, Dimensions size, Boat boat, IReadOnlyList<ConditionResult> conditions)
    {
        var sheet = new Worksheet(rules, boat.Gl.Declarations);
        sheet.Judge("scope-length", boat.HullLength ?? size.Loa, "loa");
        sheet.EndScopeIfFailed($"they are for boats of up to {rules["scope-length"].Limit} m");
        if (sheet.InScope)
        {
            SheetFigure persons = Persons(sheet, boat);
            Freeboard(sheet, size, boat);
            WarnOfLightConditions(sheet, persons, conditions);
        }

        return sheet.Close();
    }

    private static SheetFigure Persons(Worksheet sheet, Boat boat)
    {
        GlSurvey survey = boat.Gl;
        sheet.Part = "Persons";
        SheetFigure places = sheet.Work(
            "bench_places", "H.1", "n~b~", "Places on her benches", Quantity.Persons, sheet.Places(boat, 0.50, 0.75));
        bool sleepsAboard = survey.Category is GlCategory.I or GlCategory.II;
        Term limit = survey.Category is null ? Term.Needs("gl_category") : places;
        if (sleepsAboard)
        {
            SheetFigure bunks = sheet.Given("bunks", "n~k~", "Bunks", Quantity.Persons, survey.Bunks);
            limit = Term.Min(places, bunks, sheet.Given("cabin_seats", "n~c~", "Seats in the cabin", Quantity.Persons, survey.CabinSeats));
        }

        SheetFigure persons = sheet.Limit("persons", "persons", "N", "Recommended most persons", limit.For($"category {survey.Category}"));
        sheet.JudgePersons(boat, persons);
        if (AllowDeparture(sheet, survey.PersonsReason))
        {
            sheet.Work("departed_persons", "A", "N~d~", "Persons, departing from that", Quantity.Persons, sheet.Persons(boat));
        }

        if (sleepsAboard)
        {
            sheet.Declare("accommodation");
        }

        return persons;
    }

    private static void Freeboard(Worksheet sheet, Dimensions size, Boat boat)
    {
        GlSurvey survey = boat.Gl;
        sheet.Part = "Freeboard";
        SheetFigure beam = sheet.Beam(size);
        bool asOpen = boat.Deck is DeckKind.Open or DeckKind.PartlyDecked || survey.CategoryVOnly;
        Term rule = boat.Deck is { } deck ? TableFreeboard(beam, deck, asOpen, survey.Category) : Term.Needs("deck");
        if (survey.Sheltered is { } grant)
        {
            sheet.Work("table_freeboard_mm", "H.2, H.3", "F~t~", "Freeboard by the table", Quantity.Millimetres, rule);
            rule = new Constant(grant.Freeboard).Called("granted for sheltered waters, by note 4");
            sheet.Remark($"The freeboard for sheltered waters was granted by: {grant.Reference}");
        }

        SheetFigure required = sheet.Limit("freeboard", "required_freeboard_mm", "F~req~", "Recommended least freeboard", rule);
        (Term forward, Term midships, Term aft) = sheet.Freeboards(boat);
        Term[] lower = survey.LowestFreeboard is { } lowest
            ? [sheet.Given("lowest_freeboard_mm", "F~o~", "Freeboard to the lowest point or opening", Quantity.Millimetres, lowest)]
            : [];
        SheetFigure least = sheet.Work(
            "freeboard_mm", "H.2, H.3", "F", "Least freeboard", Quantity.Millimetres, Term.Min([forward, midships, aft, .. lower]));
        sheet.Judge("freeboard", least, required);
        if (AllowDeparture(sheet, survey.FreeboardReason))
        {
            sheet.Work("departed_required_freeboard_mm", "B", "F~d~", "Freeboard, departing from the table", Quantity.Millimetres, least);
        }

        if (asOpen && boat.Engine is EngineKind.Outboard or null)
        {
            sheet.Judge("freeboard-at-engine", survey.FreeboardAtEngine, "freeboard_at_engine_mm", required);
            AllowDeparture(sheet, survey.FreeboardReason);
        }

        if (asOpen)
        {
            sheet.Declare("swamped");
        }
    }

    /// <summary>Returns the freeboard of tables H.2 and H.3, in millimetres. A decked craft counts as open if she claims note 3.</summary>
    private static Term TableFreeboard(Term beam, DeckKind deck, bool asOpen, GlCategory? category)
    {
        Term Formula(double share) => 1000 * (0.15 + (share * beam));
        if (!asOpen)
        {
            return Formula(0.25).For("decked craft");
        }

        return category switch
        {
            null => Term.Needs("gl_category"),
            _ when deck == DeckKind.Decked => Formula(0.15).For("decked craft that keeps to category V, by note 3"),
            GlCategory.V => Formula(0.15).For("open or partly decked, category V"),
            GlCategory.IV => Formula(0.20).For("open or partly decked, category IV"),
            _ => Term.None($"not covered: the annex has no freeboard for open or partly decked craft in category {category}"),
        };
    }

    /// <summary>
    /// Passes the latest finding if it failed and a reason is stated, and returns whether it did so. The annex only recommends, and
    /// permits a reasoned departure; but a reason never excuses a missing measurement.
    /// </summary>
    private static bool AllowDeparture(Worksheet sheet, string? reason)
    {
        if (sheet.Findings[^1] is not { Status: Status.Fail, Requirement.Id: var id })
        {
            return false;
        }

        if (reason is null)
        {
            sheet.Amend(finding => finding with { Note = "below the recommendation, and no reason is stated" });
            return false;
        }

        sheet.Amend(finding => finding with { Status = Status.Pass, Note = $"below the recommendation, for this reason: {reason}" });
        sheet.Warn($"{GlRules.Id} {id} is below the recommendation, and passes on the stated reason alone", "have GL accept the reason");
        return true;
    }

    /// <summary>Warns if no loading condition carries the persons of table H.1, with whom stability is to be calculated.</summary>
    private static void WarnOfLightConditions(Worksheet sheet, SheetFigure persons, IReadOnlyList<ConditionResult> conditions)
    {
        double? mass = persons.Value * Boat.PersonMass;
        if (conditions.Count > 0 && conditions.All(result => result.Weights.Items.Sum(item => item.Weight.Mass) * 1000 < mass - 1e-6))
        {
            sheet.Warn(
                $"no loading condition carries the {mass} kg of the {persons.Value} persons that {GlRules.Id} gives her",
                "the annex asks for stability to be calculated with at least that number: add such a condition");
        }
    }
}
