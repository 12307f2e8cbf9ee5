using System.Text.Json.Nodes;

namespace BookletGen.Review.Trees;

/// <summary>What a vessel or her results say, with nothing left of how it was written. Two trees of facts are what is compared.</summary>
internal abstract record ComparedValue
{
    /// <summary>Whether a reader could not tell the two apart. For figures and words only.</summary>
    public bool IsAsGoodAs(ComparedValue other) => (this, other) is (ComparedNumber a, ComparedNumber b) ? !a.DiffersFrom(b) : this == other;
}

/// <param name="Value">Finite.</param>
/// <param name="Decimals">As a booklet would print it.</param>
/// <param name="Unit">May be empty.</param>
internal sealed record ComparedNumber(double Value, int Decimals, string Unit) : ComparedValue
{
    /// <summary>Typed by the user, and so shown to as many places as it needs.</summary>
    public bool IsInput { get; init; }

    /// <summary>An upper limit, which is printed rounded down.</summary>
    public bool IsLimit { get; init; }

    /// <summary>It proves nothing, and is marked so wherever it is shown.</summary>
    public bool IsProvisional { get; init; }

    public Number Number => new(IsLimit ? Rounding.Down(Value, Decimals) : Value, Decimals);

    /// <summary>This less an earlier figure.</summary>
    public ComparedNumber Less(ComparedNumber old) => this with { Value = Value - old.Value, IsLimit = false, IsProvisional = false };

    /// <summary>
    /// A result must move by half its last printed place, and print differently. An input must move by half a thousandth, the
    /// finest that is printed of any; or if it is small, as an area under the GZ curve is, by as little as a tenth of that.
    /// </summary>
    public bool DiffersFrom(ComparedNumber other)
    {
        double change = Math.Abs(Value - other.Value);
        return IsInput
            ? change >= Math.Clamp(0.001 * Math.Max(Math.Abs(Value), Math.Abs(other.Value)), 0.00005, 0.0005)
            : change >= 0.5 * Math.Pow(10, -Decimals) && Number.Printed != (this with { Value = other.Value }).Number.Printed;
    }

    public override string ToString() =>
        Unit switch { "" => $"{Number}", "°" => $"{Number}°", _ => $"{Number} {Unit}" } + (IsProvisional ? " (provisional)" : "");
}

internal sealed record ComparedText(string Text) : ComparedValue
{
    public static ComparedText Of(bool flag) => new(flag ? "yes" : "no");

    public override string ToString() => Text;
}

internal sealed record ComparedGroup(GroupKind Kind, IReadOnlyList<ComparedMember> Members) : ComparedValue
{
    private const int Described = 5;

    /// <summary>The object of results.json that it was made from.</summary>
    public JsonObject? Origin { get; init; }

    /// <summary>Every figure and word in it, by a path of keys.</summary>
    public IEnumerable<(string Path, ComparedValue Fact)> Leaves => Members.SelectMany(member => member.Fact is ComparedGroup group
        ? group.Leaves.Select(leaf => ($"{member.Id}\n{leaf.Path}", leaf.Fact))
        : [(member.Id, member.Fact)]);

    /// <summary>Members that share a key are told apart by their order.</summary>
    public static ComparedGroup Of(GroupKind kind, IEnumerable<ComparedMember> members)
    {
        var seen = new Dictionary<string, int>();
        return new ComparedGroup(kind, [.. members.Select(member => (seen[member.Id] = seen.GetValueOrDefault(member.Id) + 1) is > 1 and var nth
            ? member with { Key = [.. member.Key, $"{nth}"] }
            : member)]);
    }

    /// <summary>Enough of it to know it by.</summary>
    public override string ToString()
    {
        string[] parts =
        [
            .. Members.Where(member => member is { Fact: not (ComparedGroup or ComparedText { Text: "no" }), Key: not ["Id" or "id"] })
                .Select(member => Kind == GroupKind.Fields ? $"{member.Label} {member.Fact}".Trim() : $"{member.Fact}"),
        ];
        string[] all = parts.Length > 0 ? parts : [.. Members.Select(member => member.Label)];
        return Members.Count == 0 ? "none"
            : Kind == GroupKind.Table ? $"{Leaves.Count()} figures"
            : Kind == GroupKind.Lines ? $"{Members.Count} lines"
            : string.Join(", ", all.Length > Described + 1 ? [.. all[..Described], "…"] : all);
    }
}

internal enum GroupKind
{
    /// <summary>The properties of one thing.</summary>
    Fields,

    /// <summary>Things known by name, in an order that means nothing.</summary>
    Entries,

    /// <summary>Rows of figures, whose changes are summarised.</summary>
    Table,

    /// <summary>The lines of a text.</summary>
    Lines,
}

/// <param name="Key">Identifies it in its group. Any part may have been renamed.</param>
/// <param name="Label">What the reader calls it; empty for a level that the reader does not know of.</param>
/// <param name="Fact">What it holds.</param>
internal sealed record ComparedMember(IReadOnlyList<string> Key, string Label, ComparedValue Fact)
{
    public string Id => string.Join('\t', Key);
}
