using BenchmarkDotNet.Attributes;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tests.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Benchmarks;

/// <summary>One free-trim equilibrium on one core, averaged over every 5° from 5° to 180°.</summary>
public class EquilibriumBenchmarks
{
    private const int Heels = 36;
    private const string Reference = "dtmb5415";

    private static readonly string ReferenceFolder = Checkout.File($"../shared/vessels/{Reference}");

    private Body body = null!;
    private PlainSolver plain = null!;
    private FloatingPosition? upright;
    private Position gravity;
    private double volume;

    /// <summary>A yacht of about as many triangles stands in where the reference hull is not at hand.</summary>
    public static IEnumerable<string> Hulls => [Directory.Exists(ReferenceFolder) ? Reference : "yacht"];

    [ParamsSource(nameof(Hulls))]
    public string Hull { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        VesselModel? vessel = Hull == Reference ? VesselReader.Read(ReferenceFolder, [])!.Prepare([])! : null;
        Solid solid = vessel is null ? Shapes.Yacht(42, 40) : HullModel.Of(vessel.Configurations[0])!.Solid;
        Weight ship = vessel?.Lightship!.Weight ?? new Weight(300, new Position(17, 0, 2.8));
        (body, plain, volume, gravity) = (new Body(solid), new PlainSolver(solid.Faces), ship.Mass / Vessel.SeaWater, ship.Centre);
        upright = body.FreeToTrim(volume, gravity, Angle.Zero).Value;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Heels)]
    public double FromTheLastHeel() => Sweep(warm: true);

    [Benchmark(OperationsPerInvoke = Heels)]
    public double FromCold() => Sweep(warm: false);

    [Benchmark(OperationsPerInvoke = Heels)]
    public double ClippingEverything() => Enumerable.Range(1, Heels).Sum(n => plain.FreeToTrim(volume, gravity, n * Math.PI / Heels).Kn);

    private double Sweep(bool warm)
    {
        (FloatingPosition? last, double sum) = (upright, 0);
        for (int n = 1; n <= Heels; n++)
        {
            last = body.FreeToTrim(volume, gravity, Angle.FromDegrees(5 * n), warm ? last : null).Value!;
            sum += last.Kn;
        }

        return sum;
    }
}
