namespace BookletGen.Booklet.SmallCraft;

/// <summary>The tables of a small craft's first page.</summary>
internal static class SummaryTables
{
    private static readonly (string Key, string Test, string Where)[] IrsWeights =
    [
        ("light_heeling_kg", "IRS, heeled light", "On the gunwale at the greatest beam, at least B/2 off centre"),
        ("loaded_heeling_kg", "IRS, heeled loaded", "For the persons: on the floor along the seats, well out, at least B/4 off centre"),
        ("flooded_load_kg", "IRS, flooded buoyancy", "Added to the full load, each weight in its own place"),
        ("unpunctured_allowance_kg", "IRS, unpunctured spaces", "Beside each such space, in the flooded buoyancy test"),
        ("flooded_heeling_kg", "IRS, flooded stability", "Added to the full load, anywhere along the gunwale and at its height"),
    ];

    private static readonly (string Key, string Test, string Where)[] TpWeights =
    [
        ("persons_weight_kg", "TP 1332, persons", "On the central patch of the person-carrying area"),
        ("gear_weight_kg", "TP 1332, gear", "On the same patch, in both tests"),
        ("engine_weight_kg", "TP 1332, engine", "Where the engine, battery and fuel go, in both tests"),
        ("side_weight_kg", "TP 1332, persons at the side", "In place of the persons' weight: along one edge of that area"),
    ];

    public static Table Limits(IReadOnlyList<GoverningLimit> limits, IReadOnlyList<RulePart> parts)
    {
        RulePart[] compared = parts.Count > 1 ? [.. parts] : [];
        return limits.Tabulate()
            .Text("Limit", limit => limit.Title)
            .Add(compared.Select(part => Columns.Figures(part.Id)), limit => compared.Select(part => Offer(limit, part)))
            .Add(Columns.Figures("Governing"), limit => Governing(limit, parts))
            .Text("Unit", limit => limit.Unit.Unit())
            .Text("Set by", limit => limit.Governing is { } by ? by.Rules.Id + (limit.IsProvisional ? ", so far" : "") : "")
            .ToTable();
    }

    public static Table Statuses(IEnumerable<RulePart> parts) => parts.Select(part => part.Result).Tabulate()
        .Text("Rule set", result => $"{result.Rules.Title} ({result.Rules.Id})")
        .Figures("Pass", Quantity.Count, result => result.Findings.Count(finding => finding.Status == Status.Pass))
        .Figures("Fail", Quantity.Count, result => result.Findings.Count(finding => finding.Status == Status.Fail))
        .Figures("Not assessed", Quantity.Count, result => result.Findings.Count(finding => finding.Status == Status.NotAssessed))
        .Add(Columns.Text("Status"), result =>
            result.OutOfScopeReason is null ? FindingsTable.StatusCell(result.Status) : Cell.Of("OUT OF SCOPE") with { Bold = true })
        .ToTable();

    /// <summary>Returns the test weights. TP 1332's are given dry if the ballast is named, and otherwise as weighed under water.</summary>
    public static Table? TestWeights(RulePart? irs, RulePart? tp)
    {
        static IEnumerable<Row> From(RulePart? part, (string Key, string Test, string Where)[] list, string prefix, string note) => list
            .Where(weight => part?.Result[prefix + weight.Key]?.Value is not null)
            .Select(weight => Cells.Row(
                weight.Test,
                part!.Figures.Limit(part.Result[prefix + weight.Key], upper: false, Quantity.Kilograms) with { Bold = true },
                Cell.Of(Quantity.Kilograms.Unit() + note),
                Cell.Of(weight.Where)));

        bool dry = tp?.Result["ballast_factor"] is not null;
        Row[] rows = [.. From(irs, IrsWeights, "", ""), .. From(tp, TpWeights, dry ? "dry_" : "", dry ? " dry" : " under water")];
        return new Table([Columns.Text("Test"), Columns.Figures("Weight"), Columns.Text("Unit"), Columns.Text("Where it goes")], rows)
            .UnlessEmpty();
    }

    /// <summary>Returns the figure that one rule set gives for a limit.</summary>
    private static Cell Offer(GoverningLimit limit, RulePart part) =>
        limit.ByRuleSet.FirstOrDefault(offer => offer.Rules.Id == part.Id).Figure switch
        {
            null => Cell.Empty,
            { Value: null, Gap: { } gap } => Cell.Of(gap.Fails ? "none" : "not known"),
            var figure => part.Figures.Limit(figure, limit.IsUpper, PostedSmallCraft.QuantityOf(limit)),
        };

    private static Cell Governing(GoverningLimit limit, IReadOnlyList<RulePart> parts)
    {
        string[] formulas = [.. parts.Select(part => Offer(limit, part).Formula).OfType<string>()];
        bool isFixed = formulas.Length == 0 || limit.Strictest.Figure.Gap is { Fails: true };
        string? formula = isFixed ? null : $"{(limit.IsUpper ? "MIN" : "MAX")}({string.Join(',', formulas)})";
        return Offer(limit, parts.First(part => part.Id == limit.Strictest.Rules.Id)) with { Bold = true, Formula = formula };
    }
}
