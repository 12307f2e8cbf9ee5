namespace BookletGen.Booklet.Tests.HighSpeed;

/// <summary>The booklet of a high-speed craft of whom little is known.</summary>
public sealed class HighSpeedPagesTests
{
    [Fact]
    public void With_no_compartments_she_still_gets_her_booklet()
    {
        Checked vessel = Barge.Craft("").Check();
        string booklet = new Composed(vessel).Text;
        Assert.False(vessel.Complies);
        Assert.Contains("no `compartments` are given", booklet.Replace("\\", "", StringComparison.Ordinal), StringComparison.Ordinal);
        Assert.Contains("2.16", booklet, StringComparison.Ordinal);
    }

    [Fact]
    public void The_bodies_of_her_model_are_not_listed_for_cross_curves_that_were_supplied()
    {
        const string Listed = "Her cross curves count these watertight bodies";
        string Row(double mass) => FormattableString.Invariant(
            $"{mass},{Barge.Kn(3, 64.0 / 36, 0)},{Barge.Kn(3, 64.0 / 36, 10):0.000},{Barge.Kn(3, 64.0 / 36, 20):0.000},1.787\n");
        Barge supplied = Barge.Craft("") with { Files = [("cross_curves", $"displacement,0,10,20,30\n{Row(980)}{Row(990)}")] };
        Assert.Contains(Listed, new Composed(Barge.Craft("").Check()).Text, StringComparison.Ordinal);
        Assert.DoesNotContain(Listed, new Composed(supplied.Check()).Text, StringComparison.Ordinal);
    }
}
