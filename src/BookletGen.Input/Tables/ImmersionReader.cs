using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

/// <summary>Reads the heels that immerse the openings and the deck edge: a column for each, or a row for each point.</summary>
internal static class ImmersionReader
{
    private static readonly Field DeckEdge = new(ImmersionTable.DeckEdge, ColumnQuantity.Angle, "deck");
    private static readonly Field Opening = new("opening", ColumnQuantity.Text, "openingid id point") { CarriesDown = true };
    private static readonly Field AngleOfPoint = new("angle", ColumnQuantity.Angle, "heel immersion flooding downflooding flood θf φf");

    /// <summary>Reads and audits a table of immersion angles; null, with errors, if it cannot be read.</summary>
    /// <remarks>An angle far from what the <paramref name="estimates"/>, an intact hull's cross curves, imply draws a warning.</remarks>
    public static ImmersionTable? Read(
        YamlValue entry, ReadContext context, IReadOnlyList<Opening> openings, HydrostaticTable? hydrostatics,
        CrossCurveTable? estimates = null)
    {
        Dictionary<string, Field> fields = openings.ToDictionary(
            o => o.Id, o => new Field(o.Id, ColumnQuantity.Angle, NormalText.Squash(o.Name)), StringComparer.OrdinalIgnoreCase);
        fields.TryAdd(DeckEdge.Key, DeckEdge);
        var schema = new Schema(
            "table of immersion angles", [Grids.Keys, [.. fields.Values, AngleOfPoint]], [Fields.Trim, Opening], Across: Opening);
        InputTable table = WithoutDeckSheet(InputTable.Load(entry, schema, context, hydrostatics));
        Dictionary<ColumnFinder, Field[]> present =
            table.Blocks.ToDictionary(columns => columns, columns => fields.Values.Where(columns.Has).ToArray());

        IEnumerable<(string, TableFigure?)> Points(TableRow row)
        {
            if (present[row.Columns] is [_, ..] columns)
            {
                return columns.Select(field => (field.Key, AngleOf(row, field)));
            }

            string? id = row.Text(Opening) ?? (!row.Has(Opening) && openings is [var only] ? only.Id : null);
            if (id is not null && fields.TryGetValue(id, out Field? known))
            {
                return [(known.Key, AngleOf(row, AngleOfPoint))];
            }

            table.Report.Error(
                row.Has(Opening) ? row.Place(Opening) : row.HeaderSource,
                id is null ? "the table does not say which opening these angles are for" : $"there is no opening '{id}'",
                id is null ? "head each column of angles with an id from the `openings` table" : Spelling.Suggest(id, fields.Keys));
            return [];
        }

        if (Grids.Read(table, context, hydrostatics, Points, id => id) is not { } grid)
        {
            return null;
        }

        string[] unlisted = WarnOfUnusedColumns(table, fields.Keys);
        bool hasColumnForEach = present.Values.Any(columns => columns.Length > 0);
        grid = Unsigned(grid, table.Report);
        ImmersionAudit.Check(grid, openings, hydrostatics, estimates, table.Report);
        table.Describe(context, $"angles for {TableDescription.List(grid.Columns)}; {Layers.Summary(grid.Layers)}");
        TrimGrid angles = grid.ToTrimGrid(row => row.Values.Select(figure => figure.Value));
        return table.Report.Failed ? null : new ImmersionTable(grid.Columns, angles) { Unlisted = hasColumnForEach ? unlisted : [] };
    }

    private static TableFigure? AngleOf(TableRow row, Field field)
    {
        TableColumn? column = row.Columns[field];
        return column is not null && NormalText.IsNever(column.Cells[row.Index].Text)
            ? new TableFigure(double.PositiveInfinity, column.Cells[row.Index], column.Scale)
            : column?.Figure(row.Index, blankRemedy: "give the angle, or write `never` if it stays dry at every heel");
    }

    /// <summary>Drops a worksheet that gives only the deck edge, whose waterlines cannot share the openings' grid.</summary>
    private static InputTable WithoutDeckSheet(InputTable table)
    {
        bool HasOpening(ColumnFinder columns) => table.Schema.Required[^1].Any(field => field != DeckEdge && columns.Has(field));

        HashSet<Source> withOpenings = [.. table.Blocks.Where(HasOpening).Select(columns => columns.Block.Sheet.Source)];
        bool IsKept(TableRow row) =>
            row.Entry.Sheets.Count > 0 || row.Source.Sheet is null || withOpenings.Contains(row.Columns.Block.Sheet.Source);

        return withOpenings.Count == 0 ? table : table with { Rows = [.. table.Rows.Where(IsKept)] };
    }

    /// <summary>Warns of each unused column of numbers, since it may be an opening that the booklet would leave out.</summary>
    /// <returns>The headings of the unused columns that could be angles, having no other unit.</returns>
    private static string[] WarnOfUnusedColumns(InputTable table, IEnumerable<string> ids)
    {
        var unlisted = new List<string>();
        foreach ((ColumnFinder columns, ColumnHeading heading) in table.Blocks
            .SelectMany(columns => columns.Block.Headings.Select(heading => (Of: columns, Heading: heading)))
            .Where(column => column.Heading is { Field: null, Cell.IsBlank: false } && column.Of.HoldsNumbers(column.Heading))
            .DistinctBy(column => column.Heading.Cell.Text))
        {
            table.Report.WarnOfData(
                columns.Block.Sheet.Place(heading.Cell), $"`{heading.Cell.Quoted}` is not the id of an opening, so its column is not used",
                Spelling.Nearest(heading.Cell.Text, ids) is { } near
                    ? $"did you mean '{near}'?"
                    : "if it is an opening, add it to the `openings` table");
            if (heading.Unit is null || TableUnits.Factor(ColumnQuantity.Angle, heading.Unit) is not null)
            {
                unlisted.Add(heading.Cell.Quoted);
            }
        }

        return [.. unlisted];
    }

    /// <summary>Drops the minus signs of a column that is all negative (to port), and reports angles outside 0° to 180°.</summary>
    private static Grid<string> Unsigned(Grid<string> grid, TableDiagnostics report)
    {
        bool[] toPort = [.. grid.Columns.Select((_, n) => grid.Lines.All(line => line.Values[n].Value is < 0 or double.PositiveInfinity))];
        grid = grid.With(grid.Columns, row => row.Values.Select((angle, n) => toPort[n] && angle.Value < 0 ? angle.Times(-1) : angle));
        foreach (TableFigure angle in grid.Lines.SelectMany(line => line.Values))
        {
            if (angle.Value is < 0 or (> 180 and < double.PositiveInfinity))
            {
                report.Error(
                    angle.Source, $"{angle.Quote}, but must be from 0° to 180°", "give the heel toward the opening's own side, or `never`");
            }
        }

        return grid;
    }
}
