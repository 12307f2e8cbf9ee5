using BookletGen.Input.Vessels;

namespace BookletGen;

/// <summary>
/// A vessel read from her files and assessed under her rules. Figures are in metres, tonnes and degrees: x forward of the aft
/// perpendicular, y to starboard and z above the baseline, whatever axes her files use. Immutable.
/// </summary>
public sealed class VesselReport
{
    private readonly VesselModel vessel;

    private VesselReport(VesselModel vessel, DiagnosticList diagnostics)
    {
        Assessment assessment = Assessor.Assess(vessel, diagnostics, verdictOnly: true) ?? throw new VesselInputException(diagnostics);
        this.vessel = vessel;
        Complies = assessment.Complies;
        Conditions = [.. assessment.Conditions.Select(result => new ConditionReport(result))];
        Criteria = [.. assessment.FindingsBySubject.Select(each => CriterionReport.Of(each.Subject, each.Finding))];
        Warnings = [.. diagnostics.Select(Message.Of)];
    }

    /// <summary>The vessel's name.</summary>
    public string Name => vessel.Name;

    /// <summary>True only if every criterion was assessed and passed.</summary>
    public bool Complies { get; }

    /// <summary>Each loading condition, in each of her configurations in turn.</summary>
    public IReadOnlyList<ConditionReport> Conditions { get; }

    /// <summary>Every verdict: intact, after damage, and for small craft.</summary>
    public IReadOnlyList<CriterionReport> Criteria { get; }

    /// <summary>The warnings about the vessel's files and results, none of which stops the assessment.</summary>
    public IReadOnlyList<Message> Warnings { get; }

    /// <summary>Reads a vessel and assesses the conditions in her file.</summary>
    /// <param name="path">Her YAML file, or a folder that holds <c>vessel.yaml</c>.</param>
    /// <exception cref="VesselInputException">Her files have errors, or a condition lies outside her tables.</exception>
    public static VesselReport Read(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var diagnostics = new DiagnosticList();
        VesselModel? prepared = VesselReader.Read(path, diagnostics)?.Prepare(diagnostics);
        return new VesselReport(prepared ?? throw new VesselInputException(diagnostics), diagnostics);
    }

    /// <summary>Assesses the same vessel in one other loading, with the free-surface method of her first condition.</summary>
    /// <param name="name">What to call the loading.</param>
    /// <param name="loads">Everything aboard besides the lightship and the contents of her tanks.</param>
    /// <param name="fills">Per cent of each tank's volume, by its id. A tank that is left out is empty.</param>
    /// <exception cref="ArgumentException">A tank is unknown, or a figure is impossible.</exception>
    /// <exception cref="InvalidOperationException">She is a small craft with no tables or lightship.</exception>
    /// <exception cref="VesselInputException">The loading lies outside her tables.</exception>
    public VesselReport Loaded(string name, IEnumerable<Load> loads, IReadOnlyDictionary<string, double> fills)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(loads);
        ArgumentNullException.ThrowIfNull(fills);
        if (vessel.Conditions is not [var first, ..])
        {
            throw new InvalidOperationException($"{Name} has no tables or lightship to work a loading from.");
        }

        foreach ((string id, double fill) in fills)
        {
            if (vessel.Tanks.All(tank => tank.Id != id) || fill is not (>= 0 and <= 100))
            {
                throw new ArgumentException($"'{id}: {fill}' is not one of her tanks with a fill from 0 to 100.", nameof(fills));
            }
        }

        LoadItem ItemOf(Load load) =>
            load is { Mass: >= 0, Fsm: >= 0 } && double.IsFinite(load.Mass + load.Lcg + load.Tcg + load.Vcg + load.Fsm)
                ? new LoadItem(load.Name, new Weight(load.Mass, new Position(load.Lcg, load.Tcg, load.Vcg)), load.Fsm)
                : throw new ArgumentException(
                    $"'{load.Name}' has a negative mass or moment, or a figure that is not a number.", nameof(loads));

        var condition = new Condition(name, [.. loads.Select(ItemOf)], fills.ToDictionary())
        {
            FreeSurface = first.FreeSurface,
            Source = vessel.Source,
        };
        return new VesselReport(vessel with { Conditions = [condition] }, []);
    }
}

/// <summary>A weight aboard.</summary>
/// <param name="Name">The name of the weight.</param>
/// <param name="Mass">The mass, in tonnes.</param>
/// <param name="Lcg">The centre of gravity, in metres forward of the aft perpendicular.</param>
/// <param name="Tcg">The centre of gravity, in metres to starboard.</param>
/// <param name="Vcg">The centre of gravity, in metres above the baseline.</param>
/// <param name="Fsm">The free-surface moment of any liquid in the load, in t·m.</param>
public sealed record Load(string Name, double Mass, double Lcg, double Tcg, double Vcg, double Fsm = 0);
