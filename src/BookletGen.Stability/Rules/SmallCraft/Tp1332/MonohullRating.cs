namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>Rates an outboard monohull for load, persons and power, by TP 1332 4.2.3 to 4.2.5.</summary>
internal sealed class MonohullRating(Worksheet sheet, Dimensions size, Boat boat)
{
    private readonly SheetFigure length = sheet.Given("loa", "L~h~", "Length overall", Quantity.Length, size.Loa);
    private readonly SheetFigure transom =
        sheet.Given("transom_width", "D~h~", "Greatest transom width", Quantity.Length, boat.Tp.TransomWidth);
    private readonly SheetFigure deadrise = sheet.Given("deadrise", "β", "Deadrise amidships", Quantity.Heel, boat.Tp.Deadrise);

    /// <summary>The condition that the boat has remote steering: 1 if she has, and 0 if not.</summary>
    private Term Remote => boat.Steering switch { null => Term.Needs("steering"), Steering.Remote => 1, _ => 0 };

    public static Rating Of(Worksheet sheet, Dimensions size, Boat boat)
    {
        TpSurvey survey = boat.Tp;
        sheet.Part = "Displacement to the static float plane";
        SheetFigure volume = survey.Sections is { } sections
            ? SectionVolume.Work(sheet, sections)
            : sheet.Given("volume", "V~tot~", "Volume under that plane", Quantity.BoatVolume, survey.Volume);
        double? wellVolume = survey.HasMotorWell ? survey.MotorWellVolume : 0;
        SheetFigure well = sheet.Given("motor_well_volume", "V~mw~", "Volume of the motor well", Quantity.BoatVolume, wellVolume);
        SheetFigure displacement = sheet.Work(
            "float_plane_displacement_kg", "4.2.3.1", "D~SFP~", "Displacement", Quantity.Kilograms, 1000 * (volume - well));
        Term capacity = (displacement - sheet.Given("dry_mass_kg", "W~v~", "Mass of the vessel", Quantity.Kilograms, boat.DryMass)) / 5;

        sheet.Part = $"Power, by method {survey.Method}";
        var hull = new MonohullRating(sheet, size, boat);
        SheetFigure engine = survey.Method == PowerMethod.A
            ? TpCalculation.Engine(sheet, survey, "4.2.5.2", hull.MethodA())
            : TpCalculation.Engine(sheet, survey, "4.2.5.3", hull.MethodB(capacity));
        sheet.Part = "Load and persons";
        SheetFigure load = TpCalculation.GrossLoad(sheet, "4.2.3.1", "Gross load, the engine deducted", capacity - engine);
        if (survey.Method == PowerMethod.B)
        {
            SheetFigure numeral = sheet.Work("numeral", "4.2.5.3", "N~B~", "Numeral at that load", Quantity.Factor, hull.Numeral(load));
            sheet.Work(
                "curve_power_kw", "4.2.5.3.1", "P~B~", "Power by the curve at that numeral", Quantity.Kilowatts, hull.Curve(numeral));
        }

        return new Rating(engine, load, Term.Floor(load / Boat.PersonMass));
    }

    /// <summary>Returns the power by method A. Below its least factor a formula gives none: a raised factor would overrate her.</summary>
    private Term MethodA()
    {
        SheetFigure f = sheet.Work("factor", "4.2.5.2", "f", "Factor", Quantity.Factor.To(4), length * transom);
        Term From(double least, Term power) =>
            Term.If(f.AtLeast(least), power, Term.None($"no rating by formula, since the factor f is under {least:0.0}"));

        Term flat = deadrise.Below(5);
        Term smallFlat = From(3.6, ((5.82 * f) - 18).For("f under 5.1, deadrise under 5°"));
        Term smallVee = From(3.0, ((5.5 * f) - 13).For("f under 5.1, deadrise 5° or more"));
        Term largeFlat = ((4.2 * f) - 11).For("f 5.1 or more, deadrise under 5°");
        Term largeRemote = ((16 * f) - 67).For("f 5.1 or more, deadrise 5° or more, remote steering");
        Term largeTiller = ((6.4 * f) - 19).For("f 5.1 or more, deadrise 5° or more, tiller");
        Term large = Term.If(flat, largeFlat, Term.If(Remote, largeRemote, largeTiller));
        return Term.If(f.Below(5.1), Term.If(flat, smallFlat, smallVee), large);
    }

