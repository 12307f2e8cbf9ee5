namespace BookletGen.Input.Tests.Tables.Audit;

/// <summary>One wrong figure is planted in Halcyon's tables, and must be found on its own line.</summary>
public sealed class SlipsTests(ITestOutputHelper output)
{
    private const int Trials = 200;

    [Fact]
    public void A_slip_of_five_per_cent_in_her_hydrostatics_is_found_95_times_in_100() =>
        Plant("hydrostatics", firstColumn: 0, (value, sign) => value * (1 + (0.05 * sign)));

    [Fact]
    public void A_slip_of_a_tenth_of_a_metre_in_her_kn_is_found_95_times_in_100() =>
        Plant("cross_curves", firstColumn: 2, (value, sign) => value + (0.1 * sign));

    [Fact]
    public void A_slip_is_reported_once_with_its_place_its_value_and_what_was_expected()
    {
        ReadTables read = TableFiles.Halcyon().With("hydrostatics", Csv.Of("hydrostatics").Cell(21, "lcf", "1.3602").Text()).Read();

        read.HasDoubt("hydrostatics:21:6", "`lcf` is 1.3602", "about 13.602");
        Assert.Single(read.Diagnostics);
    }

    [Fact]
    public void What_was_expected_is_given_in_the_tables_own_units_and_axes() => TableFiles.Halcyon()
        .With(
            "hydrostatics",
            Csv.Of("hydrostatics").Cell(21, "lcf", "12.602").Column("lcf", x => Math.Round((15 - x) * 1000), "LCF (mm aft of midships)")
                .Text())
        .Read()
        .HasDoubt("is 2398", "about 1398");

    [Theory]
    [InlineData("tank_calibrations", 12, "vcg", "3.37")]
    [InlineData("immersion_angles", 6, "GAL", "49.5")]
    public void Slips_are_found_in_the_other_tables(string key, int line, string heading, string slip) =>
        TableFiles.Halcyon().With(key, Csv.Of(key).Cell(line, heading, slip).Text()).Read()
            .HasDoubt($"{key}:{line}:", $"is {slip}, off the run");

    private void Plant(string key, int firstColumn, Func<double, int, double> slip)
    {
        var random = new Random(7);
        var table = Csv.Of(key);
        TableFiles vessel = TableFiles.Halcyon("hydrostatics");
        var missed = new List<string>();
        for (int trial = 0; trial < Trials;)
        {
            (int line, int column) = (random.Next(2, table.Rows.Length + 1), random.Next(firstColumn, table.Headings.Length));
            double value = Csv.Number(table.Rows[line - 1][column]);
            double wrong = Math.Round(slip(value, random.Next(2) == 0 ? 1 : -1), 3);
            if (wrong == value)
            {
                continue;
            }

            trial++;
            ReadTables read = vessel.With(key, table.Cell(line, table.Headings[column], $"{wrong}").Text()).Read();
            if (
                !read.Diagnostics.Any(
                    d => d.Source.File == key && (d.Source.Line == line || d.Cause.Contains($"line {line}", StringComparison.Ordinal))))
            {
                missed.Add($"line {line}, {table.Headings[column]}: {wrong} for {value}");
            }
        }

        output.WriteLine($"{key}: found {Trials - missed.Count} of {Trials}. {string.Join("; ", missed)}");
        Assert.True(missed.Count <= Trials / 20, string.Join('\n', missed));
    }
}
