namespace BookletGen.Stability.Rules.IntactCode;

/// <summary>What the IS Code adds for passenger ships (A 3.1).</summary>
internal static class PassengerCriteria
{
    /// <summary>The crowding and turning criteria. The formula for the turn is from recall, and so is marked unconfirmed.</summary>
    public static RuleSet Rules { get; } = new("is2008-passenger", "Passenger ships", GeneralCriteria.Edition,
    [
        Criterion.AtMost(
            "crowding-heel", "A 3.1.1", "Heel with passengers to one side", 10, new HeelUnder(new CrowdingLever { CosPower = 1 })),
        Criterion.AtMost("turning-heel", "A 3.1.2", "Heel in a turn", 10, new HeelUnder(new TurningLever())).Unconfirmed(),
    ])
    {
        Family = RuleFamily.IntactCode,
    };
}
