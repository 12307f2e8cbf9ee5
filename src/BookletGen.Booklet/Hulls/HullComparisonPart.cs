using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Hulls;

/// <summary>The supplied tables of one configuration against her hull model.</summary>
internal sealed class HullComparisonPart(Configuration configuration, HullBuoyancy hull)
{
    public string? Configuration => configuration.Name;

    public int Compared => hull.Agreements.Sum(agreement => agreement.Compared);

    public int Outside => hull.Agreements.Sum(agreement => agreement.Outside);

    /// <summary>The KG about which the model trims as she heels; null where no cross curves were supplied.</summary>
    public Number? TrimKg => hull is { SuppliedCrossCurves: not null, Ranges.Kg: { } kg } ? Quantity.RoughLength.Number(kg) : null;

    public Table Verdicts => new(
        [
            Columns.Text("Quantity"), Columns.Text("Tolerance"), Columns.Figures("Compared"), Columns.Figures("Outside"),
            Columns.Text("Verdict"),
        ],
        [
            .. hull.Agreements.Select(agreement => new Row(
            [
                Cell.Of(agreement.Worst.Tolerance.Quantity), Cell.Of(Words(agreement.Worst.Tolerance)),
                Quantity.Count.Cell(agreement.Compared),
                Quantity.Count.Cell(agreement.Outside),
                agreement.Outside == 0 ? Cell.Of("Agrees") : Cell.Of("DIFFERS") with { Bold = true },
            ])),
        ]);

    /// <summary>For each quantity, the figure that uses most of its tolerance.</summary>
    public Table Worst => new(
        [
            Columns.Text("Quantity"), Columns.Text("At"), Columns.Figures("Supplied"), Columns.Figures("Model"),
            Columns.Figures("Difference"), Columns.Figures("Allowed"), Columns.Text("Unit"),
        ],
        [.. hull.Agreements.Select(agreement => RowOf(agreement.Worst))]);

    /// <summary>Returns a comparison for each configuration that has both a hull model and supplied tables.</summary>
    public static IEnumerable<HullComparisonPart> Of(VesselModel vessel) =>
        from configuration in vessel.Configurations
        let hull = configuration.Buoyancy as HullBuoyancy
        where hull is { Agreements.Count: > 0 }
        select new HullComparisonPart(configuration, hull);

    private static Row RowOf(Deviation worst)
    {
        var quantity = Quantity.OfSymbol(worst.Tolerance.Unit);
        Cell Figure(double? value) => value is double.PositiveInfinity ? Cell.Of("dry") : quantity.Cell(value);

        return new Row(
        [
            Cell.Of(worst.Tolerance.Quantity), Cell.Of(Words(worst.Place)), Figure(worst.Supplied), Figure(worst.Model),
            Figure(worst.Difference) with { Bold = worst.IsOutside }, Figure(worst.Allowed), Cell.Of(quantity.Unit()),
        ]);
    }

    private static string Words(Tolerance tolerance)
    {
        var quantity = Quantity.OfSymbol(tolerance.Unit);
        double? cap = tolerance.Cap is { } most ? quantity.Convert(most) : null;
        if (tolerance.Share is not { } share)
        {
            return $"{cap:0.###} {quantity.Unit()}";
        }

        return Quantity.Percent.Text(100 * share, "0.#") + (cap is null ? "" : $", at most {cap:0.####} {quantity.Unit()}");
    }

    private static string Words(TablePosition place) => string.Join(", ", new[]
    {
        place.Name == ImmersionTable.DeckEdge ? "Deck edge" : place.Name,
        place.Draught is { } draught ? $"{Quantity.Length.Text(draught, "0.###")} draught" : null,
        place.Displacement is { } displacement ? Quantity.Mass.Text(displacement, "0.###") : null,
        place.Trim is { } trim ? OutsideTable.Words(trim) : null,
        place.Heel is { } heel ? Quantity.Heel.Text(Math.Abs(heel.Degrees), "0.##") + (heel < Angle.Zero ? " to port" : "") : null,
    }.OfType<string>());
}
