using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests;

/// <summary>
/// A vessel whose KN is a formula, for holding the engine against closed forms. Her tables have one trim and one draught.
/// </summary>
/// <param name="Kn">In metres, of heel in radians.</param>
/// <param name="Kmt">The height of her metacentre.</param>
internal sealed record Ship(Func<double, double> Kn, double Kmt)
{
    /// <summary>40 × 8 × 6 m at a draught of 3 m: 984 t. The deck edge immerses at 36.87°.</summary>
    public static Ship Box { get; } = new(BoxKn, 1.5 + (16.0 / 9));

    public double Displacement { get; init; } = 984;

    public double Draught { get; init; } = 3;

    public double Kg { get; init; }

    public double Tcg { get; init; }

    public double Fsm { get; init; }

    /// <summary>The last heel of her cross curves, in degrees.</summary>
    public double End { get; init; } = 90;

    public double Step { get; init; } = 0.5;

    public IReadOnlyList<RuleSet> Rules { get; init; } = [];

    /// <summary>Each with the heel that immerses it, where that is tabulated.</summary>
    public IReadOnlyList<(Opening Opening, double? Angle)> Openings { get; init; } = [];

    public Func<VesselModel, VesselModel> Fitting { get; init; } = vessel => vessel;

    public VesselModel Vessel
    {
        get
        {
            var row = new Hydrostatics
            {
                Draught = Draught,
                Trim = 0,
                Displacement = Displacement,
                Lcb = 20,
                Lcf = 20,
                Kmt = Kmt,
                Mct = 10.9,
            };
            Angle[] heels = [.. Steps.Within(0, End, Step).Select(Angle.FromDegrees)];
            (Opening Opening, double? Angle)[] known = [.. Openings.Where(opening => opening.Angle is not null)];
            TrimGrid Grid(IEnumerable<double> values) => new(TableKey.Displacement, [new(0, [new GridRow(Displacement, [.. values])])]);

            var tables = new TableSet(
                new HydrostaticTable([new(0, [row])], 40),
                new CrossCurveTable(heels, Grid(heels.Select(heel => Kn(heel.Radians)))),
                new ImmersionTable([.. known.Select(opening => opening.Opening.Id)], Grid(known.Select(opening => opening.Angle!.Value))));
            Opening[] openings = [.. Openings.Select(opening => opening.Opening)];
            return Fitting(new VesselModel(new("Test", new Dimensions { Lbp = 40, Beam = 8, Depth = 6 }), Rules)
            {
                Configurations = [new Configuration(tables, new TabulatedBuoyancy(tables, openings))],
                Openings = openings,
                DeclaresNoOpenings = openings.Length == 0,
                Lightship = new Lightship(new Weight(Displacement, new Position(20, Tcg, Kg))),
                Conditions = [new Condition("Test", [new LoadItem("Slack liquid", default, Fsm)], new Dictionary<string, double>())],
            });
        }
    }

    public ConditionResult Result
    {
        get
        {
            VesselModel vessel = Vessel;
            return ConditionResult.Of(vessel, vessel.Configurations[0], vessel.Conditions[0]).Value!;
        }
    }

    /// <summary>A vessel whose righting lever is <c>peak · sin(rate · θ)</c> at a KG of 2 m.</summary>
    public static Ship WithSineCurve(double peak, double rate) =>
        new(heel => (peak * Math.Sin(rate * heel)) + (2 * Math.Sin(heel)), (peak * rate) + 2) { Kg = 2, End = 180 };

    public Ship Under(params string[] ids) => this with { Rules = [.. ids.Select(id => RuleBook.All.Single(rules => rules.Id == id))] };

    /// <summary>With only one criterion of her rules, to find the KG at which that one fails.</summary>
    public Ship Only(string id) =>
        this with { Rules = [.. Rules.Select(r => r with { Criteria = [.. r.Criteria.Where(c => c.Requirement.Id == id)] })] };

    /// <summary>With one more opening, which is critical on its own unless it is given a small area.</summary>
    public Ship FloodingAt(double? degrees, double area = 10, double? y = null) =>
        this with { Openings = [.. Openings, (new Opening($"O{Openings.Count + 1}", "Opening") { Area = area, Y = y }, degrees)] };

    public Finding Finding(string id) => Result.Findings.Single(finding => finding.Requirement.Id == id);

    private static double BoxKn(double heel)
    {
        double tan = Math.Tan(heel);
        return heel <= Math.Atan(0.75)
            ? Math.Sin(heel) * (1.5 + (16.0 / 9 * (1 + (tan * tan / 2))))
            : ((2 - (0.375 / (tan * tan))) * Math.Cos(heel)) + ((3 - (0.75 / tan)) * Math.Sin(heel));
    }
}
