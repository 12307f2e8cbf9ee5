using BookletGen.Review.Evidence;

namespace BookletGen;

/// <summary>Whether a booklet's results and pages are what its own inputs give.</summary>
public sealed class BookletVerification
{
    internal BookletVerification(Verification verification, DiagnosticList errors)
    {
        Verified = verification.Outcome(strict: false) == VerificationOutcome.Verified;
        Complies = Verified && verification.Issued.Complies;
        Fingerprint = verification.Manifest.Issue.Fingerprint;
        BuiltByOtherVersion = verification.Manifest.IsOfOtherVersion;
        Faults =
        [
            .. verification.Audits.SelectMany(audit => audit.Faults.Select(fault => $"{audit.Subject}: {fault}")),
            .. errors.Select(error => $"{error.Source}: {error.Cause}"),
        ];
        Annotations = [.. verification.Overlays.Where(overlay => overlay.MayHide).Select(overlay => overlay.ToString())];
    }

    /// <summary>True if the booklet's inputs, results and pages agree. This does not show that the inputs are true.</summary>
    public bool Verified { get; }

    /// <summary>True only if the booklet is verified and shows that the vessel complies.</summary>
    public bool Complies { get; }

    /// <summary>The fingerprint of the booklet's inputs, to compare with the one that was approved.</summary>
    public string Fingerprint { get; }

    /// <summary>True if another version built the booklet. Its pages are then checked only against its own record of them.</summary>
    public bool BuiltByOtherVersion { get; }

    /// <summary>A sentence for each thing in the booklet that is wrong or could not be confirmed.</summary>
    public IReadOnlyList<string> Faults { get; }

    /// <summary>A sentence for each stamp or note that may hide something printed. These do not affect <see cref="Verified"/>.</summary>
    public IReadOnlyList<string> Annotations { get; }
}
