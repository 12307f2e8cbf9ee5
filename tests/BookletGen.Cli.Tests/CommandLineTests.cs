using System.CommandLine;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Tests;

public sealed class CommandLineTests
{
    private static readonly RootCommand Root = CommandLineApp.Commands(new Terminal(TextWriter.Null, TextWriter.Null));

    public static TheoryData<string> Commands => [.. Root.Subcommands.Select(command => command.Name)];

    [Fact]
    public void No_command_argument_option_or_exit_status_has_gone() => Recorded.AssertPromiseKept(
        "command-line.txt",
        [
            .. Enum.GetValues<ExitStatus>().Select(status => $"exit status {(int)status}: {status}"),
            .. Root.Subcommands.SelectMany(command => (IEnumerable<string>)
            [
                .. command.Arguments.Select((argument, n) => $"{command.Name} argument {n + 1}: {argument.Name}"),
                .. command.Options.SelectMany(option => option.Aliases.Append(option.Name).Select(
                    name => $"{command.Name} {name}{(option.ValueType == typeof(bool) ? "" : " VALUE")}")),
            ]),
        ]);

    [Theory]
    [MemberData(nameof(Commands))]
    public void Each_commands_help_has_an_example_that_it_accepts(string command)
    {
        Run help = Run.Of(command, "--help");

        string example = Root.Subcommands.Single(each => each.Name == command).Description!.Split("Example: bookletgen ")[1];
        Assert.Equal(0, help.Status);
        Assert.Contains($"Example: bookletgen {command}", help.Out, StringComparison.Ordinal);
        Assert.Empty(Root.Parse(example).Errors);
    }

    [Fact]
    public void The_examples_run_in_an_empty_folder()
    {
        using var scratch = new ScratchFolder();
        Assert.Equal(0, Run.Of("new", scratch["my-motor-yacht"], "--like", "whimbrel").Status);

        foreach (string example in Root.Subcommands.Select(command => command.Description!.Split("Example: bookletgen ")[1]))
        {
            Run run = Installed.Start(scratch.Root, example.Split(' ')).Finish();
            Assert.True(run.Status == 0, $"{example}: exit {run.Status}\n{run.Out}{run.Error}");
        }
    }

    [Theory]
    [InlineData("build v -o booklet.pdf", "-o names the folder to write in")]
    [InlineData("diff a.xlsx b.xlsx", "this is a workbook, not a vessel file")]
    [InlineData("build gone lost", "check the name, and the folder that it is in")]
    public void A_mistaken_path_is_named_for_what_it_is(string line, string message)
    {
        using var scratch = new ScratchFolder();
        Array.ForEach(["a.xlsx", "b.xlsx"], name => scratch.Write(name, "PK\u0003\u0004"));

        Run run = Installed.Start(scratch.Root, line.Split(' ')).Finish();

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetDirectories(scratch.Root));
    }

    [Fact]
    public void The_version_is_printed_alone() =>
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Installed.Start(Repository.Root, ["--version"]).Finish().Out);

    [Fact]
    public void Off_a_terminal_there_is_no_colour_and_no_progress()
    {
        using ScratchFolder barge = BargeFiles.Write();

        Run run = Installed.Start(barge.Root, ["check", "."]).Finish();

        Assert.Contains("needs ≥", run.Out, StringComparison.Ordinal);
        Assert.DoesNotMatch("\e|\r(?!\n)", run.Out + run.Error);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public void On_a_terminal_there_is_colour_unless_NO_COLOR_is_set(string noColour, bool coloured)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs util-linux's script for a terminal");
        string program = Path.Combine(AppContext.BaseDirectory, "bookletgen.dll");

        (_, string output) = ExternalTool.Run(
            "script", "-qec", $"TERM=xterm NO_COLOR={noColour} dotnet '{program}' rules ly2-sailing </dev/null", "/dev/null");

        Assert.Contains("Steady heel angle", output, StringComparison.Ordinal);
        Assert.Equal(coloured, output.Contains("\e[1;32m", StringComparison.Ordinal));
    }
}
