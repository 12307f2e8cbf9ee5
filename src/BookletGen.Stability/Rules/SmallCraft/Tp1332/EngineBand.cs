namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>
/// A row of TP 1332's table 4-1: the mass in kg of engines, controls, oil, batteries and a full portable tank, for a band of power in kW.
/// Each row starts at the top of the row before, so a power in a gap of the printed table takes the heavier row.
/// </summary>
internal sealed record EngineBand(double Over, double Top, double Mass)
{
    /// <summary>The power in kW, of both engines together, at which the printed table of twin engines starts.</summary>
    public const double TwinTableStart = 37.4;

    public static IReadOnlyList<EngineBand> Single { get; } = Rows(
    [
        (1.5, 13.7), (2.9, 18.2), (5.2, 52.3), (11.2, 91.8), (18.7, 147.7), (33.6, 190.0), (44.8, 227.6), (56.0, 254.4), (74.6, 273.5),
        (108.2, 323.9), (164.1, 338.0), (double.PositiveInfinity, 364.8),
    ]);

    /// <summary>The rows for twin engines, by their combined power. Below the printed rows, each engine is taken as a single.</summary>
    public static IReadOnlyList<EngineBand> Twin { get; } = Rows(
    [
        .. Single.Where(band => 2 * band.Top <= TwinTableStart).Select(band => (2 * band.Top, 2 * band.Mass)),
        (67.2, 334.3), (89.6, 409.6), (112.0, 463.2), (149.2, 501.3), (216.4, 602.1), (328.2, 630.3), (double.PositiveInfinity, 683.8),
    ]);

    public string Name => double.IsFinite(Top) ? $"over {Over} to {Top} kW" : $"over {Over} kW";

    public static IReadOnlyList<EngineBand> Of(TpSurvey survey) => survey.TwinEngines ? Twin : Single;

    public static Term MassAt(TpSurvey survey, Term power)
    {
        Term Row(EngineBand band) => new Constant(band.Mass).Called($"table 4-1, {(survey.TwinEngines ? "twin" : "single")}, {band.Name}");

        IReadOnlyList<EngineBand> bands = Of(survey);
        Term mass = Row(bands[^1]);
        foreach (EngineBand band in bands.SkipLast(1).Reverse())
        {
            mass = Term.If(power.AtMost(band.Top), Row(band), mass);
        }

        return mass;
    }

    private static EngineBand[] Rows((double Top, double Mass)[] rows) =>
        [.. rows.Select((row, n) => new EngineBand(n == 0 ? 0 : rows[n - 1].Top, row.Top, row.Mass))];
}