    /// <summary>
    /// Returns the power by method B. Load depends on the engine and the engine on load, and iterating can swing for ever. So each row of
    /// table 4-1 is tried, and she gets the greatest power that lies in the row that it was worked from. The curves have steps, so a
    /// smaller engine may earn a load at which it is itself too large: a declared power must lie in its own row too.
    /// </summary>
    private Term MethodB(Term capacity)
    {
        SheetFigure? declared = TpCalculation.DeclaredPower(sheet, boat.Tp);
        FigureRow[] rows = [.. EngineBand.Of(boat.Tp).Select(band => TryBand(band, capacity, declared))];
        Term Greatest(string key) => Term.Max([.. rows.Select(row => row.Figures.Single(figure => figure.Key == key))]);

        Term best = Greatest("power_kw").Called("the most that any row of table 4-1 allows");
        if (declared is not null)
        {
            Term upToDeclared = Greatest("up_to_declared_kw").Called("the most that any row of table 4-1 allows, up to that declared");
            best = Term.If(upToDeclared.Below(declared), upToDeclared, best);
        }

        sheet.Tabulate("bands", "Method B, tried with each row of table 4-1", "Row", best.Value is null ? [] : rows);
        return Term.If(best.Above(0), best, Term.None("no rating: even the lightest engine leaves her no load", fails: true));
    }

    private FigureRow TryBand(EngineBand band, Term capacity, SheetFigure? declared)
    {
        var engine = new SheetFigure("engine_mass_kg", "", "Engine", Quantity.Kilograms, band.Mass);
        var load = new SheetFigure("gross_load_kg", "", "Gross load", Quantity.Kilograms, capacity - engine);
        var numeral = new SheetFigure("numeral", "", "Numeral", Quantity.Factor.To(1), Numeral(load));
        var power = new SheetFigure("curve_power_kw", "", "By the curve", Quantity.Kilowatts, Curve(numeral));
        Term within = Term.If(power.Above(band.Over), double.IsFinite(band.Top) ? Term.Min(power, band.Top) : power, 0);
        var allowed = new SheetFigure("power_kw", "", "Allowed in this row", Quantity.Kilowatts, within);
        List<SheetFigure> figures = [engine, load, numeral, power, allowed];
        if (declared is not null)
        {
            Term capped = Term.If(declared.Above(band.Over), Term.Min(allowed, declared), 0);
            figures.Add(new SheetFigure("up_to_declared_kw", "", "Up to that declared", Quantity.Kilowatts, capped));
        }

        return new FigureRow(band.Name, figures);
    }

    private Term Numeral(Term load) => load * transom / 1.382;

    private Term Curve(Term numeral)
    {
        (Term Met, string Unmet)[] both = [(deadrise.Above(5), "deadrise is not over 5°"), (Remote, "steering is not remote")];
        (Term Met, string Unmet)[] first =
        [
            .. both, (numeral.AtLeast(600), "the numeral is under 600"), (length.AtLeast(4.75), "she is under 4.75 m"),
            (transom.AtLeast(1.22), "the transom is under 1.22 m"),
        ];
        (Term Met, string Unmet)[] second =
        [
            .. both, (Term.All(numeral.AtLeast(250), numeral.Below(600)), "the numeral is not from 250 to under 600"),
            (Term.All(transom.AtLeast(1.14), transom.Below(1.22)), "the transom is not from 1.14 to under 1.22 m"),
        ];
        static Term Holds((Term Met, string Unmet)[] tests) => Term.All([.. tests.Select(test => test.Met)]);
        static string Why((Term Met, string Unmet)[] tests) => Array.Find(tests, test => test.Met.Value == 0).Unmet;

        Term curve1 = ((0.071 * numeral) + 18).For("curve 1"), curve2 = ((0.056 * numeral) + 11).For("curve 2");
        Term curve3 = (0.04 * numeral).For($"curve 3: for curve 1 {Why(first)}, and for curve 2 {Why(second)}");
        return Term.If(Holds(first), curve1, Term.If(Holds(second), curve2, curve3));
    }
}
