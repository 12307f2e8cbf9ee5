namespace BookletGen.Stability.Vessels;

/// <summary>What a vessel's files say of her lightship.</summary>
/// <param name="History">Each time that the lightship was found or altered, oldest first; never empty.</param>
internal sealed record StatedLightship([Flattened] IReadOnlyList<LightshipRecord> History)
{
    /// <summary>The items that are always aboard, but are counted in the conditions and not in the lightship.</summary>
    public IReadOnlyList<LoadItem> Excludes { get; init; } = [];

    public GrowthMargin? Margin { get; init; }
}

/// <summary>One entry of a lightship's history. Exactly one of its figures, inclining, lightweight check and alteration is given.</summary>
internal sealed record LightshipRecord
{
    public DateOnly? Date { get; init; }

    public string? Reason { get; init; }

    /// <summary>Whether the Administration has approved the lightship that this entry of her history gives.</summary>
    public bool Approved { get; init; }

    /// <summary>The lightship as figures from elsewhere, such as a weight estimate or an earlier booklet.</summary>
    [Flattened] public Weight? Weight { get; init; }

    [Flattened] public IncliningTest? Inclining { get; init; }

    [Flattened] public StatedSurvey? LightweightCheck { get; init; }

    /// <summary>The inclined sister whose KG a lightweight check is to take.</summary>
    public SisterShip? Sister { get; init; }

    /// <summary>The calculated lightship whose KG a lightweight check is to take.</summary>
    public Weight? Calculated { get; init; }

    [Flattened] public Alteration? Alteration { get; init; }

    public Source Source { get; init; }
}

internal sealed record SisterShip(string Name, [Flattened] Weight Weight);

/// <summary>An allowance for weight that she will gain unrecorded.</summary>
/// <param name="Mass">The mass in tonnes that is added at her centre of gravity.</param>
/// <param name="Rise">The rise of her centre of gravity, in metres.</param>
internal sealed record GrowthMargin([Tonnes] double Mass, [Key("vcg"), Metres] double Rise)
{
    public Weight AddedTo(Weight lightship) => new(lightship.Mass + Mass, lightship.Centre + new Position(0, 0, Rise));
}

internal enum LightshipOrigin
{
    /// <summary>Figures from elsewhere, such as a weight estimate or an earlier booklet.</summary>
    Stated,
    Inclining,
    LightweightCheck,
    Alteration,
}
