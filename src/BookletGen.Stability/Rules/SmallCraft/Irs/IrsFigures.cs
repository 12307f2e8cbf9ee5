namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>What the IRS note's formulas give before any test: freeboards, test weights and their places, and the red mark.</summary>
internal sealed class IrsFigures
{
    /// <summary>The IRS form's own figure for tan 10°, cut short to the safe side.</summary>
    private const double TanOfTenDegrees = 0.17632;

    private readonly SheetFigure length;
    private readonly SheetFigure[] weights;

    public IrsFigures(Worksheet sheet, double? hullLength, Dimensions size, Boat boat)
    {
        IrsSurvey survey = boat.Irs;
        length = sheet.Given("loa", "L", "Length of hull", Quantity.Length, hullLength);
        SheetFigure beam = sheet.Beam(size);
        Persons = sheet.Persons(boat);
        Seats = sheet.Seats(boat);
        SheetFigure light = sheet.Given("dry_mass_kg", "W", "Lightweight, with any ballast", Quantity.Kilograms, boat.DryMass);
        SheetFigure equipment = sheet.Work("equipment_kg", "Form J", "W~q~", "Equipment", Quantity.Kilograms, Equipment(sheet, survey));
        Load = equipment + sheet.Given("fuel_kg", "W~f~", "Full fuel", Quantity.Kilograms, survey.Fuel);
        Displacement = sheet.Work(
            "displacement_kg", "Form J", "Δ", "Displacement, fully loaded", Quantity.Kilograms, light + Load + (Boat.PersonMass * Persons));

        sheet.Part = "Freeboard";
        MeanRequired = sheet.Limit(
            "freeboard-mean", "required_freeboard_mm", "F~req~", "Least mean freeboard", MeanFreeboard(sheet, boat, beam));
        AftRequired = sheet.Limit("freeboard-aft", "required_freeboard_aft_mm", "F~a,req~", "Least freeboard aft", 0.8 * MeanRequired);
        (Term forward, Term midships, Term aft) = sheet.Freeboards(boat);
        Mean = sheet.Work("freeboard_mm", "4", "F", "Mean freeboard", Quantity.Millimetres, (forward + midships + aft) / 3);
        Aft = sheet.Work("freeboard_aft_mm", "4", "F~aft~", "Freeboard aft", Quantity.Millimetres, aft);

        sheet.Part = "Test weights";
        weights =
        [
            sheet.Limit("light-weight", "light_heeling_kg", "P~1~", "Heeling weight, light", Formula(IrsTest.Light, Persons)),
            sheet.Limit("loaded-weight", "loaded_heeling_kg", "P~2~", "Heeling weight, loaded", Formula(IrsTest.Loaded, Persons)),
            sheet.Limit("buoyancy-weight", "flooded_load_kg", "P~3~", "Added weight, flooded", Formula(IrsTest.Buoyancy, Persons)),
            sheet.Limit(
                "stability-weight", "flooded_heeling_kg", "PK", "Weight on the gunwale, flooded", Formula(IrsTest.Stability, Persons)),
        ];
        LightOffset = sheet.Limit("light-offset", "light_offset_mm", "y~1~", "Least distance off centre, light", 1000 * beam / 2);
        LoadedOffset = sheet.Limit("loaded-offset", "loaded_offset_mm", "y~2~", "Least distance off centre, loaded", 1000 * beam / 4);
        Allowance = survey.Unpunctured.Count == 0 ? null : sheet.Limit(
            "buoyancy-allowance", "unpunctured_allowance_kg", "P~u~", "Weight for the unpunctured spaces", Unpunctured(sheet, survey));

        sheet.Part = "Heel";
        string gauge = survey.Gauge == GaugeKind.UTube ? "Span of the U-tube" : "Length of the pendulum";
        Gauge = sheet.Given("gauge.length_mm", "L~g~", gauge, Quantity.Millimetres, survey.GaugeLength);
        double limit = Math.Min(sheet.Rules["light-heel"].Limit!.Value, sheet.Rules["loaded-heel"].Limit!.Value);
        Term mark = limit == 10 ? TanOfTenDegrees * Gauge : (Angle.FromDegrees(limit).Tan * Gauge).For($"the overridden limit of {limit}°");
        sheet.Work("red_mark_mm", "Form L", "s~max~", "Deflection to mark in red", Quantity.Millimetres.To(2), mark);
    }

