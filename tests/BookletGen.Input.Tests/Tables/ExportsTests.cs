using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Tables;

/// <summary>Tables as other people and programs saved them.</summary>
public sealed class ExportsTests
{
    [Fact]
    public void Hydromax_puts_the_quantities_down_the_side()
    {
        var vessel = new TableFiles(new Dimensions { Lbp = 5, Beam = 4.419 }) { Density = 1 };
        IReadOnlyList<Hydrostatics> rows = Assert.Single(Read(vessel, "hydrostatics-transposed.csv").Clean.Hydrostatics!.Layers).Rows;

        Assert.Equal(25, rows.Count);
        Assert.Equal((0.1, 1.667, 21.002, 0.152, 0.064), (rows[0].Draught, rows[0].Displacement, rows[0].Kmt, rows[0].Tpc, rows[0].Mct));
    }

    [Fact]
    public void Twelve_titled_blocks_are_twelve_trims()
    {
        const string File = "hydrostatics-12-trim-blocks.txt";
        var dimensions = new Dimensions { Lbp = 85 };
        HydrostaticTable table = Read(new TableFiles(dimensions) { TrimPositive = TrimPositive.Head }, File).Clean.Hydrostatics!;

        Assert.Equal(Enumerable.Range(-3, 12).Select(n => n / 2.0), table.Layers.Select(layer => layer.Trim));
        Assert.All(table.Layers, layer => Assert.Equal(201, layer.Rows.Count));
        Assert.Equal(878.86, table.Layers[^1].Rows[0].Displacement);
        Read(new TableFiles(dimensions), File).HasError("the sign of trim seems wrong");
    }

    [Fact]
    public void Napa_has_a_row_of_units_and_no_mct()
    {
        Hydrostatics row = Read(new TableFiles(new Dimensions { Lbp = 76.7 }), "hydrostatics-units-row.csv")
            .Clean.Hydrostatics!.Layers[0].Rows[1];

        Assert.Equal((1, 1985.9), (row.Draught, row.Displacement));
        Assert.Equal(1985.9 * (472.909 - 0.504) / (100 * 76.7), row.Mct, 9);
    }

    [Fact]
    public void Letters_in_an_unnamed_column_sign_the_centres_and_repeated_draughts_count_once()
    {
        ReadTables read = Read(new TableFiles(new Dimensions { Lbp = 216 }), "hydrostatics-fore-aft-letters.csv");
        IReadOnlyList<Hydrostatics> rows = read.Tables.Hydrostatics!.Layers[0].Rows;

        Assert.Equal(1201, rows.Count);
        Assert.Equal((116.84, 116.3, 112.83, 107.2), (rows[0].Lcb, rows[0].Lcf, rows[^1].Lcb, rows[^1].Lcf));
        read.HasDoubt(":308:4", "59.5, but 59.4 on line 307", "the first is used");
    }

    [Fact]
    public void Sheets_that_repeat_another_trim_are_refused()
    {
        ReadTables read = Read(new TableFiles(new Dimensions { Lbp = 110.04 }), "hydrostatics-sheet-per-trim.xlsx");

        read.HasError("[0.50]", "trim 0.5 repeats that for trim 0 ");
        read.HasError("[2.00]", "trim 2 repeats that for trim -0.5 ");
        Assert.True(read.Diagnostics.Count == 2, read.Messages);
    }

    [Fact]
    public void Kn_may_have_a_sheet_for_each_trim()
    {
        var vessel = new TableFiles(new Dimensions { Lbp = 110.04, Beam = 19.4, Depth = 9.45 });
        CrossCurveTable table = Read(vessel, "kn-sheet-per-trim.xlsx", "cross_curves").Clean.CrossCurves!;

        Assert.Equal([-1, -0.5, 0, 0.5, 1, 2, 3], table.Grid.Layers.Select(layer => layer.Trim));
        Assert.Equal((3, 248.3, 1.39), (table.Heels[1].Degrees, table.Grid.Layers[2].Rows[0].Key, table.Grid.Layers[2].Rows[0].Values[1]));
    }

    [Fact]
    public void Levers_longer_than_a_barge_is_wide_are_refused()
    {
        var barge = new TableFiles(new Dimensions { Lbp = 60, Beam = 20, Depth = 4 });

        Read(barge, "kn-impossible.xlsx", "cross_curves", "sheet: KNTable")
            .HasError("[KNTable]:2:12", "KN at 40° is 22.26", "beam and depth");
        Read(barge, "kn-impossible.xlsx", "cross_curves").HasError("'KNComputation', 'KNTable' could each be", "sheet:");
    }

    [Fact]
    public void Sofias_own_workbook_gives_her_tables()
    {
        static TableFiles Sofia(Func<string, string> file) => ((string[])["hydrostatics", "cross_curves", "openings", "immersion_angles"])
            .Aggregate(
            new TableFiles(new Dimensions { Loa = 138.86, Lbp = 130.5, Beam = 15.87, Depth = 11.15 }) { TrimPositive = TrimPositive.Head },
            (tables, key) => tables.With(key, File.ReadAllBytes(Repository.Shared(file(key)))));
        static string Csv(string key) => $"vessels/sofia/{key.Replace('_', '-')}.csv";

        ReadTables clean = Sofia(Csv).Read();
        ReadTables original = Sofia(key => key == "openings" ? Csv(key) : "exports/sofia-original-tables.xlsx").Read();

        Assert.True(clean.Diagnostics.Count + original.Diagnostics.Count == 0, clean.Messages + original.Messages);
        Assert.Equal(clean.Figures.Length, original.Figures.Length);

        // The clean files round angles and displacements to two places.
        Assert.All(
            clean.Figures.Zip(original.Figures).SelectMany(lines => lines.First.Split(' ').Zip(lines.Second.Split(' ')))
                .Where(p => p.First != p.Second),
            pair => Assert.Equal(Tables.Csv.Number(pair.First), Tables.Csv.Number(pair.Second), 0.0051));
    }

    private static ReadTables Read(TableFiles vessel, string file, string key = "hydrostatics", string settings = "") =>
        vessel.With(key, File.ReadAllBytes(Repository.Shared($"exports/{file}")), settings).Read();
}
