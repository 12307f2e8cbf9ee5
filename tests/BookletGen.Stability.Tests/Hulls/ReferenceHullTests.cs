using BookletGen.Stability.Hulls;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Hulls;

public sealed class ReferenceHullTests
{
    [Fact]
    public void Halcyon_s_tables_and_tanks_agree_with_her_hull_within_the_approval_tolerances()
    {
        using var folder = ScratchFolder.CopyOf(Repository.Shared("vessels/halcyon"));
        File.AppendAllText(folder["vessel.yaml"], "\nhull: {file: hull.stl}\n");
        folder.Write("tanks.csv", string.Join('\n', File.ReadLines(folder["tanks.csv"]).Zip(
            File.ReadLines(folder["tank-spaces.csv"]), (figures, box) => string.Join(',', box.Split(',')[^6..].Prepend(figures)))));

        VesselModel vessel = Checked.Of(folder.Root).Assessment.Vessel;

        IReadOnlyList<Agreement> agreements = ((HullBuoyancy)vessel.Configurations[0].Buoyancy).Agreements;
        Assert.Equal(19, agreements.Count);
        Assert.All(agreements, agreement => Assert.InRange(agreement.Worst.Share, 0, 0.25));
    }
}
