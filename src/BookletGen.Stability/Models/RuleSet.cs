namespace BookletGen.Stability.Models;

/// <summary>A body of rules under the id that a vessel file names it by, such as <c>ly2-sailing</c>, with its source's edition.</summary>
/// <remarks>The criteria are what each intact condition must meet, and each takes part in KGmax.</remarks>
internal sealed record RuleSet(string Id, string Title, string Edition, IReadOnlyList<Criterion> Criteria)
{
    public RuleSubject Subject { get; init; }

    /// <summary>The code that the rules belong to. A user's own rule set has the family of the set that it is based on.</summary>
    public RuleFamily? Family { get; init; }

    /// <summary>Requirements that are judged by their own calculation rather than on an intact GZ curve.</summary>
    public IReadOnlyList<Requirement> OtherRequirements { get; init; } = [];

    /// <summary>Whether the vessel file declares that the unconfirmed limits have been checked against the rule's text.</summary>
    public bool Checked { get; init; }

    public IEnumerable<Requirement> Requirements => Criteria.Select(criterion => criterion.Requirement).Concat(OtherRequirements);

    /// <summary>The limits that neither we nor the user have confirmed.</summary>
    public IEnumerable<Requirement> Unconfirmed => Requirements.Where(r => !Checked && r is { Confirmed: false, Override: null });

    /// <summary>The requirement with an id, including any override from the vessel file.</summary>
    public Requirement this[string id] => Requirements.First(requirement => requirement.Id == id);

    /// <summary>Returns this rule set with one requirement replaced by a changed requirement of the same id.</summary>
    public RuleSet With(Requirement changed) => this with
    {
        Criteria = [.. Criteria.Select(c => c.Requirement.Id == changed.Id ? c with { Requirement = changed } : c)],
        OtherRequirements = [.. OtherRequirements.Select(r => r.Id == changed.Id ? changed : r)],
    };
}

/// <summary>What a rule set is about, which decides the data that it needs and the parts of the booklet that it brings.</summary>
internal enum RuleSubject
{
    Intact,
    SailingMonohull,
    SailingMultihull,
    Damage,
    HighSpeed,
    SmallCraft,
}

/// <summary>The code that a set of intact criteria belongs to, which also says when the vessel must be inclined again.</summary>
internal enum RuleFamily
{
    LargeYacht,
    IntactCode,
}
