using BookletGen.Input.Vessels;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;

namespace BookletGen.Input.Tests.Properties;

/// <summary>Reads an awkward vessel, and works out her one condition.</summary>
internal static class Trial
{
    public static VesselModel Read(AwkwardVessel drawn)
    {
        using ScratchFolder folder = drawn.Write();
        var diagnostics = new DiagnosticList();
        VesselModel? vessel = VesselReader.Read(folder.Root, diagnostics)?.Prepare(diagnostics);
        Assert.True(vessel is not null, string.Join('\n', diagnostics));
        return vessel;
    }

    /// <summary>Null where her tables do not reach the condition.</summary>
    public static ConditionResult? Result(this VesselModel vessel) =>
        ConditionResult.Of(vessel, vessel.Configurations[0], vessel.Conditions[0]).Value;

    /// <summary>The same vessel with her lightship moved up or down so that her fluid KG is as given.</summary>
    public static VesselModel AtKg(this VesselModel vessel, ConditionResult result, double kg)
    {
        Weight ship = vessel.Lightship!.Weight;
        double rise = (kg - result.Weights.FluidKg) * result.Weights.Total.Mass / ship.Mass;
        return vessel with { Lightship = new Lightship(ship with { Centre = ship.Centre with { Z = ship.Centre.Z + rise } }) };
    }
}
