using System.Globalization;
using System.Text;
using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Tables;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Tables;

/// <summary>A vessel's tables, held in memory so that a test can change one and read them all.</summary>
internal sealed class TableFiles(Dimensions dimensions) : IFileSource
{
    public static readonly string[] Keys = ["hydrostatics", "cross_curves", "tanks", "tank_calibrations", "openings", "immersion_angles"];

    private readonly Dictionary<string, byte[]> files = [];
    private readonly Dictionary<string, string> entries = [];

    public TrimPositive TrimPositive { get; init; }

    public double Density { get; init; } = Vessel.SeaWater;

    public HullShape? Hull { get; init; }

    /// <summary>The 40 × 10 × 6 m box, with no tables yet.</summary>
    public static TableFiles Box => new(new Dimensions { Loa = 40, Lbp = 40, Beam = 10, Depth = 6 });

    public static TableFiles Halcyon(params string[] keys) => (keys.Length == 0 ? Keys : keys).Aggregate(
        new TableFiles(new Dimensions { Loa = 38, Lbp = 30, Beam = 8.2, Depth = 5.8, KeelThickness = 0.02 }),
        (tables, key) => tables.With(key, Csv.Of(key).Text()));

    /// <summary>Adds a table as a file named for its key, with any more settings for its entry, such as "decimal: comma".</summary>
    public TableFiles With(string key, string text, string settings = "") => With(key, Encoding.UTF8.GetBytes(text), settings);

    public TableFiles With(string key, byte[] content, string settings = "") =>
        WithFile(key, content).WithEntry(key, settings.Length == 0 ? key : $"{{file: {key}, {settings}}}");

    public TableFiles WithFile(string name, byte[] content)
    {
        files[name] = content;
        return this;
    }

    public TableFiles WithEntry(string key, string yaml)
    {
        entries[key] = yaml;
        return this;
    }

    public ReadTables Read()
    {
        var diagnostics = new DiagnosticList();
        var axes = new Axes(XOrigin.Ap, XPositive.Forward, Side.Starboard, TrimPositive, dimensions.Lbp!.Value);
        var context = new ReadContext(new InputFiles(this, diagnostics), diagnostics, axes, dimensions, Density);
        byte[] yaml = Encoding.UTF8.GetBytes(string.Concat(entries.Select(entry => $"{entry.Key}: {entry.Value}\n")));
        NamedTables? tables = YamlValue.Read(
            new InputFile("vessel.yaml", FileRole.Record, yaml), diagnostics,
            root => TablesReader.Read(root, context, Hull is not null, Hull));
        return new ReadTables(tables ?? new NamedTables(null, null, null, null, null), diagnostics);
    }

    public Answer<byte[]> Read(string path, long mostBytes) =>
        files.TryGetValue(path, out byte[]? content) ? content : new Refusal($"there is no file '{path}'", "add it");

    public IReadOnlyList<string> List(string folder) => [.. files.Keys];
}

internal sealed record ReadTables(NamedTables Tables, DiagnosticList Diagnostics)
{
    public string Messages => string.Join('\n', Diagnostics);

    /// <summary>The tables, which must have been read with no remark at all.</summary>
    public NamedTables Clean
    {
        get
        {
            Assert.True(Diagnostics.Count == 0, Messages);
            return Tables;
        }
    }

    /// <summary>Every figure and name that was read, a row to a line, to four decimals.</summary>
    public string[] Figures
    {
        get
        {
            static string Line(params IEnumerable<double?> values) =>
                string.Join(' ', values.Select(value => (Math.Round(value ?? double.NaN, 4) + 0.0).ToString(CultureInfo.InvariantCulture)));
            static IEnumerable<string> Lines(TrimGrid? grid, int[]? order = null) =>
                from layer in grid?.Layers ?? []
                from row in layer.Rows
                select $"{grid!.Key} " + Line([layer.Trim, row.Key, .. order?.Select(n => row.Values[n]) ?? row.Values]);

            (int Index, string Id)[] columns =
            [
                .. (Tables.Immersion?.Columns ?? []).Index().OrderBy(column => column.Item, StringComparer.Ordinal),
            ];
            return
            [
                .. (Tables.Hydrostatics?.Layers ?? []).SelectMany(layer => layer.Rows)
                    .Select(h => Line(h.Trim, h.Draught, h.Displacement, h.Lcb, h.Vcb, h.Lcf, h.Tpc, h.Kmt, h.Kml, h.Mct)),
                Line((Tables.CrossCurves?.Heels ?? []).Select(heel => (double?)heel.Degrees)),
                .. Lines(Tables.CrossCurves?.Grid),
                .. Lines(Tables.CrossCurves?.Port),
                string.Join(' ', columns.Select(column => column.Id)),
                .. Lines(Tables.Immersion?.Grid, [.. columns.Select(column => column.Index)]),
                .. (Tables.Openings ?? []).Select(o => $"{o.Id}|{o.Name}|{o.Weathertight} " + Line(o.Area, o.X, o.Y, o.Z))
                    .Order(StringComparer.Ordinal),
                .. (Tables.Tanks ?? []).OrderBy(tank => tank.Id, StringComparer.Ordinal).SelectMany(t => t.Calibration
                    .Select(level => Line(level.Sounding, level.Volume, level.Centre.X, level.Centre.Y, level.Centre.Z, level.Inertia))
                    .Prepend($"{t.Id}|{t.Name}|{t.Contents}|{t.Frames}|{t.Consumable} "
                        + Line(t.Sg, t.Capacity?.Volume, t.Capacity?.Centre.X, t.Capacity?.Centre.Y,
                            t.Capacity?.Centre.Z, t.Capacity?.GreatestFsm))),
            ];
        }
    }

    public void IsSameAs(ReadTables expected)
    {
        Assert.True(Diagnostics.Count == 0, Messages);
        Assert.Equal(expected.Figures, Figures);
    }

    public Diagnostic HasError(params string[] words) => Has(diagnostic => diagnostic.Severity == Severity.Error, words);

    /// <summary>Asserts that there is no error, and returns the warning about data that has all the given words.</summary>
    public Diagnostic HasDoubt(params string[] words)
    {
        Assert.False(Diagnostics.HasErrors, Messages);
        return Has(diagnostic => diagnostic.DoubtsData, words);
    }

    private Diagnostic Has(Func<Diagnostic, bool> kind, string[] words)
    {
        Diagnostic? found =
            Diagnostics.FirstOrDefault(d => kind(d) && words.All(word => d.ToString().Contains(word, StringComparison.Ordinal)));
        Assert.True(found is not null, $"Expected: {string.Join(" … ", words)}\nSaid:\n{Messages}");
        return found;
    }
}
