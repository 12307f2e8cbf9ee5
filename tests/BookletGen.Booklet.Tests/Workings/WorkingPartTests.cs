using BookletGen.Booklet.Workings;
using BookletGen.Documents;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Measures;

namespace BookletGen.Booklet.Tests.Workings;

/// <summary>The part that prints any working, on a curve of GZ = 0.8 sin 2θ, which is over 0.4 m from 15° to 75°.</summary>
public sealed class WorkingPartTests
{
    private static readonly GzCurve Starboard = Curve(Side.Starboard);

    private static readonly Chart Page = new(new Axis("Heel", 0, 90, 10), new Axis("GZ", 0, 1, 0.2), []);

    [Fact]
    public void A_lever_that_the_booklet_has_never_heard_of_is_printed_and_drawn()
    {
        WorkingPart part = Part(HeelUnder(400));

        Assert.Equal(
            [
                "Towing (7.1), heeling to starboard", "Pull|T||400.00|kN·m", "Lever|HL|T / 1000|0.4000|m",
                "Heel under the lever|θ0|where GZ rises to HL|15.0|deg", "Righting lever at that heel|GZ0||0.4000|m",
            ],
            Lines(part.Table!));
        Chart chart = part.DrawOn(Page);
        Assert.Equal("HL (7.1)", Assert.Single(chart.Series).Label);
        Assert.All(chart.Series[0].Points, point => Assert.Equal(0.4, point.Y));
        Assert.Equal("θ0 15°", Assert.Single(chart.Markers).Label);
        Assert.Empty(part.Charts);
    }

    [Fact]
    public void A_figure_is_repeated_only_if_its_symbol_has_meant_something_else_since()
    {
        string[] lines = Lines(Part(HeelUnder(400), HeelUnder(400), HeelUnder(200), HeelUnder(400)).Table!);

        Assert.Equal(["400.00", "200.00", "400.00"], lines.Select(line => line.Split('|')).Where(c => c[0] == "Pull").Select(c => c[3]));
    }

    [Fact]
    public void A_lever_on_the_other_side_is_kept_off_the_pages_curve_and_has_its_own_chart()
    {
        WorkingPart part = Part(HeelUnder(400, Curve(Side.Port)));

        Assert.Empty(part.DrawOn(Page).Series);
        Assert.Equal("port", Assert.Single(part.Charts).Side);
    }

    [Fact]
    public void The_shading_over_a_lever_encloses_the_area_that_was_measured()
    {
        Finding finding = Worked(Starboard, working =>
            new UnderLever(Starboard, Angle.Zero, _ => 0.4, "HL").AreaAbove(_ => Angle.Never, "", working));

        Region region = Assert.Single(Assert.Single(Part(finding).Charts).Chart.Regions);

        // The outline has a point at each degree, so its chords miss 0.01 % of the area under the curve.
        double degreeMetres = Geometry.Edges(region.Outline).Sum(edge => (edge.To.X - edge.From.X) * (edge.From.Y + edge.To.Y) / 2);
        Assert.Equal((0.8 * Math.Cos(Math.PI / 6)) - (0.4 * Math.PI / 3), double.DegreesToRadians(degreeMetres), 1e-4);
    }

    [Fact]
    public void A_finding_that_is_not_assessed_says_so_and_shows_no_heel_and_nothing_on_a_chart()
    {
        WorkingPart part = Part(HeelUnder(400).Undecided("an opening is in doubt"));

        Assert.Equal(
            ["Towing (7.1), heeling to starboard: NOT ASSESSED", "Pull|T||400.00|kN·m", "Lever|HL|T / 1000|0.4000|m"], Lines(part.Table!));
        Assert.Empty(part.DrawOn(Page).Series);
        Assert.Empty(part.DrawOn(Page).Markers);
        Assert.Empty(part.Charts);
    }

    [Fact]
    public void Plain_areas_are_shaded_without_overlap_and_add_no_table()
    {
        WorkingPart part = Part(Area(0, 30), Area(0, 40), Area(30, 40));

        Assert.Equal(["0°–30°", "30°–40°"], part.DrawOn(Page).Regions.Select(region => region.Label));
        Assert.Null(part.Table);
        Assert.Equal(6, part.FullTable!.Rows.Count);
        Assert.Empty(part.Charts);
    }

    [Fact]
    public void The_axis_grows_to_hold_a_lever_that_capsizes_her() => Assert.True(Part(HeelUnder(1500)).DrawOn(Page).Y.Greatest >= 1.5);

    private static GzCurve Curve(Side side)
    {
        Angle[] heels = [.. Steps.Within(0, 120, 0.5).Select(Angle.FromDegrees)];
        double[] levers = [.. heels.Select(heel => 0.8 * (2 * heel).Sin)];
        return new GzCurve(new CrossCurve(heels, levers, levers), side, 0, 0);
    }

    private static WorkingPart Part(params Finding[] findings) => new(findings, Starboard, SizedQuantities.For(984));

    private static Finding HeelUnder(double pull, GzCurve? curve = null) => Worked(curve ?? Starboard, working =>
    {
        working.Input("Pull", "T", pull, Quantity.ForceMoment).Formula("Lever", "HL", "T / 1000", pull / 1000, Quantity.HeelingLever);
        return new UnderLever(curve ?? Starboard, Angle.Zero, _ => pull / 1000, "HL").Heel(Angle.Never, working);
    });

    private static Finding Area(double from, double to) => Worked(Starboard, working =>
    {
        working.Result("Area", "A", "", 1, Quantity.LeverArea).Shade("A", Angle.FromDegrees(from), Angle.FromDegrees(to));
        return Reading.Exact(1);
    });

    private static Finding Worked(GzCurve curve, Func<Working, Reading> measure)
    {
        var working = new Working(curve.Side, curve.At, curve.End);
        var requirement = new Requirement("tow", "7.1", "Towing", Comparison.AtMost, 20, Quantity.Heel);
        return Finding.Judge("own", requirement, requirement.Limit, measure(working), () => working);
    }

    private static string[] Lines(Table table) => [.. table.Rows.Select(row => string.Join('|', row.Cells.Select(Text)))];

    private static string Text(Cell cell) => cell.Number?.ToString() ?? string.Concat(cell.Text.OfType<TextRun>().Select(run => run.Text));
}
