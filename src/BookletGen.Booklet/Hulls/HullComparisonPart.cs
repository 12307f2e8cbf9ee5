namespace BookletGen.Booklet.Hulls;

/// <summary>The supplied tables of one configuration against her hull model.</summary>
internal sealed class HullComparisonPart(Configuration configuration, HullBuoyancy hull)
{
    public string? Configuration => configuration.Name;

    public int Compared => hull.Agreements.Sum(agreement => agreement.Compared);

    public int Outside => hull.Agreements.Sum(agreement => agreement.Outside);

    /// <summary>The KG about which the model trims as she heels; null where no cross curves were supplied.</summary>
    public Number? TrimKg => hull is { SuppliedCrossCurves: not null, Ranges.Kg: { } kg } ? Quantity.RoughLength.Number(kg) : null;

    public Table Verdicts => hull.Agreements.Tabulate()
        .Text("Quantity", agreement => agreement.Worst.Tolerance.Quantity)
        .Text("Tolerance", agreement => Words(agreement.Worst.Tolerance))
        .Figures("Compared", Quantity.Count, agreement => agreement.Compared)
        .Figures("Outside", Quantity.Count, agreement => agreement.Outside)
        .Add(Columns.Text("Verdict"), agreement => agreement.Outside == 0 ? Cell.Of("Agrees") : Cell.Of("DIFFERS") with { Bold = true })
        .ToTable();

    /// <summary>For each quantity, the figure that uses most of its tolerance.</summary>
    public Table Worst => hull.Agreements.Select(agreement => agreement.Worst).Tabulate()
        .Text("Quantity", worst => worst.Tolerance.Quantity)
        .Text("At", worst => Words(worst.Place))
        .Add(Columns.Figures("Supplied"), worst => Figure(worst, worst.Supplied))
        .Add(Columns.Figures("Model"), worst => Figure(worst, worst.Model))
        .Add(Columns.Figures("Difference"), worst => Figure(worst, worst.Difference) with { Bold = worst.IsOutside })
        .Add(Columns.Figures("Allowed"), worst => Figure(worst, worst.Allowed))
        .Text("Unit", worst => Quantity.OfSymbol(worst.Tolerance.Unit).Unit())
        .ToTable();

    /// <summary>Returns a comparison for each configuration that has both a hull model and supplied tables.</summary>
    public static IEnumerable<HullComparisonPart> Of(VesselModel vessel) =>
        from configuration in vessel.Configurations
        let hull = configuration.Buoyancy as HullBuoyancy
        where hull is { Agreements.Count: > 0 }
        select new HullComparisonPart(configuration, hull);

    private static Cell Figure(Deviation worst, double? value) =>
        value is double.PositiveInfinity ? Cell.Of("dry") : Quantity.OfSymbol(worst.Tolerance.Unit).Cell(value);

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
