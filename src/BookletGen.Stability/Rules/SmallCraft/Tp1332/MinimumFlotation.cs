namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>Judges the flotation that keeps a swamped boat up while her people hold on from outside, by TP 1332 4.2.7.</summary>
internal static class MinimumFlotation
{
    private static readonly (FoamPlace Place, string Id, string Key)[] MaterialTests =
    [
        (FoamPlace.Bilge, "foam-bilge", "bilge"),
        (FoamPlace.EngineRoomBilge, "foam-engine-bilge", "engine_room_bilge"),
        (FoamPlace.ClosedEngineRoom, "foam-vapour", "closed_engine_room"),
    ];

    public static SheetFigure InstalledEngine(Worksheet sheet, TpSurvey survey) =>
        sheet.Given("flotation.engine_kg", "W~ei~", "Engine and its gear, as installed", Quantity.Kilograms, survey.Flotation.Engine);

    public static void Work(Worksheet sheet, TpSurvey survey, SheetFigure maximumLoad)
    {
        FlotationSurvey flotation = survey.Flotation;
        sheet.Part = "Minimum flotation";
        SheetFigure hull = sheet.Work(
            "submerged_hull_kg", "4.2.7.3.2", "W~hk~", "Hull, under water", Quantity.Kilograms, Hull(sheet, flotation));
        SheetFigure deck = sheet.Given("flotation.deck_kg", "W~d~", "Deck and superstructure", Quantity.Kilograms, flotation.Deck);
        SheetFigure fittings = sheet.Given("flotation.fittings_kg", "W~f~", "Other fixed fittings", Quantity.Kilograms, flotation.Fittings);
        SheetFigure swamped = sheet.Work(
            "swamped_mass_kg", "4.2.7.3.2", "W~s~", "Swamped weight", Quantity.Kilograms, hull + deck + (0.69 * fittings));
        SheetFigure engine = InstalledEngine(sheet, survey);
        SheetFigure load = sheet.Work(
            "flotation_load_kg", "4.2.7.3.3", "W~l~", "Load, less that engine", Quantity.Kilograms, Term.Max(maximumLoad - engine, 0));
        SheetFigure needed = sheet.Work(
            "flotation_kg", "4.2.7.3.3", "W~fl~", "Flotation needed", Quantity.Kilograms, swamped + (0.75 * engine) + (0.25 * load));
        SheetFigure density = sheet.Given(
            "flotation.density", "W~b~", "Density of the flotation material", Quantity.MaterialDensity, flotation.Density);
        SheetFigure volume = sheet.Limit(
            "flotation-volume", "flotation_volume", "V~b~", "Volume needed", Term.Max(needed / (1000 - density), 0));

        // Either the formula or a test may show that she has enough flotation, but the formula cannot undo a failed test.
        if (survey.Declarations["flotation-test"] is not null)
        {
            sheet.Declare("flotation-test");
        }
        else
        {
            sheet.Judge("flotation-volume", flotation.Volume, "flotation.volume", volume);
        }

        sheet.Declare("flotation-material");
        sheet.Judge("air-chamber", flotation.LargestAirChamber, "flotation.largest_air_chamber");
        sheet.Declare("flotation-secured", "flotation-protected");
        foreach ((FoamPlace place, string id, string key) in MaterialTests.Where(test => flotation.Places?.Contains(test.Place) != false))
        {
            double? change = flotation.VolumeChange.TryGetValue(place, out double measured) ? measured : null;
            sheet.Judge(id, change, flotation.Places is null ? "flotation.places" : $"flotation.volume_change.{key}");
        }
    }

    private static Term Hull(Worksheet sheet, FlotationSurvey flotation)
    {
        FigureRow[] rows = [.. (flotation.Hull ?? []).Select(part => MaterialRow(part.Material, part.Mass))];
        sheet.Tabulate("materials", "The materials of her hull, by table 4-2", "Material", rows);
        Term sum = Term.Sum(rows.Select(row => row.Figures[^1])).Called("sum of the materials");
        return rows.Length == 0 ? Term.Needs("flotation.hull") : sum;
    }

    private static FigureRow MaterialRow(Material material, double mass)
    {
        var dry = SheetFigure.Given("mass_kg", "", "Dry", Quantity.Kilograms, mass);
        var gravity = new SheetFigure("sg", "", "Specific gravity", Quantity.Factor.To(2), material.SpecificGravity);
        var factor = new SheetFigure("factor", "", "Factor k", Quantity.Factor, material.Factor);
        var submerged = new SheetFigure("submerged_kg", "", "Under water", Quantity.Kilograms, dry * factor);
        return new FigureRow(material.Name, [dry, gravity, factor, submerged]);
    }
}
