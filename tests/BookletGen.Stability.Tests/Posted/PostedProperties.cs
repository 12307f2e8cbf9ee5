using BookletGen.Stability.Assessing;
using BookletGen.Stability.Assessing.Posted;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;

namespace BookletGen.Stability.Tests.Posted;

/// <summary>Whatever the booklet lets a master load, the full engine passes. Each loading is tried at the very limit.</summary>
public sealed class PostedProperties
{
    private const int LoadingsOfEachKind = 12;

    public static TheoryData<int> Seeds => [.. AwkwardVessel.Seeds];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_loading_inside_the_posted_limits_or_under_the_printed_table_complies(int seed)
    {
        using ScratchFolder folder = AwkwardFiles.Write(AwkwardVessel.Of(seed), ComputedTableFiles.Write);
        AssertSafe(Checked.Of(folder.Root).Assessment, seed);
    }

    /// <summary>
    /// KGmax depends on the KG about which she is heeled (seeds 1 and 25), dips between two probes (16 and 22), or is lowest at the
    /// foot of a steep rise (139).
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(22)]
    [InlineData(25)]
    [InlineData(139)]
    public void The_limits_hold_for_the_vessels_that_once_showed_a_fault(int seed) =>
        Every_loading_inside_the_posted_limits_or_under_the_printed_table_complies(seed);

    [Theory]
    [InlineData("vessels/halcyon")]
    [InlineData("vessels/avocet")]
    [InlineData("vessels/shearwater")]
    [InlineData("vessels/gannet")]
    [InlineData("tests/Cases/kgmax-between-rows")]
    [InlineData("tests/Cases/multihull-light-loading")]
    [InlineData("tests/Cases/workbook-fails-listed-condition")]
    public void The_limits_hold_with_configurations_sails_and_damage(string vessel)
    {
        Assessment assessment = Checked.Sample(vessel).Assessment;

        Assert.Equal(KgLimitStatus.Shown, assessment.Posted.Loading.KgStatus);
        AssertSafe(assessment, seed: 1);
    }

    private static void AssertSafe(Assessment assessment, int seed)
    {
        var random = new Random(seed);
        string[] faults =
        [
            .. assessment.KgLimits.SelectMany(table => InsidePosted(assessment, table.Configuration, random)),
            .. assessment.KgLimits.SelectMany(table => UnderTable(assessment.Vessel, table, random)),
            .. (assessment.Posted.Sailing?.Tables ?? []).SelectMany(table => InSailingTable(assessment, table, random)),
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    private static IEnumerable<string> InsidePosted(Assessment assessment, Configuration configuration, Random random)
    {
        if (assessment.Posted.Loading is not { KgStatus: KgLimitStatus.Shown, Trims: { } trims } posted)
        {
            yield break;
        }

        var masses = new Interval(posted.LeastDisplacement!.Value, posted.GreatestDisplacement!.Value);
        for (int n = 0; n < LoadingsOfEachKind; n++)
        {
            double kg = n % 4 == 0 ? random.Within(new Interval(posted.KgMin ?? 0, posted.KgMax!.Value)) : posted.KgMax!.Value;
            ConditionResult result = Loadings.Judge(assessment.Vessel, configuration, random.Within(masses), random.Within(trims), kg);
            IEnumerable<string> winds =
                from wind in assessment.Posted.Sailing?.AdvisedWinds ?? []
                join own in SailingLimits.Multihull(result) on wind.Sails.Name equals own.Sails.Name
                where ReferenceEquals(wind.Configuration, configuration) && own.Knots < wind.Knots
                select $"{result.Name}: {wind.Knots} kn for {own.Knots}";
            foreach (string fault in Loadings.Unmet(result).Concat(winds))
            {
                yield return $"posted: {fault}";
            }
        }
    }

    /// <summary>
    /// The faults of loadings at the KGmax table's limit. Each gap between rows is as likely as another, so that the narrow gaps at a
    /// step get their share. Her load line is removed, because the table does not forbid an overload.
    /// </summary>
    private static IEnumerable<string> UnderTable(VesselModel vessel, KgLimitTable table, Random random)
    {
        IReadOnlyList<KgLimitRow> rows = WorkingRange.Rows(vessel, table);
        VesselModel unmarked = vessel with { Dimensions = vessel.Dimensions with { SummerDraught = null, AssignedFreeboard = null } };
        for (int n = 0; n < 2 * LoadingsOfEachKind && rows.Count > 1; n++)
        {
            int row = random.Next(rows.Count - 1);
            double mass = random.Within(new Interval(rows[row].Displacement, rows[row + 1].Displacement));
            double trim = random.Within(table.TrimRange);
            if (Read(table, mass, trim) is { } kg)
            {
                foreach (string fault in Loadings.Unmet(Loadings.Judge(unmarked, table.Configuration, mass, trim, kg)))
                {
                    yield return $"table: {fault}";
                }
            }
        }
    }

    private static IEnumerable<string> InSailingTable(Assessment assessment, SailingTable table, Random random)
    {
        KgLimitTable limits = assessment.KgLimits.Single(each => ReferenceEquals(each.Configuration, table.Configuration));
        for (int n = 0; n < LoadingsOfEachKind; n++)
        {
            (int row, int column) = (random.Next(table.Entries.Count), random.Next(table.Kgs.Count - 1));
            double mass = random.Within(new Interval(table.Displacements[row], table.Displacements[row + 1]));
            double trim = random.Within(limits.TrimRange);
            double? limit = Read(limits, mass, trim);
            if (table.Entries[row][column] is not { } entry || !(limit > table.Kgs[column]))
            {
                continue;
            }

            double kg = random.Within(new Interval(table.Kgs[column], Math.Min(table.Kgs[column + 1], limit.Value)));
            ConditionResult result = Loadings.Judge(assessment.Vessel, table.Configuration, mass, trim, kg);
            double? own = table.Sails is { } sails
                ? SailingLimits.Multihull(result).Single(wind => wind.Sails.Name == sails.Name).Knots
                : result.Figures.Squalls?.SteadyHeel.Degrees;
            if (!(own >= entry))
            {
                yield return $"sailing table: {result.Name}: {entry} for {own}";
            }
        }
    }

    /// <summary>KGmax interpolated from the four nearest printed figures; null unless all four are shown to hold.</summary>
    private static double? Read(KgLimitTable table, double mass, double trim)
    {
        RowPair<KgLimitRow> rows = Bracket.Find(table.Rows, row => row.Displacement, mass)!.Value;
        RowPair<(int Index, double Item)> trims = Bracket.Find([.. table.Trims.Index()], each => each.Item, trim)!.Value;
        double Printed(KgLimitRow row, int column) => row.Points[column]?.Limit.KgMax is { } kg ? Math.Floor(1000 * kg) / 1000 : double.NaN;

        double reading = rows.Interpolate(row => trims.Interpolate(column => Printed(row, column.Index)));
        return double.IsNaN(reading) ? null : reading;
    }
}
