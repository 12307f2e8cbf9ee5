using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Rules.HighSpeed.Extents;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;
using static BookletGen.Stability.Rules.HighSpeed.PassengerComplement;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>high_speed</c>.</summary>
internal static class HighSpeedReader
{
    private static readonly Bounds Knots = new(0.1, 150, "in knots, up to 150");

    /// <summary>With her particulars, and her rule set narrowed to what applies to such a craft.</summary>
    /// <param name="value">The mapping, which need not be given.</param>
    /// <param name="context">The vessel's axes.</param>
    /// <param name="vessel">Complete but for her damage.</param>
    /// <param name="canGenerate">She has a hull model and compartments.</param>
    public static Vessel Read(YamlValue value, ReadContext context, Vessel vessel, bool canGenerate)
    {
        int? passengers = vessel.Particulars.Passengers;
        Category? category = ReadCategory(value["category"], passengers);
        CraftType? type = value["type"].Choice<CraftType>();
        int? annex = value["annex"].Count(Bounds.Between(7, 8));
        var craft = new HighSpeedCraft
        {
            Category = category,
            Length = StatedLength(value),
            Bow = Bow(value["bow"], vessel),
            RakingArea = Raking(value["raking_area"]),
            SideStructure = value["side_structure"].Number(Bounds.NotNegative) ?? 0,
            WindSpeed = value["wind_speed"].Number(Knots) * Air.MetresPerSecondPerKnot
                ?? value["wind_speed_ms"].Number(Bounds.Between(0.1, 75)),
            WaveHeight = value["wave_height"].Number(Bounds.Between(0, 20)),
            TestedRoll = value["roll_angle"].Number(Bounds.Between(1, 45)) is { } roll ? Angle.FromDegrees(roll) : null,
            Turn = !value["turn"].IsGiven ? null : new Turn(
                value["turn"]["speed"].Required("her speed in the turn, in knots").Number(Knots) * Air.MetresPerSecondPerKnot ?? 0,
                (type == CraftType.Hydrofoil ? value["turn"]["radius"] : value["turn"]["radius"].Required("that of the turn, in metres"))
                    .Number(Bounds.Positive)),
            DavitMoment = value["davit_moment"].Number(Bounds.NotNegative) ?? 0,
            StatesDavitMoment = value["davit_moment"].IsGiven,
            StatesType = type is not null,
            EvacuationOpenings = EvacuationOpenings(value["evacuation_openings"], vessel),
            NamesEvacuationOpenings = value["evacuation_openings"].IsGiven,
            Trials = FittingsReader.Trials(value["trials"]),
            Foils = FittingsReader.Foils(value["foils"]),
            AirPipes = FittingsReader.AirPipes(value["air_pipes"], context.Axes),
            Wells = FittingsReader.Wells(value["wells"]),
            Declarations = FittingsReader.Declarations(value["declarations"]),
            Authority = FittingsReader.Authority(value["authority"]),
            GeneratesCases = (value["generate_cases"].Flag() ?? true) && canGenerate,
        };
        craft = PassengersReader.Read(value, context.Axes, vessel, craft);
        if (value["wind_speed_ms"].IsGiven && value["wind_speed"].IsGiven)
        {
            value["wind_speed_ms"].Error("the wind is given twice", "keep `wind_speed`, in knots, or `wind_speed_ms`");
        }

        RuleSet? rules = vessel.Rules.FirstOrDefault(set => set.Subject == RuleSubject.HighSpeed);
        if (rules is null && value.IsGiven && vessel.Rules.Count > 0)
        {
            value.Warn("`high_speed` is given, but she is not held to that code", $"add {HighSpeedCode.Id} to `rules`");
        }

        if (rules is null || context.Diagnostics.HasErrors || vessel.Lightship is null || vessel.Conditions.Count == 0)
        {
            return vessel;
        }

        Answer<DesignWaterline> design = DesignWaterline.Of(vessel, craft.Length);
        if (design.Refused)
        {
            context.Diagnostics.Error(
                vessel.Source, $"her design waterline cannot be found: {design.Refusal.Cause}", design.Refusal.Remedy);
            return vessel;
        }

        HullModel? hull = HullModel.Of(vessel.Configurations[0]);
        int? hulls = hull is null ? null : UnderwaterHull.Of(hull.Solid, design.Value.Draught).Count;
        bool multihull = type == CraftType.Multihull || (type != CraftType.Monohull && hulls > 1);
        craft = craft with
        {
            Design = design.Value,
            Extents = Extents(craft, design.Value, hull, vessel),
            Type = type ?? (multihull ? CraftType.Multihull : CraftType.Monohull),
            UsualAnnex = multihull ? 7 : 8,
            FormDoubt = FormDoubt(type, hulls),
            Annex = annex ?? (multihull ? 7 : 8),
            LightestWindage = DesignWaterline.LightestWindage(vessel),
            Limits = rules.Requirements.Where(r => r.Limit is not null).ToDictionary(r => r.Id, r => r.Limit!.Value),
        };
        Question(
            value, vessel, craft, formIsKnown: hull is not null || type is CraftType.Monohull or CraftType.Multihull || annex is not null);
        return vessel with
        {
            HighSpeed = craft,
            Rules = [.. vessel.Rules.Select(set => ReferenceEquals(set, rules) ? HighSpeedCode.For(craft, set) : set)],
        };
    }

