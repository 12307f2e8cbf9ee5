namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>What Annex H asks of a boat besides her description. Freeboards are in millimetres.</summary>
internal sealed record GlSurvey
{
    [Key("gl_category")] public GlCategory? Category { get; init; }

    [Key("gl.bunks")] public int? Bunks { get; init; }

    [Key("gl.cabin_seats")] public int? CabinSeats { get; init; }

    /// <summary>
    /// The freeboard to the lowest point of the gunwale or an unsealed shell opening, if less than at the three stations.
    /// </summary>
    [Key("gl.lowest_freeboard_mm"), Millimetres] public double? LowestFreeboard { get; init; }

    /// <summary>The least freeboard with one person at the outboard, in millimetres.</summary>
    [Key("gl.freeboard_at_engine_mm"), Millimetres] public double? FreeboardAtEngine { get; init; }

    /// <summary>Whether a decked craft keeps to category V, and so claims the open craft's freeboard under note 3.</summary>
    [Key("gl.category_v_only")] public bool CategoryVOnly { get; init; }

    [Key("gl.sheltered_waters")] public ShelteredGrant? Sheltered { get; init; }

    /// <summary>Why she has fewer places than are recommended.</summary>
    [Key("gl.reasons.persons")] public string? PersonsReason { get; init; }

    /// <summary>Why she has less freeboard than is recommended.</summary>
    [Key("gl.reasons.freeboard")] public string? FreeboardReason { get; init; }

    [Key("gl.declarations")] public Declarations Declarations { get; init; } = Declarations.None;
}

/// <summary>GL's operating categories, from unrestricted service (I) to inland waters (V).</summary>
internal enum GlCategory
{
    I,
    II,
    III,
    IV,
    V,
}

/// <summary>A lower freeboard granted for sheltered waters under note 4, in millimetres, with who granted it and where.</summary>
internal sealed record ShelteredGrant([Key("freeboard_mm"), Millimetres] double Freeboard, [Key("granted_by")] string Reference);
