using System.Collections;
using System.Globalization;
using BookletGen.Booklet.Identity;

namespace BookletGen.Review.Trees;

/// <summary>
/// A checked vessel as facts. It walks whatever her records store, so that an input added to them is compared with no code here.
/// Only what is worked out (<see cref="StoredInputs"/>), and what is better shown as the user's own tables, is singled out.
/// </summary>
internal sealed class InputFacts(Provenance provenance)
{
    private const int MostDecimals = 4;

    /// <summary>The first of these that a thing has identifies it in a list.</summary>
    private static readonly string[] Identifiers =
    [
        "Id", "Name", "Title", "Revision", "Role", "Sounding", "Draught", "Requirement", "Tank",
    ];

    /// <summary>Levels of the records that the vessel's files do not have.</summary>
    private static readonly HashSet<string> Unspoken =
    [
        "Requirement", "OtherRequirements", "Criteria", "Items", "Points", "Answers",
        "History", "Survey", "Weighing", "Inclination", "Test", "Outstanding", "Alteration",
    ];

    private readonly HashSet<object> met = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> open = new(ReferenceEqualityComparer.Instance);

    /// <summary>Tanks and openings come first, so that their renaming is known wherever else they are named.</summary>
    public ComparedGroup Of(VesselModel vessel)
    {
        string[] first = [nameof(VesselModel.Tanks), nameof(VesselModel.Openings)];
        ComparedMember[] named = [.. Fields(vessel, first.Contains)];
        ComparedMember[] others = [.. Fields(vessel, name => !first.Contains(name) && name != nameof(VesselModel.Configurations))];
        IEnumerable<ComparedMember> hulls = vessel.Configurations is [{ Name: null } only]
            ? Of(only).Members
            : Field(nameof(VesselModel.Configurations), vessel.Configurations, null);
        return new ComparedGroup(GroupKind.Fields, [.. named, .. hulls, .. others]);
    }

    /// <summary>To the places that it was typed with, but at least as many as usual.</summary>
    public static ComparedValue Figure(double value, string unit, int leastDecimals)
    {
        if (!double.IsFinite(value))
        {
            return new ComparedText(unit == "°" ? "never" : "unbounded");
        }

        int decimals = Enumerable.Range(leastDecimals, MostDecimals + 1 - leastDecimals)
            .FirstOrDefault(places => Math.Abs(Math.Round(value, places) - value) < 1e-9, Math.Max(leastDecimals, 3));
        return new ComparedNumber(value, decimals, unit) { IsInput = true };
    }

    /// <summary>The stored properties of a record whose names pass a test.</summary>
    public IEnumerable<ComparedMember> Fields(object owner, Func<string, bool> wanted) =>
        [.. StoredInputs.Of(owner).Where(input => wanted(input.Name)).SelectMany(input => Field(input.Name, input.Value, owner))];

    public IEnumerable<ComparedMember> Field(string name, object? value, object? owner) => (name, value) switch
    {
        (_, Weight weight) when name == nameof(Weight) => Fields(weight, _ => true),
        ("Centre", Position(var x, var y, var z)) => [.. Field("Lcg", x, null), .. Field("Tcg", y, null), .. Field("Vcg", z, null)],
        (nameof(Requirement.Limit), double limit) when owner is Requirement { Quantity: var unit } =>
            [new ComparedMember([name], Vocabulary.Label(name), Figure(limit, Vocabulary.OfUnit(unit.Symbol).Unit, unit.Decimals))],
        _ => Of(value, name) is { } fact ? [new ComparedMember([name], Unspoken.Contains(name) ? "" : Vocabulary.Label(name), fact)] : [],
    };

    private static object? Identity(object? item) => item switch
    {
        null or string or double => item,
        _ => Identifiers.Select(name => Identity(item.GetType().GetProperty(name)?.GetValue(item)))
            .FirstOrDefault(found => found is not null),
    };

    private static ComparedGroup Lines(string text) =>
        ComparedGroup.Of(GroupKind.Lines, text.Split('\n').Select(line => new ComparedMember([line.Trim()], "", new ComparedText(line.Trim()))));

