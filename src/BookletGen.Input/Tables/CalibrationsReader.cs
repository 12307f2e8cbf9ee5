using System.Text.RegularExpressions;
using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tables;

/// <summary>Reads sounding tables. Each row's tank is named in a column, in a title above it, by its sheet or by its entry.</summary>
internal static partial class CalibrationsReader
{
    private static readonly Field Sounding = new("sounding", ColumnQuantity.Length, "sound soundings level depth height innage");

    private static Schema Schema { get; } = new(
        "table of tank calibrations", [[Sounding], [Fields.Volume], [Fields.Lcg], [Fields.Tcg], [Fields.Vcg], [Fields.Inertia, Fields.Fsm]],
        [Fields.Tank]);

    /// <param name="entry">A table entry.</param>
    /// <param name="context">The vessel's files and axes.</param>
    /// <param name="tanks">Null where they could not be read; the calibrations are then read only for their own faults.</param>
    /// <returns>The tanks with their calibrations; null with errors.</returns>
    public static IReadOnlyList<Tank>? Read(YamlValue entry, ReadContext context, IReadOnlyList<Tank>? tanks)
    {
        var table = InputTable.Load(entry, Schema, context);
        var known = new Dictionary<string, Tank>(StringComparer.OrdinalIgnoreCase);
        foreach ((string name, Tank tank) in (tanks ?? []).Select(tank => (tank.Id, tank))
            .Concat(
                (tanks ?? []).GroupBy(tank => tank.Name, known.Comparer).Where(same => same.Count() == 1)
                    .Select(same => (same.Key, same.First()))))
        {
            known.TryAdd(name, tank);
        }

        var titled = new Dictionary<Title, Tank?>();
        var unknown = new HashSet<string>();
        var rows = new List<(string Id, SoundingRow Row)>();
        foreach (TableRow row in table.Rows)
        {
            string? name = row.Has(Fields.Tank) ? row.Text(Fields.Tank) : row.Entry.Tank;
            Tank? tank = name is not null ? known.GetValueOrDefault(name)
                : row.Has(Fields.Tank) || row.Caption.Titles is not { } titles ? null
                : titled.TryGetValue(titles, out Tank? before) ? before
                : titled[titles] = Titled(titles, known) ?? known.GetValueOrDefault(row.Source.Sheet ?? "");
            if (tank is null && tanks is not null && unknown.Add(name ?? $"{(row.Has(Fields.Tank) ? row.Source : row.Columns.Block.Source)}"))
            {
                table.Report.Error(
                    row.Place(Fields.Tank),
                    name is null ? "nothing says which of her tanks this row is for" : $"there is no tank '{name}'",
                    tanks.Count == 0 ? "list her tanks in a table, named by `tables: {tanks: …}`"
                    : name is null ? "give its id in a `tank` column, in a title above its rows, or as the name of its sheet"
                    : Spelling.Suggest(name, tanks.Select(t => t.Id)));
            }

            if (Read(row, tank?.Sg ?? 1) is { } read && tank is not null)
            {
                rows.Add((tank.Id, read));
            }
        }

        var hull = new HullEnvelope(context.Dimensions);
        Dictionary<string, TankLevel[]> levels = rows.GroupBy(row => row.Id, row => row.Row).ToDictionary(tank => tank.Key, tank =>
        {
            List<SoundingRow> rising = Rising(tank, table.Report);
            TankAudit.CheckCalibration(known[tank.Key], rising, hull, table.Report);
            return rising.Select(row => row.Level).ToArray();
        });
        if (table.Report.Failed || tanks is null)
        {
            return null;
        }

        table.Describe(context, $"soundings for {TableDescription.List(levels.Select(tank => $"{tank.Key} ({tank.Value.Length})"))}");
        return
        [
            .. tanks.Select(
                tank => levels.TryGetValue(tank.Id, out TankLevel[]? own) && own.Length > 0 ? tank with { Calibration = own } : tank),
        ];
    }

    /// <summary>The tank that the nearest title names, by its whole text, or by the one id or name among its words.</summary>
    private static Tank? Titled(Title titles, Dictionary<string, Tank> known)
    {
        Tank? Among(string[] words) => words.Select(known.GetValueOrDefault).OfType<Tank>().DistinctBy(tank => tank.Id).ToArray()
            is [var only] && !only.Id.All(char.IsDigit) ? only : null;

        return titles.Upward()
            .Select(title => known.GetValueOrDefault(title.Text)
                ?? known.GetValueOrDefault(Preamble().Replace(title.Text, ""))
                ?? Among(WordBreak().Split(title.Text)))
            .FirstOrDefault(tank => tank is not null);
    }

    private static SoundingRow? Read(TableRow row, double sg)
    {
        (TableFigure? sounding, TableFigure? volume) = (row[Sounding], row[Fields.Volume]);
        if (volume?.Value == 0 && !(row.IsGiven(Fields.Lcg) && row.IsGiven(Fields.Tcg) && row.IsGiven(Fields.Vcg)))
        {
            return null;
        }

        TableFigure? inertia = row.Has(Fields.Inertia) || row.Columns[Fields.Fsm] is null ? row[Fields.Inertia] : row[Fields.Fsm]?.Times(1 / sg);
        return (sounding, volume, row[Fields.Lcg], row[Fields.Tcg], row[Fields.Vcg], inertia) is ({ } a, { } b, { } x, { } y, { } z, { } i)
            ? new SoundingRow(a, b, x, y, z, i)
            : null;
    }

    /// <summary>In order of sounding and rising strictly in volume. A sounding pipe may run on above the full tank.</summary>
    private static List<SoundingRow> Rising(IEnumerable<SoundingRow> rows, TableDiagnostics report)
    {
        var rising = new List<SoundingRow>();
        foreach (SoundingRow row in rows.OrderBy(row => row.Sounding.Value))
        {
            SoundingRow? last = rising.LastOrDefault();
            if (last?.Sounding.Value == row.Sounding.Value)
            {
                _ = last.Figures.Zip(row.Figures).All(pair => Layers.Agree(pair.First, pair.Second, row.Sounding, report) || !report.Failed);
            }
            else if (row.Volume.Value < last?.Volume.Value)
            {
                report.Error(
                    row.Volume.Source,
                    $"{row.Volume.Quote}, less than the {last.Volume.Cell.Quoted} at the smaller sounding {last.Volume.SeenFrom(row.Volume)}",
                    "check both rows, and that these are soundings and not ullages");
                rising[^1] = row;
            }
            else if (last is not null && last.Volume.Value == 0 && (row.Volume.Value == 0 || IsNought(last, row)))
            {
                rising[^1] = row;
            }
            else if (row.Volume.Value != last?.Volume.Value)
            {
                rising.Add(row);
            }
        }

        return rising is [{ Volume.Value: 0 }] ? [] : rising;
    }

    /// <summary>An empty tank has no centre, and many tables write noughts for it. Nothing may be interpolated toward those.</summary>
    private static bool IsNought(SoundingRow empty, SoundingRow next) =>
        ((TableFigure[])[empty.Lcg, empty.Tcg, empty.Vcg]).All(figure => figure.Value == figure.Scale.Offset)
        && (next.Lcg.Value != empty.Lcg.Value || next.Tcg.Value != 0 || next.Vcg.Value > next.Sounding.Value);

    [GeneratedRegex(@"^(?:tank|compartment|name|id|calibration|sounding|table|for|of|[\s:=,-])+", RegexOptions.IgnoreCase)]
    private static partial Regex Preamble();

    [GeneratedRegex(@"[\s:=,;()\[\]""]+")]
    private static partial Regex WordBreak();
}
