using BookletGen.Stability.Assessing;
using BookletGen.Stability.Damage;

namespace BookletGen.Tests.Support.Assessing;

/// <summary>A box of 40 × 8 × 6 m at a draught of 3 m, 984 t, whose damaged stability is known in closed form.</summary>
/// <param name="Keys">More lines of her vessel file.</param>
internal sealed record Barge(string Keys)
{
    /// <summary>A floodable compartment amidships between two solid ones, so that only one flooding matters.</summary>
    public const string Midships = "compartments: [{id: M, name: Midships, x: [17, 23], permeability: 0.85}, "
        + "{id: Aft, x: [0, 17], permeability: 0}, {id: Fore, x: [23, 40], permeability: 0}]";

    /// <summary>The header of a table of tanks that are boxes.</summary>
    public const string TankColumns = "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\n";

    /// <summary>Windage, an embarkation point, and two compartments so nearly full of foam that she floats with both flooded.</summary>
    public const string CraftKeys = """
        compartments: [{id: A, x: [0, 20], permeability: 0.1}, {id: F, x: [20, 40], permeability: 0.1}]
        windage: {bilge: sharp, outlines: [{name: Hull, points: [[0, 0], [40, 0], [40, 6], [0, 6]]}]}
        embarkation: [{name: Gate, x: 20, y: 4, z: 6}]

        """;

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

    /// <summary>Her draught with the <see cref="Midships"/> compartment flooded.</summary>
    public static double FloodedDraught => 3 * 40 / (40 - (0.85 * 6));

    public string Rules { get; init; } = "ly2-damage";

    public double Kg { get; init; } = 2.8;

    public double Lightship { get; init; } = 984;

    public string Fills { get; init; } = "";

    public string Buoyancy { get; init; } = "hull: {file: hull.obj, ranges: {displacements: [980, 990], trims: [0]}}";

    /// <summary>Her openings, as rows of id, name, x, y, z and weathertight; empty for no table.</summary>
    public string Openings { get; init; } = "V,Vent,20,0,9,no";

    /// <summary>More of her CSV files. A file that is named for a key of <c>tables</c> is listed under that key.</summary>
    public IReadOnlyList<(string Name, string Text)> Files { get; init; } = [];

    /// <summary>Her first damage result.</summary>
    public DamageResult Damaged => Check().Damage[0];

    /// <summary>The barge as a user with no hull model has her: hydrostatics, and cross curves to 30°.</summary>
    public static Barge Tabulated => new("")
    {
        Buoyancy = "",
        Files =
        [
            ("hydrostatics", "draught,displacement,lcb,lcf,kmt,mct\n2.9,951.2,20,20,3.289,10.9\n"
                + "3.0,984,20,20,3.278,10.9\n3.1,1016.8,20,20,3.270,10.9\n"),
            ("cross_curves", CrossCurves(draught => draught)),
        ],
    };

    /// <summary>The barge under the High-Speed Craft Code.</summary>
    public static Barge Craft(string keys) => new(keys) { Rules = "hsc2000" };

    /// <summary>Her table of cross curves to 30°, intact or damaged.</summary>
    /// <param name="flooded">Gives her draught after flooding from her intact draught.</param>
    /// <param name="shift">How far the flooding moves her centre of buoyancy toward her high side, in metres.</param>
    public static string CrossCurves(Func<double, double> flooded, double shift = 0)
    {
        int[] heels = [.. Enumerable.Range(0, 16).Select(n => 2 * n)];
        double Lever(double draught, int heel) =>
            Kn(draught, 64 / (12 * draught), heel) - (shift * Math.Cos(double.DegreesToRadians(heel)));
        string Row(double draught) =>
            $"{328 * draught:0.0},{string.Join(',', heels.Select(heel => $"{Lever(flooded(draught), heel):0.000000}"))}\n";

        return $"displacement,{string.Join(',', heels)}\n{Row(2.9)}{Row(3)}{Row(3.1)}";
    }

    /// <summary>Compartments that take no water, abaft one place and before another.</summary>
    public static string SolidBeyond(double aft, double forward) =>
        $"{{id: Aft, x: [0, {aft}], permeability: 0}}, {{id: Fore, x: [{forward}, 40], permeability: 0}}";

    /// <summary>The lever about the keel of a box that stays wall-sided.</summary>
    public static double Kn(double draught, double bm, double degrees)
    {
        double heel = double.DegreesToRadians(degrees);
        return Math.Sin(heel) * ((draught / 2) + (bm * (1 + (Math.Pow(Math.Tan(heel), 2) / 2))));
    }

    /// <summary>The barge with a starboard opening that immerses at the given heel when she is flooded amidships.</summary>
    public Barge FloodingAt(double degrees, string weathertight = "no") =>
        this with { Openings = $"V,Vent,20,4,{FloodedDraught + (4 * Math.Tan(double.DegreesToRadians(degrees))):R},{weathertight}" };

    public Assessment Assessed() => Check().Assessment;

    public Checked Check() => In(folder => Checked.Of(folder.Root));

    /// <summary>Writes her files to a scratch folder, and returns what a function makes of that folder.</summary>
    public T In<T>(Func<ScratchFolder, T> work)
    {
        using var folder = new ScratchFolder();
        folder.Write("hull.obj", Hull);
        (string Name, string Text)[] files = Openings.Length == 0
            ? [.. Files]
            : [("openings", $"id,name,x,y,z,weathertight\n{Openings}\n"), .. Files];
        foreach ((string name, string text) in files)
        {
            folder.Write($"{name}.csv", text);
        }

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
