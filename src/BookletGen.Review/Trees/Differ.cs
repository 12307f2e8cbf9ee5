using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>An object of results.json and its counterpart in the other revision.</summary>
internal sealed record Counterparts(IReadOnlyList<ComparedMember> Path, JsonObject Old, JsonObject New);

/// <summary>Compares two trees of facts.</summary>
internal sealed class Differ
{
    private readonly List<Change> changes = [];
    private readonly List<Counterparts> matched = [];
    private readonly Dictionary<string, string> renames;
    private bool inTable;

    /// <param name="old">The earlier tree.</param>
    /// <param name="now">The later one.</param>
    /// <param name="known">Old names and their new ones, which are not reported again.</param>
    public Differ(ComparedGroup old, ComparedGroup now, IReadOnlyDictionary<string, string>? known = null)
    {
        renames = known is null ? [] : new Dictionary<string, string>(known);
        CompareMembers([], old, now);
    }

    public IReadOnlyList<Change> Changes => changes;

    /// <summary>The rows of results.json that both sides have, outside its tables of figures.</summary>
    public IReadOnlyList<Counterparts> Matched => matched;

    /// <summary>Old names and their new ones.</summary>
    public IReadOnlyDictionary<string, string> Renames => renames;

    /// <summary>How many figures differ, but by too little to print.</summary>
    public int Slight { get; private set; }

    /// <summary>A condition's name may be followed by that of a configuration, in brackets.</summary>
    private string Renamed(string name) => renames.GetValueOrDefault(name)
        ?? (name.LastIndexOf(" (", StringComparison.Ordinal) is > 0 and var at && name.EndsWith(')')
            ? $"{Renamed(name[..at])} ({Renamed(name[(at + 2)..^1])})"
            : name);

    private void Compare(ComparedMember[] path, ComparedValue old, ComparedValue now)
    {
        switch (old, now)
        {
            case (ComparedGroup a, ComparedGroup b) when !inTable && (a.Kind == GroupKind.Table || b.Kind == GroupKind.Table):
                CompareTables(path, a, b);
                break;
            case (ComparedGroup a, ComparedGroup b):
                CompareMembers(path, a, b);
                break;
            case (ComparedText a, ComparedText b) when a == b || Renamed(a.Text) == b.Text:
                break;
            case (ComparedText, ComparedText) when path is [_, .., { Id: "Name" }]:
                changes.Add(new Change(ChangeKind.Renamed, path[..^1], old, now) { IsEntry = true });
                break;
            case (ComparedNumber a, ComparedNumber b) when !a.DiffersFrom(b):
                Slight += Math.Abs(a.Value - b.Value) > 1e-7 * Math.Max(1, Math.Abs(a.Value)) ? 1 : 0;
                break;
            default:
                changes.Add(Change.Between(path, old, now));
                break;
        }
    }

    /// <summary>
    /// Which of two equal limits is said to govern depends on the order of her rules, so words alone do not change a table of results.
    /// </summary>
    private void CompareTables(ComparedMember[] path, ComparedGroup old, ComparedGroup now)
    {
        int before = changes.Count;
        inTable = true;
        CompareMembers(path, old, now);
        inTable = false;
        List<Change> found = changes[before..];
        changes.RemoveRange(before, found.Count);
        changes.AddRange(
            found.All(change => change.IsUnder("governed_by") || change.Path[^1].Id == "rules") ? [] : TableSummary.Of(path, found));
    }

    private void CompareMembers(ComparedMember[] path, ComparedGroup old, ComparedGroup now)
    {
        int before = changes.Count;
        Dictionary<string, ComparedMember> come = now.Members.DistinctBy(member => member.Id).ToDictionary(member => member.Id);
        var earlier = new Dictionary<ComparedMember, ComparedMember>(ReferenceEqualityComparer.Instance);
        bool Found(ComparedMember member, string id) => come.Remove(id, out ComparedMember? same) && earlier.TryAdd(same, member);

        ComparedMember[] gone = [.. old.Members.Where(member => !Found(member, member.Id))];
        gone = [.. gone.Where(member => !Found(member, (member with { Key = [.. member.Key.Select(Renamed)] }).Id))];
        bool isList = now.Kind != GroupKind.Fields;
        List<(ComparedMember Old, ComparedMember New)> alike = isList
            && path[^1].Id is not (ResultFacts.Criteria or ResultFacts.Premises or "Rules" or "rules")
            ? Alike(gone, [.. come.Values])
            : [];
        foreach ((ComparedMember a, ComparedMember b) in alike)
        {
            earlier[b] = a;
            NoteRename([.. path, b], a, b);
        }

        bool isEntry = now.Kind == GroupKind.Entries;
        changes.AddRange(gone.Except(alike.Select(pair => pair.Old))
            .Select(member => new Change(ChangeKind.Removed, [.. path, member], member.Fact, null) { IsEntry = isEntry }));
        foreach (ComparedMember member in now.Members)
        {
            if (!earlier.TryGetValue(member, out ComparedMember? was))
            {
                changes.Add(new Change(ChangeKind.Added, [.. path, member], null, member.Fact) { IsEntry = isEntry });
                continue;
            }

            if (isList && !inTable && (was.Fact, member.Fact) is (ComparedGroup { Origin: { } a }, ComparedGroup { Origin: { } b }))
            {
                matched.Add(new Counterparts([.. path, member], a, b));
            }

            Compare([.. path, member], was.Fact, member.Fact);
        }

        if (now.Kind == GroupKind.Lines && changes.Count == before
            && !old.Members.Select(line => line.Id).SequenceEqual(now.Members.Select(line => line.Id)))
        {
            changes.Add(new Change(ChangeKind.Changed, path, null, null) { Summary = "the same lines in another order" });
        }
    }

    private static List<(ComparedMember Old, ComparedMember New)> Alike(ComparedMember[] gone, ComparedMember[] come)
    {
        static (ComparedMember Member, Dictionary<string, ComparedValue>? Leaves) Opened(ComparedMember member) =>
            (member, (member.Fact as ComparedGroup)?.Leaves.DistinctBy(leaf => leaf.Path).ToDictionary());

        return gone.Length == 0 || come.Length == 0 ? [] :
        [
            .. Pairing.Best([.. gone.Select(Opened)], [.. come.Select(Opened)], (a, b) =>
                    (a.Member.Fact, b.Member.Fact) is (ComparedText old, ComparedText now) ? Pairing.Likeness(old.Text, now.Text)
                    : a.Leaves is null || b.Leaves is null ? 0
                    : Pairing.Likeness(a.Leaves, b.Leaves))
                .Select(pair => (pair.Old.Member, pair.New.Member)),
        ];
    }

    /// <summary>
    /// A row whose key changed shows that as one of its figures; a layer of rows, which has none, as a change of its own.
    /// </summary>
    private void NoteRename(ComparedMember[] path, ComparedMember old, ComparedMember now)
    {
        if (now.Fact is ComparedGroup { Kind: GroupKind.Table } && inTable && old.Label != now.Label)
        {
            changes.Add(new Change(ChangeKind.Changed, path, new ComparedText(old.Label), new ComparedText(now.Label)));
        }
        else if (now.Fact is ComparedGroup && !inTable)
        {
            (string First, string Second)[] names = [.. old.Key.Zip(now.Key).Where(part => part.First != part.Second)];
            Array.ForEach(names, name => renames.TryAdd(name.First, name.Second));
            changes.Add(new Change(
                ChangeKind.Renamed, path, new ComparedText(string.Join(", ", old.Key)), new ComparedText(string.Join(", ", now.Key)))
            { IsEntry = true });
        }
    }
}
