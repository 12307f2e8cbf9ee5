namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>The figures that are judged once for the craft: her air pipes, her freeing ports and her trials.</summary>
internal sealed class CraftChecks(VesselModel vessel, RuleSet rules, IReadOnlyList<ConditionResult> conditions)
{
    private static readonly Angle PipeHeel = Angle.FromDegrees(15);

    private static readonly Requirement
        LowPipe = new(
            "air-pipe-low-deck", "2.2.10.2", "Air pipe above a deck within 0.05 L of the water", Comparison.AtLeast, 0.3, Quantity.Length),
        HighPipe = new("air-pipe-high-deck", "2.2.10.2", "Air pipe above a higher deck", Comparison.AtLeast, 0.15, Quantity.Length),
        SidePipe =
            new("air-pipe-side", "2.2.10.3", "Air pipe in the side, above the water, over L", Comparison.AtLeast, 0.02, new("ratio", 3)),
        PortArea = new("freeing-ports", "2.2.11.1", "Freeing port area on each side", Comparison.AtLeast, null, new("m²", 3)),
        OpenAft = new("freeing-ports-aft", "2.2.11.5", "Freeing port area, open aft", Comparison.AtLeast, null, new("m²", 3)),
        PortTop = new("freeing-port-top", "2.2.11.2", "Top of the freeing ports above the deck", Comparison.AtMost, 0.6, Quantity.Length),
        PortSill =
            new("freeing-port-sill", "2.2.11.2", "Sill of the freeing ports above the deck", Comparison.AtMost, 0.02, Quantity.Length),
        PassengerHeel = Heel("trial-passengers", "2.12.1", "Heel at speed, passengers to one side", 10),
        WindHeel = Heel("trial-wind", "2.12.1", "Heel at speed in a beam wind", 10),
        BothHeel = Heel("trial-passengers-wind", "2.12.1", "Heel at speed, passengers and wind together", 10),
        TurnHeel = Heel("trial-turn", "2.12.2", "Outward heel in a turn", 8),
        TurnAndWindHeel = Heel("trial-turn-wind", "2.12.2", "Heel in a turn and a beam wind", 12),
        FoilborneHeel = Heel("a6-foilborne", "A6 1.2.2", "Heel foil-borne, passengers to one side", 8) with { Confirmed = false },
        TransitionHeel = Heel("a6-transition", "A6 1.2.2", "Heel in transition, passengers to one side", 12) with { Confirmed = false },
        FoilborneGm =
            new("a6-foilborne-gm", "A6 1.2.3", "Foil-borne GM, by estimate", Comparison.MoreThan, 0, Quantity.Length) { Confirmed = false };

    private readonly HighSpeedCraft craft = vessel.HighSpeed!;

    public static IReadOnlyList<CodeSection> Sections { get; } =
    [
        new(_ => true) { Others = [LowPipe, HighPipe, SidePipe, PortArea, PortTop, PortSill, OpenAft] },
        new(craft => craft.CarriesPassengers) { Others = [PassengerHeel, WindHeel, BothHeel, TurnHeel, TurnAndWindHeel] },
        new(craft => craft is { Type: CraftType.Hydrofoil, CarriesPassengers: true }) { Others = [FoilborneHeel, TransitionHeel] },
        new(craft => craft.PiercesSurface) { Others = [FoilborneGm] },
    ];

    /// <summary>The limit on heel at speed from passengers and wind together, in degrees, with any override.</summary>
    public static double MostHeelOfPassengersAndWind(HighSpeedCraft craft) => craft[BothHeel];

    public IEnumerable<Finding> Findings =>
    [
        .. craft.AirPipes?.Select(OfPipe) ?? [Judge(LowPipe, Reading.Unknown("no `air_pipes` are given"))],
        .. craft.Wells?.SelectMany(OfWell) ?? [Judge(PortArea, Reading.Unknown("no `wells` are given"))],
        .. from trial in OfTrials(craft.Trials)
           where trial.Counts && rules.OtherRequirements.Any(requirement => requirement.Id == trial.Requirement.Id)
           select Judge(trial.Requirement, trial.Value is { } value ? Reading.Exact(value) : NotGiven(trial.Requirement)),
    ];

    private static Reading NotGiven(Requirement requirement) =>
        Reading.Unknown(requirement == FoilborneGm ? "no `foils` are given" : "no result is given in `trials`");

    private static Requirement Heel(string id, string clause, string title, double limit) =>
        new(id, clause, title, Comparison.AtMost, limit, Quantity.Heel);

    private (Requirement Requirement, double? Value, bool Counts)[] OfTrials(Trials trials) =>
    [
        (PassengerHeel, trials.Passengers, !trials.SeatedThroughout),
        (WindHeel, trials.Wind, true),
        (BothHeel, trials.Passengers + trials.Wind, trials is { PassengersWithWind: true, SeatedThroughout: false }),
        (TurnHeel, trials.Turning, true),
        (TurnAndWindHeel, trials.TurningInWind, true),
        (FoilborneHeel, trials.Passengers, !trials.SeatedThroughout),
        (TransitionHeel, trials.Transition, !trials.SeatedThroughout),
        (FoilborneGm, craft.Foils?.Gm, true),
    ];

    private Finding Judge(Requirement requirement, Reading reading, double? byFormula = null) =>
        Finding.Judge(rules.Id, rules[requirement.Id], rules[requirement.Id].Limit ?? byFormula, reading);

    private Finding OfPipe(AirPipe pipe)
    {
        if (pipe.Deck is { } deck)
        {
            Requirement height = pipe.IsOnLowDeck(craft.Design.Draught, craft.Design.Length) ? LowPipe : HighPipe;
            return Judge(height, Reading.Exact(pipe.Inlet.Z - deck, pipe.Name));
        }

        Waterplane?[] waterlines =
        [
            .. conditions.SelectMany(condition => Sides.Both.Select(side => Heeled(condition, side))),
            .. conditions.SelectMany(condition => condition.Damage).SelectMany(result => result.Waterlines),
        ];
        return Judge(SidePipe, waterlines.Contains(null)
            ? Reading.Unknown($"{pipe.Name}: not every waterline is known")
            : Reading.Exact(waterlines.Min(plane => plane!.Value.HeightOf(pipe.Inlet)) / craft.Design.Length, pipe.Name));
    }

    private Waterplane? Heeled(ConditionResult condition, Side side) => HullModel.Of(condition.Configuration)?.Body
        .FreeToTrim(
            condition.Weights.Total.Mass / vessel.WaterDensity, condition.Weights.Total.Centre, side.Sign() * PipeHeel).Value?.Plane;

    private IEnumerable<Finding> OfWell(Well well)
    {
        Reading Edge(double? height, string key) =>
            height is { } given ? Reading.Exact(given, well.Name) : Reading.Unknown($"{well.Name} has no `{key}`");

        Requirement least = well.OpenAftBreadth is null ? PortArea : OpenAft;
        Finding area = Judge(least, Reading.Exact(well.PortArea, well.Name), well.RequiredArea(craft.Design.Length));
        return [area, Judge(PortTop, Edge(well.PortTop, "port_top")), Judge(PortSill, Edge(well.PortSill, "port_sill"))];
    }
}
