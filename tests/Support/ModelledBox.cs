namespace BookletGen.Tests.Support;

/// <summary>A box of 40 × 10 × 6 m that is known by her offsets, with her centre of gravity 3.5 m up.</summary>
internal static class ModelledBox
{
    /// <summary>Writes the box into a folder, and returns the path of her vessel file.</summary>
    public static string Write(ScratchFolder folder, string more, double mass = 1230, string tanks = "{}")
    {
        folder.Write("box.csv", "x,0,6\n0,5,5\n40,5,5\n");
        return folder.Write("box.yaml", $$"""
            format: 1
            name: Box
            rules: [ly2-motor]
            dimensions: {lbp: 40}
            hull: {file: box.csv}
            lightship: {mass: {{mass}}, lcg: 20, tcg: 0, vcg: 3.5}
            conditions: [{name: Departure, tanks: {{tanks}}}]
            {{more}}
            """);
    }
}
