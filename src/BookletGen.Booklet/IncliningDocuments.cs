using BookletGen.Booklet.Inclining;
using BookletGen.Booklet.Parts;
using BookletGen.Booklet.Templating;

namespace BookletGen.Booklet;

/// <summary>Composes the documents of an inclining test. Each is null, with errors, if a template has a mistake.</summary>
internal static class IncliningDocuments
{
    /// <summary>The report of her last inclining, and of any lightweight check since.</summary>
    public static Document? Report(VesselModel vessel, Lightship lightship, string fingerprint, DiagnosticList diagnostics)
    {
        var part = new LightshipPart(vessel, lightship);
        DocumentInfo info = StabilityBooklet.Info(part.Reports.First().Title, vessel) with { Fingerprint = fingerprint };
        return Composer.Compose(info, TemplateSet.Of(vessel.Style), "inclining.md", new ReportData(part), diagnostics);
    }

    /// <summary>The record sheet to fill in on the day of the test.</summary>
    public static Document? Sheet(VesselModel vessel, DiagnosticList diagnostics) => Composer.Compose(
        StabilityBooklet.Info("Inclining record sheet", vessel), TemplateSet.Of(vessel.Style), "inclining-sheet.md", new SheetData(vessel),
        diagnostics);

    /// <summary>The plan of the test: the weights and pendulums to order.</summary>
    public static Document? Plan(PlanData plan, VesselModel vessel, DiagnosticList diagnostics) =>
        Composer.Compose(
            StabilityBooklet.Info("Inclining plan", vessel), TemplateSet.Of(vessel.Style), "inclining-plan.md", plan, diagnostics);

    private sealed record ReportData(LightshipPart Lightship);
}
