using static BookletGen.Booklet.SmallCraft.FormRows;

namespace BookletGen.Booklet.SmallCraft;

/// <summary>The test report of appendix I to the IRS note, parts A to R, in four sheets.</summary>
internal sealed class TestReportPart(VesselModel vessel, Boat boat, IrsResult irs, FigureCells cells)
{
    private static readonly string[] FreeboardHeadings = ["Port", "Starboard", "Lesser"];
    private static readonly string[] TestNames = ["Heeled light", "Heeled loaded", "Flooded buoyancy", "Flooded stability"];

    private readonly RuleResult result = irs.Result;
    private readonly IrsSurvey survey = boat.Irs;

    /// <summary>Parts A to I of the test report: the survey.</summary>
    public Table Survey => Form(
    [
        .. Opening(vessel, vessel.Name, survey.Date, survey.Place),
        QuantityRow("Persons asked for, with the crew", boat.Persons, Quantity.Persons),
        Part("C  Conditions of the test"),
        Answered("Wind calm", "calm"),
        Answered("Moorings slack", "moorings-slack"),
        Answered("Water deep enough", "water-depth"),
        Part("D  Seating"),
        QuantityRow("Seats", boat.Seats, Quantity.Persons),
        Check("Number and arrangement", result, "seats", "seat-height", "seat-protection", "seating"),
        Part("E  Buoyancy material"),
        Boxes("Whether fitted", survey.Foam.Fitted == false ? 2 : Tick("foam-fitted"), "Satisfactory", "Not satisfactory", "Not fitted"),
        Words("Plan or location", survey.Foam.Location),
        Words("Type", survey.Foam.Type),
        Check("Meets 5.4", result, "foam-fitted", "foam-resistant", "foam-msc81", "foam-absorption", "foam-spaces"),
        Part("F  Deck"),
        Check("Non-skid surface, rail and handholds", result, "non-skid", "handholds"),
        Part("G  Drainage"),
        Boxes("Non-return overboard drains", Tick("non-return-drains"), "Satisfactory", "Not satisfactory", "Does not apply"),
        Part("H  Integrity"),
        Answered("Weathertight and watertight", "integrity"),
        Part("I  Ballast"),
        Boxes("Arranged and secured", BallastBox, "Satisfactory", "Not satisfactory", "Does not apply"),
        QuantityRow("Mass", survey.BallastMass, Quantity.Kilograms),
        Words("Type", survey.BallastType),
    ]);

    /// <summary>Parts J to L of the test report: weights, freeboards and the heel gauge.</summary>
    public Table Measurements => Form(
    [
        Part("J  Weights"),
        Worked("Lightweight, with any ballast", "dry_mass_kg"),
        Worked("Equipment", "equipment_kg"),
        Words("Items of equipment", survey.Equipment is null ? null : string.Join(", ", survey.Equipment.Select(item => item.Name))),
        Worked("Full fuel", "fuel_kg"),
        Worked("Displacement, with 75 kg a person", "displacement_kg"),
        Part("K  Freeboard, fully loaded"),
        Answered("Equipment, fuel and persons in place", "freeboard-loaded"),
        new Row([Cell.Empty, .. FreeboardHeadings.Select(side => Cell.Of($"{side}, {Quantity.Millimetres.Unit()}"))], RowKind.Subheading),
        .. Freeboards(),
        Worked("Mean of the lesser values", "freeboard_mm"),
        Least("Mean required", "required_freeboard_mm"),
        Check("Mean freeboard", result, "freeboard-mean"),
        Least("Required aft", "required_freeboard_aft_mm"),
        Worked("Measured aft", "freeboard_aft_mm"),
        Check("Freeboard aft", result, "freeboard-aft"),
        Part("L  Measuring the heel"),
        Boxes("Instrument", (int?)survey.Gauge, "Pendulum", "U-tube"),
        Worked("Its length", "gauge.length_mm"),
        Check("Its arrangement", result, "gauge", "pendulum-length"),
        QuantityRow(MarkLabel, cells.Limit(result["red_mark_mm"], upper: true, Quantity.Millimetres), Quantity.Millimetres.Unit()),
    ]);

    /// <summary>Part M of the test report: intact stability.</summary>
    public Table Intact => Form(
    [
        Part("M  Intact stability: light"),
        .. Weights(IrsTest.Light, "Heeling weight", "light_heeling_kg"),
        .. Heeling(IrsTest.Light, "B/2", "On the gunwale, at the greatest beam"),
        Part("M  Intact stability: fully loaded"),
        Check("Equipment and fuel in place", result, "loaded-equipment"),
        .. Weights(IrsTest.Loaded, "Heeling weight", "loaded_heeling_kg"),
        .. Heeling(IrsTest.Loaded, "B/4", "On the floor, as far out as it will go"),
        Part("M  GM, fully loaded (recommended)"),
        Worked("Heeling weight, P", "gm.weight_kg", Quantity.Kilograms),
        Worked("Its distance off centre, d", "gm.offset_mm", Quantity.Length),
        Worked("Heel θ, no more than 4°", "gm_heel", Quantity.Heel),
        Worked("GM = P × d / (Δ × sin θ)", "gm", Quantity.Length),
    ]);

