namespace BookletGen.Input.Tests.Tables.Audit;

/// <summary>Which slips in a table stop the work, and which only earn a warning.</summary>
public sealed class SeverityTests
{
    [Fact]
    public void A_doubtful_figure_warns_and_an_impossible_one_stops_the_work()
    {
        using ScratchFolder folder = WallSidedBox.Write();
        folder.Edit("upright.csv", "1.5,20,", "1.5,7.754,");
        var doubtful = Checked.Of(folder.Root);
        folder.Edit("upright.csv", "3,1230,", "3,123,");
        var impossible = Checked.Of(folder.Root);

        Assert.Contains("upright.csv:4:5: warning: `lcf` is 7.754", doubtful.Messages, StringComparison.Ordinal);
        Assert.False(doubtful.IsRefused);
        impossible.AssertRefused("upright.csv:4:2: error: `displacement` is 123");
    }
}
