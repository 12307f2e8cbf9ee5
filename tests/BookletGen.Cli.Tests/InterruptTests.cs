using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Tests;

public sealed class InterruptTests
{
    private const string Cancelled = "bookletgen: cancelled; no file was left half written\n";

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_interrupted_build_says_so_in_a_line_and_writes_nothing(int vessels)
    {
        using ScratchFolder barge = BargeFiles.Write();
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(TextWriter.Null, error) { Cancellation = new CancellationToken(canceled: true) };

        ExitStatus status = CommandLineApp.Run(["build", .. Enumerable.Repeat(barge.Root, vessels), "-o", barge["out"]], terminal);

        Assert.Equal((130, Cancelled), ((int)status, error.ToString()));
        Assert.Empty(Directory.GetDirectories(barge.Root));
    }

    [Fact]
    public void An_interrupt_ends_a_watch_and_leaves_its_booklet()
    {
        using ScratchFolder barge = BargeFiles.Write();
        using var interrupt = new CancellationTokenSource();
        using var output = new InterruptingWriter(interrupt);
        using var error = new StringWriter { NewLine = "\n" };

        ExitStatus status = CommandLineApp.Run(
            ["build", barge.Root, "--watch", "-o", barge["out"]], new Terminal(output, error) { Cancellation = interrupt.Token });

        Assert.Equal(130, (int)status);
        Assert.EndsWith(Cancelled, error.ToString(), StringComparison.Ordinal);
        Assert.Equal(4, Directory.GetFiles(barge["out"]).Length);
    }

    /// <summary>Interrupts the program as soon as the program says that it is watching.</summary>
    private sealed class InterruptingWriter(CancellationTokenSource interrupt) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            if (value?.StartsWith("Watching", StringComparison.Ordinal) == true)
            {
                interrupt.Cancel();
            }
        }
    }
}
