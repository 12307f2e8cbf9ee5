using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.SmallCraft;

/// <summary>Reads <c>small_craft.irs</c>: the survey, the tests and the series.</summary>
internal static class IrsReader
{
    private static readonly Bounds GaugeLength = new(50, 20_000, "in millimetres, from 50 to 20000");

    private static readonly Bounds Deflection = new(-20_000, 20_000, "in millimetres, up to 20000");

    private static readonly Bounds Offset = new(20, 20_000, "in millimetres, from 20 to 20000");

    public static IrsSurvey Read(YamlValue value, Axes axes)
    {
        YamlValue foam = value["buoyancy_material"], ballast = value["ballast"], gauge = value["gauge"], tests = value["tests"];
        GaugeKind? kind = (gauge.IsGiven ? gauge["kind"].Required("pendulum or u-tube") : gauge["kind"]).Choice<GaugeKind>();
        Position? Place(string key) => value["prediction"][key] is { IsGiven: true } place ? place.Centre(axes) : null;

        Measurements.RejectRepeats(value["series"].List().Select(hull => hull["name"]), "a craft named");
        return new IrsSurvey
        {
            Date = value["date"].Date(),
            Place = value["place"].Text(),
            Certificate = value["certificate"].Text(),
            Remarks = value["remarks"].Text(),
            Speed = value["speed"].Number(new Bounds(0, 150, "in knots, up to 150")),
            SeatBelowRail = value["seat_below_rail_mm"].Number(Deflection),
            Equipment = value["equipment"].Items(item =>
                new EquipmentItem(NameOf(item), item["mass_kg"].Required("its mass in kilograms").Number(BoatValues.Mass) ?? 0)),
            Fuel = value["fuel_kg"].Number(BoatValues.Mass),
            Foam = new BuoyancyMaterial(
                foam["fitted"].Flag(), foam["type"].Text(), foam["location"].Text(), foam["density"].Number(BoatValues.Density),
                foam["absorption"].Number(Bounds.Percent)),
            BallastMass = ballast["mass_kg"].Number(BoatValues.Mass),
            BallastType = ballast["type"].Text(),
            BallastIsCement = ballast["cement"].Flag(),
            Unpunctured = value["unpunctured_spaces"].Items(space =>
                new UnpuncturedSpace(NameOf(space), space["litres"].Required("its volume in litres").Number(Bounds.Positive) ?? 0)) ?? [],
            FreshWater = value["fresh_water"].Flag() ?? false,
            Gauge = kind,
            GaugeLength = gauge["length_mm"].Number(GaugeLength),
            Attempts = Enum.GetValues<IrsTest>()
                .SelectMany(
                    test => tests[IrsTests.NameOf(test)].OneOrMore().Select(attempt => (Test: test, Attempt: Attempt(attempt, test, kind))))
                .ToLookup(each => each.Test, each => each.Attempt),
            Gm = tests["gm"].IsGiven ? Gm(tests["gm"], kind) : null,
            Series = value["series"].Items(Hull) ?? [],
            Places = new TestPlaces(Place("gunwale"), Place("floor"), Place("load")),
            Declarations = value["declarations"].Answers(IrsRules.Declarations.Select(requirement => requirement.Id), IrsRules.MayNotApply),
        };
    }

    /// <summary>Rejects a lightweight or a test in the craft's own entry of the series, since her file gives those elsewhere.</summary>
    public static void CheckOwnEntry(YamlValue series, string name)
    {
        IEnumerable<YamlValue> own = series.List().Where(
            hull => string.Equals(hull["name"].Text(), name, StringComparison.OrdinalIgnoreCase));
        foreach (YamlValue twice in own.SelectMany(hull => new[] { hull["lightweight_kg"], hull["tested_persons"] }).Where(v => v.IsGiven))
        {
            twice.Error($"`{twice.Key}` is for the other craft of the series", "remove it: hers comes from `dry_mass_kg` and `tests`");
        }
    }

    private static string NameOf(YamlValue item) => item["name"].Required("what it is").Text() ?? "";

    private static Attempt Attempt(YamlValue value, IrsTest test, GaugeKind? gauge) =>
        (test is IrsTest.Light or IrsTest.Loaded ? Heeling(value, gauge) : new Attempt()) with
        {
            Source = value.Source,
            Persons = value["persons"].Count(BoatValues.Persons),
            Weight = value["weight_kg"].Number(BoatValues.Mass),
            Allowance = test == IrsTest.Buoyancy ? value["allowance_kg"].Number(BoatValues.Mass) : null,
            Answers = value.Answers(IrsTests.Questions(test)),
        };

    private static Attempt Gm(YamlValue value, GaugeKind? gauge)
    {
        Attempt attempt = Heeling(value, gauge) with { Weight = value["weight_kg"].Number(Bounds.Positive) };
        if ((attempt.Deflection ?? attempt.Heel) == 0)
        {
            value.Error("she did not heel in the test for GM, so it gives no figure", "repeat it with a larger weight, or leave `gm` out");
        }

        return attempt;
    }

    /// <summary>Reads the heel or gauge deflection of an attempt. Signs are dropped, since the side does not matter.</summary>
    private static Attempt Heeling(YamlValue value, GaugeKind? gauge)
    {
        YamlValue reading = value["deflection_mm"];
        if (reading.IsGiven && value["heel"].IsGiven)
        {
            value["heel"].Error("both `heel` and `deflection_mm` are given", "keep the deflection: the heel is worked out from it");
        }

        double? deflection = null;
        if (gauge != GaugeKind.UTube)
        {
            deflection = reading.Number(Deflection);
        }
        else if (reading is { IsGiven: true, IsList: false })
        {
            reading.Error("a U-tube has two legs, and one reading alone would halve the heel", "write `deflection_mm: [rise, fall]`");
        }
        else
        {
            deflection = reading.Readings(Deflection, "rise", "fall")?.Sum(Math.Abs);
        }

        return new Attempt
        {
            Offset = value["offset_mm"].Number(Offset),
            Deflection = deflection is { } swing ? Math.Abs(swing) : null,
            Heel = value["heel"].Number(BoatValues.Heel) is { } heel ? Math.Abs(heel) : null,
        };
    }

    private static SeriesHull Hull(YamlValue value)
    {
        int? persons = value["tested_persons"].Count(BoatValues.Persons);
        return new SeriesHull(value["name"].Required("her name or yard number").Text() ?? "")
        {
            Lightweight = value["lightweight_kg"].Number(BoatValues.BoatMass),
            Date = value["date"].Date(),
            Place = value["place"].Text(),
            Tested = persons is not null,
            Persons = persons,
            Answers = value.Answers(SeriesHull.Questions),
        };
    }
}
