using System.Text.RegularExpressions;
using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

/// <summary>Reads sounding tables. Each row's tank is named in a column, in a title above it, by its sheet or by its entry.</summary>
internal static partial class CalibrationsReader
{
    private static readonly Field Sounding = new("sounding", ColumnQuantity.Length, "sound soundings level depth height innage");

    private static readonly Schema Schema = new(
        "table of tank calibrations",
        [[Sounding], [Fields.Volume], [Fields.Lcg], [Fields.Tcg], [Fields.Vcg], [Fields.Inertia, Fields.Fsm]], [Fields.Tank]);

    /// <summary>Returns the tanks with their sounding tables; null after an error.</summary>
    /// <remarks>If the tanks could not be read and are null, the sounding tables are only checked for faults of their own.</remarks>
    public static IReadOnlyList<StatedTank>? Read(YamlValue entry, ReadContext context, IReadOnlyList<StatedTank>? tanks, HullShape? shape)
    {
        var table = InputTable.Load(entry, Schema, context);
        Dictionary<string, StatedTank> known = ByIdAndName(tanks ?? []);
        var titled = new Dictionary<Title, StatedTank?>();
        StatedTank? TitledTank(TableRow row)
        {
            if (row.Has(Fields.Tank) || row.Caption.Titles is not { } titles)
            {
                return null;
            }

            return titled.TryGetValue(titles, out StatedTank? tank)
                ? tank
                : titled[titles] = NamedInTitles(titles, known) ?? known.GetValueOrDefault(row.Source.Sheet ?? "");
        }

        var unknown = new HashSet<string>();
        var rows = new List<(string Id, SoundingRow Row)>();
        foreach (TableRow row in table.Rows)
        {
            string? name = row.Has(Fields.Tank) ? row.Text(Fields.Tank) : row.Entry.Tank;
            StatedTank? tank = name is null ? TitledTank(row) : known.GetValueOrDefault(name);
            if (tank is null && tanks is not null && unknown.Add(name ?? $"{(row.Has(Fields.Tank) ? row.Source : row.HeaderSource)}"))
            {
                (string cause, string remedy) = name is null
                    ? ("nothing says which of her tanks this row is for",
                        "give its id in a `tank` column, in a title above its rows, or as the name of its sheet")
                    : ($"there is no tank '{name}'", Spelling.Suggest(name, tanks.Select(t => t.Id)));
                table.Report.Error(
                    row.Place(Fields.Tank), cause, tanks.Count == 0 ? "list her tanks in a table, named by `tables: {tanks: …}`" : remedy);
            }

            if (Read(row, tank?.Sg ?? 1) is { } read && tank is not null)
            {
                rows.Add((tank.Id, read));
            }
        }

        var hull = new HullEnvelope(context.Dimensions);
        var levels = new Dictionary<string, TankLevel[]>();
        foreach (IGrouping<string, SoundingRow> soundings in rows.GroupBy(row => row.Id, row => row.Row))
        {
            List<SoundingRow> rising = Rising(soundings, table.Report);
            StatedTank stated = known[soundings.Key];
            if ((stated.Capacity is not null || shape is not null) && Tank.Of(stated, shape).Value is { } full)
            {
                TankAudit.CheckCalibration(full, rising, hull, table.Report);
            }

            levels[soundings.Key] = [.. rising.Select(row => row.Level)];
        }

        if (table.Report.Failed || tanks is null)
        {
            return null;
        }

        table.Describe(context, $"soundings for {TableDescription.List(levels.Select(tank => $"{tank.Key} ({tank.Value.Length})"))}");
        return [.. tanks.Select(tank => levels.GetValueOrDefault(tank.Id) is [_, ..] own ? tank with { Calibration = own } : tank)];
    }

    /// <summary>Indexes tanks by id, and by name where no other tank shares the name, in any letter case.</summary>
    private static Dictionary<string, StatedTank> ByIdAndName(IReadOnlyList<StatedTank> tanks)
    {
        StringComparer comparer = StringComparer.OrdinalIgnoreCase;
        IEnumerable<(string Key, StatedTank)> named =
            tanks.GroupBy(tank => tank.Name, comparer).Where(same => same.Count() == 1).Select(same => (same.Key, same.First()));
        return tanks.Select(tank => (Key: tank.Id, tank)).Concat(named).DistinctBy(pair => pair.Key, comparer).ToDictionary(comparer);
    }

    /// <summary>Returns the tank that the nearest title names, by its whole text or by the only id or name among its words.</summary>
    private static StatedTank? NamedInTitles(Title titles, Dictionary<string, StatedTank> known)
    {
        StatedTank? Among(string[] words) => words.Select(known.GetValueOrDefault).OfType<StatedTank>().DistinctBy(tank => tank.Id)
            .ToArray() is [var only] && !only.Id.All(char.IsDigit) ? only : null;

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

        bool byMoment = !row.Has(Fields.Inertia) && row.Columns[Fields.Fsm] is not null;
        TableFigure? inertia = byMoment ? row[Fields.Fsm]?.Times(1 / sg) : row[Fields.Inertia];
        return (sounding, volume, row[Fields.Lcg], row[Fields.Tcg], row[Fields.Vcg], inertia) is ({ } a, { } b, { } x, { } y, { } z, { } i)
            ? new SoundingRow(a, b, x, y, z, i)
            : null;
    }

    /// <summary>Sorts a tank's rows by sounding and drops any that add no volume, as where the pipe runs above the full tank.</summary>
    private static List<SoundingRow> Rising(IEnumerable<SoundingRow> rows, TableDiagnostics report)
    {
        var rising = new List<SoundingRow>();
        foreach (SoundingRow row in rows.OrderBy(row => row.Sounding.Value))
        {
            SoundingRow? last = rising.LastOrDefault();
            if (last?.Sounding.Value == row.Sounding.Value)
            {
                foreach ((TableFigure first, TableFigure again) in last.Figures.Zip(row.Figures))
                {
                    if (!Layers.Agree(first, again, row.Sounding, report) && report.Failed)
                    {
                        break;
                    }
                }
            }
            else if (row.Volume.Value < last?.Volume.Value)
            {
                report.Error(
                    row.Volume.Source,
                    $"{row.Volume.Quote}, less than the {last.Volume.Cell.Quoted} at the smaller sounding "
                    + last.Volume.SeenFrom(row.Volume),
                    "check both rows, and that these are soundings and not ullages");
                rising[^1] = row;
            }
            else if (last is not null && last.Volume.Value == 0 && (row.Volume.Value == 0 || HasPlaceholderCentre(last, row)))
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

    /// <summary>Returns whether an empty tank's centre is only placeholder zeros, toward which nothing may be interpolated.</summary>
    private static bool HasPlaceholderCentre(SoundingRow empty, SoundingRow next) =>
        ((TableFigure[])[empty.Lcg, empty.Tcg, empty.Vcg]).All(figure => figure.Value == figure.Scale.Offset)
        && (next.Lcg.Value != empty.Lcg.Value || next.Tcg.Value != 0 || next.Vcg.Value > next.Sounding.Value);

    [GeneratedRegex(@"^(?:tank|compartment|name|id|calibration|sounding|table|for|of|[\s:=,-])+", RegexOptions.IgnoreCase)]
    private static partial Regex Preamble();

    [GeneratedRegex(@"[\s:=,;()\[\]""]+")]
    private static partial Regex WordBreak();
}
