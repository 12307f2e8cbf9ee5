namespace BookletGen.Engine.Tests;

/// <summary>Runs the examples of docs/library.md, which stand in this file word for word.</summary>
public sealed class ManualExampleTests : IDisposable
{
    private readonly ScratchFolder scratch = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"), into: "vessels/halcyon");
    private readonly string workingFolder = Environment.CurrentDirectory;

    public ManualExampleTests() => Environment.CurrentDirectory = scratch.Root;

    /// <summary>Stands in for the console, and keeps what an example prints.</summary>
    private StringWriter Console { get; } = new();

    [Fact]
    public void Every_example_in_the_manual_is_in_this_file()
    {
        static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim())).Trim();

        string tests = Unindented(File.ReadAllText(Repository.File("tests/BookletGen.Engine.Tests/ManualExampleTests.cs")));
        string[] examples = File.ReadAllText(Repository.File("docs/library.md")).Split("```csharp\nusing BookletGen;")[1..];

        Assert.Equal(2, examples.Length);
        Assert.All(examples, example => Assert.Contains(Unindented(example.Split("```")[0]), tests, StringComparison.Ordinal));
    }

    [Fact]
    public void The_example_of_assessing_runs()
    {
        VesselReport halcyon = VesselReport.Read("vessels/halcyon");
        VesselReport light = halcyon.Loaded(
            "Delivery", [new Load("Crew", Mass: 0.4, Lcg: 20, Tcg: 0, Vcg: 5.1)],
            new Dictionary<string, double> { ["FO1P"] = 60, ["FO1S"] = 60 });
        Console.WriteLine($"{light.Conditions[0].FluidGm:0.00} m, complies: {light.Complies}");

        Assert.Equal("Delivery", Assert.Single(light.Conditions).Name);
        Assert.Contains(" m, complies: ", Console.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_example_of_building_verifying_and_comparing_runs()
    {
#pragma warning disable xUnit1051 // The example is the manual's, which passes no cancellation token.
        BuiltBooklet booklet = Booklets.Build("vessels/halcyon");
        booklet.WriteTo("issued");
        Console.WriteLine($"Inputs {booklet.Fingerprint}, complies: {booklet.Complies}");

        BookletVerification verification = Booklets.Verify("issued/booklet.pdf");
        Console.WriteLine($"Verified: {verification.Verified}");

        BookletComparison changes = Booklets.Compare("issued/booklet.pdf", "vessels/halcyon/vessel-inclined.yaml");
        Console.WriteLine($"Same: {changes.Same}");
        foreach (ComparisonAlert alert in changes.Alerts)
        {
            Console.WriteLine($"{alert.Subject}: {alert.Text}");
        }
#pragma warning restore xUnit1051

        Assert.Equal((true, true, false), (booklet.Complies, verification.Complies, changes.Same));
        Assert.Equal(booklet.Fingerprint, verification.Fingerprint);
        Assert.Equal(booklet.Files["booklet.pdf"], File.ReadAllBytes("issued/booklet.pdf"));
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = workingFolder;
        scratch.Dispose();
        Console.Dispose();
    }
}
