using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Reads a heading as a known name followed by a unit and by words that only qualify it.</summary>
/// <remarks>Any other word makes the heading another quantity: "Trim angle" is not the trim.</remarks>
internal sealed partial class HeadingParser(Schema schema)
{
    private const int Longest = 120;

    private static readonly FrozenSet<string> Qualifiers = FrozenSet.Create(
        ("at from of to by the above abv about and is when for zero pt point origin ref datum ve pos positive neg negative "
        + "ap fp mid ms midship midships amidship amidships fwd forward aft abaft stern head bow port stbd starboard cl "
        + "centreline centerline base baseline line bl keel moulded molded mld mean total tot sw salt sea seawater water full max "
        + "maximum net transverse trans lcf ext extr extreme usk bok underside bottom fw fresh").Split(' '));

    private static readonly string[] AngleQualifiers = ["angle", "heel", "immersion", "flooding", "downflooding"];

    private static readonly (Field Field, string[] Words)[] DraughtKinds =
    [
        (Fields.DraughtAtLcf, ["lcf"]),
        (Fields.DraughtAft, ["ap", "aft", "stern"]),
        (Fields.DraughtForward, ["fp", "fwd", "forward", "bow"]),
        (Fields.DraughtToKeel, ["ext", "extr", "extreme", "usk", "bok", "underside", "bottom", "keel"]),
    ];

    private readonly ILookup<string, (Field Field, int Rank, bool NeedsUnit)> names = schema.Nameable
        .SelectMany(field => field.Names.Select((name, rank) => (Name: name.TrimEnd('?'), Use: (field, rank, name.EndsWith('?')))))
        .ToLookup(name => name.Name, name => name.Use);

