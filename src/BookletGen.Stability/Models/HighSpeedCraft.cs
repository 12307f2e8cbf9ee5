namespace BookletGen.Stability.Models;

/// <summary>A stated high-speed craft with all that the Code derives from her hull before she is assessed.</summary>
internal sealed record HighSpeedCraft : StatedCraft
{
    /// <summary>The wind speed, in m/s, at which the annexes' pressures are stated.</summary>
    private const double ReferenceWind = 26;

    public HighSpeedCraft(StatedCraft stated, DesignWaterline design, DamageExtents extents)
        : base(stated) => (Design, Extents) = (design, extents);

    public DesignWaterline Design { get; init; }

    public DamageExtents Extents { get; init; }

    /// <summary>Her type as stated, or else by her number of hulls.</summary>
    public CraftType Type { get; init; }

    /// <summary>The annex that she is held to, 7 or 8. A hydrofoil's applies after damage only.</summary>
    public int Annex { get; init; }

    /// <summary>The annex that her number of hulls calls for.</summary>
    public int UsualAnnex { get; init; }

    /// <summary>Why her number of hulls, and so her usual annex, is not known; null where it is known.</summary>
    public string? FormDoubt { get; init; }

    /// <summary>Her passengers crowded toward each side; null where her file does not place them.</summary>
    public BySide<Crowd>? Crowds { get; init; }

    /// <summary>The note on any finding that needs the crowds, where they are not known.</summary>
    public string WhyNoCrowd { get; init; } = "no `passenger_decks` are given";

    /// <summary>Her windage at her lightest service waterline.</summary>
    public WindArea? LightestWindage { get; init; }

    /// <summary>Whether she is a surface-piercing hydrofoil, as any hydrofoil is unless her foils are declared fully submerged.</summary>
    public bool PiercesSurface => Type == CraftType.Hydrofoil
        && (Foils is not null || !Declarations.TryGetValue("submerged-foils", out Declared answer) || answer == Declared.NotApplicable);

    /// <summary>Whether the Code's damage cases are generated; if not, she has only the cases that her file lists.</summary>
    public bool GeneratesCases { get; init; }

    /// <summary>The limit of each requirement as it stands for her, by its id.</summary>
    public IReadOnlyDictionary<string, double> Limits { get; init; } = new Dictionary<string, double>();

    /// <summary>A constant of an annex's formula, which the user may have overridden.</summary>
    public double this[Requirement constant] => Limits.GetValueOrDefault(constant.Id, constant.Limit!.Value);

    /// <summary>Scales an annex's wind pressure at 26 m/s to her own wind speed, in pascals.</summary>
    public double? Pressure(double stated) => stated * WindSpeed * WindSpeed / (ReferenceWind * ReferenceWind);
}

/// <summary>The lateral area above the water in square metres, and the height of its centre above half the draught.</summary>
internal sealed record WindArea(double Area, double Arm);
