namespace BookletGen.Booklet.Tests.Damage;

/// <summary>What the booklet tells the master of her stability after damage.</summary>
public sealed class DamagePagesTests
{
    [Fact]
    public void Where_she_floods_upright_the_heel_that_warns_of_worse_damage_is_five_degrees() =>
        Assert.Contains("more than 5° of heel", new Composed(new Barge(Barge.Midships).Check()).Text, StringComparison.Ordinal);

    [Fact]
    public void The_booklet_of_a_vessel_that_sinks_says_so_to_her_master()
    {
        Barge barge = new("compartments: [{id: M, name: Hold, x: [5, 35], kind: void}, {id: F, name: Peak, x: [35, 40], kind: void}]");

        var booklet = new Composed(barge.Check());

        Assert.Contains("She fails the damage criteria in 1 of 2 cases", booklet.Text, StringComparison.Ordinal);
        Assert.Contains("She sinks in condition 1", booklet.Text, StringComparison.Ordinal);
        Assert.NotEmpty(booklet.Pdf);
    }

    [Fact]
    public void With_nothing_to_flood_the_booklet_says_so() =>
        Assert.Contains("No damage case could be worked out", new Composed(Barge.Tabulated.Check()).Text, StringComparison.Ordinal);
}
