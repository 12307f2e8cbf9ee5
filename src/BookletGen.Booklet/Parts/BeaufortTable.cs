using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>The Beaufort scale, with the pressure at each end of each force.</summary>
internal static class BeaufortTable
{
    public static Table Scale => new(
        [
            Columns.Figures("Force"), Columns.Text("Name"),
            .. Columns.Group("Mean speed", Quantity.Speed.Column("From"), Quantity.Speed.Column("To")),
            .. Columns.Group("Pressure", Quantity.WindLoad.Column("From"), Quantity.WindLoad.Column("To")),
        ],
        [
            .. Beaufort.Scale.Select(force => new Row(
            [
                Quantity.Count.Cell(force.Force), Cell.Of(force.Name), Quantity.WholeSpeed.Cell(force.LeastKnots),
                force.Force == 0 ? Quantity.WholeSpeed.Cell(1) with { Prefix = "<" } : Quantity.WholeSpeed.Cell(force.GreatestKnots),
                Pressure(force.LeastKnots), Pressure(force.GreatestKnots),
            ])),
        ]);

    private static Cell Pressure(int? knots) => Quantity.WindLoad.Cell(knots is { } speed ? Air.Pressure(speed) / Air.Gravity : null);
}
