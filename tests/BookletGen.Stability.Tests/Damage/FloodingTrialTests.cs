using BookletGen.Stability.Conditions;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Damage;

public sealed class FloodingTrialTests
{
    [Fact]
    public void A_stage_of_flooding_is_judged_however_well_the_final_state_did()
    {
        using var folder = ScratchFolder.CopyOfCase("catamaran-floods-both-hulls");
        folder.Edit("vessel.yaml", "{file: hull.obj}", "{file: hull.obj, ranges: {displacements: [230, 231], trims: [0]}}");
        ConditionResult condition = Checked.Of(folder.Root).Assessment.Conditions[0];
        var intact = IntactState.Of(condition.Waterline, condition.Weights);
        DamageCriterion Scoring(string id, double score) =>
            DamageCriterion.AtLeast(id, "", id, 1, Quantity.None, _ => Reading.Exact(score));
        Flooding flooding = intact.Subdivision.Floodings.First(each => each.Case.Name == "C3") with
        {
            Criteria = [Scoring("final", 2), Scoring("stage", 0) with { InStages = true }],
        };
        var hull = new HullWithReadyStage(IDamagedHull.Of(intact, flooding));

        Finding? obstacle = new FloodingTrial(intact, flooding).Obstacle(hull, intact.Gravity);

        Assert.Equal("stage", obstacle?.Requirement.Id);
    }

    /// <summary>A hull that gives its final outcome as its only stage, and never asks whether that stage is heeled enough.</summary>
    private sealed class HullWithReadyStage(IDamagedHull hull) : IDamagedHull
    {
        public FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough) => hull.Final(gravity, enough);

        public IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough) =>
            [final];
    }
}
