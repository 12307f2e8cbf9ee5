using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Templating;

namespace BookletGen.Booklet;

/// <summary>Composes the Stability Information Booklet.</summary>
internal static class StabilityBooklet
{
    /// <summary>The template that gives the order of the sections.</summary>
    public const string Order = "order.md";

    /// <summary>Returns the booklet; or null, with errors among the diagnostics, if a template has a mistake.</summary>
    public static Document? Compose(Assessment assessment, Provenance provenance, DiagnosticList diagnostics)
    {
        VesselModel vessel = assessment.Vessel;
        var templates = TemplateSet.Of(vessel.Style);
        foreach ((string name, UserText unused) in templates.Unused(vessel.Style))
        {
            diagnostics.Warn(
                new Source(unused.Path),
                "this file overrides no template, and none includes it",
                Spelling.Suggest(name, TemplateSet.BuiltIn.Keys));
        }

        DocumentInfo info = Info("Stability Information Booklet", vessel) with
        {
            Fingerprint = provenance.Fingerprint,
            Warning = assessment.Status switch
            {
                Status.Fail => "DOES NOT COMPLY with the stability criteria",
                Status.NotAssessed => "NOT SHOWN TO COMPLY with the stability criteria",
                _ => null,
            },
        };
        return Composer.Compose(info, templates, Order, new BookletData(assessment, provenance), diagnostics);
    }

    /// <summary>Returns the title, issue and house style that identify any document about a vessel.</summary>
    public static DocumentInfo Info(string title, VesselModel vessel) => new(title, vessel.Name, Product.NameAndVersion)
    {
        Number = vessel.Issue.Number,
        Revision = vessel.Issue.Revision,
        Date = vessel.Issue.Date,
        Company = vessel.Style.Company,
        Logo = vessel.Style.Logo is { } logo ? new Picture(logo.Path, logo.Content) : null,
        Paper = vessel.Style.Paper == PaperSize.Letter ? Paper.Letter : Paper.A4,
    };
}