    /// <summary>L, which the limits on a change of her lightship need before the rest can be read.</summary>
    public static double? StatedLength(YamlValue value) => value["length"].Number(Bounds.Positive);

    /// <summary>As stated, or where her passengers leave no choice.</summary>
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

    /// <summary>Ids of her openings; <c>none</c> or <c>[]</c> where there are none.</summary>
    private static string[] EvacuationOpenings(YamlValue value, Vessel vessel)
    {
        const string None = "none";
        string[] ids = [.. vessel.Openings.Select(opening => opening.Id)];
        bool declaresNone = !value.IsList && None.Equals(value.Text(), StringComparison.OrdinalIgnoreCase)
            && !ids.Contains(None, StringComparer.OrdinalIgnoreCase);
        return declaresNone ? [] : [.. DamageReader.Ids(value, ids, vessel)];
    }

    private static string? FormDoubt(CraftType? stated, int? hullsInModel) => (stated, hullsInModel) switch
    {
        (CraftType.Monohull, > 1) => $"she is stated to be a monohull, but her model shows {hullsInModel} hulls",
        (not (CraftType.Monohull or CraftType.Multihull), null) => "neither a hull model nor `type` says how many hulls she has",
        _ => null,
    };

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
            (vessel.Service.Speed is null ? value["speed"].Required("her operational speed in knots") : value["speed"]).Number(Knots)
                * Air.MetresPerSecondPerKnot,
            planArea);
    }

    private static DamageExtents Extents(HighSpeedCraft craft, DesignWaterline design, HullModel? hull, Vessel vessel)
    {
        var extents = new DamageExtents(design.Volume, design.Length)
        {
            SideStructure = craft.SideStructure,
            Vulnerable = craft.RakingArea,
        };
        return craft.Bow is { } bow && hull is not null && (bow.Speed ?? (vessel.Service.Speed * Air.MetresPerSecondPerKnot)) is { } speed
            ? extents.WithBow(hull.Solid, bow.PlanArea, plan => DamageExtents.BowAreaOf(plan, speed, bow.Material, bow.Framing))
            : extents;
    }

    private static void Question(YamlValue value, Vessel vessel, HighSpeedCraft craft, bool formIsKnown)
    {
        if (vessel.Dimensions.SummerDraught is null)
        {
            value.Diagnostics.WarnOfData(
                value.Source, "her design waterline is taken from her heaviest condition",
                "give its draught as `summer_draught` in `dimensions`");
        }

        if (!formIsKnown)
        {
            value.Diagnostics.WarnOfData(
                value.Source, "she is taken to be a monohull, and held to annex 8", "give `type` or `annex` in `high_speed`");
        }

        if (DamagedOpenings.LacksEvacuationOpenings(vessel with { HighSpeed = craft }))
        {
            value.Warn(
                "nothing says which of her weathertight openings are used in damage control or evacuation, so any of them may count",
                "list them in `high_speed`, as `evacuation_openings: [DP, DS]`, or write `evacuation_openings: none`");
        }

        if (craft.Category is null)
        {
            value.Warn(
                "her category is not stated, so she is judged as category A and not shown to comply",
                "give `category: a`, `b` or `cargo` in `high_speed`");
        }
    }
}
