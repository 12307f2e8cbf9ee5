using System.Globalization;
using System.Text.RegularExpressions;
using BookletGen.Stability.Vessels;
using static BookletGen.Input.Tests.Inclining.InclinedHalcyon;

namespace BookletGen.Input.Tests.Inclining;

public sealed class RecordTests : IDisposable
{
    private const string AftStation = "{x: 2.0, breadth: 5.8, port: 3.847, starboard: 3.878}";
    private const string Deflections = @"deflections: \[(.*), (.*)\]";

    private readonly InclinedHalcyon halcyon = new();

    [Fact]
    public void Halcyon_gives_the_lightship_that_her_readings_were_simulated_from_with_no_warning()
    {
        Weight lightship = halcyon.Clean();

        Assert.Equal(175.9, lightship.Mass, 0.003 * 175.9);
        Assert.Equal(13.76, lightship.Centre.X, 0.02);
        Assert.Equal(0.012, lightship.Centre.Y, 0.001);
        Assert.Equal(4.115, lightship.Centre.Z, 0.015);
    }

    [Theory]
    [InlineData("1.21", true)]
    [InlineData("0.99", true)]
    [InlineData("0.998", false)]
    [InlineData("1.03", false)]
    public void A_density_that_is_neither_fresh_nor_sea_water_is_doubted(string density, bool doubted)
    {
        halcyon.Folder.Edit(Notebook, "water_density: 1.021", $"water_density: {density}");

        Assert.NotNull(halcyon.Read());
        Assert.Equal(doubted, halcyon.Diagnostics.Any(said => said.Cause.StartsWith("`water_density`", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("midships", "aft", "port", "head")]
    [InlineData("fp", "forward", "starboard", "head")]
    [InlineData("ap", "aft", "port", "stern")]
    public void The_same_under_any_axes(string origin, string forward, string side, string trim)
    {
        Weight expected = halcyon.Clean();
        double X(double x) => (x - origin switch { "ap" => 0, "midships" => 15, _ => 30 }) * (forward == "aft" ? -1 : 1);
        double Y(double y) => side == "port" ? -y : y;
        Rewrite(@"\b(x|lcg): ([-\d.]+)", found => $"{found.Groups[1]}: {X(Figure(found, 2))}");
        Rewrite(@"\b(tcg|W\d): ([-\d.]+)", found => $"{found.Groups[1]}: {Y(Figure(found, 2))}");
        Rewrite(Deflections, found => $"deflections: [{Y(Figure(found, 1))}, {Y(Figure(found, 2))}]");
        foreach (string table in new[] { "hydrostatics.csv", "cross-curves.csv", "tanks.csv", "tank-calibrations.csv" })
        {
            Convert(table, X, Y, t => trim == "head" ? -t : t);
        }

        AssertSame(
            expected,
            halcyon.Clean(more: $"axes: {{x_origin: {origin}, x_positive: {forward}, y_positive: {side}, trim_positive: {trim}}}"));
    }

    /// <summary>The keel is 0.02 + 0.6 × (0.5 − 2/30) = 0.28 m below the baseline there, and the marks start 0.1 m below it.</summary>
    [Theory]
    [InlineData("draughts:\n- {x: 2.0, datum: keel, breadth: 5.8, port: 4.127, starboard: 4.158}")]
    [InlineData("draughts:\n- {mark: aft marks, breadth: 5.8, port: 3.947, starboard: 3.978}")]
    [InlineData("freeboards:\n- {x: 2.0, deck: 6, breadth: 5.8, port: 2.153, starboard: 2.122}\ndraughts:")]
    public void The_waterline_may_be_read_from_the_keel_the_marks_or_the_deck(string station)
    {
        Weight expected = halcyon.Clean();
        halcyon.Folder.Edit(Notebook, $"draughts:\n- {AftStation}", station);

        AssertSame(expected, halcyon.Clean());
    }

    [Fact]
    public void A_U_tube_or_an_inclinometer_reads_as_a_pendulum_does()
    {
        Weight expected = halcyon.Clean();
        halcyon.Folder.Edit(Notebook, "- {name: Aft, length: 3.2}", "u_tubes: [{name: Aft, length: 6.4}]");
        Rewrite(Deflections, found => $"deflections: {found.Groups[1]}, levels: [{2 * Figure(found, 2)}]");
        AssertSame(expected, halcyon.Clean());

        halcyon.Folder.Edit(Notebook, "u_tubes: [{name: Aft, length: 6.4}]", "inclinometers: [{name: Aft}]");
        Rewrite(@"levels: \[(.*)\]", found => $"angles: [{double.RadiansToDegrees(Math.Atan(Figure(found, 1) / 6400))}]");
        AssertSame(expected, halcyon.Clean());
    }

    [Fact]
    public void An_excluded_reading_is_kept_but_counts_for_as_little_as_one_not_taken()
    {
        halcyon.Folder.Edit(Notebook, "[91.4, 81.1]", "[91.4, ~]");
        Weight expected = halcyon.Clean();
        halcyon.Folder.Edit(Notebook, "[91.4, ~]", "[91.4, 140], exclude: {aft: Bob touched the trough}");

        AssertSame(expected, halcyon.Clean());
        Assert.Equal(
            new HeelReading(140, "Bob touched the trough"), halcyon.Read()!.History[0].Survey!.Inclination!.Plots[1].Points[3].Reading);
    }

    [Theory]
    [InlineData(@"\{W1: 6.4\}", "{W9: 6.4}", "there is no weight 'W9'")]
    [InlineData(@"- \{move.*\n", "", "there are no shifts")]
    [InlineData(@"move: \{.*?\}", "move: {}", "no shift makes a heeling moment")]
    [InlineData(@"\[182.3, 161.3\]", "[-1823, 161.3]", "the deflections of 'Forward' go against the heeling moment")]
    [InlineData("mass: 0.32", "mass: 320", "the lightship comes out negative")]
    [InlineData("mass: 1.55", "mass: 15.5", "below her keel")]
    [InlineData("length: 3.6", "length: 3600", "must be in metres")]
    [InlineData("id: W2", "id: w1", "there is already a weight")]
    [InlineData(@"\[91.4, 81.1\]", "[91.4]", "`deflections` has 1 for 2 `pendulums`")]
    [InlineData(@"81.1\]", "81.1], exclude: yes", "only with a reason")]
    [InlineData(@"81.1\]", "81.1], exclude: {Aft: }", "`Aft` is missing")]
    [InlineData(@"81.1\]", "81.1], exclude: {Middle: Gust}", "there is no device 'Middle'")]
    [InlineData(@"(length: 3.\d)", "$1, exclude: Fouled", "no reading under a heeling moment is left")]
    [InlineData(@"x: \d+.0, b", "x: 2, b", "her trim cannot be found")]
    [InlineData("breadth: 5.8, ", "", "her list cannot be found")]
    [InlineData(@": 3\.(\d\d\d)", ": 4.$1", "cannot be weighed")]
    [InlineData("water_density: 1.021", "", "`water_density` is missing")]
    [InlineData("FOD", "FOX", "there is no tank 'FOX'")]
    [InlineData("deduct:", "deducts:", "unknown key 'deducts'")]
    [InlineData("format: 1", "format: 1\nmethod: kn", "needs a hull model")]
    public void An_impossible_record_is_refused_with_the_cause(string pattern, string replacement, string cause)
    {
        Rewrite(pattern, found => found.Result(replacement));

        Assert.Null(halcyon.Read());
        halcyon.AssertSays(Severity.Error, cause);
        Assert.All(halcyon.Diagnostics, diagnostic => Assert.Equal(Notebook, diagnostic.Source.File));
    }

    [Theory]
    [InlineData("port: 3.790, starboard: 3.821", "port: 3.890, starboard: 3.921", "15 m forward of AP it is 66 mm off")]
    [InlineData("W1, mass: 1.55, lcg: 14, tcg: -3.2", "W1, mass: 1.55, lcg: 14, tcg: 3.2", "leaves W1 9.6 m from the centreline")]
    public void A_slip_of_the_pen_is_questioned(string right, string wrong, string cause)
    {
        halcyon.Folder.Edit(Notebook, right, wrong);

        Assert.NotNull(halcyon.Read());
        halcyon.AssertSays(Severity.Warning, cause);
    }

    [Fact]
    public void A_slack_tank_with_no_sounding_table_is_questioned()
    {
        IEnumerable<string> rows = File.ReadAllLines(halcyon.Folder["tank-calibrations.csv"]);
        halcyon.Folder.Write(
            "tank-calibrations.csv", string.Join('\n', rows.Where(row => !row.StartsWith("FO1P", StringComparison.Ordinal))));

        Assert.NotNull(halcyon.Read());
        halcyon.AssertSays(Severity.Warning, "slack tank FO1P has no sounding table");
    }

    [Fact]
    public void The_record_is_checked_even_when_her_tables_cannot_be_read()
    {
        File.Delete(halcyon.Folder["hydrostatics.csv"]);
        halcyon.Folder.Edit(Notebook, "{W1: 6.4}", "{W9: 6.4}");

        Assert.Null(halcyon.Read());
        halcyon.AssertSays(Severity.Error, "there is no weight 'W9'");
    }

    public void Dispose() => halcyon.Dispose();

    private static double Figure(Match found, int group) => double.Parse(found.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private void Rewrite(string pattern, MatchEvaluator change)
    {
        string text = File.ReadAllText(halcyon.Folder[Notebook]);
        Assert.Matches(pattern, text);
        halcyon.Folder.Write(Notebook, Regex.Replace(text, pattern, change));
    }

    private void Convert(string table, Func<double, double> x, Func<double, double> y, Func<double, double> trim)
    {
        string[][] rows = [.. File.ReadLines(halcyon.Folder[table]).Select(line => Regex.Split(line, ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"))];
        string Converted(string cell, int column) =>
            rows[0][column] switch { "lcg" or "lcb" or "lcf" => x, "tcg" => y, "trim" => trim, _ => null } is { } change
                ? $"{change(double.Parse(cell, CultureInfo.InvariantCulture)) + 0.0:0.######}"
                : cell;

        halcyon.Folder.Write(table, string.Join('\n', rows.Select((row, n) => string.Join(',', n == 0 ? row : row.Select(Converted)))));
    }
}
