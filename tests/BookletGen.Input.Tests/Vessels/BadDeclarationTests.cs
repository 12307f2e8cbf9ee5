namespace BookletGen.Input.Tests.Vessels;

/// <summary>Declarations in a vessel file that her other data contradicts.</summary>
public sealed class BadDeclarationTests
{
    [Fact]
    public void A_slack_tank_cannot_be_declared_pressed_up()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("departure-fuel-not-slack");
        folder.Edit("vessel.yaml", "tanks: {FO: 98}", "tanks: {FO: 90}\n  pressed_up: [FO]");

        Checked vessel = Checked.Of(folder.Root);

        vessel.AssertRefused("tank FO is declared pressed up, but is 90 % full");
    }

    [Theory]
    [InlineData("openings: none", "contradicts her table")]
    [InlineData("openings: vents.csv", "can only say that there are none")]
    public void A_declaration_that_cannot_be_meant_is_refused(string line, string cause)
    {
        using ScratchFolder folder = BargeFiles.Write(line);

        Checked vessel = Checked.Of(folder.Root);

        vessel.AssertRefused(cause);
    }
}
