using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables.Layout;

/// <summary>A table's entry in the vessel file: one file, and how to read it. The entry overrides whatever the file itself says.</summary>
/// <param name="Source">Where the entry is written.</param>
/// <param name="File">The table's file; null if it could not be opened.</param>
/// <param name="Axes">The vessel's axes, with any changes that the entry makes.</param>
internal sealed record TableEntry(Source Source, InputFile? File, Axes Axes)
{
    private static readonly string[] AxisKeys = ["x_origin", "x_positive", "y_positive", "trim_positive"];

    private static readonly Dictionary<string, char> Separators =
        new() { ["comma"] = ',', ["semicolon"] = ';', ["tab"] = '\t', ["bar"] = '|', ["space"] = ' ' };

    public IReadOnlyList<string> Sheets { get; private init; } = [];

    public CellRange? Range { get; private init; }

    public char? Separator { get; private init; }

    public DecimalMark? Decimal { get; private init; }

    /// <summary>The user's own heading, or column number, for each field listed under <c>columns</c>.</summary>
    public IReadOnlyDictionary<Field, string> Columns { get; private init; } = new Dictionary<Field, string>();

    public IReadOnlyDictionary<Field, string> Units { get; private init; } = new Dictionary<Field, string>();

    /// <summary>The keys of <c>axes</c> that the entry itself gives.</summary>
    public IReadOnlyList<string> StatedAxes { get; private init; } = [];

    /// <summary>The trim of the whole file, in metres, signed by the entry's axes.</summary>
    public double? Trim { get; private init; }

    public bool DraughtIsAtLcf { get; private init; }

    public TableKey? EnteredBy { get; private init; }

    public double? AssumedKg { get; private init; }

    public string? Tank { get; private init; }

    /// <summary>Reads a table's entry: a path, or a mapping with the keys that suit this kind of table.</summary>
    public static TableEntry Read(YamlValue value, Schema schema, ReadContext context)
    {
        if (!value.IsMap)
        {
            if (!value.IsList && value.Text() is null)
            {
                value.Error($"`{value.Key}` is blank", $"give the path of the {schema.Name}");
            }

            return new TableEntry(value.Source, context.Open(value, FileRole.Table), context.Axes);
        }

        InputFile? file = context.Open(value["file"].Required($"the path of the {schema.Name}"), FileRole.Table);
        bool hasTrims = schema.All.Contains(Fields.Trim);
        return new TableEntry(value.Source, file, DimensionsReader.Axes(value["axes"], context.Axes))
        {
            Sheets = value["sheet"].Texts(),
            Range = ReadRange(value["range"]),
            Separator = value["separator"].OneOf(Separators.Keys) is { } name ? Separators[name] : null,
            Decimal = value["decimal"].Choice<DecimalMark>(),
            Columns = ByField(value["columns"], schema, (_, _) => null),
            Units = ByField(value["units"], schema, UnitRemedy),
            StatedAxes = [.. AxisKeys.Where(key => value["axes"][key].IsGiven)],
            Trim = hasTrims ? value["trim"].Number() : null,
            DraughtIsAtLcf = hasTrims && value["draught_at"].OneOf(["midships", "lcf"]) == "lcf",
            EnteredBy = schema.Across is null ? null : value["entered_by"].Choice<TableKey>(),
            AssumedKg = schema.All.Contains(Fields.Gz) ? value["assumed_kg"].Number() : null,
            Tank = schema.All.Contains(Fields.Tank) ? value["tank"].Text() : null,
        };
    }

    private static string? UnitRemedy(Field field, string unit)
    {
        if (field.Quantity == ColumnQuantity.Text)
        {
            return "remove it: that column is text";
        }

        return TableUnits.Factor(field.Quantity, unit) is null ? $"use {TableUnits.Examples(field.Quantity)}" : null;
    }

    private static CellRange? ReadRange(YamlValue value)
    {
        CellRange? range = CellRange.Parse(value.Text() ?? "");
        if (range is null && value.Text() is { } text)
        {
            value.Error($"`range` is '{text}', which is not a range of cells", "write it like B3:K40, with the headings inside it");
        }

        return range;
    }

    /// <summary>Reads a mapping keyed by column name. <paramref name="fault"/> gives the remedy for a bad value, or null.</summary>
    private static Dictionary<Field, string> ByField(YamlValue map, Schema schema, Func<Field, string, string?> fault)
    {
        IEnumerable<Field> fields = schema.Nameable;
        var found = new Dictionary<Field, string>();
        foreach (YamlValue entry in map.Entries())
        {
            Field? field = fields.FirstOrDefault(field => string.Equals(field.Key, entry.Key, StringComparison.OrdinalIgnoreCase))
                ?? fields.FirstOrDefault(field => field.Names.Contains(NormalText.Squash(entry.Key)));
            if (field is null)
            {
                entry.Error(
                    $"the {schema.Name} has no column '{entry.Key}' of ours", Spelling.Suggest(entry.Key, fields.Select(f => f.Key)));
            }
            else if (entry.Required("a value").Text() is { } text && fault(field, text) is { } remedy)
            {
                entry.Error($"'{text}' is not a unit for `{entry.Key}`", remedy);
            }
            else if (entry.Text() is { } accepted)
            {
                found[field] = accepted;
            }
        }

        return found;
    }
}
