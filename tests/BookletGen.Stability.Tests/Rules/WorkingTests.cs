using BookletGen.Stability.Findings;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Rules;

/// <summary>The workings of findings on a vessel of 984 t whose GZ is 0.8 sin 2θ.</summary>
public sealed class WorkingTests
{
    private static readonly Ship Sine = Ship.WithSineCurve(0.8, 2);

    [Fact]
    public void A_moment_in_kilonewton_metres_is_shown_as_given_with_its_lever_and_heel()
    {
        // 0.8 sin 2θ = 0.8 cos θ at 30°.
        Working working = Judge(Sine, new HeelUnder(new ForceMomentLever(0.8 * 9.81 * 984) { CosPower = 1 })).Working()!;

        Assert.Equal(["M", "Δ", "HL", "HL(θ)", "θ~0~", "GZ~0~"], working.Steps.Select(step => step.Symbol));
        Assert.Equal("kN·m", working.Steps[0].Quantity.Symbol);
        Assert.Equal(7722.432, working.Figure("M"), 1e-9);
        Assert.Equal(0.8, working.Figure("HL"), 1e-12);
        Assert.Equal(30, working.Figure("θ~0~"), 1e-6);
        Assert.Equal(0.4 * Math.Sqrt(3), working.Figure("GZ~0~"), 1e-7);
        Assert.Equal(0.4, Assert.Single(working.Levers).At(Angle.FromDegrees(60)), 1e-12);
    }

    [Fact]
    public void A_lever_of_its_own_shape_heels_her_by_that_shape_and_prints_it()
    {
        // 0.8 sin 2θ = 0.8 (1 − θ / 30°) at 15°.
        Working working = Judge(Sine, new HeelUnder(new FallingLever())).Working()!;

        Assert.Equal(15, working.Figure("θ~0~"), 1e-6);
        Assert.Equal("HL × (1 − θ / 30°)", working.Steps.Single(step => step.Symbol == "HL(θ)").Formula);
    }

    [Theory]
    [InlineData(85, 80, 75, "where GZ falls back to HL")]
    [InlineData(85, 45, 45, "the rule's bound")]
    [InlineData(40, 45, 40, "the downflooding angle")]
    public void A_residual_area_says_where_it_ends_and_why(double flooding, double bound, double end, string reason)
    {
        var measure = new ResidualArea(new FixedLever(0.4), Angle.FromDegrees(bound), StopsAtDownflooding: true);

        Working working = Judge(Sine.FloodingAt(flooding), measure).Working()!;

        WorkingArea area = Assert.Single(working.Areas);
        double to = double.DegreesToRadians(end), from = Math.PI / 12;
        Assert.Equal(15, area.From.Degrees, 1e-6);
        Assert.Equal(end, area.To.Degrees, 1e-6);
        Assert.Equal(reason, working.Steps.Single(step => step.Symbol == "θ~2~").Formula);
        Assert.Equal((0.4 * (Math.Cos(2 * from) - Math.Cos(2 * to))) - (0.4 * (to - from)), working.Figure("A~r~"), 1e-7);
    }

    [Theory]
    [InlineData(0.1, "Starboard")]
    [InlineData(-0.1, "Port")]
    public void The_working_is_of_the_side_that_the_finding_reports(double tcg, string side)
    {
        // Toward her list, 0.8 sin 2θ = (0.7 + 0.1) cos θ at 30°.
        Working working = Judge(Sine with { Tcg = tcg }, new HeelUnder(new FixedLever(0.7) { CosPower = 1 })).Working()!;

        Assert.Equal(side, $"{working.Side}");
        Assert.Equal(30, working.Figure("θ~0~"), 1e-6);
    }

