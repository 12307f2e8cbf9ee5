using BookletGen.Documents;
using BookletGen.Review.Report;
using BookletGen.Writers.Pdf;
using UglyToad.PdfPig;

namespace BookletGen.Review.Tests.Report;

/// <summary>The printed report of a comparison.</summary>
public sealed class ComparisonReportTests
{
    [Fact]
    public void The_first_page_of_the_report_tells_the_story_of_her_inclining()
    {
        Document report = ComparisonReport.Compose(Compare.Vessels(Compare.Halcyon, Compare.InclinedHalcyon));

        using var pdf = PdfDocument.Open(PdfWriter.Write(report));
        string page = pdf.GetPage(1).Text;
        Assert.Matches(@"She still complies\. Her lightship is 3\.\d\d t heavier and its centre of gravity 0\.1\d\d m higher", page);
        Assert.All(["Departure, 100%", "Half load, 50%", "Arrival, 10%", "Figure 1"], words => Assert.Contains(words, page));
    }
}
