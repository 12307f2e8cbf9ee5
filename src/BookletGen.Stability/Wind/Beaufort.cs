namespace BookletGen.Stability.Wind;

/// <summary>One force of the Beaufort scale, with its speeds in knots. Force 12 has no upper limit.</summary>
internal sealed record Beaufort(int Force, string Name, int LeastKnots, int? GreatestKnots)
{
    private static readonly (string Name, int Knots)[] Thresholds =
    [
        ("Calm", 0), ("Light air", 1), ("Light breeze", 4), ("Gentle breeze", 7), ("Moderate breeze", 11), ("Fresh breeze", 17),
        ("Strong breeze", 22), ("Near gale", 28), ("Gale", 34), ("Strong gale", 41), ("Storm", 48), ("Violent storm", 56),
        ("Hurricane", 64),
    ];

    public static IReadOnlyList<Beaufort> Scale { get; } =
    [
        .. Thresholds.Select((force, n) =>
            new Beaufort(n, force.Name, force.Knots, n + 1 < Thresholds.Length ? Thresholds[n + 1].Knots - 1 : null)),
    ];
}
