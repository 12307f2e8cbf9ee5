using System.Text.Json.Nodes;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Tests;

/// <summary>One run of the whole program, in this process.</summary>
internal sealed record Run(int Status, string Out, string Error)
{
    /// <summary>Standard output, parsed.</summary>
    public JsonNode Json => JsonNode.Parse(Out.Length > 0 ? Out : throw new InvalidOperationException($"Nothing was printed. {Error}"))!;

    public static Run Of(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        ExitStatus status = CommandLineApp.Run(arguments, new Terminal(output, error));
        return new Run((int)status, output.ToString(), error.ToString());
    }

    /// <summary>Holds results against expected figures with the reference comparison, which has the agreed tolerances.</summary>
    /// <param name="vessel">Under <c>../shared/vessels</c>.</param>
    /// <param name="expected">Likewise.</param>
    public static void AssertMatchesReference(string vessel, string expected)
    {
        using var scratch = new ScratchFolder();
        Run run = Of("check", Repository.Shared($"vessels/{vessel}"), "--json");
        Assert.True(run.Status < 2, run.Error);
        (int status, string output) = ExternalTool.Run(
            "python3", Repository.Shared("tools/compare.py"), Repository.Shared($"vessels/{expected}"),
            scratch.Write("results.json", run.Out));
        Assert.True(status == 0, output);
    }
}
