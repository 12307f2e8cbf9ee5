using System.Text.Json.Nodes;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Results;
using BookletGen.Input.Vessels;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>One side of a comparison.</summary>
/// <param name="Source">The revision's path, as the user gave it.</param>
/// <param name="Results">The results as they were issued, by whatever version of the program.</param>
internal sealed record Revision(string Source, JsonObject Results)
{
    /// <summary>The inputs and their assessment; null for bare results, and for a booklet whose inputs cannot be used.</summary>
    public Recalculation? Inputs { get; init; }

    /// <summary>The booklet's wording, composed only when it is needed; null for bare results.</summary>
    public Lazy<Transcript?> Text { get; init; } = new(() => null);

    /// <summary>The ways in which a booklet's pages differ from its own record of them.</summary>
    public IReadOnlyList<string> PageFaults { get; init; } = [];

    /// <summary>The revision and fingerprint that a booklet prints; null unless this side is a booklet.</summary>
    public IssueMark? Issued { get; init; }

    /// <summary>The revision and fingerprint that the booklet prints or would print; null for bare results.</summary>
    public IssueMark? Mark => Issued ?? (Inputs is null ? null : new(Vessel!.Issue.Revision, Inputs.Provenance.Fingerprint));

    public VesselModel? Vessel => Inputs?.Assessment.Vessel;

    public string Program => Results.Text("program") ?? "an unknown version";

    public string Name => Results.Text("name") ?? "The vessel";

    public bool Complies => Results.Flag("complies") == true;

    /// <summary>Whether she does not comply because a criterion fails, and not merely because one is not assessed.</summary>
    public bool Fails => !Complies && HasFailure(Results);

    public string Verdict => (Complies, Fails) switch
    {
        (true, _) => "complies",
        (_, true) => "does not comply",
        _ => "is not shown to comply",
    };

    private static bool HasFailure(JsonNode? node) => node switch
    {
        JsonObject json => json.Text("status") == "fail" || json.Any(pair => HasFailure(pair.Value)),
        JsonArray rows => rows.Any(HasFailure),
        _ => false,
    };
}

/// <summary>A revision's inputs, as this version of the program assesses them.</summary>
internal sealed record Recalculation(VesselInput Input, Assessment Assessment, Provenance Provenance)
{
    /// <summary>The results, written and parsed again so that they are just what results.json would hold.</summary>
    public JsonObject Results => field ??= LooseJson.Parse(Json.Bytes(ResultsJson.Of(Assessment)))!;
}

/// <summary>The revision and the fingerprint of inputs that identify one issue of a booklet.</summary>
internal sealed record IssueMark(string? Revision, string Fingerprint)
{
    /// <summary>Whether this issue has the revision of an earlier issue, but other inputs.</summary>
    public bool Reuses(IssueMark earlier) => Revision is not null && Revision == earlier.Revision && Fingerprint != earlier.Fingerprint;
}
