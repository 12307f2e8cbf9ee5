using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Cli.Printing;
using BookletGen.Review.Evidence;

namespace BookletGen.Cli.Commands;

/// <summary><c>verify</c>: recalculates a booklet from the inputs that it carries.</summary>
internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var booklet = new Argument<string>("booklet") { Description = "A booklet.pdf, or the folder that holds it." };
        Option<string[]> with = CommandParts.With();
        Option<bool> strict = CommandParts.Flag("--strict", "Fail also if a stamp or other annotation lies over anything printed.");
        return new Verb(
            "verify", "Confirm that a booklet's results and pages are what its embedded inputs give.",
            "verify output/my-yacht/booklet.pdf") { booklet, with, strict }.Does(parsed =>
        {
            string path = parsed.GetRequiredValue(booklet);
            if (terminal.Run(job => ReviewPaths.Verify(path, parsed.GetValue(with) ?? [], job)) is not { } found)
            {
                return ExitStatus.BadInput;
            }

            VerificationText.Write(found, parsed.GetValue(strict), terminal);
            return found.Outcome(parsed.GetValue(strict)) == VerificationOutcome.Verified ? ExitStatus.Success : ExitStatus.NotShown;
        });
    }
}
