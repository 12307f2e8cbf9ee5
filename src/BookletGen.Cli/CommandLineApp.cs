using System.CommandLine;
using System.CommandLine.Parsing;
using BookletGen.Cli.Commands;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli;

/// <summary>Parses the command line, runs the command, and turns usage mistakes and faults into exit statuses.</summary>
internal static class CommandLineApp
{
    public static RootCommand Commands(Terminal terminal) =>
        new("Turns a vessel's data files into her Stability Information Booklet, as PDF and Excel.")
        {
            NewCommand.Create(terminal),
            new BuildCommand(terminal).Create(),
            CheckCommand.Create(terminal),
            new InclineCommand(terminal).Create(),
            TablesCommand.Create(terminal),
            DiffCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            ExtractCommand.Create(terminal),
            RulesCommand.Create(terminal),
            TemplatesCommand.Create(terminal),
        };

    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        try
        {
            ParseResult parsed = Commands(terminal).Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (UsageMistake(parsed) is { } mistake)
            {
                string command = parsed.CommandResult.Command is RootCommand ? "" : $"{parsed.CommandResult.Command.Name} ";
                return terminal.Refuse(new Refusal(mistake, $"`bookletgen {command}--help` shows what it takes"));
            }

            return (ExitStatus)parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (OperationCanceledException) when (terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Error.WriteLine("bookletgen: cancelled; no file was left half written");
            return ExitStatus.Interrupted;
        }
        catch (Exception fault)
        {
            return terminal.Fault(fault);
        }
    }

    private static string? UsageMistake(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;

        // A list of paths would otherwise swallow a mistyped option as one more path.
        string? strayOption = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] })?.Value;
        string? strayCommand = command is RootCommand ? parsed.UnmatchedTokens.ElementAtOrDefault(0) : null;
        bool asksForHelp = parsed.Action?.ClearsParseErrors == true;
        if ((strayOption ?? strayCommand) is { } unknown && !asksForHelp)
        {
            string? near = Spelling.Nearest(
                unknown, command.Subcommands.Select(sub => sub.Name).Concat(command.Options.Select(option => option.Name)));
            string hint = near is null ? "" : $"; did you mean '{near}'?";
            return $"there is no {(strayOption is null ? "command" : "option")} '{unknown}'{hint}";
        }

        return parsed.Errors.Count > 0 ? string.Join("; ", parsed.Errors.Select(error => error.Message.TrimEnd('.'))) : null;
    }
}