    private readonly Dictionary<string, Field> keys = schema.Nameable.Reverse()
        .DistinctBy(field => field.Key, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(field => field.Key, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, ColumnHeading> parsed = [];

    /// <summary>Returns whether a cell's text could stand in a row of units under the headings.</summary>
    public static bool IsUnitOrRemark(string text) => text.Length <= Longest && Remainder(NormalText.Fold(text), []) is var rest
        && (rest.Length == 0 ? text.Any(char.IsLetter) : TableUnits.IsAny(rest));

    /// <summary>Reads the unit and remarks of a heading that the user has assigned to a field, whatever its name.</summary>
    public static ColumnHeading As(Field field, string text)
    {
        string folded = NormalText.Fold(text[..Math.Min(text.Length, Longest)]);
        string? unit = Boundary().Matches(folded).Select(end => Remainder(folded[end.Index..], []))
            .Concat(Bracketed().Matches(folded).Select(part => part.Value))
            .FirstOrDefault(rest => TableUnits.Factor(field.Quantity, rest) is not null);
        return new ColumnHeading(field) { Unit = unit, Remarks = folded };
    }

    public ColumnHeading Parse(string text)
    {
        if (text.Length is 0 or > Longest)
        {
            return ColumnHeading.Unknown;
        }

        if (!parsed.TryGetValue(text, out ColumnHeading? heading))
        {
            string folded = NormalText.Fold(text);
            heading = keys.TryGetValue(text, out Field? field)
                ? new ColumnHeading(field)
                : AsHeel(folded) ?? ByUnit(folded) ?? ByName(text) ?? InParts(text) ?? ColumnHeading.Unknown;
            parsed[text] = heading;
        }

        return heading;
    }

    /// <summary>Returns the words of a heading that remain when qualifiers such as "from", "midships" or "moulded" are removed.</summary>
    private static string Remainder(string folded, string[] alsoQualifiers)
    {
        string[] words =
            [.. Words(Directions.Perpendiculars(folded)).Where(word => !Qualifiers.Contains(word) && !alsoQualifiers.Contains(word))];
        return string.Join(' ', words is ["in", _, ..] ? words[1..] : words);
    }

    private static IEnumerable<string> Words(string folded) => Word().Matches(folded).Select(word => word.Value);

    private static ColumnHeading? Qualified(Field field, string rest)
    {
        string[] also = field.Quantity == ColumnQuantity.Angle ? AngleQualifiers : [];
        string all = Remainder(rest, also);
        string outside = Remainder(Bracketed().Replace(rest, " "), also);
        IEnumerable<string> inside = Bracketed().Matches(rest).SelectMany(part => part.Value.Split(',').Concat(Words(part.Value).Take(1)));
        if (outside.Length > 0 && !TableUnits.IsAny(outside) && !TableUnits.IsAny(all))
        {
            return null;
        }

        string? unit = all.Length == 0 || field.Quantity == ColumnQuantity.Text ? null
            : inside.Prepend(outside).Prepend(all).FirstOrDefault(part => TableUnits.Factor(field.Quantity, part) is not null) ?? all;
        return new ColumnHeading(Refine(field, [.. Words(Directions.Perpendiculars(rest))])) { Unit = unit, Remarks = rest };
    }

    /// <summary>Returns the field that qualifying words make of a draught; null for a fresh-water displacement.</summary>
    private static Field? Refine(Field field, string[] words)
    {
        if (field == Fields.Draught)
        {
            return DraughtKinds.FirstOrDefault(kind => words.Intersect(kind.Words).Any()).Field ?? field;
        }

        return field == Fields.Displacement && words.Intersect(["fw", "fresh"]).Any() ? null : field;
    }

    private ColumnHeading? AsHeel(string folded)
    {
        if (schema.Across != Fields.Heel || HeelHeading().Match(folded) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        string rest = parts["rest"].Value.Replace('°', ' ');
        string[] words = [.. Words(rest).Where(word => TableUnits.Factor(ColumnQuantity.Angle, word) != 1)];
        string unit = string.Join(' ', words.Except(["kn", "gz", "heel", "p", "port", "s", "stbd", "starb", "starboard"]));
        double heel = double.Parse(parts["heel"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        string? lever = words.Prepend(parts["lever"].Value).FirstOrDefault(word => word is "kn" or "gz");
        if (Math.Abs(heel) > 180 || (unit.Length > 0 && TableUnits.Factor(ColumnQuantity.Length, unit) is null))
        {
            return null;
        }

        return new ColumnHeading(lever == "gz" ? Fields.Gz : Fields.Kn)
        {
            Heel = (words.Any(word => word is "p" or "port") ? -Math.Abs(heel) : heel) + 0.0,
            IsBareHeel = lever is null,
            Unit = unit.Length > 0 ? unit : null,
        };
    }

    /// <summary>Matches a heading to the name that leaves a fitting unit after it ("TK (m)" is not TKM), else to the longest.</summary>
    private ColumnHeading? ByName(string text) => (
        from end in Boundary().Matches(text).Select(match => match.Index).Append(text.Length)
        from use in names[NormalText.Squash(text[..end])]
        let heading = Qualified(use.Field, Unbalanced().Replace(NormalText.Fold(text[end..]), ""))
        let fits = heading?.Unit is { } unit && TableUnits.Factor(use.Field.Quantity, unit) is not null
        where heading is not null && (fits || !use.NeedsUnit)
        orderby fits descending, end descending
        select heading with { Rank = use.Rank }).FirstOrDefault();

    /// <summary>Parses a heading split by a slash: a name in two languages, or a corner that names both the rows and the columns.</summary>
    private ColumnHeading? InParts(string text) => text.Split('/', '\\') is { Length: 2 } parts
        ? parts.Where(part => !TableUnits.IsAny(Word().Match(part).Value)).Select(part => ByName(part.Trim())).OfType<ColumnHeading>()
            .OrderBy(heading => heading.Field == schema.Across).FirstOrDefault()
        : null;

    /// <summary>Recognises the MCT column by its unit alone, since nothing else is measured in t·m/cm.</summary>
    private ColumnHeading? ByUnit(string folded) => MomentPerCentimetre().IsMatch(folded) && keys.TryGetValue("mct", out Field? mct)
        ? new ColumnHeading(mct) { Unit = "t.m/cm" }
        : null;

    [GeneratedRegex("""[\p{L}\p{N}°%'"]+""")]
    private static partial Regex Word();

    /// <summary>Matches the end of a word, also inside camelCase, but not inside "T.K.M.".</summary>
    [GeneratedRegex(@"(?<=[\p{L}\p{N}∆])(?=[^\p{L}\p{N}])(?!(?<=\b\p{L})\.\p{L})|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Boundary();

    [GeneratedRegex(@"[(\[][^)\]]*[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^[)\]]")]
    private static partial Regex Unbalanced();

    [GeneratedRegex(
        "^(?<lever>kn|gz)?(?:[ _(=:@]|sin|at|heel|angle|phi|φ|θ)*"
        + "(?<heel>[-+]?[0-9]{1,3}(?:[.,][0-9]+)?(?:e[-+]0[0-2])?)(?<rest>(?![0-9.,]).*)$")]
    private static partial Regex HeelHeading();

    [GeneratedRegex(@"[ ,(\[](t.?m/cm|тм/см)[)\]]?$")]
    private static partial Regex MomentPerCentimetre();
}
