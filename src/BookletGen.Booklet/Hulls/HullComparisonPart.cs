using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Comparing;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Hulls;

/// <summary>The supplied tables of one configuration against her hull model.</summary>
internal sealed class HullComparisonPart(Configuration configuration, HullBuoyancy hull)
{
    public string? Configuration => configuration.Name;

    public int Compared => hull.Agreements.Sum(agreement => agreement.Compared);

    public int Outside => hull.Agreements.Sum(agreement => agreement.Outside);

    /// <summary>The KG about which the model trims as she heels; null where no cross curves were supplied.</summary>
    public Number? TrimKg => hull is { SuppliedCrossCurves: not null, Ranges.Kg: { } kg } ? new Number(kg, 2) : null;

    public Table Verdicts => new(
        [
            Columns.Text("Quantity"), Columns.Text("Tolerance"), Columns.Figures("Compared"), Columns.Figures("Outside"),
            Columns.Text("Verdict"),
        ],
        [
            .. hull.Agreements.Select(agreement => new Row(
            [
                Cell.Of(agreement.Worst.Tolerance.Quantity), Cell.Of(Words(agreement.Worst.Tolerance)), Cell.Of(agreement.Compared, 0),
                Cell.Of(agreement.Outside, 0), agreement.Outside == 0 ? Cell.Of("Agrees") : Cell.Of("DIFFERS") with { Bold = true },
            ])),
        ]);

    /// <summary>For each quantity, the figure that uses most of its tolerance.</summary>
    public Table Worst => new(
        [
            Columns.Text("Quantity"), Columns.Text("At"), Columns.Figures("Supplied"), Columns.Figures("Model"),
            Columns.Figures("Difference"), Columns.Figures("Allowed"), Columns.Text("Unit"),
        ],
        [.. hull.Agreements.Select(agreement => RowOf(agreement.Worst))]);

    /// <summary>One for each configuration that has both a model and something to compare with it.</summary>
    public static IEnumerable<HullComparisonPart> Of(Vessel vessel) =>
        from configuration in vessel.Configurations
        let hull = configuration.Buoyancy as HullBuoyancy
        where hull is { Agreements.Count: > 0 }
        select new HullComparisonPart(configuration, hull);

    private static Row RowOf(Deviation worst)
    {
        int decimals = worst.Tolerance.Unit switch { "deg" => 1, "m·rad" => 4, _ => 3 };
        Cell Figure(double? value) => value is double.PositiveInfinity ? Cell.Of("dry") : Cell.Of(value, decimals);

        return new Row(
        [
            Cell.Of(worst.Tolerance.Quantity), Cell.Of(Words(worst.Place)), Figure(worst.Supplied), Figure(worst.Model),
            Figure(worst.Difference) with { Bold = worst.IsOutside }, Figure(worst.Allowed), Cell.Of(worst.Tolerance.Unit),
        ]);
    }

    private static string Words(Tolerance tolerance) => (tolerance.Share, tolerance.Cap) switch
    {
        ({ } share, { } cap) => $"{100 * share:0.#} %, at most {cap:0.####} {tolerance.Unit}",
        ({ } share, _) => $"{100 * share:0.#} %",
        (_, var cap) => $"{cap:0.###} {tolerance.Unit}",
    };

    private static string Words(TablePosition place) => string.Join(", ", new[]
    {
        place.Name == ImmersionTable.DeckEdge ? "Deck edge" : place.Name,
        place.Draught is { } draught ? $"{draught:0.###} m draught" : null,
        place.Displacement is { } displacement ? $"{displacement:0.###} t" : null,
        place.Trim is { } trim ? OutsideTable.Words(trim) : null,
        place.Heel is { } heel ? $"{Math.Abs(heel.Degrees):0.##}°{(heel < Angle.Zero ? " to port" : "")}" : null,
    }.OfType<string>());
}
