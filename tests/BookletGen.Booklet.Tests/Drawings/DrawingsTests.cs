using BookletGen.Booklet.Drawings;
using BookletGen.Documents;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Tests.Drawings;

public sealed class DrawingsTests
{
    private static readonly Lazy<DrawingsPart> Halcyon = new(() => new DrawingsPart(Checked.Sample("vessels/halcyon").Assessment));

    [Fact]
    public void Halcyon_has_all_five_and_no_label_of_any_touches_another()
    {
        DrawingsPart part = Halcyon.Value;
        Graphic?[] all = [part.SailPlan?.Drawing, part.Datums.Drawing, part.Tanks?.Drawing, part.Openings?.Drawing, part.Ballast?.Drawing];
        Assert.All(all, graphic => AssertLegible(Assert.IsType<Drawing>(graphic)));
    }

    [Fact]
    public void The_first_and_the_critical_opening_are_marked()
    {
        string[] labels = Labels(Halcyon.Value.Openings!.Drawing);
        Assert.Contains("GAL (first under)", labels);
        Assert.Contains(labels, label => label is "SDS (critical)" or "SDP (critical)");
    }

    [Fact]
    public void A_set_of_sails_has_its_centre_at_the_centre_of_their_areas()
    {
        Sail main = new("Main", 30, new ProfilePoint(2, 8), []), jib = new("Jib", 10, new ProfilePoint(6, 4), []);
        VesselModel sloop = Ship(8, 2.8, 1.5) with { Rig = new Rig([main, jib], [new SailSet("Both", [main, jib])], []) };
        var plan = new SailPlanPart(sloop, Silhouette.Of(sloop));
        Assert.Equal([40, 3, 7], plan.Sets!.Rows[0].Cells.Skip(2).Select(cell => cell.Number!.Value.Value));
        Assert.Contains("Both 40.0 m²", Labels(plan.Drawing!));
    }

    [Fact]
    public void Marks_that_are_not_at_the_perpendiculars_lead_back_to_them()
    {
        // Draughts of 4.3 m aft and 3.7 m forward over 30 m are 4.26 m at x = 2 and 3.76 m at x = 27.
        MarkPairPart marks = Halcyon.Value.Datums.Pair!;
        double trim = (4.26 - 3.76) * marks.TrimFactor.Printed;
        Assert.Equal(0.6, trim, 3);
        Assert.Equal(4.3, 4.26 + (trim * marks.AftShare.Printed), 3);
    }

    [Fact]
    public void A_box_is_drawn_to_scale_with_port_at_the_top()
    {
        VesselModel ship = Ship(100, 20, 10);
        DrawnItem tank = DrawnItem.AtCentre("T", new Position(30, -5, 1)) with { Bounds = new Box(new(20, 40), new(-8, -2), new(0, 2)) };
        Drawing drawing = Arrangement.Of(ship, Silhouette.Of(ship), [tank])!;
        Polygon[] polygons = [.. drawing.Shapes.OfType<Polygon>()];
        SheetRectangle hull = SheetRectangle.Around(polygons.Single(polygon => polygon.Pen?.Dash == Dash.Dashed).Points);
        SheetRectangle box = SheetRectangle.Around(polygons.First(polygon => polygon.Shade == Shade.Light).Points);
        double scale = (hull.Right - hull.Left) / 100;
        double[] metres = [box.Left - hull.Left, box.Right - hull.Left, box.Bottom - hull.Centre.Y, box.Top - hull.Centre.Y];
        Assert.Equal([20, 40, 2, 8], metres.Select(length => Math.Round(length / scale, 6)));
    }

    [Theory]
    [InlineData(8, 2.8, 1.5)]
    [InlineData(300, 48, 25)]
    public void Sixty_things_with_long_names_are_each_named_clear_of_the_rest(double length, double beam, double depth)
    {
        var random = new Random(60);
        VesselModel ship = Ship(length, beam, depth);
        DrawnItem[] fittings = [.. Enumerable.Range(10, 60).Select(n => DrawnItem.AtCentre(
            $"#{n}{(n % 10 == 0 ? new string('W', 90) : "")}",
            new Position(length * random.NextDouble(), beam * (random.NextDouble() - 0.5), depth * random.NextDouble() / 4)))];
        Drawing drawing = Arrangement.Of(ship, Silhouette.Of(ship), fittings)!;
        AssertLegible(drawing);
        Assert.All(fittings, fitting =>
            Assert.Equal(2, Labels(drawing).Count(label => label.Contains(fitting.Name[..3], StringComparison.Ordinal))));
    }

    [Fact]
    public void A_vessel_known_only_by_her_dimensions_gets_a_schematic_and_nothing_made_up()
    {
        DrawingsPart sofia = Of(Repository.Shared("vessels/sofia"));
        Assert.Contains(Labels(sofia.Datums.Drawing), label => label.Contains("schematic", StringComparison.Ordinal));
        Assert.All(new object?[] { sofia.SailPlan, sofia.Tanks, sofia.Openings, sofia.Ballast }, Assert.Null);
    }

    [Fact]
    public void Without_outlines_her_hull_model_gives_her_shape()
    {
        string[] labels = Labels(Of(Repository.Shared("vessels/halcyon/vessel-hull.yaml")).Tanks!.Drawing);
        Assert.Contains("Profile", labels);
        Assert.Contains("Plan", labels);
    }

    [Fact]
    public void An_opening_with_no_position_is_listed_and_not_drawn()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        folder.Edit("openings.csv", "0.5,24.5,1.5,6.35", "0.5,,,");
        ArrangementPart openings = Of(folder.Root).Openings!;
        Assert.Equal(["CRW"], openings.NotShown);
        Assert.DoesNotContain("CRW", Labels(openings.Drawing));
    }

    private static VesselModel Ship(double length, double beam, double depth) =>
        new(new("Ship", new Dimensions { Lbp = length, Beam = beam, Depth = depth }), []);

    private static DrawingsPart Of(string path) => new(Checked.Of(path).Assessment);

    private static string[] Labels(Graphic drawing) => [.. ((Drawing)drawing).Shapes.OfType<Label>().Select(label => label.Text)];

    private static void AssertLegible(Drawing drawing)
    {
        const double Noise = 1e-6;
        (string Text, SheetRectangle Room)[] labels =
            [.. drawing.Shapes.OfType<Label>().Select(label => (label.Text, SheetRectangle.Of(label)))];
        foreach ((int n, (string text, SheetRectangle room)) in labels.Index())
        {
            Assert.True(room is { Left: > -Noise, Bottom: > -Noise } && room.Right < drawing.Width + Noise
                && room.Top < drawing.Height + Noise, text);
            Assert.All(labels[..n], other => Assert.False(room.Overlaps(other.Room), $"'{text}' touches '{other.Text}'"));
        }
    }
}
