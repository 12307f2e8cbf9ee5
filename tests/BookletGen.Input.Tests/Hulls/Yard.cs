using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Models;

namespace BookletGen.Input.Tests.Hulls;

/// <summary>A scratch folder in which a vessel is made of a hull and little else, and read.</summary>
internal sealed class Yard : IDisposable
{
    /// <summary>The fewest rows and heels, so that a test of reading does not wait for tables.</summary>
    public const string FewRanges = "ranges: {trims: 0, heels: [10], displacements: 0.5}";

    private readonly ScratchFolder folder = new();

    /// <summary>A box-shaped barge of 40 × 10 × 6 m.</summary>
    public static IReadOnlyList<Triangle> Barge { get; } = Block(0, 40, -5, 5, 0, 6);

    /// <summary>The diagnostics from the last vessel that was read.</summary>
    public DiagnosticList Diagnostics { get; private set; } = [];

    public Diagnostic Error => Assert.Single(Diagnostics, diagnostic => diagnostic.Severity == Severity.Error);

    public IEnumerable<string> Doubts => Diagnostics.Where(diagnostic => diagnostic.DoubtsData).Select(diagnostic => diagnostic.Cause);

    public static IReadOnlyList<Triangle> Block(double x0, double x1, double y0, double y1, double z0, double z1) =>
        Solid.Of(new Box(new(x0, x1), new(y0, y1), new(z0, z1))).Faces;

    public Yard With(string name, string text) => With(name, System.Text.Encoding.UTF8.GetBytes(text));

    public Yard With(string name, byte[] content)
    {
        folder.Write(name, content);
        return this;
    }

    public Yard WithShared(string name) => With(name, File.ReadAllBytes(Repository.Shared($"hulls/{name}")));

    /// <summary>Reads a vessel made of the keys under <c>hull</c>, an LBP as her only dimension, and any more lines of YAML.</summary>
    public VesselModel? Read(string hull, double lbp = 40, string more = "")
    {
        Diagnostics = [];
        folder.Write("vessel.yaml", $"format: 1\nname: Test\ndimensions: {{lbp: {lbp}}}\nhull: {{{hull}}}\n{more}");
        return VesselReader.Read(new FolderSource(folder.Root), "vessel.yaml", Diagnostics, unloaded: true)?.Prepare(Diagnostics);
    }

    /// <summary>Reads a hull model, and asserts that it is accepted.</summary>
    public HullModel Model(string hull, double lbp = 40, string more = "")
    {
        VesselModel? vessel = Read($"{hull}, {FewRanges}", lbp, more);
        Assert.True(vessel is not null, string.Join('\n', Diagnostics));
        return HullModel.Of(vessel.Configurations[0])!;
    }

    /// <summary>Asserts that a hull model is refused with a single error, and returns that error.</summary>
    public Diagnostic Refused(string hull, double lbp = 40, string more = "")
    {
        Assert.Null(Read(hull, lbp, more));
        return Error;
    }

    public void Dispose() => folder.Dispose();
}