    [Fact]
    public void A_finding_that_is_not_assessed_shows_its_lever_and_no_result()
    {
        Ship openingOfUnknownAngle = Sine.FloodingAt(null);

        Finding finding = Judge(openingOfUnknownAngle, new ResidualArea(new MomentLever(393.6), null, StopsAtDownflooding: true));

        Working working = finding.Working()!;
        Assert.Equal(Status.NotAssessed, finding.Status);
        Assert.Equal(["M", "Δ", "HL"], working.Steps.Select(step => step.Symbol));
        Assert.Equal(0.4, working.Figure("HL"), 1e-12);
        Assert.Empty(working.Levers);
        Assert.Empty(working.Areas);
    }

    [Fact]
    public void A_plain_area_has_its_bounds_and_shading_and_nothing_to_print()
    {
        Working working = Sine.Under("is2008-general").FloodingAt(35).Finding("area-30-40").Working()!;

        Assert.True(working.IsPlain);
        Assert.Equal(new WorkingArea("A", Angle.FromDegrees(30), Angle.FromDegrees(35), null), Assert.Single(working.Areas));
        Assert.Equal(0.4 * (0.5 - Angle.FromDegrees(70).Cos), working.Figure("A"), 1e-7);
    }

    [Fact]
    public void The_steady_heel_is_under_half_the_lever_that_would_hold_her_at_60_degrees()
    {
        Working working = Sine.Under("ly2-sailing").Finding("steady-heel").Working()!;

        double gust = 0.4 * Math.Sqrt(3) / Math.Pow(0.5, 1.3);
        var steady = Angle.FromDegrees(working.Figure("θ~d~"));
        Assert.Equal(gust, working.Figure("HA~1~"), 1e-7);
        Assert.Equal(gust / 2 * Math.Pow(steady.Cos, 1.3), 0.8 * (2 * steady).Sin, 1e-7);
    }

    [Fact]
    public void A_turn_shows_the_speed_in_knots_and_the_lever_that_it_gives()
    {
        Ship ferry = Sine.Under("is2008-passenger") with { Fitting = vessel => vessel with { Service = new Service { Speed = 18 } } };

        Working working = ferry.Finding("turning-heel").Working()!;

        Assert.Equal(18, working.Figure("V"));
        Assert.Equal(0.2 * 9.26 * 9.26 * 0.5 / (9.81 * 40), working.Figure("HL"), 1e-12);
    }

    [Fact]
    public void Every_criterion_of_every_intact_rule_set_gives_a_working()
    {
        Ship fitted = Sine.FloodingAt(70) with
        {
            Fitting = vessel => vessel with
            {
                Service = new Service { Speed = 12, Crowding = [new(Offset: 50, Persons: 10, MassKg: 100)] },
                Windage = new Windage { Table = [new(3, 240, 6)] },
                Rig = vessel.Rig with { Spars = [new Spar("Mast", new(20, 6), new(20, 26), 0.3, null)] },
                Multihull = new(200, 4) { Hulls = 3, InvertedBuoyancy = 2000, SideHullVolume = 2000, Pitch = new(9000, Angle.Zero) },
            },
        };
        string[] ids = [.. RuleBook.All.Where(rules => rules.OtherRequirements.Count == 0).Select(rules => rules.Id)];

        IReadOnlyList<Finding> findings = fitted.Under(ids).Result.Findings;

        Assert.Equal(ids, findings.Select(finding => finding.Rules).Distinct());
        Assert.All(findings, finding => Assert.NotEmpty(finding.Working()!.Steps));
    }

    private static Finding Judge(Ship ship, Measure measure)
    {
        Criterion criterion = measure is HeelUnder
            ? Criterion.AtMost("c", "", "", 90, measure)
            : Criterion.AtLeast("c", "", "", 0.01, measure);
        return (ship with { Rules = [new RuleSet("own", "", "", [criterion])] }).Finding("c");
    }

    private sealed record FallingLever : HeelingLever
    {
        protected override LeverShape Shape => new("(1 − θ / 30°)", angle => 1 - (angle.Degrees / 30));

        public override Reading AtNoHeel(HeelCase heel, Working? working) => Reading.Exact(0.8);
    }
}

internal static class WorkingFigures
{
    public static double Figure(this Working working, string symbol) => working.Steps.Single(step => step.Symbol == symbol).Value!.Value;
}