    private ComparedValue? Of(object? value, string name) => value switch
    {
        null or Delegate => null,
        string text => new ComparedText(text),
        bool flag => ComparedText.Of(flag),
        Enum choice => new ComparedText(Vocabulary.Label($"{choice}")),
        DateOnly date => new ComparedText(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        int count => Figure(count, "", 0),
        double figure => Measured(figure, name),
        Angle angle => Figure(angle.Degrees, "°", 1),
        Quantity unit => new ComparedText(unit.Symbol),
        UserText text => Lines(text.Text),
        UserFile file => new ComparedText($"picture {provenance.Files.First(digest => digest.Path == file.Path).Sha256[..12]}"),
        Configuration configuration => Of(configuration),
        IncliningTest test => IncliningFacts.Of(test, this),
        IDictionary pairs => Pairs(pairs, name),
        IEnumerable items => List([.. items], name),
        _ => HullFacts.Of(value) ?? Record(value),
    };

    /// <summary>
    /// A boat's lengths may be in metres or millimetres, so they get no unit. Speeds are shown in knots, as they are typed.
    /// </summary>
    private ComparedValue Measured(double value, string name) => (Vocabulary.Measure(name, 2), Boat: open.Any(record => record is Boat)) switch
    {
        (("t", _), true) => Figure(value, "kg", 0),
        (("kn", _), _) when open.Any(record => record is HighSpeedCraft) => Figure(value / Air.MetresPerSecondPerKnot, "kn", 0),
        ((not "°", _), true) => Figure(value, "", 0),
        (var (unit, decimals), _) => Figure(value, unit, unit is "m" or "t" ? decimals : 0),
    };

    private ComparedGroup Of(Configuration configuration) => new(
        GroupKind.Fields,
        [
            .. Fields(configuration, name => name is not (nameof(Configuration.Tables) or nameof(Configuration.Buoyancy))),
            .. HullFacts.Members(configuration, this),
        ]);

    /// <summary>A thing that stands elsewhere in full, such as a sail of a set, is only named.</summary>
    private ComparedValue? Record(object record)
    {
        if (record is not (Requirement or Criterion or LoadItem) && Identity(record) is string name && !met.Add(record))
        {
            return new ComparedText(name);
        }

        if (!open.Add(record))
        {
            return null;
        }

        Type type = record.GetType();
        IEnumerable<ComparedMember> variety = type.BaseType == typeof(object) || type.IsValueType
            ? []
            : Field("Variety", Vocabulary.Label(type.Name), null);
        var group = new ComparedGroup(GroupKind.Fields, [.. variety, .. Fields(record, _ => true)]);
        open.Remove(record);
        return group.Members.Count == 0 && type.Assembly != typeof(VesselModel).Assembly ? new ComparedText($"{record}") : group;
    }

    /// <summary>A tank at 0 % is a tank left out.</summary>
    private ComparedGroup Pairs(IDictionary pairs, string name) => ComparedGroup.Of(
        GroupKind.Entries,
        from object key in pairs.Keys
        let fills = name == nameof(Condition.Fills)
        let fact = fills && pairs[key] is 0.0 ? null : Of(pairs[key], fills ? "Fill" : name)
        where fact is not null
        select new ComparedMember([$"{key}"], key is Enum ? Vocabulary.Label($"{key}") : $"{key}", fact));

    private ComparedGroup List(object?[] items, string name)
    {
        bool figures = items.Length > 0 && items.All(item => item is ValueType and not Enum || Identity(item) is double);
        return ComparedGroup.Of(figures ? GroupKind.Table : GroupKind.Entries, items.Select((item, index) =>
        {
            ComparedValue fact = Of(item, name) ?? new ComparedText("none");
            string? title = (item as Criterion)?.Requirement.Title;
            return Identity(item) switch
            {
                string text => new ComparedMember([text], fact is ComparedGroup ? title ?? text : "", fact),
                double key => HullFacts.Row(key, "m", fact),
                _ when item is LightshipEntry entry => IncliningFacts.Entry(entry, fact),
                _ => new ComparedMember([$"{index + 1}"], $"no. {index + 1}", fact),
            };
        }));
    }
}
