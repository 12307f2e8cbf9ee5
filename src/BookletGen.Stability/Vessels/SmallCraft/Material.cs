namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>
/// A material, named as in a vessel file. Its factor is its weight in fresh water over its dry weight; negative if it floats.
/// </summary>
internal sealed record Material(string Name, [Unitless] double SpecificGravity, [NotInput] double Factor)
{
    /// <summary>
    /// TP 1332's table 4-2. Twelve factors differ from the table's formula, each to the safe side, and are kept as printed.
    /// </summary>
    public static IReadOnlyList<Material> Table { get; } =
    [
        new("lead", 11.38, 0.91), new("copper", 8.91, 0.89), new("monel", 8.91, 0.89), new("bronze", 8.88, 0.89),
        new("nickel", 8.61, 0.88), new("brass", 8.56, 0.88), new("stainless-steel", 8.00, 0.88), new("steel", 7.85, 0.88),
        new("cast-iron", 7.08, 0.86), new("zinc-alloy", 6.63, 0.85), new("aluminium", 2.73, 0.63), new("glass", 2.60, 0.62),
        new("ferro-cement", 2.40, 0.58), new("rubber", 1.51, 0.34), new("fibreglass", 1.50, 0.33), new("kevlar", 1.30, 0.24),
        new("plexiglass", 1.20, 0.17), new("abs", 1.12, 0.11), new("teak", 0.99, -0.01), new("white-oak", 0.85, -0.18),
        new("diesel", 0.85, -0.18), new("petrol", 0.73, -0.37), new("red-oak", 0.63, -0.56), new("particle-board", 0.58, -0.70),
        new("philippine-mahogany", 0.58, -0.72), new("honduras-mahogany", 0.56, -0.78), new("ash", 0.56, -0.78),
        new("yellow-pine", 0.55, -0.81), new("fir-plywood", 0.55, -0.81), new("mahogany-plywood", 0.54, -0.83),
        new("royalex", 0.50, -0.95), new("african-mahogany", 0.51, -0.96), new("fir", 0.51, -0.96),
        new("port-orford-cedar", 0.48, -1.08), new("spruce", 0.45, -1.22), new("white-pine", 0.42, -1.38),
        new("white-cedar", 0.33, -1.95), new("cork", 0.24, -3.17), new("balsa", 0.16, -5.24),
    ];

    /// <summary>Returns a material that table 4-2 does not list, with its factor by the formula under the table.</summary>
    public static Material Unlisted(string name, double specificGravity) =>
        new(name, specificGravity, (specificGravity - 1) / specificGravity);
}
