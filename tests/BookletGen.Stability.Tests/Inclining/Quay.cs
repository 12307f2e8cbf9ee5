using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Tests.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

/// <summary>Vessels to incline, and notebooks to incline them with.</summary>
internal static class Quay
{
    public const double Length = 40, Beam = 8;

    /// <summary>The heeling moment after each of the usual eight shifts, in units of one.</summary>
    public static IReadOnlyList<double> Pattern { get; } = [1, 2, 1, 0, -1, -2, -1, 0];

    /// <summary>A box 40 × 8 × 6 m, known by her model.</summary>
    public static VesselModel Box { get; } =
        Of(new HydrostaticTable([], Length), new HullBuoyancy(
            Shapes.Model(Length, Shapes.Block(0, Length, -Beam / 2, Beam / 2, 0, 6)), []));

    /// <summary>Known by a table of one trim, which gives this displacement and KM at a draught of 3 m.</summary>
    public static VesselModel Tabulated(double displacement, double km)
    {
        Hydrostatics Row(double at) =>
            new() { Draught = at, Trim = 0, Displacement = displacement * at / 3, Lcb = 20, Lcf = 18, Kmt = km, Mct = 10, Vcb = 1.5 };

        return Of(new HydrostaticTable([new TrimLayer<Hydrostatics>(0, [Row(2), Row(4)])], Length), null);
    }

    /// <summary>Draughts at both perpendiculars.</summary>
    public static StatedSurvey Afloat(double draught = 3, double trim = 0, double tanList = 0, double density = Vessel.SeaWater) => new(
        density,
        [
            .. new[] { (X: 0.0, Mean: draught + (trim / 2)), (X: Length, Mean: draught - (trim / 2)) }.Select(
                at => new WaterlineReading(at.X, at.Mean - (tanList * Beam / 2), at.Mean + (tanList * Beam / 2)) { Breadth = Beam }),
        ]);

    /// <summary>A test on pendulums A, B and so on.</summary>
    /// <param name="survey">How she floats.</param>
    /// <param name="moments">After each shift.</param>
    /// <param name="pendulums">The length of each, and its deflection after each shift.</param>
    public static IncliningTest Test(
        StatedSurvey survey, IReadOnlyList<double> moments, params (double Length, double[] Deflections)[] pendulums) => new(
        survey,
        [.. pendulums.Select((pendulum, n) => new Device($"{(char)('A' + n)}", DeviceKind.Pendulum, pendulum.Length))],
        [
            .. moments.Select((moment, n) => new IncliningShift(
                [new Move("W", 1, moment - (n == 0 ? 0 : moments[n - 1]))], [.. pendulums.Select(p => new HeelReading(p.Deflections[n]))])),
        ]);

    public static SurveyResult WorkUp(IncliningTest test, VesselModel vessel)
    {
        var diagnostics = new DiagnosticList();
        return SurveyWorkUp.OfTest(test, vessel, diagnostics) ?? throw new InvalidOperationException(string.Join('\n', diagnostics));
    }

    private static VesselModel Of(HydrostaticTable hydrostatics, IBuoyancy? model)
    {
        var tables = new TableSet(hydrostatics, new CrossCurveTable([], new TrimGrid(TableKey.Displacement, [])), null);
        return new VesselModel(new("Box", new Dimensions { Lbp = Length }), [])
        {
            Configurations = [new Configuration(tables, model ?? new TabulatedBuoyancy(tables, []))],
        };
    }
}
