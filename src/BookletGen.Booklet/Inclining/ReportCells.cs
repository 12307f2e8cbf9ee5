namespace BookletGen.Booklet.Inclining;

/// <summary>The ids by which the tables of one report reach each other's cells in the workbook.</summary>
/// <param name="Report">The prefix that sets this report's ids apart from those of any other report in the document.</param>
internal readonly record struct ReportCells(string Report)
{
    /// <summary>Returns a named cell as a formula refers to it.</summary>
    public string this[string name] => $"{{{Id(name)}}}";

    public string Id(string name) => $"{Report}.{name}";

    /// <summary>Returns a cell with the id of a name, and with its formula if it has one.</summary>
    public Cell Named(string name, Cell cell, string? formula = null) => cell with { Id = Id(name), Formula = formula };
}
