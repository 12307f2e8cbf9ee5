using System.Text.Json.Nodes;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Results;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>One side of a comparison.</summary>
/// <param name="Source">As the user named it.</param>
/// <param name="Results">As they were issued, by whatever version of the program.</param>
internal sealed record Revision(string Source, JsonObject Results)
{
    /// <summary>Null for bare results, and for a booklet whose inputs cannot be used.</summary>
    public Recalculation? Inputs { get; init; }

    /// <summary>What its booklet says; null for bare results. Composing it takes time, so it waits until it is needed.</summary>
    public Lazy<Transcript?> Text { get; init; } = new(() => null);

    /// <summary>For a booklet: how its pages differ from its own record of them.</summary>
    public IReadOnlyList<string> PageFaults { get; init; } = [];

    /// <summary>For a booklet: the revision and the fingerprint that it prints.</summary>
    public IssueMark? Issued { get; init; }

    /// <summary>Those that its booklet prints or would print; null for bare results.</summary>
    public IssueMark? Mark => Issued ?? (Inputs is null ? null : new(Vessel!.Issue.Revision, Inputs.Provenance.Fingerprint));

    public VesselModel? Vessel => Inputs?.Assessment.Vessel;

    public string Program => Results.Text("program") ?? "an unknown version";

    public string Name => Results.Text("name") ?? "The vessel";

    public bool Complies => Results.Flag("complies") == true;

    /// <summary>"complies", "does not comply" or "is not shown to comply".</summary>
    public string Verdict => Complies ? "complies" : Fails(Results) ? "does not comply" : "is not shown to comply";

    private static bool Fails(JsonNode? node) => node switch
    {
        JsonObject json => json.Text("status") == "fail" || json.Any(pair => Fails(pair.Value)),
        JsonArray rows => rows.Any(Fails),
        _ => false,
    };
}

/// <summary>A revision's inputs, as this version of the program assesses them.</summary>
internal sealed record Recalculation(Assessment Assessment, Provenance Provenance)
{
    /// <summary>Written and read again, so that they are just what a file would hold.</summary>
    public JsonObject Results => field ??= LooseJson.Parse(Json.Bytes(ResultsJson.Of(Assessment)))!;
}

/// <summary>Which issue of a booklet something is.</summary>
internal sealed record IssueMark(string? Revision, string Fingerprint)
{
    /// <summary>Whether other inputs go under the same revision.</summary>
    public bool Reuses(IssueMark earlier) => Revision is not null && Revision == earlier.Revision && Fingerprint != earlier.Fingerprint;
}
