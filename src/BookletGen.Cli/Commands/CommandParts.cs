using System.CommandLine;
using System.CommandLine.Parsing;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary>A command of the program, whose help ends with an example.</summary>
internal sealed class Verb(string name, string description, string example) : Command(name, $"{description}\nExample: bookletgen {example}")
{
    public Command Does(Func<ParseResult, ExitStatus> action)
    {
        SetAction(parsed => (int)action(parsed));
        return this;
    }
}

/// <summary>The arguments, options and defaults that several commands share.</summary>
internal static class CommandParts
{
    public const string VesselHelp = "A vessel's YAML file, or a folder that holds vessel.yaml.";

    public static Argument<string> Vessel() => new("vessel") { Description = VesselHelp };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    /// <summary>Returns an option that takes a value, which the help calls by a placeholder such as DIR.</summary>
    public static Option<T> Valued<T>(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    public static Option<bool> Json(string what) => Flag("--json", $"Print {what} as JSON, and nothing else.");

    public static Option<string?> Output(string description) =>
        new("--output", "-o") { Description = description, HelpName = "DIR", Validators = { RefuseFileName } };

    public static Option<string[]> With() => Valued<string[]>(
        "--with", "FILE|DIR", "A hull model or drawing that the booklet withholds, or a folder that holds them. May be repeated.");

    /// <summary>Returns the folder to write in where no <c>-o</c> is given.</summary>
    public static string UsualOutput(params string[] within) => Path.Combine(["output", .. within]);

    /// <summary>Returns the exit status for a vessel's assessment, which is null if she was refused.</summary>
    public static ExitStatus StatusOf(Assessment? assessment) => assessment switch
    {
        null => ExitStatus.BadInput,
        { Complies: true } => ExitStatus.Success,
        _ => ExitStatus.NotShown,
    };

    private static void RefuseFileName(OptionResult option)
    {
        if (option.Tokens is [{ Value: var path }] && !Directory.Exists(path)
            && Path.GetFileName(path).ToUpperInvariant() is "BOOKLET.PDF" or "BOOKLET.XLSX" or "BOOKLET.MD" or "RESULTS.JSON")
        {
            option.AddError($"-o names the folder to write in, and '{path}' is the name of a file");
        }
    }
}
