namespace BookletGen.Booklet.Parts;

/// <summary>The Beaufort scale, with the pressure at each end of each force.</summary>
internal static class BeaufortTable
{
    public static Table Scale => Beaufort.Scale.Tabulate()
        .Figures("Force", Quantity.Count, force => force.Force)
        .Text("Name", force => force.Name)
        .Figures("From", Quantity.WholeSpeed, force => force.LeastKnots, "Mean speed")
        .Add(
            Quantity.Speed.Column("To") with { Group = "Mean speed" },
            force => force.Force == 0 ? Quantity.WholeSpeed.Cell(1) with { Prefix = "<" } : Quantity.WholeSpeed.Cell(force.GreatestKnots))
        .Figures("From", Quantity.WindLoad, force => Pressure(force.LeastKnots), "Pressure")
        .Figures("To", Quantity.WindLoad, force => Pressure(force.GreatestKnots), "Pressure")
        .ToTable();

    private static double? Pressure(int? knots) => knots is { } speed ? Air.Pressure(speed) / Earth.Gravity : null;
}
