namespace BookletGen.Stability.Vessels;

/// <summary>The particulars that identify the vessel. Each is null where it was not given.</summary>
internal sealed record Particulars
{
    /// <summary>The type of vessel, such as "38 m auxiliary ketch".</summary>
    public string? Type { get; init; }

    public string? OfficialNumber { get; init; }

    public string? PortOfRegistry { get; init; }

    /// <summary>The owner's name and address.</summary>
    public string? Owner { get; init; }

    public string? ClassificationSociety { get; init; }

    public string? Builder { get; init; }

    public string? YardNumber { get; init; }

    /// <summary>The date that her keel was laid, as written, since often only the year or month is known.</summary>
    public string? KeelLaid { get; init; }

    [Unitless] public double? GrossTonnage { get; init; }

    public string? AreaOfOperation { get; init; }

    public int? Crew { get; init; }

    public int? Passengers { get; init; }
}
