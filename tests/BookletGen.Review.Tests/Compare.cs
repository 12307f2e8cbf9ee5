using System.Text;
using System.Text.Json.Nodes;
using BookletGen.Booklet.Results;
using BookletGen.Review.Comparing;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Tests;

/// <summary>Makes the comparisons that the tests read.</summary>
internal static class Compare
{
    public static Checked Halcyon => Checked.Sample("vessels/halcyon");

    /// <summary>Halcyon after her inclining: her second revision.</summary>
    public static Checked InclinedHalcyon => Checked.Sample("vessels/halcyon/vessel-inclined.yaml");

    public static RevisionComparison Vessels(Checked old, Checked now) => new(RevisionOf("old", old), RevisionOf("new", now));

    /// <summary>Compares the texts of two results.json files.</summary>
    public static RevisionComparison Results(string old, string now) => new(RevisionOf("old", old), RevisionOf("new", now));

    /// <summary>Compares Halcyon with a copy of her that has been edited.</summary>
    public static RevisionComparison HalcyonWith(Action<ScratchFolder> edit)
    {
        using var copy = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        edit(copy);
        return Vessels(Halcyon, Checked.Of(copy.Root));
    }

    /// <summary>The comparison's JSON, written and parsed again.</summary>
    public static JsonNode ToJson(this RevisionComparison comparison) => JsonNode.Parse(Json.Bytes(ComparisonJson.Of(comparison)))!;

    private static Revision RevisionOf(string name, string results) => new(name, LooseJson.Parse(Encoding.UTF8.GetBytes(results))!);

    private static Revision RevisionOf(string name, Checked vessel)
    {
        var inputs = new Recalculation(vessel.Input, vessel.Assessment, Composed.ProvenanceOf(vessel.Input, vessel.Diagnostics));
        return new Revision(name, inputs.Results) { Inputs = inputs, Text = new(() => Transcript.Of(new Composed(vessel).Document)) };
    }
}
