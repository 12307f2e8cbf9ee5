using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>An object of results.json and its counterpart in the other revision.</summary>
internal sealed record Counterparts(IReadOnlyList<ComparedMember> Path, JsonObject Old, JsonObject New);

/// <summary>Finds the changes between two trees of inputs or results.</summary>
internal sealed class Differ
{
    private readonly List<Change> changes = [];
    private readonly List<Counterparts> matched = [];
    private readonly Dictionary<string, string> renames;
    private bool inTable;

    /// <param name="old">The earlier tree.</param>
    /// <param name="now">The later tree.</param>
    /// <param name="known">The renames that are already known, and are not reported again.</param>
    public Differ(ComparedGroup old, ComparedGroup now, IReadOnlyDictionary<string, string>? known = null)
    {
        renames = known is null ? [] : new Dictionary<string, string>(known);
        CompareMembers([], old, now);
    }

    public IReadOnlyList<Change> Changes => changes;

    /// <summary>The rows of results.json that both sides have, outside its tables of figures.</summary>
    public IReadOnlyList<Counterparts> Matched => matched;

    /// <summary>The new name for each old name.</summary>
    public IReadOnlyDictionary<string, string> Renames => renames;

    /// <summary>How many figures differ, but by too little to print.</summary>
    public int Unprintable { get; private set; }

    /// <summary>Returns the new form of a name. A condition's name may be followed by a configuration's, in brackets.</summary>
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
            case (ComparedFlag, ComparedFlag) when old == now:
                break;
            case (ComparedText, ComparedText { IsName: true }) when path.Length > 1:
                changes.Add(new Change(ChangeKind.Renamed, path[..^1], old, now) { IsEntry = true });
                break;
            case (ComparedNumber a, ComparedNumber b) when !a.DiffersFrom(b):
                Unprintable += Math.Abs(a.Value - b.Value) > 1e-7 * Math.Max(1, Math.Abs(a.Value)) ? 1 : 0;
                break;
            default:
                changes.Add(Change.Between(path, old, now));
                break;
        }
    }

    /// <summary>
    /// Summarises the changes in a table. A change only in the rule that governs is none: of equal limits, the first listed governs.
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
        Dictionary<string, ComparedMember> added = now.Members.DistinctBy(member => member.Id).ToDictionary(member => member.Id);
        var earlier = new Dictionary<ComparedMember, ComparedMember>(ReferenceEqualityComparer.Instance);
        List<ComparedMember> removed = MatchById(old.Members, member => member.Id, added, earlier);
        removed = MatchById(removed, member => string.Join('\t', member.Key.Select(Renamed)), added, earlier);

        // A criterion, premise or rule set under another id is another one, however alike they are.
        bool isList = now.Kind != GroupKind.Fields;
        bool mayBeRenamed = isList && path[^1].Id is not (ResultTree.Criteria or ResultTree.Premises or "rules");
        List<(ComparedMember Old, ComparedMember New)> alike = mayBeRenamed ? Pairing.Alike(removed, [.. added.Values]) : [];
        foreach ((ComparedMember a, ComparedMember b) in alike)
        {
            earlier[b] = a;
            NoteRename([.. path, b], a, b);
        }

        bool isEntry = now.Kind == GroupKind.Entries;
        changes.AddRange(removed.Except(alike.Select(pair => pair.Old))
            .Select(member => new Change(ChangeKind.Removed, [.. path, member], member.Content, null) { IsEntry = isEntry }));
        foreach (ComparedMember member in now.Members)
        {
            if (!earlier.TryGetValue(member, out ComparedMember? was))
            {
                changes.Add(new Change(ChangeKind.Added, [.. path, member], null, member.Content) { IsEntry = isEntry });
                continue;
            }

            if (isList && !inTable && (was.Content, member.Content) is (ComparedGroup { Origin: { } a }, ComparedGroup { Origin: { } b }))
            {
                matched.Add(new Counterparts([.. path, member], a, b));
            }

            Compare([.. path, member], was.Content, member.Content);
        }

        if (now.Kind == GroupKind.Lines && changes.Count == before
            && !old.Members.Select(line => line.Id).SequenceEqual(now.Members.Select(line => line.Id)))
        {
            changes.Add(new Change(ChangeKind.Changed, path, null, null) { Summary = "the same lines in another order" });
        }
    }

    /// <summary>Moves each new member with an old member's id from <c>added</c> to <c>earlier</c>; returns the old ones left.</summary>
    private static List<ComparedMember> MatchById(
        IEnumerable<ComparedMember> old, Func<ComparedMember, string> id,
        Dictionary<string, ComparedMember> added, Dictionary<ComparedMember, ComparedMember> earlier)
    {
        var unmatched = new List<ComparedMember>();
        foreach (ComparedMember member in old)
        {
            if (added.Remove(id(member), out ComparedMember? same))
            {
                earlier.Add(same, member);
            }
            else
            {
                unmatched.Add(member);
            }
        }

        return unmatched;
    }

    /// <summary>Records a rename. A table's row shows its new key as a figure, but a layer of rows needs its own change.</summary>
    private void NoteRename(ComparedMember[] path, ComparedMember old, ComparedMember now)
    {
        if (now.Content is ComparedGroup { Kind: GroupKind.Table } && inTable && old.Label != now.Label)
        {
            changes.Add(new Change(ChangeKind.Changed, path, new ComparedText(old.Label), new ComparedText(now.Label)));
        }
        else if (now.Content is ComparedGroup && !inTable)
        {
            foreach ((string oldName, string newName) in old.Key.Zip(now.Key).Where(part => part.First != part.Second))
            {
                renames.TryAdd(oldName, newName);
            }

            changes.Add(new Change(
                ChangeKind.Renamed, path, new ComparedText(string.Join(", ", old.Key)), new ComparedText(string.Join(", ", now.Key)))
            { IsEntry = true });
        }
    }
}
