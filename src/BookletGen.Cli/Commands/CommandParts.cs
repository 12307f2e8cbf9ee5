using System.CommandLine;
using System.CommandLine.Parsing;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary>The arguments, options and defaults that several commands share.</summary>
internal static class CommandParts
{
    public const string VesselHelp = "A vessel's YAML file, or a folder that holds vessel.yaml.";

    public static Argument<string> Vessel() => new("vessel") { Description = VesselHelp };

    public static Option<bool> Json(string what) => new("--json") { Description = $"Print {what} as JSON, and nothing else." };

    public static Option<string?> Output(string description) => new("--output", "-o")
    {
        Description = description,
        HelpName = "DIR",
        Validators = { RefuseFileName },
    };

    public static Option<string[]> With() => new("--with")
    {
        Description = "A hull model or drawing that the booklet withholds, or a folder that holds them. May be repeated.",
        HelpName = "FILE|DIR",
    };

    /// <summary>Returns the folder to write in where no <c>-o</c> is given.</summary>
    public static string UsualOutput(params string[] within) => Path.Combine(["output", .. within]);

    /// <summary>Returns the exit status for a vessel's assessment, which is null if she was refused.</summary>
    public static ExitStatus StatusOf(Assessment? assessment) => assessment switch
    {
        null => ExitStatus.BadInput,
        { Complies: true } => ExitStatus.Success,
        _ => ExitStatus.NotShown,
    };

    /// <summary>Returns a command's description, followed by an example.</summary>
    public static string Help(string description, string example) => $"{description}\nExample: bookletgen {example}";

    /// <summary>Sets what a command does.</summary>
    public static Command Does(this Command command, Func<ParseResult, ExitStatus> action)
    {
        command.SetAction(parsed => (int)action(parsed));
        return command;
    }

    private static void RefuseFileName(OptionResult option)
    {
        if (option.Tokens is [{ Value: var path }] && !Directory.Exists(path)
            && Path.GetFileName(path).ToUpperInvariant() is "BOOKLET.PDF" or "BOOKLET.XLSX" or "BOOKLET.MD" or "RESULTS.JSON")
        {
            option.AddError($"-o names the folder to write in, and '{path}' is the name of a file");
        }
    }
}
