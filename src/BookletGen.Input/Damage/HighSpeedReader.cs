using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using static BookletGen.Stability.Vessels.StatedCraft;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>high_speed</c>.</summary>
internal static class HighSpeedReader
{
    private static readonly Bounds Knots = new(0.1, 150, "in knots, up to 150");

    /// <summary>Returns her particulars; null, once they are checked, unless she is held to the Code.</summary>
    public static StatedCraft? Read(YamlValue value, ReadContext context, Vessel vessel, IReadOnlyList<RuleSet> rules)
    {
        Category? category = ReadCategory(value["category"], vessel.Particulars.Passengers);
        CraftType? type = value["type"].Choice<CraftType>();
        var craft = new StatedCraft
        {
            Category = category,
            StatedType = type,
            StatedAnnex = value["annex"].Count(Bounds.Between(7, 8)),
            Length = value["length"].Number(Bounds.Positive),
            Bow = Bow(value["bow"], vessel),
            RakingArea = Raking(value["raking_area"]),
            SideStructure = value["side_structure"].Number(Bounds.NotNegative) ?? 0,
            WindKnots = value["wind_speed"].Number(Knots),
            WindSpeedMs = value["wind_speed_ms"].Number(Bounds.Between(0.1, 75)),
            WaveHeight = value["wave_height"].Number(Bounds.Between(0, 20)),
            TestedRoll = value["roll_angle"].Number(Bounds.Between(1, 45)) is { } roll ? Angle.FromDegrees(roll) : null,
            Turn = !value["turn"].IsGiven ? null : new Turn(
                value["turn"]["speed"].Required("her speed in the turn, in knots").Number(Knots) ?? 0,
                (type == CraftType.Hydrofoil ? value["turn"]["radius"] : value["turn"]["radius"].Required("that of the turn, in metres"))
                    .Number(Bounds.Positive)),
            StatedDavitMoment = value["davit_moment"].Number(Bounds.NotNegative),
            EvacuationOpenings = value["evacuation_openings"].IsGiven ? EvacuationOpenings(value["evacuation_openings"], vessel) : null,
            Trials = FittingsReader.Trials(value["trials"]),
            Foils = FittingsReader.Foils(value["foils"]),
            AirPipes = FittingsReader.AirPipes(value["air_pipes"], context.Axes),
            Wells = FittingsReader.Wells(value["wells"]),
            Declarations = FittingsReader.Declarations(value["declarations"]),
            Authority = FittingsReader.Authority(value["authority"]),
            GenerateCases = value["generate_cases"].Flag() ?? true,
            PassengerDecks = PassengersReader.Read(value["passenger_decks"], context.Axes, vessel.Particulars.Passengers),
            PassengerVcg = value["passenger_vcg"].Number(),
        };
        if (value["wind_speed_ms"].IsGiven && value["wind_speed"].IsGiven)
        {
            value["wind_speed_ms"].Error("the wind is given twice", "keep `wind_speed`, in knots, or `wind_speed_ms`");
        }

        bool isHeldToCode = rules.Any(set => set.Subject == RuleSubject.HighSpeed);
        if (!isHeldToCode && value.IsGiven && rules.Count > 0)
        {
            value.Warn("`high_speed` is given, but she is not held to that code", $"add {HighSpeedCode.Id} to `rules`");
        }

        return isHeldToCode ? craft : null;
    }

    /// <summary>Her category as stated, or else the only one that her number of passengers allows; null if that leaves a choice.</summary>
    private static Category? ReadCategory(YamlValue value, int? passengers)
    {
        Category? stated = value.Choice<Category>();
        if ((stated == Category.Cargo && passengers > MostOnCargoCraft) || (stated == Category.A && passengers > MostInCategoryA))
        {
            value.Error(
                $"with {passengers} passengers she cannot be {(stated == Category.A ? "of category A" : "a cargo craft")}",
                $"a cargo craft carries up to {MostOnCargoCraft}, and one of category A up to {MostInCategoryA}");
        }

        return stated ?? passengers switch { <= MostOnCargoCraft => Category.Cargo, > MostInCategoryA => Category.B, _ => null };
    }

    /// <summary>Reads the ids of her evacuation openings; <c>none</c> or <c>[]</c> says that there are none.</summary>
    private static string[] EvacuationOpenings(YamlValue value, Vessel vessel)
    {
        const string None = "none";
        string[] ids = [.. vessel.Openings.Select(opening => opening.Id)];
        bool declaresNone = !value.IsList && None.Equals(value.Text(), StringComparison.OrdinalIgnoreCase)
            && !ids.Contains(None, StringComparer.OrdinalIgnoreCase);
        return declaresNone ? [] : [.. DamageReader.Ids(value, ids, vessel)];
    }

    private static RakingArea? Raking(YamlValue value)
    {
        double Share(string key, string what) => value[key].Required(what).Number(Bounds.Between(0.01, 1)) ?? 1;

        return !value.IsGiven ? null : new RakingArea(
            Share("bow", "its height at the bow, as a share of the draught"), Share("aft", "its height aft, likewise"),
            Share("knuckle", "where it levels out, as a share of L"));
    }

    private static BowStructure? Bow(YamlValue value, Vessel vessel)
    {
        double? planArea = value["plan_area"].Number(Bounds.Positive);
        return !value.IsGiven ? null : new BowStructure(
            value["material"].Required("aluminium, frp, mild-steel or high-tensile-steel").Choice<HullMaterial>() ?? default,
            value["framing"].Required("longitudinal, mixed or transverse").Choice<Framing>() ?? default,
            (vessel.Service.Speed is null ? value["speed"].Required("her operational speed in knots") : value["speed"]).Number(Knots),
            planArea);
    }
}
