using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Inclining;

/// <summary>The plan of an inclining test, for a choice of heels.</summary>
internal sealed class PlanData(VesselModel vessel, IReadOnlyList<IncliningPlan> plans, double distance, double height)
{
    private readonly SizedQuantities sized = vessel.Sized();

    public Number Distance => Quantity.RoughLength.Number(distance);

    public Number Height => Quantity.RoughLength.Number(height);

    public Table Lightship => LimitTables.Of(sized, ("Estimated lightship", vessel.Lightship!.WithoutMargin));

    public Table Options => new(
        [
            Quantity.Heel.Column("Heel"), Quantity.Mass.Column("Each weight"), Quantity.Mass.Column("All four"),
            Quantity.Moment.Column("Moment"), Quantity.Mass.Column("Displacement"), Quantity.Length.Column("GM"),
            Quantity.Length.Column("Shortest pendulum"),
        ],
        [
            .. plans.Select(plan => new Row(
            [
                Cells.Degrees(plan.Heel), sized.Mass.Cell(plan.Each), sized.Mass.Cell(IncliningPlan.Weights * plan.Each),
                sized.Moment.Cell(plan.Moment),
                sized.Mass.Cell(plan.Displacement), Cells.Length(plan.Gm), Cell.Of(Quantity.RoughLength.Up(plan.Pendulum)),
            ])),
        ]);
}
