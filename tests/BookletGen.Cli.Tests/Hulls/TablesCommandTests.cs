using System.Diagnostics;
using System.Text.Json.Nodes;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Tests.Hulls;

public sealed class TablesCommandTests : IDisposable
{
    private const string Written = """
        tables:
          hydrostatics: out/hydrostatics.csv
          cross_curves: out/cross-curves.csv
          immersion_angles: out/immersion-angles.csv
          tanks: out/tanks.csv
          tank_calibrations: out/tank-calibrations.csv
          openings: out/openings.csv

        """;

    private readonly ScratchFolder yacht = ScratchFolder.CopyOf(Repository.File("vessels/whimbrel"));

    public void Dispose() => yacht.Dispose();

    [Theory]
    [InlineData("", "")]
    [InlineData("axes: {y_positive: port, trim_positive: head}\n", ", offset: [0, 0.6, 0]")]
    public void Tables_that_are_written_and_read_back_give_the_figures_of_the_model(string axes, string deckhouse)
    {
        yacht.Edit("vessel.yaml", "  free_surface: shift\n", "");
        yacht.Edit("vessel.yaml", "deckhouse.csv}\n", $"deckhouse.csv{deckhouse}}}\n{axes}");
        string file = File.ReadAllText(yacht["vessel.yaml"]);
        string tabulated = file[..file.IndexOf("\nhull:", StringComparison.Ordinal)] + $"\n{axes}{Written}"
            + file[file.IndexOf("lightship:", StringComparison.Ordinal)..];

        Run tables = Run.Of("tables", yacht.Root, "-o", yacht["out"]);
        Run fromTables = Run.Of("check", yacht.Write("tabulated.yaml", tabulated), "--json");

        Assert.Equal((0, ""), (tables.Status, tables.Error));
        Assert.Equal((0, ""), (fromTables.Status, fromTables.Error));
        JsonArray exact = Run.Of("check", yacht.Root, "--json").Json["conditions"]!.AsArray();
        foreach ((JsonNode? model, JsonNode? read) in exact.Zip(fromTables.Json["conditions"]!.AsArray()))
        {
            void Same(string key, double tolerance) => Assert.Equal((double)model![key]!, (double)read![key]!, tolerance);

            Assert.All(["draught_aft", "draught_fwd", "gm_fluid", "max_gz"], key => Same(key, 0.005));

            // Her peak is at its limit of 25°, which half a millimetre of KN moves as much as 20 mm of KG does; tables allow for that.
            Assert.InRange((double)read!["kg_max"]! - (double)model!["kg_max"]!, -0.025, 0.001);
            Assert.All(["area_0_30", "area_0_40"], key => Same(key, 0.002));
            Same("downflooding_angle", 0.5);
            Assert.All(
                model!["gz"]!.AsArray().Zip(read!["gz"]!.AsArray()),
                pair => Assert.Equal((double)pair.First!["gz"]!, (double)pair.Second!["gz"]!, 0.005));
        }
    }

    [Fact]
    public void A_hull_alone_is_enough_and_her_tables_are_in_her_own_axes()
    {
        yacht.Write("box.csv", "x,0,6\n-30,5,5\n10,5,5\n");
        string path = yacht.Write("box.yaml", """
            format: 1
            name: Box
            dimensions: {lbp: 40}
            axes: {x_origin: midships, x_positive: aft}
            hull: {file: box.csv, offset: [5, 0, 0], ranges: {draughts: 3, displacements: 1230, trims: 0, heels: [30]}}
            """);

        Assert.Equal(0, Run.Of("tables", path, "-o", yacht["out"]).Status);

        Assert.Equal("0,3,1230,-5,1.5,-5,4.1,4.2778,45.9444,13.6667", File.ReadAllLines(yacht["out/hydrostatics.csv"])[1]);
        Assert.Equal("trim,displacement,0,30\n0,1230,0,2.3704\n", File.ReadAllText(yacht["out/cross-curves.csv"]));
        Assert.Equal("3,40,10,1200,400,30,1,1,1,1", File.ReadAllLines(yacht["out/form-coefficients.csv"])[1]);
    }

    [Fact]
    public void Her_own_files_are_never_written_over()
    {
        string before = File.ReadAllText(yacht["tanks.csv"]);

        Run run = Run.Of("tables", yacht.Root, "-o", yacht.Root);

        Assert.Equal(2, run.Status);
        Assert.Contains("tanks.csv' is one of her own files", run.Error, StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllText(yacht["tanks.csv"]));
        Assert.False(File.Exists(yacht["hydrostatics.csv"]));
    }

    [Fact]
    public void A_vessel_with_no_model_is_refused()
    {
        Run run = Run.Of("tables", Repository.File("vessels/halcyon"), "-o", yacht["out"]);

        Assert.Equal(2, run.Status);
        Assert.Contains("there is no hull model to compute tables from", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void One_core_gives_the_same_bytes_as_several()
    {
        string[] arguments = [typeof(CommandLineApp).Assembly.Location, "tables", yacht.Root, "-o", yacht["one"]];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true };
        start.Environment["DOTNET_PROCESSOR_COUNT"] = "1";

        using Process single = Process.Start(start)!;
        Run.Of("tables", yacht.Root, "-o", yacht["several"]);
        single.WaitForExit();

        Assert.Equal(7, Directory.GetFiles(yacht["one"]).Length);
        Assert.All(
            Directory.GetFiles(yacht["one"]),
            file => Assert.Equal(File.ReadAllText(file), File.ReadAllText(yacht[$"several/{Path.GetFileName(file)}"])));
    }

    [Fact]
    public void On_a_terminal_a_bar_fills_and_is_wiped()
    {
        using var error = new StringWriter();

        CommandLineApp.Run(["tables", yacht.Root, "-o", yacht["out"]], new Terminal(TextWriter.Null, error) { ShowsProgress = true });

        Assert.Matches(@"^\rTables \[\.{30}\]   0 %.*\rTables \[#{30}\] 100 %\r +\r$", error.ToString());
    }
}
