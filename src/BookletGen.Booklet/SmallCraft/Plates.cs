namespace BookletGen.Booklet.SmallCraft;

/// <summary>The plates that are fixed in the boat, at full size. A plate that may not be fitted says why on its face.</summary>
internal static class Plates
{
    private const string Blank = "____________";

    /// <summary>Draws the signboard that 5.9.1 of the IRS note asks for. A particular that is not known is left to be written in.</summary>
    public static Drawing Signboard(VesselModel vessel, Boat boat, double? persons, string? refusal)
    {
        var plate = new Plate(width: 160, refusal);
        plate.Line(vessel.Name, 20, bold: true);
        plate.Rule();
        plate.Line("NO MORE THAN", 20, bold: true);
        plate.Line(
            persons is { } most ? $"{Quantity.Persons.Number(most)} {(most == 1 ? "PERSON" : "PERSONS")}" : "____ PERSONS", 56, bold: true);
        plate.Line("passengers and crew together", 14);
        plate.Rule();
        foreach (string restriction in (vessel.Notes.Restrictions ?? []).Prepend("Calm, settled weather only. No cargo or vehicles."))
        {
            plate.Line(restriction, 14, bold: true);
        }

        plate.Rule();
        plate.Line($"Certificate number {boat.Irs.Certificate ?? Blank}", 11);
        plate.Line($"Built by {vessel.Particulars.Builder ?? Blank}", 11);
        return plate.Finish();
    }

    /// <summary>Draws the TP 1332 capacity plate, with each figure rounded down.</summary>
    public static Drawing Capacity(VesselModel vessel, RuleResult rating, double persons, string? refusal)
    {
        string Most(string key, Quantity quantity) => quantity.WithUnit($"{quantity.Down(rating[key]!.Value!.Value)}");

        var plate = new Plate(width: 130, refusal);
        plate.Line("RECOMMENDED MAXIMUM", 18, bold: true);
        plate.Rule();
        plate.Entry("Persons", $"{Quantity.Persons.Number(persons)}");
        plate.Entry("Persons and gear", Most("useful_load_kg", Quantity.Kilograms.To(0)));
        if (rating["maximum_load_kg"]!.Value > rating["useful_load_kg"]!.Value)
        {
            plate.Entry("Persons, gear and engine", Most("maximum_load_kg", Quantity.Kilograms.To(0)));
        }

        if (rating["rated_power_kw"] is not null)
        {
            plate.Entry(
                vessel.SmallCraft!.Tp.TwinEngines ? "Power, both engines" : "Power",
                $"{Most("rated_power_kw", Quantity.Kilowatts.To(1))} ({Most("rated_power_hp", Quantity.Horsepower.To(1))})");
        }

        plate.Rule();
        plate.Line(vessel.Name, 12, bold: true);
        plate.Line($"Built by {vessel.Particulars.Builder ?? Blank}", 10);
        plate.Line("Rated to TP 1332, section 4, 2004 edition", 10);
        return plate.Finish();
    }
}
