using System.Collections.Concurrent;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Tables;

namespace BookletGen.Tests.Support.Assessing;

/// <summary>A vessel's files, read and assessed. Her KGmax tables are worked out only if a test asks for them.</summary>
internal sealed class Checked
{
    private static readonly ConcurrentDictionary<string, Lazy<Checked>> Samples = new();

    private readonly DiagnosticList diagnostics = [];
    private readonly VesselInput? input;
    private readonly Assessment? assessment;

    private Checked(string path)
    {
        input = VesselReader.Read(path, diagnostics);
        assessment = input?.Prepare(diagnostics) is { } vessel ? Assessor.Assess(vessel, diagnostics, verdictOnly: true) : null;
    }

    /// <summary>The errors and warnings of reading, preparing and assessing.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>The diagnostics as text: the place, cause and remedy of each.</summary>
    public string Messages => string.Concat(diagnostics.Select(diagnostic => $"{diagnostic}\n"));

    public bool IsRefused => assessment is null;

    /// <summary>What was read. Asking for it fails the test if her files were refused.</summary>
    public VesselInput Input => input ?? throw new InvalidOperationException(Messages);

    /// <summary>What was calculated. Asking for it fails the test if her files were refused.</summary>
    public Assessment Assessment => assessment ?? throw new InvalidOperationException(Messages);

    public bool Complies => Assessment.Complies;

    /// <summary>The result of her first condition.</summary>
    public ConditionResult Condition => Assessment.Conditions[0];

    /// <summary>The results of all her damage cases, for each condition in turn.</summary>
    public IReadOnlyList<DamageResult> Damage => [.. Assessment.Conditions.SelectMany(condition => condition.Damage)];

    public IEnumerable<string> PremiseIds => Assessment.Premises.Select(premise => premise.Id);

    /// <summary>Reads and assesses a vessel file, or the <c>vessel.yaml</c> in a folder.</summary>
    public static Checked Of(string path) => new(path);

    /// <summary>A vessel of the checkout, such as <c>vessels/halcyon</c>, assessed once for all the tests that ask for her.</summary>
    public static Checked Sample(string path) => Samples.GetOrAdd(path, _ => new(() => Of(Repository.File(path)))).Value;

    /// <summary>Reads a vessel without assessing her; null if her files are refused.</summary>
    public static VesselInput? Read(IFileSource files, string mainFile = VesselReader.MainFile) => VesselReader.Read(files, mainFile, []);

    /// <summary>The tables that are computed from the hull model of the vessel in a folder, whatever her conditions.</summary>
    public static TableSet ComputedTables(string folder) =>
        VesselReader.Read(new FolderSource(folder), VesselReader.MainFile, [], unloaded: true)!.Prepare([])!.Configurations[0].Tables;

    /// <summary>The result of the named damage case in her first condition.</summary>
    public DamageResult Case(string name) => Damage.First(result => result.Case.Name == name);

    /// <summary>The status of an intact criterion in her first condition.</summary>
    public Status StatusOf(string id) => Condition.FindingOf(id).Status;

    /// <summary>Fails the test unless her files were refused, with a message that holds the given cause.</summary>
    public void AssertRefused(string cause)
    {
        Assert.True(IsRefused, "Her files were accepted.");
        Assert.Contains(cause, Messages, StringComparison.Ordinal);
    }
}
