namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>One attempt at a test, and whether it is the one that she is judged on.</summary>
internal sealed record TestOutcome(IrsTest Test, Attempt Attempt, int? Persons, double? Heel, Status Status, bool Counts);

/// <summary>Judges the freeboard and the four physical tests, and finds how many persons they show her fit for.</summary>
internal sealed class IrsTests(Worksheet sheet, Boat boat, IrsFigures figures)
{
    /// <summary>The greatest heel, in degrees, at which the IRS note's formula for GM may be used.</summary>
    private const double GmHeel = 4;

    private readonly IrsSurvey survey = boat.Irs;

    public List<TestOutcome> Outcomes { get; } = [];

    /// <summary>Returns the yes-or-no questions of a test. The last question is the test's outcome.</summary>
    public static IReadOnlyList<string> Questions(IrsTest test) => test switch
    {
        IrsTest.Light => ["placed", "dry"],
        IrsTest.Loaded => ["equipment", "placed", "dry"],
        IrsTest.Buoyancy => ["equipment", "persons-aboard", "flooded", "afloat"],
        _ => ["equipment", "persons-aboard", "placed", "upright"],
    };

    /// <summary>Returns a test's name, which starts the ids of its requirements and the keys of its figures.</summary>
    public static string NameOf(IrsTest test) => test.ToString().ToLowerInvariant();

    /// <summary>Judges the freeboards and the four tests, and returns the least number of persons that any of them was made for.</summary>
    public Term Judge()
    {
        int start = sheet.Findings.Count;
        JudgeFreeboard();
        if (survey.Attempts.Count > 0)
        {
            JudgePreparation();
        }

        var persons = new List<Term> { figures.Persons };
        foreach (IrsTest test in Enum.GetValues<IrsTest>())
        {
            TestOutcome[] made = OutcomesOf(test);
            Outcomes.AddRange(made);
            if (Array.Find(made, outcome => outcome.Counts) is { } counted)
            {
                persons.Add(Judge(sheet, test, counted.Attempt));
            }
            else
            {
                string outcome = test is IrsTest.Light or IrsTest.Loaded ? "heel" : Questions(test)[^1];
                sheet.Conclude($"{NameOf(test)}-{outcome}", Status.NotAssessed, "the test is not recorded");
            }
        }

        Gm();

        // The persons are a constant, so that asking for more in the workbook cannot raise the number that the tests have shown.
        Term least = Term.Min([.. persons]);
        return IfAllPassed(start, least.Value is { } shown ? new Constant(shown).For("the least that passed, with a seat each") : least);
    }

    /// <summary>Judges a sister craft, and returns the persons of the tested craft. Freeboards are judged only if measured.</summary>
    public Term JudgeAsSister(SeriesPlace place)
    {
        int start = sheet.Findings.Count;
        if ((boat.Freeboards.Forward ?? boat.Freeboards.Midships ?? boat.Freeboards.Aft) is not null)
        {
            JudgeFreeboard();
        }

        SeriesPlace.Judge(sheet, place.Hull, place.First!);
        return IfAllPassed(
            start, sheet.Given("series.persons", "n~1~", "Persons allowed on the tested craft", Quantity.Persons, place.First!.Persons));
    }

    private Term IfAllPassed(int start, Term persons) => sheet.Findings.Skip(start).Min(finding => finding.Status) switch
    {
        Status.Pass => persons,
        Status.Fail => Term.None("she did not pass every test", fails: true),
        _ => Term.None("not every test is recorded in full"),
    };

    /// <summary>Judges the freeboards. The note uses F for both the required and the measured mean; its form takes the required.</summary>
    private void JudgeFreeboard()
    {
        sheet.Judge("freeboard-mean", figures.Mean, figures.MeanRequired);
        sheet.Judge("freeboard-aft", figures.Aft, figures.AftRequired);
        sheet.Declare("freeboard-loaded");
        if (figures.Aft.Value < (0.8 * figures.Mean.Value) - 1e-9)
        {
            sheet.Warn(
                $"her freeboard aft, {figures.Aft.Value} mm, is less than 0.8 of her measured mean, {figures.Mean.Value:0.#} mm",
                "it is judged against 0.8 of the required mean, as on the IRS form: confirm that with the surveyor");
        }
    }

    private void JudgePreparation()
    {
        sheet.Declare("witnessed", "calm", "moorings-slack", "water-depth", "gauge");
        if (survey.Gauge != GaugeKind.UTube)
        {
            sheet.Judge("pendulum-length", figures.Gauge);
        }

        sheet.Declare("spaces-punctured");
        if (survey.Unpunctured.Count > 0)
        {
            sheet.Judge("unpunctured-space", survey.Unpunctured.Max(space => space.Litres));
            sheet.Declare("allowance-agreed");
        }
        else if (survey.Attempts[IrsTest.Buoyancy].Any(attempt => attempt.Allowance > 0))
        {
            // Weight was added for unpunctured spaces, so she has some, although none is listed.
            sheet.Judge("unpunctured-space", null, "unpunctured_spaces");
        }
    }

