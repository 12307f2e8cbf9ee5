namespace BookletGen.Booklet.Inclining;

/// <summary>The plan of an inclining test, for a choice of heels.</summary>
internal sealed class PlanData(VesselModel vessel, IReadOnlyList<IncliningPlan> plans, double distance, double height)
{
    private readonly SizedQuantities sized = vessel.Sized();

    public Number Distance => Quantity.RoughLength.Number(distance);

    public Number Height => Quantity.RoughLength.Number(height);

    public Table Lightship => LimitTables.Of(sized, ("Estimated lightship", vessel.Lightship!.WithoutMargin));

    public Table Options => plans.Tabulate()
        .Degrees("Heel", plan => plan.Heel)
        .Figures("Each weight", sized.Mass, plan => plan.Each)
        .Figures("All four", sized.Mass, plan => IncliningPlan.Weights * plan.Each)
        .Figures("Moment", sized.Moment, plan => plan.Moment)
        .Figures("Displacement", sized.Mass, plan => plan.Displacement)
        .Figures("GM", Quantity.Length, plan => plan.Gm)
        .Add(Quantity.Length.Column("Shortest pendulum"), plan => Cell.Of(Quantity.RoughLength.Up(plan.Pendulum)))
        .ToTable();
}
