using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>What changed between two revisions, why, and whether it matters.</summary>
internal sealed class RevisionComparison
{
    private readonly ResultTree tree;
    private readonly Differ? inputs;
    private readonly Differ results;

    public RevisionComparison(Revision old, Revision now)
    {
        (Old, New, tree) = (old, now, ResultTree.For(now.Results));
        static ComparedGroup TreeOf(Recalculation side) => new InputTree(side.Provenance).Of(side.Input);

        inputs = old.Inputs is { } a && now.Inputs is { } b ? new Differ(TreeOf(a), TreeOf(b)) : null;
        results = new Differ(tree.Of(old.Results, now.Results), tree.Of(now.Results, old.Results), inputs?.Renames);
        Inputs = [.. (inputs?.Changes ?? []).OrderBy(InputGroups.Of)];
        Criteria =
        [
            .. results.Matched.Where(pair => pair.Path[^2].Id == ResultTree.Criteria).Select(pair => new CriterionChange(pair, tree)),
        ];
        Conditions =
        [
            .. results.Matched.Where(pair => pair.Path is [{ Id: "conditions" }, _])
                .Select(pair => new ConditionChange(pair, Criteria, tree)),
        ];
    }

    public Revision Old { get; }

    public Revision New { get; }

    /// <summary>Whether both sides have their inputs, so that those can be compared and causes found.</summary>
    public bool HasInputs => inputs is not null;

    public bool ProgramsDiffer => Old.Program != New.Program;

    /// <summary>Whether the two sides have different names, and so may be two vessels and not two revisions.</summary>
    public bool NamesDiffer => (Old.Results.Text("name"), New.Results.Text("name")) is ({ } old, { } now)
        && !old.Equals(now, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether nothing changed. Wording counts only between two versions, since one version words equal inputs alike.</summary>
    public bool Same => Inputs.Count == 0 && AllResults.Count == 0 && (!ProgramsDiffer || Wording.Count == 0)
        && Old.PageFaults.Count + New.PageFaults.Count == 0;

    /// <summary>How many figures differ by less than the booklet prints.</summary>
    public int Unprintable => results.Unprintable + (inputs?.Unprintable ?? 0);

    public IReadOnlyList<Alert> Alerts => field ??= Comparing.Alerts.Of(this);

    /// <summary>The criteria with less in hand than before, the tightest first.</summary>
    public IReadOnlyList<CriterionChange> ShrunkMargins => field ??=
        [.. Criteria.Where(criterion => criterion.Shrank).OrderBy(criterion => criterion.Tightness)];

    /// <summary>The changed inputs, in the order of their groups.</summary>
    public IReadOnlyList<Change> Inputs { get; }

    /// <summary>The groups of inputs with a change that could move a figure. A worked-up lightship can move with another group.</summary>
    public IReadOnlyList<InputGroup> ChangedGroups =>
    [
        .. Inputs.Where(change => change.Kind != ChangeKind.Renamed).Select(InputGroups.Of)
            .Union(LightshipMoved ? [InputGroup.Lightship] : []).Except([InputGroup.Ballast, InputGroup.Booklet]).Order(),
    ];

    /// <summary>Whether her lightship's mass or a centre differs between the two results.</summary>
    public bool LightshipMoved => LightshipChanges.Any();

    /// <summary>The changes in her lightship's mass and centres that no input shows, since a side works them up from records.</summary>
    public IEnumerable<Change> WorkedUpLightship => LightshipChanges.Where(_ => HasInputs && (WorksUp(Old) || WorksUp(New)));

    public IReadOnlyDictionary<string, string> Renames => results.Renames;

    public IReadOnlyList<CriterionChange> Criteria { get; }

    public IReadOnlyList<ConditionChange> Conditions { get; }

    /// <summary>Every difference between the two results.json.</summary>
    public IReadOnlyList<Change> AllResults => results.Changes;

    /// <summary>The changed results other than criteria, with the limits that she is held to first.</summary>
    public IReadOnlyList<Change> Results => field ??=
    [
        .. AllResults.Where(change => !change.IsUnder(ResultTree.Criteria))
            .OrderBy(change => change.Root != ResultTree.Posted).ThenBy(change => change.Root is not ("kg_max" or "small_craft_limits")),
    ];

    /// <summary>The posted limits that changed, whichever way.</summary>
    public IReadOnlyList<Change> Posted => [.. AllResults.Where(PostedChanges.IsPosted)];

    /// <summary>Whether one side is from a release that wrote no posted limits or premises, so that those were not compared.</summary>
    public bool LacksPosted => ResultTree.Unshared(Old.Results, New.Results).Length > 0;

    /// <summary>The causes of each condition's change; none without both sides' inputs.</summary>
    public IReadOnlyList<Attribution> Causes => field ??= Attribution.Of(this);

    public IReadOnlyList<Rewording> Wording => field ??=
        (Inputs.Count > 0 || AllResults.Count > 0 || ProgramsDiffer) && Old.Text.Value is { } old && New.Text.Value is { } now
            ? Rewording.Between(old, now, Inputs.Select(change => change.New).OfType<ComparedText>().Select(words => words.Text))
            : [];

    /// <summary>Returns the differences between a revision's results as issued and what its inputs give now.</summary>
    public static IReadOnlyList<Change> Drift(Revision revision) =>
        revision.Inputs?.Results is { } fresh && !ReferenceEquals(fresh, revision.Results) && ResultTree.For(fresh) is var tree
            ? new Differ(tree.Of(revision.Results, fresh), tree.Of(fresh, revision.Results)).Changes
            : [];

    public FigurePair Lightship(string key) => new(
        Old.Results.Object("lightship") is { } old ? tree.Figure(old, key) : null,
        New.Results.Object("lightship") is { } now ? tree.Figure(now, key) : null);

    private IEnumerable<Change> LightshipChanges => AllResults.Where(change => change is { Root: "lightship", Difference: not null });

    private static bool WorksUp(Revision side) => side.Vessel!.StatedLightship is not { History: [{ Weight: not null }], Margin: null };
}
