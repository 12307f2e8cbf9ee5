namespace BookletGen.Stability.Rules.SmallCraft.Working;

/// <summary>A named quantity on a calculation sheet. Other formulas refer to it by its symbol.</summary>
/// <param name="key">Its name in results.json, or for an input its key in the vessel file.</param>
/// <param name="symbol">In which <c>~x~</c> is a subscript.</param>
/// <param name="title">What it is, in our words.</param>
/// <param name="unit">Of its value.</param>
/// <param name="formula">How it is found.</param>
internal sealed class SheetFigure(string key, string symbol, string title, Quantity unit, Term formula) : Term(formula.Value, formula.Gap)
{
    public string Key => key;

    public string Symbol => symbol;

    public string Title => title;

    public Quantity Unit => unit;

    public Term Formula => formula;

    public string Clause { get; init; } = "";

    /// <summary>The heading that it stands under.</summary>
    public string Part { get; init; } = "";

    /// <summary>Read from the vessel file, not calculated.</summary>
    public bool IsGiven { get; init; }

    public static SheetFigure Given(string key, string symbol, string title, Quantity unit, double? value, string part = "") =>
        new(key, symbol, title, unit, value is { } known ? known : Needs(key)) { IsGiven = true, Part = part };
}

/// <summary>The same few figures for each of several things, such as sections or materials.</summary>
/// <param name="Key">Its name in results.json.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Subject">What a row stands for.</param>
/// <param name="Rows">At least one. A figure that a row lacks is left blank.</param>
internal sealed record FigureTable(string Key, string Title, string Subject, IReadOnlyList<FigureRow> Rows);

internal sealed record FigureRow(string Name, IReadOnlyList<SheetFigure> Figures);