    /// <summary>Parts N to R of the test report: the flooded tests and the conclusion.</summary>
    public Table Flooded => Form(
    [
        Part("N  Buoyancy when flooded"),
        Check("Equipment and fuel in place", result, "buoyancy-equipment"),
        Check("75 kg in place for each person", result, "buoyancy-persons-aboard"),
        .. Weights(IrsTest.Buoyancy, "Added weight", "flooded_load_kg"),
        .. survey.Unpunctured.Count == 0 ? Array.Empty<Row>() :
        [
            Least("For unpunctured spaces, required", "unpunctured_allowance_kg"),
            QuantityRow("For unpunctured spaces, used", Counted(IrsTest.Buoyancy)?.Allowance, Quantity.Kilograms),
        ],
        Check("So loaded, and full of water", result, "buoyancy-weight", "buoyancy-allowance", "buoyancy-flooded"),
        Check("Afloat and about level", result, "buoyancy-afloat"),
        Part("O  Stability when flooded"),
        Check("Equipment and fuel in place", result, "stability-equipment"),
        Check("75 kg in place for each person", result, "stability-persons-aboard"),
        .. Weights(IrsTest.Stability, "Weight PK", "flooded_heeling_kg"),
        Check("Flooded, with PK on the gunwale", result, "stability-weight", "stability-placed"),
        Check("No capsize", result, "stability-upright"),
        Part("P  Sea trial"),
        YesOrNo("Required, since she has an engine", boat.Engine is { } engine ? engine != EngineKind.None : null),
        Check("Handling, light and loaded", result, "sea-trial"),
        Part("Q  Conclusion"),
        QuantityRow("Persons allowed", cells.Copy(result["persons"]) with { Bold = true }, "persons: the least that passed"),
        Part("R  The surveyor's findings"),
        new Row([Cell.Of(survey.Remarks?.ReplaceLineEndings(" ") ?? "") with { Span = 4 }]),
        .. Enumerable.Repeat(new Row([Cell.Empty with { Span = 4 }]), survey.Remarks is null ? 2 : 0),
    ]);

    /// <summary>Every attempt at the tests; null unless some test was made more than once.</summary>
    public Table? Attempts => irs.Tests.All(outcome => outcome.Counts) ? null : irs.Tests.Tabulate()
        .Text("Test", outcome => TestNames[(int)outcome.Test])
        .Figures("Persons", Quantity.Count, outcome => outcome.Persons)
        .Figures("Weight", Quantity.Kilograms, outcome => outcome.Attempt.Weight)
        .Figures("Heel", Quantity.FineHeel, outcome => outcome.Heel)
        .Add(Columns.Text("Status"), outcome => FindingsTable.StatusCell(outcome.Status))
        .Text("In the report", outcome => outcome.Counts ? "yes" : "no")
        .ToTable();

    private int? BallastBox => survey.BallastMass == 0 ? 2 : BoxOf(Met(result, "ballast-secured", "ballast-harmless", "ballast-cement"));

    private string MarkLabel => (result.Rules["light-heel"].Override ?? result.Rules["loaded-heel"].Override) is null
        ? "Red mark for 10°, 0.17632 × length"
        : "Red mark for the overridden heel";

    /// <summary>Returns the box to tick for a declaration: 0 for yes, 1 for no, 2 for "n/a", and null if it is not answered.</summary>
    private int? Tick(string id) => survey.Declarations[id] switch
    {
        Declared.Yes => 0,
        Declared.No => 1,
        Declared.NotApplicable => 2,
        _ => null,
    };

    private Row Answered(string label, string id) => Boxes(label, Tick(id), "Satisfactory", "Not satisfactory");

    private Row Worked(string label, string key, Quantity? quantity = null) =>
        QuantityRow(label, cells.Copy(result[key]), (quantity ?? result[key]!.Unit).Unit());

    private Row Least(string label, string key) =>
        QuantityRow(label, cells.Limit(result[key], upper: false, result[key]!.Unit.To(1)), result[key]!.Unit.Unit());

    private Attempt? Counted(IrsTest test) => irs.Tests.FirstOrDefault(outcome => outcome.Test == test && outcome.Counts)?.Attempt;

    /// <summary>Returns a row for each station, from aft. The calculation sheet lists only the measured stations, from forward.</summary>
    private IEnumerable<Row> Freeboards()
    {
        var listed = new Stack<FigureRow>(result.Tables.Where(table => table.Key == "freeboards").SelectMany(table => table.Rows));
        (BySide<double>? forward, BySide<double>? midships, BySide<double>? aft) = boat.Freeboards;
        foreach ((string station, BySide<double>? measured) in new[] { ("Aft", aft), ("Midships", midships), ("Forward", forward) })
        {
            yield return Cells.Row(station, measured is null ? [] : listed.Pop().Figures.Select(cells.Copy));
        }
    }

    private IEnumerable<Row> Weights(IrsTest test, string label, string key)
    {
        string name = IrsTests.NameOf(test);
        int? persons = Counted(test)?.Persons ?? boat.Persons;
        return
        [
            Least(
                persons is null ? $"{label} required" : $"{label} for {persons} {(persons == 1 ? "person" : "persons")}",
                result[$"{name}_test_kg"]?.Key ?? key),
            QuantityRow($"{label} used", Counted(test)?.Weight, Quantity.Kilograms),
        ];
    }

    private IEnumerable<Row> Heeling(IrsTest test, string offset, string place)
    {
        string name = IrsTests.NameOf(test);
        string allowed = Quantity.Heel.WithUnit($"{result.Rules[$"{name}-heel"].Limit}");
        return
        [
            Least($"Least distance off centre, {offset}", $"{name}_offset_mm"),
            QuantityRow("Distance used", Counted(test)?.Offset, Quantity.Millimetres),
            Check(place, result, $"{name}-weight", $"{name}-offset", $"{name}-placed"),
            Worked("Deflection", $"{name}.deflection_mm", Quantity.Millimetres),
            Worked("Heel, atan(deflection / length)", $"{name}_heel", Quantity.Heel),
            Check($"Within {allowed}, and no water in", result, $"{name}-heel", $"{name}-dry"),
        ];
    }
}
