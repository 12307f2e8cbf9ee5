using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>What changed between two revisions, why, and whether it matters.</summary>
internal sealed class RevisionComparison
{
    private readonly ResultFacts facts;
    private readonly Differ? inputs;
    private readonly Differ results;

    public RevisionComparison(Revision old, Revision now)
    {
        (Old, New, facts) = (old, now, ResultFacts.For(now.Results));
        static ComparedGroup Facts(Recalculation side) => new InputFacts(side.Provenance).Of(side.Assessment.Vessel);

        inputs = old.Inputs is { } a && now.Inputs is { } b ? new Differ(Facts(a), Facts(b)) : null;
        results = new Differ(facts.Of(old.Results, now.Results), facts.Of(now.Results, old.Results), inputs?.Renames);
        Inputs = [.. WithoutEchoes(inputs?.Changes ?? []).OrderBy(InputGroups.Of)];
        Criteria =
        [
            .. results.Matched.Where(pair => pair.Path[^2].Id == ResultFacts.Criteria).Select(pair => new CriterionChange(pair, facts)),
        ];
        Conditions =
        [
            .. results.Matched.Where(pair => pair.Path is [{ Id: "conditions" }, _])
                .Select(pair => new ConditionChange(pair, Criteria, facts)),
        ];
    }

    public Revision Old { get; }

    public Revision New { get; }

    /// <summary>Both sides have their inputs, so that those can be compared and causes found.</summary>
    public bool HasInputs => inputs is not null;

    public bool ProgramsDiffer => Old.Program != New.Program;

    /// <summary>If so, they may be two vessels and not two revisions.</summary>
    public bool NamesDiffer => (Old.Results.Text("name"), New.Results.Text("name")) is ({ } old, { } now)
        && !old.Equals(now, StringComparison.OrdinalIgnoreCase);

    /// <summary>One version of the program words equal inputs alike, but for the order that they were typed in.</summary>
    public bool Same => Inputs.Count == 0 && AllResults.Count == 0 && (!ProgramsDiffer || Wording.Count == 0)
        && Old.PageFaults.Count + New.PageFaults.Count == 0;

    /// <summary>How many figures differ by less than the booklet prints.</summary>
    public int Slight => results.Slight + (inputs?.Slight ?? 0);

    public IReadOnlyList<Alert> Alerts => field ??= Comparing.Alerts.Of(this);

    /// <summary>The criteria with less in hand than before, the tightest first.</summary>
    public IReadOnlyList<CriterionChange> Shrunk => field ??=
        [.. Criteria.Where(criterion => criterion.Shrank).OrderBy(criterion => criterion.Tightness)];

    /// <summary>By group.</summary>
    public IReadOnlyList<Change> Inputs { get; }

    /// <summary>Those with a change that could move a figure.</summary>
    public IReadOnlyList<InputGroup> ChangedGroups =>
        [.. Inputs.Where(change => change.Kind != ChangeKind.Renamed).Select(InputGroups.Of).Distinct()
            .Where(group => group is not (InputGroup.Ballast or InputGroup.Booklet))];

    public IReadOnlyDictionary<string, string> Renames => results.Renames;

    public IReadOnlyList<CriterionChange> Criteria { get; }

    public IReadOnlyList<ConditionChange> Conditions { get; }

    /// <summary>Every difference between the two results.json.</summary>
    public IReadOnlyList<Change> AllResults => results.Changes;

    /// <summary>The same, but for what <see cref="Criteria"/> has. The limits that she is held to come first.</summary>
    public IReadOnlyList<Change> Results => field ??=
    [
        .. AllResults.Where(change => !change.IsUnder(ResultFacts.Criteria))
            .OrderBy(change => change.Root != ResultFacts.Posted).ThenBy(change => change.Root is not ("kg_max" or "small_craft_limits")),
    ];

    /// <summary>The posted limits that changed, whichever way.</summary>
    public IReadOnlyList<Change> Posted => [.. AllResults.Where(PostedChanges.IsPosted)];

    /// <summary>One side is from a release that wrote no posted limits or premises, so those could not be compared.</summary>
    public bool LacksPosted => ResultFacts.Unshared(Old.Results, New.Results).Length > 0;

    /// <summary>For each condition that moved; none without both sides' inputs.</summary>
    public IReadOnlyList<Attribution> Causes => field ??= Attribution.Of(this);

    public IReadOnlyList<Rewording> Wording => field ??=
        (Inputs.Count > 0 || AllResults.Count > 0 || ProgramsDiffer) && Old.Text.Value is { } old && New.Text.Value is { } now
            ? Rewording.Between(old, now, Inputs.Select(change => change.New).OfType<ComparedText>().Select(words => words.Text))
            : [];

    /// <summary>Where a revision's results as issued are not what its inputs give now.</summary>
    public static IReadOnlyList<Change> Drift(Revision revision) =>
        revision.Inputs?.Results is { } fresh && !ReferenceEquals(fresh, revision.Results) && ResultFacts.For(fresh) is var facts
            ? new Differ(facts.Of(revision.Results, fresh), facts.Of(fresh, revision.Results)).Changes
            : [];

    public FigurePair Lightship(string key) => new(
        Old.Results.Object("lightship") is { } old ? facts.Figure(old, key) : null,
        New.Results.Object("lightship") is { } now ? facts.Figure(now, key) : null);

    /// <summary>
    /// Leaves out what only repeats another change: the lightship in its own history, and
    /// the ranges of computed tables, which follow her weights.
    /// </summary>
    private static IEnumerable<Change> WithoutEchoes(IReadOnlyList<Change> changes)
    {
        static bool IsRange(Change change) => change.IsUnder(HullFacts.Hull) && change.IsUnder(nameof(HullBuoyancy.Ranges));

        bool rangesFollow = changes.Any(change => !IsRange(change) && InputGroups.Of(change) <= InputGroup.Tables);
        Change[] lightship = [.. changes.Where(change => change is { Root: nameof(VesselModel.Lightship), Path.Count: 2 })];
        bool IsInHistory(Change change) => change.IsUnder(nameof(Stability.Inclining.Lightship.History))
            && lightship.Any(own => (own.Path[1].Id, own.Old, own.New) == (change.Path[^1].Id, change.Old, change.New));

        return changes.Where(change => !(rangesFollow && IsRange(change)) && !IsInHistory(change));
    }
}