    public SheetFigure Persons { get; }

    public SheetFigure Seats { get; }

    /// <summary>The mass of her equipment and fuel, in kilograms.</summary>
    public Term Load { get; }

    public SheetFigure Displacement { get; }

    public SheetFigure MeanRequired { get; }

    public SheetFigure AftRequired { get; }

    public SheetFigure Mean { get; }

    public SheetFigure Aft { get; }

    public SheetFigure LightOffset { get; }

    public SheetFigure LoadedOffset { get; }

    /// <summary>The extra test weight for spaces that cannot be punctured; null if every space can be.</summary>
    public SheetFigure? Allowance { get; }

    public SheetFigure Gauge { get; }

    /// <summary>Returns the heeling weight of an intact test, in kg. Where the note says "or" a least value, that is a floor.</summary>
    public static Term HeelingWeight(IrsTest test, Term persons) =>
        test == IrsTest.Light ? Term.Max(20 * persons, 40) : Boat.PersonMass * persons;

    /// <summary>The weight that a test needs for the persons asked for.</summary>
    public SheetFigure Weight(IrsTest test) => weights[(int)test];

    public Term Formula(IrsTest test, Term persons) => test switch
    {
        IrsTest.Buoyancy => Term.Max(25 * persons, 50 + (50 * (length - 2.5)), 75),
        IrsTest.Stability => Term.Max(10 + (5 * persons), 25),
        _ => HeelingWeight(test, persons),
    };

    private static Term MeanFreeboard(Worksheet sheet, Boat boat, SheetFigure beam)
    {
        if (!boat.IsMultihull)
        {
            return boat.Hull is null ? Term.Needs("hull") : Term.Max(200 * beam, 200);
        }

        SheetFigure gap = sheet.Given("hull_gap", "x", "Clear gap between the hulls", Quantity.Length, boat.HullGap);
        SheetFigure breadth = sheet.Given("demi_hull_breadth", "b", "Breadth of one hull", Quantity.Length, boat.DemiHullBreadth);
        SheetFigure factor = sheet.Work(
            "catamaran_factor", "5.6.1.1", "k", "Catamaran factor", Quantity.Factor, 0.5 * ((gap / breadth) + 1));
        return Term.Max(100 * beam / factor, 200);
    }

    private static Term Equipment(Worksheet sheet, IrsSurvey survey) => survey.Equipment is null
        ? Term.Needs("equipment")
        : Listed(
            sheet, "equipment", "Equipment", "Item", [.. survey.Equipment.Select(item => (item.Name, item.Mass))],
            mass => SheetFigure.Given("mass_kg", "", "Mass", Quantity.Kilograms, mass));

    private static Term Unpunctured(Worksheet sheet, IrsSurvey survey)
    {
        Term sum = Listed(
            sheet, "unpunctured_spaces", "Spaces that cannot be punctured", "Space",
            [.. survey.Unpunctured.Select(space => (space.Name, space.Litres))],
            litres => SheetFigure.Given("litres", "", "Volume", Quantity.Litres, litres));
        SheetFigure volume = sheet.Work("unpunctured_litres", "5.4.6 note", "v", "Unpunctured spaces", Quantity.Litres, sum);
        return survey.FreshWater ? (1.0 * volume).For("fresh water") : (1.025 * volume).For("sea water");
    }

    private static Term Listed(
        Worksheet sheet, string key, string title, string subject, IEnumerable<(string Name, double Value)> items,
        Func<double, SheetFigure> figure)
    {
        FigureRow[] rows = [.. items.Select(item => new FigureRow(item.Name, [figure(item.Value)]))];
        sheet.Tabulate(key, title, subject, rows);
        return Term.Sum(rows.Select(row => row.Figures[0])).Called(rows.Length == 0 ? "none" : "sum of the list");
    }
}
