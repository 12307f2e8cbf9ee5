using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Inclining;

/// <summary>The plan of a test, for a choice of heels.</summary>
internal sealed class PlanData(Vessel vessel, IReadOnlyList<IncliningPlan> plans, double distance, double height)
{
    private readonly MassScale scale = MassScale.Of(vessel);

    public Number Distance => new(distance, 2);

    public Number Height => new(height, 2);

    public Table Lightship => LimitTables.Of(scale, ("Estimated lightship", vessel.Lightship!.WithoutMargin));

    public Table Options => new(
        [
            Columns.Figures("Heel", "deg"), Columns.Figures("Each weight", "t"), Columns.Figures("All four", "t"),
            Columns.Figures("Moment", "t·m"),
            Columns.Figures("Displacement", "t"), Columns.Figures("GM", "m"), Columns.Figures("Shortest pendulum", "m"),
        ],
        [
            .. plans.Select(plan => new Row(
            [
                Cells.Degrees(plan.Heel), scale.Of(plan.Each), scale.Of(IncliningPlan.Weights * plan.Each), scale.Of(plan.Moment),
                scale.Of(plan.Displacement), Cells.Metres(plan.Gm), Cell.Of(Number.Up(plan.Pendulum, 2)),
            ])),
        ]);
}
