using BookletGen.Booklet.Identity;

namespace BookletGen.Booklet.Parts;

/// <summary>What the figures rest on, for the reviewer.</summary>
internal sealed class BasisPart(Assessment assessment, Provenance provenance)
{
    private const int HashDigits = 16;

    private readonly IReadOnlyList<RuleSet> rules = assessment.Vessel.Rules;

    public string Program { get; } = Product.NameAndVersion;

    public string Fingerprint => provenance.Fingerprint;

    /// <summary>Whether all her buoyancy comes from a hull model.</summary>
    public bool FromHull =>
        assessment.Vessel.Configurations.All(configuration => configuration.Buoyancy is HullBuoyancy { IsModelAlone: true });

    /// <summary>Whether she has a hull model, with or without supplied tables.</summary>
    public bool HasHull => assessment.Vessel.Configurations.Any(configuration => configuration.Buoyancy is HullBuoyancy);

    /// <summary>Whether her supplied hydrostatics have one trim only.</summary>
    public bool OneTrim => assessment.Vessel.Configurations.Any(c => c.Tables.Hydrostatics is { Computed: false, Layers.Count: 1 });

    public Table Rules =>
        rules.Tabulate().Text("Rule set", set => set.Id).Text("Covers", set => set.Title).Text("Edition", set => set.Edition).ToTable();

    /// <summary>The limits that could not be read at their source; null if there are none.</summary>
    public Table? Unconfirmed => Criteria(set => set.Unconfirmed)
        .Add(Columns.Figures("Limit"), each => FindingsTable.Limit(each.Criterion, each.Criterion.Limit))
        .Text("Unit", each => each.Criterion.Quantity.Unit())
        .ToTable().UnlessEmpty();

    /// <summary>The rule sets whose unconfirmed limits the vessel file declares to have been checked.</summary>
    public IEnumerable<string> Checked => rules.Where(set => set.Checked).Select(set => set.Id);

    /// <summary>The limits that the vessel file overrides; null if there are none.</summary>
    public Table? Overrides => Criteria(set => set.Requirements.Where(requirement => requirement.Override is not null))
        .Add(Columns.Figures("Rule"), each => FindingsTable.Limit(each.Criterion, each.Criterion.Override!.RuleLimit))
        .Add(Columns.Figures("Applied"), each => FindingsTable.Limit(each.Criterion, each.Criterion.Limit) with { Bold = true })
        .Text("Unit", each => each.Criterion.Quantity.Unit())
        .Text("Reason", each => each.Criterion.Override!.Reason)
        .ToTable().UnlessEmpty();

    /// <summary>What the verdict takes on trust, a sentence each.</summary>
    public IEnumerable<string> Premises => assessment.Premises.Select(premise => premise.Text);

    public int DoubtCount => provenance.Doubts.Count;

    /// <summary>The warnings from the audit of her data; null if there are none.</summary>
    public Table? Doubts => provenance.Doubts.Tabulate()
        .Text("Where", doubt => $"{doubt.Source}").Text("What was noticed", doubt => doubt.Cause).ToTable().UnlessEmpty();

    public Table Files =>
        provenance.Files.Tabulate().Text("File", file => file.Path).Text("SHA-256 begins", file => file.Sha256[..HashDigits]).ToTable();

    private TableBuilder<(RuleSet Set, Requirement Criterion)> Criteria(Func<RuleSet, IEnumerable<Requirement>> pick) =>
        rules.SelectMany(set => pick(set).Select(criterion => (Set: set, Criterion: criterion))).Tabulate()
            .Text("Rule set", each => each.Set.Id)
            .Text("Clause", each => each.Criterion.Clause)
            .Text("Criterion", each => each.Criterion.Title);
}
