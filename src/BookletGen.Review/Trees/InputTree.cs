using System.Collections;
using System.Globalization;
using BookletGen.Booklet.Identity;
using BookletGen.Input.Vessels;

namespace BookletGen.Review.Trees;

/// <summary>
/// Builds the tree of a vessel's inputs, each under the user's own key and in the user's own unit. The keys and units come from the
/// input records themselves (<see cref="InputProperty"/>), so an input that is added to a record is compared with no code here.
/// </summary>
internal sealed class InputTree(Provenance provenance)
{
    /// <summary>Returns the tree. Tanks and openings come first, so that their renaming is known wherever else they are named.</summary>
    public ComparedGroup Of(VesselInput input)
    {
        Vessel vessel = input.Vessel;
        StatedConfiguration[] configurations =
            [.. vessel.StatedConfigurations.Select(each => ReferenceEquals(each.Hull, vessel.Hull) ? each with { Hull = null } : each)];

        // The keys of an unnamed configuration stand at the top of her file.
        ComparedMember[] members =
        [
            .. Members(configurations.FirstOrDefault(each => each.Name is null) ?? new StatedConfiguration()),
            .. Members(vessel with { StatedConfigurations = [.. configurations.Where(each => each.Name is not null)] }),
            ComparedMember.Keyed("rules", ComparedGroup.Entries(input.Rules.Select(rules => RulesTree.Of(rules, this)))),
        ];
        return Nested(members.OrderBy(member => member.Id is not ("tanks" or "openings")));
    }

    /// <summary>Returns a member for each input that a record holds. A figure with no quantity of its own takes the given one.</summary>
    public IEnumerable<ComparedMember> Members(object record, Quantity? quantity = null) =>
        InputProperty.Of(record.GetType()).SelectMany(input => Members(input, input.Info.GetValue(record), input.Quantity ?? quantity));

    /// <summary>Returns the tree of any input value; null if the value is not given.</summary>
    public ComparedValue? Of(object? value, Quantity? quantity = null) => value switch
    {
        null or Delegate => null,
        string text => new ComparedText(text),
        bool flag => new ComparedFlag(flag),
        Enum choice => new ComparedText(Vocabulary.Label($"{choice}")),
        DateOnly date => new ComparedText(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        int count => ComparedNumber.Typed(count, Quantity.Count),
        double figure => ComparedNumber.Typed(figure, quantity ?? Quantity.Factor),
        Angle angle => ComparedNumber.Typed(angle.Degrees, Quantity.Heel),
        UserText text => Lines(text.Text),
        UserFile file => new ComparedText($"picture {provenance.Files.First(digest => digest.Path == file.Path).Sha256[..12]}"),
        Measure measure => WithKind("measure", measure),
        HeelingLever lever => WithKind("kind", lever),
        IReadOnlyList<LightshipRecord> history => LightshipTree.History(history, this),
        IncliningTest test => LightshipTree.Inclining(test, this),
        Declarations answers => Of(answers.ById.ToDictionary(answer => Declarations.KeyOf(answer.Key), answer => answer.Value)),
        ILookup<IrsTest, Attempt> tests => Of(tests.ToDictionary(test => test.Key)),
        IDictionary mapping => Mapping(mapping, quantity),
        IEnumerable items => List([.. items], quantity),
        _ => HullTree.Of(value, this) ?? Nested(Members(value, quantity)),
    };

    /// <summary>Returns the members as one group, in which those with dotted keys are gathered under the first part of the key.</summary>
    private static ComparedGroup Nested(IEnumerable<ComparedMember> members)
    {
        var nested = new List<ComparedMember>();
        foreach (IGrouping<string, ComparedMember> sameHead in members.GroupBy(member => member.Id.Split('.')[0]))
        {
            ComparedMember[] plain = [.. sameHead.Where(member => member.Id == sameHead.Key)];
            ComparedMember[] dotted = [.. sameHead.Except(plain)];
            if (dotted.Length == 0)
            {
                nested.AddRange(plain);
                continue;
            }

            ComparedGroup whole = plain.SingleOrDefault()?.Content as ComparedGroup ?? ComparedGroup.Fields([]);
            ComparedGroup more = Nested(dotted.Select(member => ComparedMember.Keyed(member.Id.Split('.', 2)[1], member.Content)));
            nested.Add(ComparedMember.Keyed(sameHead.Key, whole with { Members = [.. whole.Members, .. more.Members] }));
        }

        return ComparedGroup.Fields(nested);
    }

    /// <summary>Returns a value's parts, with those of any record within it in that record's place.</summary>
    private static IEnumerable<ComparedValue> Parts(ComparedValue value) =>
        value is ComparedGroup { Kind: GroupKind.Fields } record ? record.Members.SelectMany(member => Parts(member.Content)) : [value];

    /// <summary>Returns the name or figure by which an item is known in a list; null if it is known only by its place.</summary>
    private static object? Identifier(object? item) => item is null or string or double
        ? item
        : InputProperty.Of(item.GetType()).FirstOrDefault(input => input.IsIdentifier)?.Info.GetValue(item);

    private static ComparedGroup Lines(string text) => ComparedGroup.Of(
        GroupKind.Lines, text.Split('\n').Select(line => new ComparedMember([line.Trim()], "", new ComparedText(line.Trim()))));

    private IEnumerable<ComparedMember> Members(InputProperty input, object? value, Quantity? quantity)
    {
        if (input.Key.ZeroIsOmitted && value is IReadOnlyDictionary<string, double> figures)
        {
            value = figures.Where(entry => entry.Value != 0).ToDictionary();
        }
        else if (input.Key.Unordered && value is IEnumerable<object> items)
        {
            value = items.OrderBy(item => $"{item}", StringComparer.Ordinal);
        }

        return (Of(value, quantity), input.Key.Keys) switch
        {
            (null, _) => [],
            (ComparedGroup { Kind: GroupKind.Fields } record, []) => record.Members,
            (var list, []) => [new ComparedMember([input.Info.Name], "", list)],
            (ComparedText text, ["name"]) => [ComparedMember.Keyed("name", text with { IsName = true })],
            (var content, [var key]) => [ComparedMember.Keyed(key, content)],
            (var content, var keys) => keys.Zip(Parts(content), ComparedMember.Keyed),
        };
    }

    /// <summary>Returns the tree of a record that is one of several kinds, with its kind under the given key.</summary>
    private ComparedGroup WithKind(string key, object record) =>
        Nested([ComparedMember.Keyed(key, new ComparedText(Vocabulary.Label(record.GetType().Name))), .. Members(record)]);

    private ComparedGroup Mapping(IDictionary mapping, Quantity? quantity) => ComparedGroup.Entries(
        from object key in mapping.Keys
        select new ComparedMember([$"{key}"], key is Enum ? Vocabulary.Label($"{key}") : $"{key}", Of(mapping[key], quantity)!));

    private ComparedGroup List(object?[] items, Quantity? quantity)
    {
        ComparedMember Entry(object? item, int index)
        {
            ComparedValue content = Of(item, quantity)!;
            return Identifier(item) switch
            {
                string name => new ComparedMember([name], content is ComparedGroup ? name : "", content),
                double figure => HullTree.Row(figure, quantity ?? Quantity.Length, content),
                _ => ComparedMember.Numbered(index, content),
            };
        }

        bool isTable = items.Length > 0 && items.All(item => item is ValueType and not Enum || Identifier(item) is double);
        return ComparedGroup.Of(isTable ? GroupKind.Table : GroupKind.Entries, items.Select(Entry));
    }
}
