using BookletGen.Booklet.Identity;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;

namespace BookletGen.Cli.Printing;

/// <summary>Prints what <c>verify</c> found.</summary>
internal static class VerificationText
{
    private const int MostFaults = 10;

    public static void Write(Verification verification, bool strict, Terminal terminal)
    {
        (Revision issued, Manifest manifest) = (verification.Issued, verification.Manifest);
        string revision = manifest.Issue.Revision is null ? "" : $", revision {manifest.Issue.Revision}";
        terminal.Line($"{issued.Name}{revision}, built by {manifest.Program}");
        if (manifest.IsOfOtherVersion)
        {
            terminal.Line($"The program has changed: this is another version, {Product.NameAndVersion}, so the figures are compared.");
        }

        foreach (BookletAudit audit in verification.Audits)
        {
            IEnumerable<string> more = audit.Faults.Count > MostFaults ? [$"and {audit.Faults.Count - MostFaults} more"] : [];
            foreach (string text in audit.Faults.Take(MostFaults).Concat(more).DefaultIfEmpty(audit.WhenSound))
            {
                terminal.Line($"  {Label(audit)}  {audit.Subject}: {text}");
            }
        }

        string hiding = strict ? "FAILED" : "LOOK  ";
        foreach (Overlay overlay in verification.Overlays)
        {
            terminal.Line($"  {(overlay.MayHide ? hiding : "note  ")}  {overlay}");
        }

        if (manifest.IsOfOtherVersion && verification.Assessment is { } now)
        {
            terminal.Line("");
            terminal.Line($"As issued she {issued.Verdict}. This is what {Product.NameAndVersion} finds:");
            terminal.Line("");
            VerdictText.Write(now, terminal);
            terminal.Line("");
        }

        string confirmed = manifest.IsOfOtherVersion ? "figures are" : "booklet is";
        terminal.Out.WriteLine(verification.Outcome(strict) switch
        {
            VerificationOutcome.Verified =>
                $"{terminal.Paint("Verified", Colour.Green)}: the {confirmed} what its inputs give, and by them she {issued.Verdict}. "
                + "This shows consistency; it is not a signature.",
            VerificationOutcome.ProgramDiffers =>
                $"{terminal.Paint("NOT VERIFIED", Colour.Red)} by this version, whose results differ from those of "
                + $"{Terminal.Printable(manifest.Program)}. "
                + "The booklet matches its own record. Ask for it to be built again, and `diff` the two.",
            _ => terminal.Paint("NOT VERIFIED.", Colour.Red),
        });
    }

    private static string Label(BookletAudit audit) => audit switch
    {
        { Faults.Count: 0 } => "ok    ",
        { IsChangeOfProgram: true } => "differ",
        _ => "FAILED",
    };
}
