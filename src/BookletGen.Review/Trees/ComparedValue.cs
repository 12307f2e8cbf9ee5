using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>A node in the tree of a vessel's inputs or results. It holds what they say, and nothing of how that was written.</summary>
internal abstract record ComparedValue
{
    /// <summary>Whether a reader could not tell two figures, flags or texts apart.</summary>
    public bool Matches(ComparedValue other) => (this, other) is (ComparedNumber a, ComparedNumber b) ? !a.DiffersFrom(b) : this == other;
}

/// <summary>A finite figure, with its unit and the decimals that it is printed to.</summary>
internal sealed record ComparedNumber(double Value, Quantity Quantity) : ComparedValue
{
    private const int MostDecimals = 4;

    /// <summary>Whether the user typed the figure, as opposed to its being calculated.</summary>
    public bool IsInput { get; init; }

    /// <summary>Whether the figure is an upper limit, which is printed rounded down.</summary>
    public bool IsLimit { get; init; }

    /// <summary>Whether the figure is a provisional result, and is marked so wherever it is shown.</summary>
    public bool IsProvisional { get; init; }

    public int Decimals => Quantity.Decimals;

    public string Unit => Vocabulary.UnitOf(Quantity);

    public Number Number => new(IsLimit ? Rounding.Down(Value, Decimals) : Value, Decimals);

    /// <summary>Returns an input figure, with as many decimals as it was typed with and at least as many as its quantity has.</summary>
    public static ComparedValue Typed(double value, Quantity quantity)
    {
        if (!double.IsFinite(value))
        {
            return new ComparedText(quantity == Quantity.Heel ? "never" : "unbounded");
        }

        int decimals = Enumerable.Range(0, MostDecimals + 1).FirstOrDefault(n => Math.Abs(Math.Round(value, n) - value) < 1e-9, 3);
        return new ComparedNumber(value, quantity.To(Math.Max(decimals, quantity.Decimals))) { IsInput = true };
    }

    /// <summary>Returns this figure less an earlier figure.</summary>
    public ComparedNumber Less(ComparedNumber old) => this with { Value = Value - old.Value, IsLimit = false, IsProvisional = false };

    /// <summary>
    /// Whether two figures differ enough to report. A result must move by half its last printed place, and print differently. An input
    /// must move by 0.0005; or if it is small, as an area under the GZ curve is, by as little as a tenth of that.
    /// </summary>
    public bool DiffersFrom(ComparedNumber other)
    {
        double change = Math.Abs(Value - other.Value);
        return IsInput
            ? change >= Math.Clamp(0.001 * Math.Max(Math.Abs(Value), Math.Abs(other.Value)), 0.00005, 0.0005)
            : change >= 0.5 * Math.Pow(10, -Decimals) && Number.Printed != (this with { Value = other.Value }).Number.Printed;
    }

    public override string ToString() =>
        $"{Number}{Quantity.Printed.Sign ?? $" {Unit}".TrimEnd()}{(IsProvisional ? " (provisional)" : "")}";
}

internal sealed record ComparedText(string Text) : ComparedValue
{
    /// <summary>Whether the text is the name of the input record that holds it, so that to change it is to rename that record.</summary>
    public bool IsName { get; init; }

    public override string ToString() => Text;
}

internal sealed record ComparedFlag(bool IsSet) : ComparedValue
{
    public override string ToString() => IsSet ? "yes" : "no";
}

internal sealed record ComparedGroup(GroupKind Kind, IReadOnlyList<ComparedMember> Members) : ComparedValue
{
    private const int MostDescribed = 6;

    /// <summary>The object of results.json that the group was made from; null for a group of inputs.</summary>
    public JsonObject? Origin { get; init; }

    /// <summary>Every figure, flag and text in the group at any depth, each with its path of keys.</summary>
    public IEnumerable<(string Path, ComparedValue Value)> Leaves => Members.SelectMany(member => member.Content is ComparedGroup group
        ? group.Leaves.Select(leaf => ($"{member.Id}\n{leaf.Path}", leaf.Value))
        : [(member.Id, member.Content)]);

    /// <summary>Returns a group in which members that share a key are told apart by their order.</summary>
    public static ComparedGroup Of(GroupKind kind, IEnumerable<ComparedMember> members)
    {
        var counts = new Dictionary<string, int>();
        var distinct = new List<ComparedMember>();
        foreach (ComparedMember member in members)
        {
            int count = counts[member.Id] = counts.GetValueOrDefault(member.Id) + 1;
            distinct.Add(count == 1 ? member : member with { Key = [.. member.Key, $"{count}"] });
        }

        return new ComparedGroup(kind, distinct);
    }

    public static ComparedGroup Fields(IEnumerable<ComparedMember> members) => Of(GroupKind.Fields, members);

    public static ComparedGroup Entries(IEnumerable<ComparedMember> members) => Of(GroupKind.Entries, members);

    /// <summary>Describes the group in a few words, enough to recognise it by.</summary>
    public override string ToString() => Kind switch
    {
        _ when Members.Count == 0 => "none",
        GroupKind.Table => $"{Leaves.Count()} figures",
        GroupKind.Lines => $"{Members.Count} lines",
        _ => FirstMembers(),
    };

    private string FirstMembers()
    {
        string[] values =
        [
            .. Members.Where(member => member is { Content: not (ComparedGroup or ComparedFlag { IsSet: false }), Id: not "id" })
                .Select(member => Kind == GroupKind.Fields ? $"{member.Label} {member.Content}".Trim() : $"{member.Content}"),
        ];
        ComparedMember? unlabelled = Members.FirstOrDefault(member => member.Label.Length == 0);
        if (values.Length == 0 && unlabelled is not null)
        {
            return $"{unlabelled.Content}";
        }

        string[] all = values.Length > 0 ? values : [.. Members.Select(member => member.Label)];
        return string.Join(", ", all.Length > MostDescribed ? [.. all[..(MostDescribed - 1)], "…"] : all);
    }
}

internal enum GroupKind
{
    /// <summary>A group of the properties of one thing.</summary>
    Fields,

    /// <summary>A group of things that are known by name, in an order that means nothing.</summary>
    Entries,

    /// <summary>A group of rows of figures, whose changes are summarised.</summary>
    Table,

    /// <summary>A group of the lines of a text.</summary>
    Lines,
}

/// <param name="Key">The parts that identify the member in its group. Any part may have been renamed.</param>
/// <param name="Label">The member's name for the reader; empty for a level that the reader does not know of.</param>
/// <param name="Content">The member's value.</param>
internal sealed record ComparedMember(IReadOnlyList<string> Key, string Label, ComparedValue Content)
{
    public string Id => string.Join('\t', Key);

    /// <summary>Returns the member that a key of the user's files stands for.</summary>
    public static ComparedMember Keyed(string key, ComparedValue content) => new([key], Vocabulary.Label(key), content);

    /// <summary>Returns a member that is known only by its place in a list, counted from zero.</summary>
    public static ComparedMember Numbered(int index, ComparedValue content) => new([$"{index + 1}"], $"no. {index + 1}", content);
}
