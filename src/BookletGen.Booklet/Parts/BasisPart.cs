using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Tabulation;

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

    public Table Rules => new(
        [Columns.Text("Rule set"), Columns.Text("Covers"), Columns.Text("Edition")],
        [.. rules.Select(set => new Row([Cell.Of(set.Id), Cell.Of(set.Title), Cell.Of(set.Edition)]))]);

    /// <summary>The limits that could not be read at their source; null if there are none.</summary>
    public Table? Unconfirmed =>
        Listing(
            set => set.Unconfirmed, [Columns.Figures("Limit"), Columns.Text("Unit")], r => [Limit(r, r.Limit), Cell.Of(r.Quantity.Unit())]);

    /// <summary>The rule sets whose unconfirmed limits the vessel file declares to have been checked.</summary>
    public IEnumerable<string> Checked => rules.Where(set => set.Checked).Select(set => set.Id);

    /// <summary>The limits that the vessel file overrides; null if there are none.</summary>
    public Table? Overrides => Listing(
        set => set.Requirements.Where(requirement => requirement.Override is not null),
        [Columns.Figures("Rule"), Columns.Figures("Applied"), Columns.Text("Unit"), Columns.Text("Reason")],
        r =>
        [
            Limit(r, r.Override!.RuleLimit), Limit(r, r.Limit) with { Bold = true }, Cell.Of(r.Quantity.Unit()), Cell.Of(r.Override.Reason),
        ]);

    /// <summary>What the verdict takes on trust, a sentence each.</summary>
    public IEnumerable<string> Premises => assessment.Premises.Select(premise => premise.Text);

    public int DoubtCount => provenance.Doubts.Count;

    /// <summary>The warnings from the audit of her data; null if there are none.</summary>
    public Table? Doubts => provenance.Doubts.Count == 0 ? null : new Table(
        [Columns.Text("Where"), Columns.Text("What was noticed")],
        [.. provenance.Doubts.Select(doubt => new Row([Cell.Of($"{doubt.Source}"), Cell.Of(doubt.Cause)]))]);

    public Table Files => new(
        [Columns.Text("File"), Columns.Text("SHA-256 begins")],
        [.. provenance.Files.Select(file => new Row([Cell.Of(file.Path), Cell.Of(file.Sha256[..HashDigits])]))]);

    private static Cell Limit(Requirement requirement, double? limit) =>
        requirement.Quantity.Cell(limit) with { Prefix = limit is null ? null : FindingsTable.Sign(requirement.Comparison) };

    private Table? Listing(Func<RuleSet, IEnumerable<Requirement>> pick, Column[] columns, Func<Requirement, Cell[]> cells)
    {
        Row[] rows =
        [
            .. rules.SelectMany(set => pick(set).Select(r => new Row([Cell.Of(set.Id), Cell.Of(r.Clause), Cell.Of(r.Title), .. cells(r)]))),
        ];
        return rows.Length == 0
            ? null
            : new Table([Columns.Text("Rule set"), Columns.Text("Clause"), Columns.Text("Criterion"), .. columns], rows);
    }
}
