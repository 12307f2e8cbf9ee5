namespace BookletGen.Stability.Rules.SmallCraft.Worksheets;

/// <summary>
/// A named quantity on a calculation sheet. Other formulas show it by its symbol, in which <c>~x~</c> is a subscript. Its key is its name
/// in results.json, or for an input its key in the vessel file.
/// </summary>
internal sealed class SheetFigure(string key, string symbol, string title, Quantity unit, Term formula) : Term(formula.Value, formula.Gap)
{
    public string Key => key;

    public string Symbol => symbol;

    public string Title => title;

    public Quantity Unit => unit;

    public Term Formula => formula;

    public string Clause { get; init; } = "";

    /// <summary>The heading on the sheet that the figure stands under.</summary>
    public string Part { get; init; } = "";

    /// <summary>Whether the figure is read from the vessel file rather than calculated.</summary>
    public bool IsGiven { get; init; }

    public static SheetFigure Given(string key, string symbol, string title, Quantity unit, double? value, string part = "") =>
        new(key, symbol, title, unit, value is { } known ? known : Needs(key)) { IsGiven = true, Part = part };
}

/// <summary>
/// A table on a calculation sheet, with a row for each of one or more things, such as sections or materials. The key is its name in
/// results.json, and the subject says what a row stands for. A figure that a row lacks is left blank.
/// </summary>
internal sealed record FigureTable(string Key, string Title, string Subject, IReadOnlyList<FigureRow> Rows);

internal sealed record FigureRow(string Name, IReadOnlyList<SheetFigure> Figures);
