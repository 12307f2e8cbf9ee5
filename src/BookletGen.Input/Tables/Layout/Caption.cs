using System.Globalization;
using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>A trim that a title gives.</summary>
/// <param name="Metres">The trim as written, or by the stern if <paramref name="Worded"/>.</param>
/// <param name="Worded">Whether the title says which end is deeper, so that the table's own sign does not apply.</param>
/// <param name="Cell">The title's first cell.</param>
internal sealed record TitledTrim(double Metres, bool Worded, SheetCell Cell);

/// <summary>What the titles above a row, and the name of its sheet, have said so far.</summary>
/// <param name="Trim">The trim that a title gives.</param>
/// <param name="AssumedKg">The KG that a title gives, in metres.</param>
/// <param name="Density">The density of water that a title gives, in t/m³, and the title's cell.</param>
/// <param name="Titles">The nearest title above the row, linked to the titles just above it. One of them may name a tank.</param>
internal sealed partial record Caption(
    TitledTrim? Trim = null, double? AssumedKg = null, (double Value, SheetCell Cell)? Density = null, Title? Titles = null)
{
    private const int Longest = 300;
    private const string Number = @"(?<number>[-+]?[0-9]{0,6}[.,]?[0-9]{1,9})(?![0-9]) ?(?<unit>(?:mm|cm|m|metres?|meters?|ft|feet)\b)?";
    private const string Way = @"(?:[ ,(_]*(?:by |the )*(?<way>stern|aft|head|bow|fwd|forward|[af]$)\b)?";

    public bool MentionsKn { get; init; }

    public bool MentionsGz { get; init; }

    /// <summary>Whether a title calls a KG "assumed", as over a GZ table. Any other KG may only have been used to find trim.</summary>
    public bool MentionsAssumed { get; init; }

    /// <summary>Returns what a sheet's name says of its rows. Among several sheets, a name that is just a number is a trim.</summary>
    public static Caption OfSheet(string name, bool isOneOfSeveral)
    {
        var cell = new SheetCell(name, 0, 0);
        Caption caption = new Caption().With(name, cell, follows: false);
        return caption.Trim is null && BareTrim().Match(NormalText.Fold(name)) is { Success: true } bare
            && (isOneOfSeveral || !name.All(char.IsDigit))
            ? caption with { Trim = TrimOf(bare, cell) }
            : caption;
    }

    /// <summary>Returns the caption after one more title line; <paramref name="follows"/> if the line before was a title too.</summary>
    public Caption With(string line, SheetCell cell, bool follows)
    {
        line = line[..Math.Min(line.Length, Longest)];
        string text = NormalText.Fold(line).Replace('_', ' ');
        TitledTrim? level = LevelTitle().IsMatch(text) ? new TitledTrim(0, true, cell) : null;
        TitledTrim? trim = TrimTitle().Match(text) is { Success: true } stated ? TrimOf(stated, cell) : level;
        bool restates = follows && Trim is { Worded: true } && trim is { Worded: false } && Math.Abs(trim.Metres) == Math.Abs(Trim.Metres);
        return new Caption
        {
            Trim = restates ? Trim : trim ?? Trim,
            AssumedKg = KgTitle().Match(text) is { Success: true } kg ? Metres(kg) : AssumedKg,
            MentionsKn = MentionsKn || KnWord().IsMatch(text),
            MentionsGz = MentionsGz || GzWord().IsMatch(text),
            MentionsAssumed = MentionsAssumed || AssumedWord().IsMatch(text),
            Density = DensityTitle().Match(text) is { Success: true } density ? (Metres(density), cell) : Density,
            Titles = new Title(line, follows ? Titles : null),
        };
    }

    private static TitledTrim TrimOf(Match match, SheetCell cell)
    {
        double metres = Metres(match);
        int? namedEnd = Directions.Sign(ColumnQuantity.Trim, match.Groups["way"].Value);
        int? positiveEnd = Directions.Positive(ColumnQuantity.Trim, match.Groups["remark"].Value);
        double? byTheStern = (namedEnd * Math.Abs(metres)) ?? (positiveEnd * metres);
        return new TitledTrim(byTheStern ?? metres, Worded: byTheStern is not null, cell);
    }

    private static double Metres(Match match)
    {
        string number = match.Groups["number"].Value;
        string unit = match.Groups["unit"].Captures.FirstOrDefault()?.Value ?? "";
        double factor = TableUnits.Factor(ColumnQuantity.Length, unit) ?? 1;
        bool thousands = factor < 0.01 && WrittenNumber.Parse(number) is { HasTwoReadings: true };
        return double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture) * (thousands ? 1 : factor);
    }

    [GeneratedRegex(
        @"(?<!(?:to|change|changing|per|cm) )\btrim ?(?:[(\[](?:(?<unit>mm|cm|m|ft)|(?<remark>[^)\]]*))[)\]])?"
        + "(?:by |the |(?<way>stern|aft|head|bow|fwd|forward)|of|[ =:,])*"
        + Number + @"(?![.,]?[0-9]| ?(?:°|deg))(?: ?[(\[](?<remark>[^)\]]*(?:\+|-|pos|neg)[^)\]]*)[)\]]|" + Way + ")"
        + @"|(?<![\w.,-])" + Number + " (?:(?<way>stern|aft|head|bow|fwd|forward) trim|trim(?= by)" + Way + ")")]
    private static partial Regex TrimTitle();

    [GeneratedRegex("^(?:t ?=? ?)?" + Number + Way + "$")]
    private static partial Regex BareTrim();

    [GeneratedRegex(@"\b(?:even keel|level keel|(?:level|zero|no) trim|trim[ =:,]+level)\b|^level$")]
    private static partial Regex LevelTitle();

    [GeneratedRegex(@"\b(?:kg|vcg|pole height) ?(?:[(\[](?<unit>mm|cm|m|ft)[)\]])?(?:assumed|of|[ =:,])*" + Number)]
    private static partial Regex KgTitle();

    [GeneratedRegex(@"\b(?:density|specific gravity)(?: of water)?[ =:,]*(?<number>[01][.,][0-9]{1,9})")]
    private static partial Regex DensityTitle();

    [GeneratedRegex(@"\bkn\b")]
    private static partial Regex KnWord();

    [GeneratedRegex(@"\b(?:assum|pole height)")]
    private static partial Regex AssumedWord();

    [GeneratedRegex(@"\b(?:gz|righting (?:lever|arm)s?)\b")]
    private static partial Regex GzWord();
}

/// <summary>A line of text among a table's rows, linked to the title just above it.</summary>
internal sealed class Title(string text, Title? above)
{
    public string Text => text;

    public Title? Above => above;

    public IEnumerable<Title> Upward()
    {
        for (Title? title = this; title is not null; title = title.Above)
        {
            yield return title;
        }
    }
}
