using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>Finds each field's column under one header, and only when asked, so that a fault in an unused column does no harm.</summary>
internal sealed class ColumnFinder(TableBlock block, TableEntry entry, DecimalMarks marks, TableDiagnostics report)
{
    private readonly ILookup<Field?, ColumnHeading> headings =
        block.Headings.Where(heading => heading.Heel is null).ToLookup(heading => heading.Field);
    private readonly Dictionary<Field, TableColumn?> chosen = [];
    private readonly Dictionary<Field, bool> filled = [];
    private TableColumn[]? levers;
    private DecimalMarks? leverMarks;

    public TableBlock Block => block;

    public TableEntry Entry => entry;

    public DecimalMarks Marks => marks;

    public TableDiagnostics Report => report;

    /// <summary>The columns that are headed by a heel, save those that are blank throughout. KN governs if GZ is given too.</summary>
    public IReadOnlyList<TableColumn> Levers => levers ??=
    [
        .. Preferring(block.Headings.Where(heading => heading.Heel is not null && IsFilled(heading)), heading => heading.Field != Fields.Gz)
            .Select(Open).OfType<TableColumn>(),
    ];

    /// <summary>The decimal marks seen in the columns of levers, pooled because all hold the same quantity.</summary>
    public DecimalMarks LeverMarks =>
        leverMarks ??= TableColumn.MarksOf(block.Headings.Where(heading => heading.Heel is not null).SelectMany(block.CellsUnder));

    /// <summary>The columns that have been read, from left to right.</summary>
    public IEnumerable<TableColumn> Used =>
        chosen.Values.OfType<TableColumn>().Concat(levers ?? []).OrderBy(column => column.Heading.Index);

    /// <summary>The column for a field; null if there is none, or with an error if the choice of column or its unit is unclear.</summary>
    public TableColumn? this[Field field] => chosen.TryGetValue(field, out TableColumn? column) ? column : chosen[field] = Choose(field);

    /// <summary>Returns whether a field has a column with anything in it.</summary>
    public bool Has(Field field) => filled.TryGetValue(field, out bool has) ? has : filled[field] = headings[field].Any(IsFilled);

    /// <summary>Whether most of a column is numbers.</summary>
    public bool HoldsNumbers(ColumnHeading heading) => CellsUnder(heading).Count(WrittenNumber.IsNumber) * 2 > block.Rows.Count;

    private bool IsFilled(ColumnHeading heading) => CellsUnder(heading).Any(text => !NormalText.IsPlaceholder(text));

    private IEnumerable<string> CellsUnder(ColumnHeading heading) => block.CellsUnder(heading).Select(cell => cell.Text);

    private TableColumn? Choose(Field field)
    {
        ColumnHeading[] candidates = [.. Preferring(Preferring(headings[field], IsFilled), HasNoWrongUnit)];
        if (field.Quantity == ColumnQuantity.Text)
        {
            candidates = [.. candidates.GroupBy(heading => heading.Rank).OrderBy(rank => rank.Key).Take(1).SelectMany(rank => rank)];
        }

        if (candidates.Skip(1).FirstOrDefault(other => !CellsUnder(other).SequenceEqual(CellsUnder(candidates[0]))) is { } rival)
        {
            SheetCell first = candidates[0].Cell;
            string pick = first.Text.Equals(rival.Cell.Text, StringComparison.OrdinalIgnoreCase)
                ? $"{(block.Sheet.IsTransposed ? first.Line : first.Column)}"
                : $"\"{first.Text}\"";
            report.Error(
                block.Sheet.Place(rival.Cell), $"both `{first.Quoted}` and `{rival.Cell.Quoted}` could be the {field.Key} column",
                $"say which in the table's entry, by its heading or its number, as in `columns: {{{field.Key}: {pick}}}`");
            return null;
        }

        return candidates is [var only, ..] ? Open(only) : null;
    }

    /// <summary>Returns the headings that pass a test, or all of them if none does.</summary>
    private static IEnumerable<ColumnHeading> Preferring(IEnumerable<ColumnHeading> all, Func<ColumnHeading, bool> test) =>
        all.Any(test) ? all.Where(test) : all;

    private static bool HasNoWrongUnit(ColumnHeading heading) =>
        heading.Unit is null || TableUnits.Factor(heading.Field!.Quantity, heading.Unit) is not null;

    private TableColumn? Open(ColumnHeading heading)
    {
        Field field = heading.Field!;
        string? stated = entry.Units.GetValueOrDefault(field) ?? (field == Fields.Gz ? entry.Units.GetValueOrDefault(Fields.Kn) : null);
        string? unit = stated ?? heading.Unit;
        double? factor = unit is null ? TableUnits.Usual(field.Quantity) : TableUnits.Factor(field.Quantity, unit);
        bool amongFeet = block.Headings.Any(other => TableUnits.Factor(ColumnQuantity.Length, other.Unit ?? "") == TableUnits.Foot);
        bool isPerInch = field.Quantity is ColumnQuantity.MassPerInch or ColumnQuantity.MomentPerInch;
        bool isPlainTons = unit is not null && TableUnits.IsPlainTons(unit);
        Source place = block.Sheet.Place(heading.Cell);
        string remedy = $"say the unit in the table's entry, as `units: {{{field.Key}: …}}` with {TableUnits.Examples(field.Quantity)}";
        if (factor is null || (isPlainTons && amongFeet && stated is null && !isPerInch))
        {
            string fault = factor is null ? $"has '{unit}' where its unit should be" : "could be in long, short or metric tons";
            report.Error(place, $"`{heading.Cell.Quoted}` {fault}", remedy);
            return null;
        }

        bool needsUnit = !isPerInch && field.Quantity is not (ColumnQuantity.Text or ColumnQuantity.Angle or ColumnQuantity.Density);
        if (unit is null && amongFeet && needsUnit && heading.Cell.Text != field.Key)
        {
            report.WarnOfData(place, $"`{heading.Cell.Quoted}` gives no unit and is taken as metric, in a table that has feet", remedy);
        }

        // Tons per inch are long tons.
        return isPerInch && isPlainTons
            ? new TableColumn(heading with { Unit = null }, TableUnits.Usual(field.Quantity), this)
            : new TableColumn(heading with { Unit = unit }, factor.Value, this);
    }
}
