using System.Globalization;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

public sealed class ReviewTests
{
    private static readonly double[] Moments = [.. Quay.Pattern.Select(n => 25 * n)];
    private static readonly double[] Good = [100, 200, 100, 0, -100, -200, -100, 0];

    public static TheoryData<string, double[], double[]> Plots { get; } = new()
    {
        { "", Good, Good },
        { "agreement", Good, [.. Good.Select(mm => 1.03 * mm)] },
        { "stray", Good, [100, 200, 108, 0, -100, -200, -100, 0] },
        { "stray zero", Good, [100, 200, 100, 0, -100, -200, -100, 6] },
        { "curvature", [100, 194, 100, 0, -100, -194, -100, 0], [100, 194, 100, 0, -100, -194, -100, 0] },
    };

    [Theory]
    [MemberData(nameof(Plots))]
    public void A_fault_in_the_plot_draws_its_own_warning(string questioned, double[] a, double[] b) =>
        Assert.Equal(questioned, Questioned(Quay.Test(Quay.Afloat(), Moments, (4, a), (4, b))));

    [Theory]
    [InlineData(0.99, 10, "least-heel")]
    [InlineData(1.01, 10, "")]
    [InlineData(3.99, 4, "")]
    [InlineData(4.01, 4, "greatest-heel")]
    [InlineData(2, 4.29, "deflection")]
    [InlineData(2, 4.3, "")]
    public void Heel_and_deflection_are_held_to_their_limits(double heel, double length, string questioned)
    {
        double[] deflections = [.. Quay.Pattern.Select(n => 500 * n * length * Angle.FromDegrees(heel).Tan)];

        Assert.Equal(questioned, Questioned(Quay.Test(Quay.Afloat(), Moments, (length, deflections), (length, deflections))));
    }

    [Fact]
    public void Too_few_shifts_or_devices_are_questioned()
    {
        Assert.Equal("devices", Questioned(Quay.Test(Quay.Afloat(), Moments, (4, Good))));
        Assert.Equal("shifts", Questioned(Quay.Test(Quay.Afloat(), [50, 0, -50, 0], (4, [200, 0, -200, 0]), (4, [200, 0, -200, 0]))));
    }

    [Fact]
    public void List_trim_and_outstanding_weight_are_questioned()
    {
        static string Of(StatedSurvey survey) => Questioned(Quay.Test(survey, Moments, (4, Good), (4, Good)));
        static LoadItem[] Tonnes(double mass) => [new("Item", new Weight(mass, new Position(20, 0, 3)))];

        Assert.Equal("list", Of(Quay.Afloat(tanList: -0.009)));
        Assert.Equal("trim", Of(Quay.Afloat(trim: -0.41)));
        Assert.Equal("", Of(Quay.Afloat() with { Outstanding = new() { Added = Tonnes(19), Removed = Tonnes(38) } }));
        Assert.Equal("missing", Of(Quay.Afloat() with { Outstanding = new() { Added = Tonnes(21) } }));
        Assert.Equal("surplus", Of(Quay.Afloat() with { Outstanding = new() { Removed = Tonnes(39) } }));
    }

    [Fact]
    public void A_blunder_is_named_alone_and_not_its_neighbours()
    {
        IncliningTest test = Quay.Test(Quay.Afloat(), Moments, (4, Good), (4, [100, 2000, 100, 0, -100, -200, -100, 0]));

        Assert.Equal(
            ["stray reading: 'B' at shift 2 reads 2000 mm, where the others put it at 200.0"],
            Quay.WorkUp(test, Quay.Tabulated(1000, 4)).Checks.Single(check => check.Requirement.Id == "stray").Warnings);
    }

    [Fact]
    public void A_real_poor_test_is_warned_of_too_little_deflection_and_of_its_stray_readings()
    {
        string[][] rows = [.. File.ReadLines(Repository.Shared("exports/inclining-poor-test.csv")).Skip(2).Select(line => line.Split(','))];
        double[] Column(int n) => [.. rows.Select(row => double.Parse(row[n], CultureInfo.InvariantCulture))];
        IncliningTest test = Quay.Test(Quay.Afloat(), [.. Column(3).Select(kgm => kgm / 1000)], (1.65, Column(4)), (1.75, Column(5)));
        var diagnostics = new DiagnosticList();

        SurveyResult result = SurveyWorkUp.OfTest(test, Quay.Tabulated(6741, 8.274), diagnostics)!;

        Assert.Equal(1.42, result.Gm, 0.005);
        Assert.All(diagnostics, warning => Assert.True(warning.DoubtsData));
        Assert.All(
            [
                "too little deflection: 'A' reaches 50 mm", "stray reading: 'A' at shift 3", "stray reading: 'B' at shift 3",
                "the devices disagree",
            ],
            cause => Assert.Contains(diagnostics, warning => warning.Cause.StartsWith(cause, StringComparison.Ordinal)));
    }

    private static string Questioned(IncliningTest test) =>
        string.Join(
            ' ', Quay.WorkUp(test, Quay.Tabulated(1000, 4)).Checks.Where(check => !check.Met).Select(check => check.Requirement.Id));
}
