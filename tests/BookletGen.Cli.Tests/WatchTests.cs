using System.Diagnostics;
using System.Text;

namespace BookletGen.Cli.Tests;

public sealed class WatchTests
{
    /// <summary>Only so that a watcher that never answers fails the test in place of hanging it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    [Fact]
    public async Task It_rebuilds_on_each_save_survives_bad_input_and_says_what_changed()
    {
        using ScratchFolder barge = BargeFiles.Write();
        using Process watcher = Installed.Start(barge.Root, ["build", ".", "--watch", "-o", "out"]);
        Task<string> errors = watcher.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
        async Task<string> NextBuild()
        {
            var said = new StringBuilder();
            while (await watcher.StandardOutput.ReadLineAsync().WaitAsync(Patience) is { } line
                && !line.StartsWith("Watching", StringComparison.Ordinal))
            {
                said.AppendLine(line);
            }

            return said.ToString();
        }

        try
        {
            Assert.Contains("Barge complies", await NextBuild(), StringComparison.Ordinal);
            string first = File.ReadAllText(barge["out/results.json"]);

            barge.Edit("vessel.yaml", "mass: 230", "mass: lots");
            Assert.Equal("Not built: any booklet in out is from before this change.", (await NextBuild()).Trim());
            Assert.Equal(first, File.ReadAllText(barge["out/results.json"]));

            barge.Edit("vessel.yaml", "mass: lots", "mass: 215");
            Assert.Matches(@"Cargo.*230\.0+ t → 215\.0+ t", await NextBuild());
            Assert.Contains("\"displacement\": 1215", File.ReadAllText(barge["out/results.json"]), StringComparison.Ordinal);

            barge.Edit("openings.csv", "Hold vent", "Main hold vent");
            Assert.Contains("Main hold vent", await NextBuild(), StringComparison.Ordinal);
        }
        finally
        {
            watcher.Kill();
        }

        Assert.Contains("'lots', which is not a number", await errors, StringComparison.Ordinal);
    }
}
