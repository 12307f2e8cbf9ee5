namespace BookletGen.Documents;

/// <summary>A table cell: a number, text, or nothing.</summary>
internal sealed record Cell
{
    public static Cell Empty { get; } = new();

    /// <summary>What the cell says, where it holds no <see cref="Number"/>.</summary>
    public IReadOnlyList<Inline> Text { get; init; } = [];

    public Number? Number { get; init; }

    /// <summary>A sign that stands before the number, such as "≥".</summary>
    public string? Prefix { get; init; }

    /// <summary>How many columns the cell covers.</summary>
    public int Span { get; init; } = 1;

    public bool Bold { get; init; }

    /// <summary>The name by which a <see cref="Formula"/> refers to this cell; unique in the document, and free of braces.</summary>
    public string? Id { get; init; }

    /// <summary>
    /// What the workbook holds in place of the value: an Excel formula without its "=", in which <c>{id}</c> stands for the
    /// cell of that <see cref="Id"/> and <c>{first}:{last}</c> for a range. It must give the value that the cell prints. An
    /// empty cell may carry one too; it is then formatted by <see cref="Decimals"/>.
    /// </summary>
    public string? Formula { get; init; }

    /// <summary>The decimal places for a number that a formula or the user may put in a cell that has no <see cref="Number"/>.</summary>
    public int? Decimals { get; init; }

    /// <summary>The workbook's defined name for this cell, such as <c>Displacement</c>.</summary>
    public string? DefinedName { get; init; }

    /// <summary>What the user may type into the cell. A sheet with any such cell is protected everywhere else.</summary>
    public Entry? Entry { get; init; }

    /// <summary>The opening words of a verdict, given by the cell's formula, that the workbook shows green. Others are red.</summary>
    public string? Approval { get; init; }

    /// <summary>Returns a cell that holds text exactly as given.</summary>
    public static Cell Of(string text) => new() { Text = Inline.Plain(text) };

    /// <summary>Returns a cell that holds the number, or a dash if the number is null.</summary>
    public static Cell Of(Number? number) => number is null ? Of("–") : new() { Number = number };

    /// <summary>Returns a cell that holds a value to so many decimal places, or a dash if the value is null.</summary>
    public static Cell Of(double? value, int decimals) => value is { } known ? Of(new Number(known, decimals)) : Of("–");
}

/// <summary>What may be typed into a workbook cell.</summary>
/// <param name="Prompt">Tells the user what belongs there, and again when an entry is refused.</param>
internal abstract record Entry(string Prompt);

internal sealed record NumberEntry(double Least, double Greatest, string Prompt) : Entry(Prompt);

internal sealed record ChoiceEntry(IReadOnlyList<string> Choices, string Prompt) : Entry(Prompt);

internal sealed record TextEntry(string Prompt) : Entry(Prompt);
