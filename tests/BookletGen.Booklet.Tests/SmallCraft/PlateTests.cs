using BookletGen.Booklet.SmallCraft;
using BookletGen.Documents;

namespace BookletGen.Booklet.Tests.SmallCraft;

public sealed class PlateTests
{
    private const string Specimen = "SPECIMEN: NOT TO BE FITTED";

    [Fact]
    public void The_capacity_plate_rounds_down_and_names_the_edition()
    {
        string[] words = Words(Part("coot").CapacityPlate);
        Assert.Contains("54.4 kW (73.0 hp)", words);
        Assert.Contains("974 kg", words);
        Assert.Contains(words, line => line.Contains("2004", StringComparison.Ordinal));
        Assert.DoesNotContain(Specimen, words);
    }

    [Fact]
    public void A_boat_that_failed_a_test_gets_a_specimen_with_no_number()
    {
        string[] words = Words(Part("dunlin", "afloat: yes", "afloat: no").Signboard);
        Assert.Contains(Specimen, words);
        Assert.Contains("____ PERSONS", words);
    }

    [Fact]
    public void The_signboard_can_be_made_before_it_is_declared_to_be_fixed()
    {
        string[] words = Words(Part("dunlin", "signboard: yes", "").Signboard);
        Assert.Contains("12 PERSONS", words);
        Assert.DoesNotContain(Specimen, words);
    }

    [Fact]
    public void A_doubted_figure_or_test_makes_a_specimen_that_says_why()
    {
        string[] opening = [Specimen, "A figure that rates her is in doubt"];
        Assert.Equal(opening, Words(Part("coot", "length: 5.5", "length: 18").CapacityPlate)[..2]);
        Assert.Equal(opening, Words(Part("dunlin", "deflection_mm: 152", "deflection_mm: 15.2").Signboard)[..2]);
    }

    private static string[] Words(Drawing? plate) => [.. plate!.Shapes.OfType<Label>().Select(label => label.Text)];

    private static SmallCraftPart Part(string sample, string oldText = "format", string newText = "format")
    {
        using var scratch = ScratchFolder.CopyOf(Repository.File($"vessels/{sample}"));
        scratch.Edit("vessel.yaml", oldText, newText);
        return new SmallCraftPart(Checked.Of(scratch.Root).Assessment);
    }
}
