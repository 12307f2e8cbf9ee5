namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>Rates an inflatable or rigid inflatable by TP 1332 4.4. Unlike other hulls', her gross load includes the engine.</summary>
internal static class InflatableRating
{
    public static Rating Of(Worksheet sheet, Dimensions size, Boat boat)
    {
        Tubes tubes = boat.Tp.Tubes;
        sheet.Part = "Power";
        SheetFigure length = sheet.Given("loa", "L", "Length overall", Quantity.Length, size.Loa);
        SheetFigure beam = sheet.Beam(size);
        SheetFigure volume = sheet.Given("tubes.volume", "V", "Volume of the tubes", Quantity.BoatVolume, tubes.Volume);
        SheetFigure stern = sheet.Work(
            "stern_factor", "4.4.4.1", "f~x~", "Factor for her stern", Quantity.Factor, SternFactor(tubes.Stern, length));
        SheetFigure steering = sheet.Work(
            "steering_factor", "4.4.4.2", "m", "Factor for her steering", Quantity.Factor, SteeringFactor(boat, length));
        SheetFigure engine = TpCalculation.Engine(sheet, boat.Tp, "4.4.4", length / beam * volume * stern * steering);

        sheet.Part = "Load and persons";
        Term buoyant = tubes.HullVolume is { } hull
            ? volume + sheet.Given("tubes.hull_volume", "V~h~", "Volume of the hull under the sole", Quantity.BoatVolume, hull)
            : volume;
        SheetFigure mass = sheet.Given("dry_mass_kg", "W", "Dry mass", Quantity.Kilograms, boat.DryMass);
        SheetFigure chambers = sheet.Given("tubes.chambers", "c", "Air chambers in the collar", Quantity.None, tubes.Chambers);
        Term underThree = Term.If(chambers.AtLeast(2), Tabled(0.33, "two chambers"), Tabled(0.5, "one chamber"));
        Term underFour = Term.If(chambers.AtLeast(3), Tabled(0.25, "three chambers"), underThree);
        Term share = Term.If(chambers.AtLeast(4), Tabled(0, "four chambers or more"), underFour);
        SheetFigure reduction = sheet.Work("load_reduction", "4.4.2.2", "r", "Reduction for few chambers", Quantity.Factor, share);
        SheetFigure load = TpCalculation.GrossLoad(
            sheet, "4.4.2", "Gross load, the engine included", ((buoyant * 1000 * 0.75) - mass) * (1 - reduction));
        Term useful = TpCalculation.Positive(load - engine);
        return new Rating(engine, useful, Term.Floor(useful / Boat.PersonMass));
    }

    private static Term Tabled(double value, string words) => new Constant(value).Called(words);

    private static Term SternFactor(SternKind? stern, Term length)
    {
        Term overThree = Term.If(length.AtMost(5), Tabled(7.5, "a transom, length over 3 to 5 m"), Tabled(9, "a transom, length over 5 m"));
        return stern switch
        {
            null => Term.Needs("tubes.stern"),
            SternKind.Tube => Tabled(2.5, "a bracket on the stern tube"),
            _ => Term.If(length.AtMost(3), Tabled(6.5, "a transom, length to 3 m"), overThree),
        };
    }

    private static Term SteeringFactor(Boat boat, Term length)
    {
        Term byHelm = boat.Steering switch
        {
            null => Term.Needs("steering"),
            Steering.Forward => Tabled(1.25, "steered from more than L/4 ahead of the transom"),
            _ => Tabled(1, "steered from within L/4 of the transom"),
        };
        Term withTransom = Term.If(length.AtMost(3), Tabled(1, "no increase up to 3 m"), byHelm);
        return boat.Tp.Tubes.Stern == SternKind.Tube ? Tabled(1, "no increase without a transom") : withTransom;
    }
}
