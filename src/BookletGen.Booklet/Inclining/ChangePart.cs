namespace BookletGen.Booklet.Inclining;

/// <summary>The present lightship compared with an earlier lightship.</summary>
internal sealed class ChangePart(LightshipChange change, SizedQuantities sized)
{
    public DateOnly? Since => change.From.Date;

    /// <summary>Whether the earlier lightship was approved.</summary>
    public bool Approved => change.From.Approved;

    public bool InclinedSince => change.InclinedSince;

    public bool CallsForInclining => change.CallsForInclining;

    public bool Exceeded => change.Limits.Any(limit => limit.Exceeded);

    public Table Figures => LimitTables.Between(sized, ("Then", change.From.Weight), ("Now", change.To.Weight));

    public Table Limits => LimitTables.Of(change.Limits, change.InclinedSince);
}

/// <summary>An alteration by calculation, item by item.</summary>
internal sealed record AlterationPart(DateOnly? Date, string? Reason, Table Items);
