namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>A craft under the IRS note: her sheet and findings, her tests, her series, and what her tables predict.</summary>
internal sealed record IrsResult(RuleResult Result)
{
    public IReadOnlyList<TestOutcome> Tests { get; init; } = [];

    /// <summary>The place of each craft in her series; empty if she is not one of a series.</summary>
    public IReadOnlyList<SeriesPlace> Series { get; init; } = [];

    /// <summary>Her place in her series if she is judged as the sister of a tested craft; null if by tests of her own.</summary>
    public SeriesPlace? AsSister { get; init; }

    /// <summary>What her tables predict for the intact tests; null for a sister, or without tables or a hull model.</summary>
    public HeelPrediction? Prediction { get; init; }

    public static IrsResult Of(RuleSet rules, VesselModel vessel, Boat boat)
    {
        IrsSurvey survey = boat.Irs;
        var sheet = new Worksheet(rules, survey.Declarations) { Part = "The craft" };
        double? length = boat.HullLength ?? vessel.Dimensions.Loa;
        sheet.Judge("scope-length", length, "loa");
        sheet.EndScopeIfFailed($"the note is for craft of less than {rules["scope-length"].Limit} m");
        sheet.Declare("scope-open", Declarations.Of(boat.Deck is { } deck ? deck != DeckKind.Decked : null), "deck");
        sheet.EndScopeIfFailed("the note is for open craft, and she is decked");
        sheet.Declare("passengers-only");
        sheet.EndScopeIfFailed("the note is for craft that carry persons only, in calm and settled weather");
        if (!sheet.InScope)
        {
            return new IrsResult(sheet.Close());
        }

        var figures = new IrsFigures(sheet, length, vessel.Dimensions, boat);
        IrsOutfit.Judge(sheet, boat, figures);
        var own = new SeriesHull(vessel.Name)
        {
            Lightweight = boat.DryMass,
            Date = survey.Date,
            Place = survey.Place,
            Tested = survey.Attempts.Count > 0,
        };
        IReadOnlyList<SeriesPlace> SeriesWith(double? persons) =>
            SeriesPlace.Of(rules, survey.Series, own with { Persons = (int?)persons });

        SeriesPlace? sister = SeriesWith(null).FirstOrDefault(place => place is { IsThisCraft: true, NeedsTest: not true });
        var tests = new IrsTests(sheet, boat, figures);
        Term shown = sister is null ? tests.Judge() : tests.JudgeAsSister(sister);
        sheet.Part = "Conclusion";
        SheetFigure persons = sheet.Limit("persons", "persons", "N", "Persons allowed", Term.Min(shown, figures.Seats));
        sheet.Judge("persons", figures.Persons, persons);
        RuleResult result = sheet.Close();
        if (sister?.NeedsTest == false)
        {
            // A sister that is excused the test is not shown as lacking the figures that only the test would give.
            result = result with { Figures = [.. result.Figures.Where(figure => figure.Value is not null || figure == persons)] };
        }

        return new IrsResult(result)
        {
            Tests = tests.Outcomes,
            Series = SeriesWith(persons.Value),
            AsSister = sister,
            Prediction = vessel.Configurations.Count > 0 && sister is null ? HeelPrediction.Of(rules, vessel, boat, figures.Load) : null,
        };
    }
}