    /// <summary>
    /// Judges each attempt at a test. The attempt that counts is the pass with most persons, unless she later failed with no more persons
    /// than that. If no such pass remains, the last attempt counts.
    /// </summary>
    private TestOutcome[] OutcomesOf(IrsTest test)
    {
        TestOutcome OutcomeOf(Attempt attempt)
        {
            var trial = new Worksheet(sheet.Rules, Declarations.None);
            Term persons = Judge(trial, test, attempt);
            RuleResult result = trial.Close();
            return new(test, attempt, (int?)persons.Value, result[$"{NameOf(test)}_heel"]?.Value, result.Status, Counts: false);
        }

        TestOutcome[] made = [.. survey.Attempts[test].Select(OutcomeOf)];
        bool FailedLater(int n) => made.Skip(n + 1).Any(later => later.Status == Status.Fail && later.Persons <= made[n].Persons);

        int counted = Enumerable.Range(0, made.Length)
            .Where(n => made[n].Status == Status.Pass && !FailedLater(n))
            .OrderBy(n => made[n].Persons).LastOrDefault(made.Length - 1);
        return [.. made.Select((outcome, n) => outcome with { Counts = n == counted })];
    }

    /// <summary>Judges one attempt at a test on a worksheet, and returns the persons that the attempt stood for.</summary>
    private SheetFigure Judge(Worksheet on, IrsTest test, Attempt attempt)
    {
        string name = NameOf(test);
        int number = (int)test + 1;
        (SheetFigure persons, SheetFigure weight) = (figures.Persons, figures.Weight(test));
        if (attempt.Persons is { } other && other != boat.Persons)
        {
            on.Part = "Tests made for another number of persons";
            persons = on.Given($"{name}.persons", $"n~{number}~", $"Persons in the {name} test", Quantity.Persons, other);
            weight = on.Limit(
                $"{name}-weight", $"{name}_test_kg", $"T~{number}~", "The weight for that number", figures.Formula(test, persons));
        }

        on.Judge($"{name}-weight", attempt.Weight, "weight_kg", weight);
        if (test is IrsTest.Light or IrsTest.Loaded)
        {
            on.Part = "Heel";
            on.Judge($"{name}-offset", attempt.Offset, "offset_mm", test == IrsTest.Light ? figures.LightOffset : figures.LoadedOffset);
            on.Judge($"{name}-heel", Heel(on, name, $"~{number}~", attempt));
        }
        else if (test == IrsTest.Buoyancy && figures.Allowance is { } allowance)
        {
            on.Judge("buoyancy-allowance", attempt.Allowance, "allowance_kg", allowance);
        }

        foreach (string question in Questions(test))
        {
            on.Declare($"{name}-{question}", attempt.Answers[question], Declarations.KeyOf(question));
        }

        return persons;
    }

    private SheetFigure Heel(Worksheet on, string name, string subscript, Attempt attempt)
    {
        string of = name == "gm" ? "for GM" : name;
        Term Deflection() =>
            on.Given($"{name}.deflection_mm", $"s{subscript}", $"Deflection, {of}", Quantity.Millimetres, attempt.Deflection);
        Term heel = attempt.Heel is { } degrees ? new Constant(degrees).Called("as recorded") : Term.Atan(Deflection() / figures.Gauge);
        return on.Work($"{name}_heel", "5.8", $"θ{subscript}", $"Heel, {of}", Quantity.FineHeel, heel);
    }

    /// <summary>Adds the GM by test, which has no limit. The note's formula has a sine where an inclining would use the tangent.</summary>
    private void Gm()
    {
        if (survey.Gm is not { } attempt)
        {
            return;
        }

        sheet.Part = "Metacentric height, fully loaded";
        SheetFigure weight = sheet.Given("gm.weight_kg", "P", "Heeling weight", Quantity.Kilograms, attempt.Weight);
        SheetFigure offset = sheet.Given("gm.offset_mm", "d", "Its distance from the centreline", Quantity.Length, attempt.Offset / 1000);
        SheetFigure heel = Heel(sheet, "gm", "", attempt);
        sheet.Work("gm", "5.7.1.6", "GM", "Metacentric height", Quantity.Length, weight * offset / (figures.Displacement * Term.Sin(heel)));
        if (heel.Rounded > GmHeel)
        {
            sheet.Remark($"She was heeled more than {GmHeel}° for GM, so that figure is not as the note asks.");
            sheet.Warn($"she was heeled {heel.Value:0.0}° for GM, and the note allows {GmHeel}°", "repeat it with a smaller weight");
        }
    }
}
