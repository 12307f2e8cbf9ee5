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
}
