using System.Text.Json.Nodes;
using BookletGen.Application.Common;
using BookletGen.Input.Files;
using BookletGen.Stability.Assessing;

namespace BookletGen.Cli.Tests.Damage;

/// <summary>A box of 40 × 8 × 6 m at a draught of 3 m, 984 t, whose damaged stability is known in closed form.</summary>
/// <param name="Keys">The rest of her file.</param>
internal sealed record Barge(string Keys)
{
    /// <summary>The rest of her is solid, so that this is the only flooding that matters.</summary>
    public const string Midships = "compartments: [{id: M, name: Midships, x: [17, 23], permeability: 0.85}, "
        + "{id: Aft, x: [0, 17], permeability: 0}, {id: Fore, x: [23, 40], permeability: 0}]";

    private const string Hull = """
        v 0 -4 0
        v 40 -4 0
        v 40 4 0
        v 0 4 0
        v 0 -4 6
        v 40 -4 6
        v 40 4 6
        v 0 4 6
        f 1 4 3 2
        f 5 6 7 8
        f 1 2 6 5
        f 3 4 8 7
        f 2 3 7 6
        f 1 5 8 4
        """;

    /// <summary>With her <see cref="Midships"/> compartment flooded.</summary>
    public static double FloodedDraught => 3 * 40 / (40 - (0.85 * 6));

    public string Rules { get; init; } = "ly2-damage";

    public double Kg { get; init; } = 2.8;

    public double Lightship { get; init; } = 984;

    public string Fills { get; init; } = "";

    public string Buoyancy { get; init; } = "hull: {file: hull.obj, ranges: {displacements: [980, 990], trims: [0]}}";

    /// <summary>Rows of id, name, x, y, z and weathertight; empty for no table.</summary>
    public string Openings { get; init; } = "V,Vent,20,0,9,no";

    /// <summary>More of her files. One named for a key of <c>tables</c> is that table.</summary>
    public IReadOnlyList<(string Name, string Text)> Files { get; init; } = [];

    /// <summary>Her first damage result.</summary>
    public JsonNode Damaged => Check().Json["damage"]![0]!;

    /// <summary>Compartments that take no water, abaft one place and before another.</summary>
    public static string SolidBeyond(double aft, double forward) =>
        $"{{id: Aft, x: [0, {aft}], permeability: 0}}, {{id: Fore, x: [{forward}, 40], permeability: 0}}";

    public static JsonNode Case(Run run, string name) => run.Json["damage"]!.AsArray().First(result => (string)result!["case"]! == name)!;

    public static Assessment Assessed(ScratchFolder folder) =>
        AssessedVessel.Of(new FolderSource(folder.Root), "vessel.yaml", new DiagnosticList())?.Assessment
        ?? throw new InvalidOperationException(Run.Of("check", folder.Root).Error);

    public static double Gz(JsonNode result, double heel) =>
        (double)result["gz"]!.AsArray().Single(point => (double)point!["heel"]! == heel)!["gz"]!;

    public static JsonNode Criterion(JsonNode result, string id) =>
        result["criteria"]!.AsArray().First(criterion => (string)criterion!["id"]! == id)!;

    public static string Status(JsonNode result, string id) => (string)Criterion(result, id)["status"]!;

    /// <summary>The lever about the keel of a box that stays wall-sided.</summary>
    public static double Kn(double draught, double bm, double degrees) =>
        Math.Sin(double.DegreesToRadians(
            degrees)) * ((draught / 2) + (bm * (1 + (Math.Pow(Math.Tan(double.DegreesToRadians(degrees)), 2) / 2))));

    /// <summary>With an opening on her starboard side that immerses at a heel when she is flooded amidships.</summary>
    public Barge FloodingAt(double degrees, string weathertight = "no") =>
        this with { Openings = $"V,Vent,20,4,{FloodedDraught + (4 * Math.Tan(double.DegreesToRadians(degrees))):R},{weathertight}" };

    public Assessment Assessed() => In(Assessed);

    public Run Check() => In(folder => Run.Of("check", folder.Root, "--json"));

    /// <summary>The run, and the booklet as Markdown.</summary>
    public (Run Run, string Booklet) Build() => In(folder =>
    {
        Run run = Run.Of("build", folder.Root, "-o", folder["out"]);
        Assert.True(run.Status < 2, run.Error);
        return (run, File.ReadAllText(folder["out/booklet.md"]));
    });

    public T In<T>(Func<ScratchFolder, T> work)
    {
        using var folder = new ScratchFolder();
        folder.Write("hull.obj", Hull);
        (string Name, string Text)[] files = Openings.Length == 0
            ? [.. Files]
            : [("openings", $"id,name,x,y,z,weathertight\n{Openings}\n"), .. Files];
        Array.ForEach(files, file => folder.Write($"{file.Name}.csv", file.Text));
        IEnumerable<string> tables = files.Select(file => file.Name).Intersect(["openings", "tanks", "hydrostatics", "cross_curves"]);
        folder.Write("vessel.yaml", $$$"""
            format: 1
            name: Barge
            rules: [{{{Rules}}}]
            dimensions: {lbp: 40, beam: 8, depth: 6, summer_draught: 3}
            lightship: {mass: {{{Lightship}}}, lcg: 20, tcg: 0, vcg: {{{Kg}}}}
            conditions: [{name: Departure, tanks: { {{{Fills}}} }}]
            tables: { {{{string.Join(", ", tables.Select(name => $"{name}: {name}.csv"))}}} }
            {{{Buoyancy}}}
            {{{Keys}}}
            """);
        return work(folder);
    }
}
