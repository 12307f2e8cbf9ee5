using System.Globalization;
using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>A trim that a title gives.</summary>
/// <param name="Metres">As written, or by the stern if it is <paramref name="Worded"/>.</param>
/// <param name="Worded">The title says which end is deeper, so the table's own sign does not apply.</param>
/// <param name="Cell">Where it is said.</param>
internal sealed record TitledTrim(double Metres, bool Worded, SheetCell Cell);

/// <summary>What the titles above a row, and the name of its sheet, have said so far.</summary>
internal sealed partial record Caption
{
    private const int Longest = 300;
    private const string Number = @"(?<number>[-+]?[0-9]{0,6}[.,]?[0-9]{1,9})(?![0-9]) ?(?<unit>(?:mm|cm|m|metres?|meters?|ft|feet)\b)?";
    private const string Way = @"(?:[ ,(_]*(?:by |the )*(?<way>stern|aft|head|bow|fwd|forward|[af]$)\b)?";

    public TitledTrim? Trim { get; init; }

    /// <summary>In metres.</summary>
    public double? AssumedKg { get; init; }

    public bool MentionsKn { get; init; }

    public bool MentionsGz { get; init; }

    /// <summary>A KG is called assumed, as it is over a table of GZ. One that is not may only be that for which she was trimmed.</summary>
    public bool MentionsAssumed { get; init; }

    /// <summary>Of the water, in t/m³, and where it is said.</summary>
    public (double Value, SheetCell Cell)? Density { get; init; }

    /// <summary>The titles since the last row of figures, the nearest first: one of them may name a tank.</summary>
    public Title? Titles { get; init; }

    /// <summary>The name of a sheet, which among several may be just the trim.</summary>
    public static Caption OfSheet(string name, bool isOneOfSeveral)
    {
        var cell = new SheetCell(name, 0, 0);
        Caption caption = new Caption().With(name, cell, follows: false);
        return caption.Trim is null && BareTrim().Match(NormalText.Fold(name)) is { Success: true } bare
            && (isOneOfSeveral || !name.All(char.IsDigit))
            ? caption with { Trim = TrimOf(bare, cell) }
            : caption;
    }

    /// <param name="line">A title or a note.</param>
    /// <param name="cell">Its first cell.</param>
    /// <param name="follows">No row of figures stands between it and the last title.</param>
    public Caption With(string line, SheetCell cell, bool follows)
    {
        line = line[..Math.Min(line.Length, Longest)];
        string text = NormalText.Fold(line).Replace('_', ' ');
        TitledTrim? trim = TrimTitle().Match(text) is { Success: true } stated ? TrimOf(stated, cell)
            : LevelTitle().IsMatch(text) ? new TitledTrim(0, true, cell)
            : null;
        bool restates = follows && Trim is { Worded: true } && trim is { Worded: false } && Math.Abs(trim.Metres) == Math.Abs(Trim.Metres);
        return new Caption
        {
            Trim = restates ? Trim : trim ?? Trim,
            AssumedKg = KgTitle().Match(text) is { Success: true } kg ? Metres(kg) : AssumedKg,
            MentionsKn = MentionsKn || KnWord().IsMatch(text),
            MentionsGz = MentionsGz || GzWord().IsMatch(text),
            MentionsAssumed = MentionsAssumed || AssumedWord().IsMatch(text),
            Density = DensityTitle().Match(text) is { Success: true } density ? (Metres(density), cell) : Density,
            Titles = new Title(line, cell, follows ? Titles : null),
        };
    }

    private static TitledTrim TrimOf(Match match, SheetCell cell)
    {
        double metres = Metres(match);
        return Directions.Sign(ColumnQuantity.Trim, match.Groups["way"].Value) is { } sign ? new TitledTrim(sign * Math.Abs(metres), true, cell)
            : Directions.Positive(ColumnQuantity.Trim, match.Groups["remark"].Value) is { } positive
                ? new TitledTrim(positive * metres, true, cell)
            : new TitledTrim(metres, false, cell);
    }

    private static double Metres(Match match)
    {
        string number = match.Groups["number"].Value;
        double factor = match.Groups["unit"].Captures.Select(unit => TableUnits.Factor(ColumnQuantity.Length, unit.Value)).FirstOrDefault() ?? 1;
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

/// <summary>A line of text among the rows, with those just above it.</summary>
internal sealed class Title(string text, SheetCell cell, Title? above)
{
    public string Text => text;

    public SheetCell Cell => cell;

    public Title? Above => above;

    public IEnumerable<Title> Upward()
    {
        for (Title? title = this; title is not null; title = title.Above)
        {
            yield return title;
        }
    }
}
