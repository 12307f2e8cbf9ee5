using System.Diagnostics;
using BookletGen.Application.Disk;

namespace BookletGen.Cli.Tests;

/// <summary>An earlier booklet of the barge is in <c>out</c>, and her files have since changed.</summary>
public sealed class NothingLostTests : IDisposable
{
    private readonly ScratchFolder barge = BargeFiles.Write();
    private readonly Dictionary<string, byte[]> earlier;

    public NothingLostTests()
    {
        Run.Of("build", barge.Root, "-o", barge["out"]);
        earlier = Contents("out");
        barge.Edit("vessel.yaml", "mass: 230", "mass: 220");
    }

    [Theory]
    [InlineData(".booklet.pdf.partial")]
    [InlineData(".booklet.md.partial")]
    [InlineData(".results.json.partial")]
    public void Killed_while_it_writes_it_leaves_each_file_whole_and_the_next_run_clean(string moment)
    {
        Run.Of("build", barge.Root, "-o", barge["whole"]);
        Dictionary<string, byte[]> later = Contents("whole");

        using (Process build = Installed.Start(barge.Root, ["build", ".", "-o", "out"]))
        {
            while (!build.HasExited && !File.Exists(barge[$"out/{moment}"]))
            {
                Thread.Yield();
            }

            build.Kill();
            build.WaitForExit();
        }

        Assert.All(earlier, file => Assert.Contains(File.ReadAllBytes(barge[$"out/{file.Key}"]), (byte[][])[file.Value, later[file.Key]]));
        Assert.Equal(0, Run.Of("build", barge.Root, "-o", barge["out"]).Status);
        Assert.Equal(later, Contents("out"));
    }

    [Fact]
    public void Litter_from_a_killed_run_is_cleared_by_the_next()
    {
        barge.Write("out/.booklet.pdf.partial", "%PDF-1.7 and no more");

        Assert.Equal(0, Run.Of("build", barge.Root, "-o", barge["out"]).Status);
        Assert.Equal(earlier.Keys, Contents("out").Keys);
    }

    [Fact]
    public void Out_of_disk_on_the_last_file_it_replaces_none()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "needs /dev/full to stand for a full disk");
        File.CreateSymbolicLink(OutputFolder.Unfinished(barge["out/results.json"]), "/dev/full");

        AssertRefusedWithEarlierFilesWhole(Run.Of("build", barge.Root, "-o", barge["out"]), "No space left on device");
    }

    [Fact]
    public void An_output_that_is_open_elsewhere_is_named_and_none_is_replaced()
    {
        Run run;
        using (File.Open(barge["out/booklet.xlsx"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            run = Run.Of("build", barge.Root, "-o", barge["out"]);
        }

        Assert.Contains("open in Excel or a PDF viewer", run.Error, StringComparison.Ordinal);
        AssertRefusedWithEarlierFilesWhole(run, "booklet.xlsx' cannot be written");
    }

    [Fact]
    public void Another_locale_and_time_zone_give_the_same_bytes()
    {
        barge.Edit("vessel.yaml", "mass: 220", "mass: 230");

        Installed.Start(barge.Root, ["build", ".", "-o", "abroad"], ("LANG", "de_DE.UTF-8"), ("LC_ALL", "tr_TR.UTF-8"),
            ("TZ", "Pacific/Chatham")).Finish();

        Assert.Equal(earlier, Contents("abroad"));
    }

    public void Dispose() => barge.Dispose();

    private void AssertRefusedWithEarlierFilesWhole(Run run, string message)
    {
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal(earlier, Contents("out"));
    }

    private Dictionary<string, byte[]> Contents(string folder) =>
        Directory.GetFiles(barge[folder]).Order(StringComparer.Ordinal).ToDictionary(file => Path.GetFileName(file), File.ReadAllBytes);
}
