namespace BookletGen.Booklet.Parts;

/// <summary>What the notes to the master say of this vessel.</summary>
internal sealed class NotesPart(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;

    public IEnumerable<string> Closures => vessel.Notes.Closures;

    public IEnumerable<string> CrossConnections => vessel.Notes.CrossConnections;

    /// <summary>Her operating restrictions; null if the vessel file says nothing of them.</summary>
    public IEnumerable<string>? Restrictions => vessel.Restrictions;

    /// <summary>Whether she has a lifting keel, and no configuration has it up.</summary>
    public bool LacksKeelUp => vessel.LacksKeelUp;

    /// <summary>Whether she has sails, and none of her rules is for sailing vessels.</summary>
    public bool LacksSailingRules => AssessmentWarnings.LacksSailingRules(vessel);

    /// <summary>Whether some condition carries ice.</summary>
    public bool HasIcing => vessel.Conditions.Any(condition => condition.Icing > 0);

    public IEnumerable<string> InPort => vessel.Notes.Procedures.InPort;

    public IEnumerable<string> BeforeSailing => vessel.Notes.Procedures.BeforeSailing;

    public IEnumerable<string> HeavyWeather => vessel.Notes.Procedures.HeavyWeather;

    public IEnumerable<string> AtSea => vessel.Notes.Procedures.AtSea;

    public IEnumerable<string> AfterDamage => vessel.Notes.Procedures.AfterDamage;

    public bool Sails => vessel.IsSailing;

    /// <summary>Whether she is a sailing vessel that is held to the criteria for motor vessels too.</summary>
    public bool AlsoMotors => Sails && vessel.Rules.Any(rules => rules.Subject == RuleSubject.Intact);

    /// <summary>Each intact criterion, in the condition where it has the least margin.</summary>
    public Table Requirements => FindingsTable.Of(
        assessment.Conditions.SelectMany(condition => condition.Findings)
            .GroupBy(finding => (finding.Rules, finding.Requirement.Id))
            .Select(group => Finding.Tightest(group)!),
        vessel.Rules);

    /// <summary>The total mass of fixed ballast; null if she has none.</summary>
    public Number? FixedBallastMass =>
        vessel.FixedBallast.Count > 0 ? vessel.Sized().Mass.Number(vessel.FixedBallast.Sum(item => item.Weight.Mass)) : null;

    public Table FixedBallast => WeightsTable.List(vessel.FixedBallast, vessel.Sized());
}
