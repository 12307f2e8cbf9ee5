using BookletGen.Input.Yaml;

namespace BookletGen.Input.SmallCraft;

/// <summary>Reads the measurements that TP 1332 rates a boat by, and <c>small_craft.tp1332</c>.</summary>
internal static class TpReader
{
    private const int Stations = 6;

    private static readonly Bounds Depth = new(0, 5, "in metres, from 0 to 5");

    public static TpSurvey Read(YamlValue craft)
    {
        YamlValue value = craft["tp1332"], tubes = craft["tubes"];
        var survey = new TpSurvey
        {
            Kind = value["kind"].Choice<CraftKind>() ?? CraftKind.Ordinary,
            CanSwamp = value["can_swamp"].Flag() ?? true,
            Method = value["power_method"].Choice<PowerMethod>() ?? PowerMethod.A,
            Engines = value["engines"].Count(new Bounds(1, 2, "1 or 2, which is as far as table 4-1 goes")),
            Power = value["power_kw"].Number(new Bounds(0.01, 2000, "in kilowatts, up to 2000")),
            GrossLoad = value["gross_load_kg"].Number(BoatValues.BoatMass),
            TransomWidth = craft["transom_width"].Number(BoatValues.Metres),
            Deadrise = craft["deadrise"].Number(new Bounds(0, 80, "in degrees, from 0 to 80")),
            Volume = craft["volume"].Number(BoatValues.Volume),
            Sections = craft["sections"].IsGiven ? Sections(craft["sections"]) : null,
            MotorWellVolume = craft["motor_well_volume"].Number(BoatValues.VolumeOrNone),
            WellDrainMinutes = value["well_drain_minutes"].Number(Bounds.NotNegative),
            Pontoons = Pontoons(craft["pontoons"]),
            Tubes = new Tubes(
                tubes["volume"].Number(BoatValues.Volume), tubes["chambers"].Count(Bounds.Between(1, 100)),
                tubes["stern"].Choice<SternKind>(),
                tubes["hull_volume"].Number(BoatValues.VolumeOrNone)),
            Flotation = FlotationReader.Flotation(value["flotation"]),
            Swamped = FlotationReader.Swamped(value["swamped"]),
            Declarations = value["declarations"].Answers(TpRules.Declarations.Select(requirement => requirement.Id), TpRules.MayNotApply),
        };
        if (craft["volume"].IsGiven && craft["sections"].IsGiven)
        {
            craft["sections"].Error("both `volume` and `sections` are given", "keep one: the sections are there to find the volume");
        }

        if (survey.MotorWellVolume >= survey.Volume)
        {
            craft["motor_well_volume"].Error("the motor well is as large as the whole `volume`", "give both in cubic metres");
        }

        return survey;
    }

    private static MeasuredHull Sections(YamlValue value)
    {
        YamlValue list = value["stations"].Required("six stations, from the bow to the transom");
        if (list.IsList && list.List().Count != Stations)
        {
            list.Error(
                $"`stations` has {list.List().Count} entries, and needs {Stations}",
                "give them at the bow, at 1/8, 1/4, 1/2 and 3/4 of the length, and at the transom; a pointed bow is `{area: 0}`");
        }

        return new MeasuredHull(
            value["length"].Required("the length of the static float plane in metres").Number(BoatValues.Metres) ?? 0,
            list.Items(Station) ?? [],
            value["aft_of_transom"].Number(BoatValues.VolumeOrNone) ?? 0,
            value["flooding_chambers"].Number(BoatValues.VolumeOrNone),
            value["margin"].Flag() ?? false);
    }

    private static Station Station(YamlValue value)
    {
        if (!value["area"].IsGiven)
        {
            return new Station(
                null,
                value["beam"].Required("the beam at the static float plane, or give `area`").Number(BoatValues.Metres),
                value["depths"].Required("six depths, from the side to the centreline").Readings(Depth, "a", "b", "c", "d", "e", "f"));
        }

        if (value["beam"].IsGiven | value["depths"].IsGiven)
        {
            value["area"].Error("a station has both an `area` and measurements", "keep either the area, or the beam and depths");
        }

        return new Station(value["area"].Number(new Bounds(0, 20, "in square metres, up to 20")));
    }

    private static Pontoons Pontoons(YamlValue value)
    {
        YamlValue tests = value["tests_kg"];
        double Weight(string key) => tests[key].Required("the weight in kilograms that ended that test").Number(BoatValues.Mass) ?? 0;

        var pontoons = new Pontoons
        {
            Length = value["length"].Number(BoatValues.Metres),
            Diameter = value["diameter"].Number(new Bounds(0.05, 3, "in metres, from 0.05 to 3")),
            Volume = value["volume"].Number(BoatValues.Volume),
            LargestCompartment = value["largest_compartment"].Number(BoatValues.VolumeOrNone),
            DeckLength = value["deck_length"].Number(BoatValues.Metres),
            DeckHeight = value["deck_height_mm"].Number(BoatValues.Millimetres),
            Tests = tests.IsGiven ? new PontoonTests(Weight("side"), Weight("forward"), Weight("aft")) : null,
        };
        if (pontoons.LargestCompartment > pontoons.Volume)
        {
            value["largest_compartment"].Error(
                "the largest compartment is larger than all the pontoons", "`volume` is that of all of them together");
        }

        return pontoons;
    }
}
