namespace BookletGen.Tests.Support;

/// <summary>A box barge of 20 × 6 × 3 m with one wing compartment, whose damage is quick to work out.</summary>
internal static class WingBarge
{
    private const string Faces = "f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n";

    /// <summary>Writes her files to a named subfolder, and returns its path.</summary>
    public static string Write(
        ScratchFolder scratch, string name, double halfBreadth = 3, double vcg = 1.5, double permeability = 0.85)
    {
        (int X, double Y)[] plan = [(0, -halfBreadth), (20, -halfBreadth), (20, halfBreadth), (0, halfBreadth)];
        scratch.Write(
            $"{name}/hull.obj", string.Concat(new[] { 0, 3 }.SelectMany(z => plan.Select(at => $"v {at.X} {at.Y} {z}\n"))) + Faces);
        scratch.Write($"{name}/openings.csv", "id,name,area,x,y,z\nV,Vent,0.1,10,0,4\n");
        scratch.Write($"{name}/vessel.yaml", $$"""
            format: 1
            name: Barge
            rules: [ly2-damage]
            dimensions: {lbp: 20, depth: 3}
            hull: {file: hull.obj, ranges: {displacements: [130, 150], trims: [0]} }
            tables: {openings: openings.csv}
            lightship: {mass: 138, lcg: 10, tcg: 0, vcg: {{vcg}} }
            conditions: [{name: Departure, items: [{name: Stores, mass: 2, lcg: 10, tcg: 0, vcg: 3}]}]
            compartments: [{id: W, name: Wing, x: [7, 13], y: [2, 4], permeability: {{permeability}} }]
            damage_cases: [{name: Wing, flood: [W]}]
            """);
        return scratch[name];
    }
}
