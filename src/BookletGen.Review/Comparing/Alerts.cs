using BookletGen.Booklet.Identity;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>The kinds of alert, from the most important to the least.</summary>
internal enum AlertKind
{
    Name,
    Verdict,
    Criterion,
    Limit,
    Removed,
    Restriction,
    Assumption,
    Questioned,
    Revision,
    Pages,
    Program,
}

/// <summary>A change that a reviewer must not miss.</summary>
internal sealed record Alert(AlertKind Kind, string Subject, string Text);

/// <summary>Picks out of a comparison what needs a reviewer's attention.</summary>
internal static class Alerts
{
    public static IReadOnlyList<Alert> Of(RevisionComparison comparison) =>
    [
        .. new[]
        {
            Identity(comparison), Verdicts(comparison), Criteria(comparison), Limits(comparison), Removals(comparison),
            QuietChanges.Of(comparison), FavourableChanges.Of(comparison), Doubts(comparison), PostedChanges.Of(comparison),
            Unexplained(comparison),
        }.SelectMany(alerts => alerts).Distinct().OrderBy(alert => alert.Kind),
    ];

    /// <summary>Returns an alert for another name, or for a booklet's revision that is used again. A draft may keep its revision.</summary>
    private static IEnumerable<Alert> Identity(RevisionComparison comparison)
    {
        (Revision old, Revision now) = (comparison.Old, comparison.New);
        if (comparison.NamesDiffer)
        {
            yield return new Alert(AlertKind.Name, "Vessel", $"'{old.Name}' → '{now.Name}': these may be two vessels, not two revisions");
        }
        else if ((old.Issued ?? now.Issued) is not null && (old.Mark, now.Mark) is ({ } a, { } b) && b.Reuses(a) && !comparison.Same)
        {
            yield return new Alert(AlertKind.Revision, $"Revision {b.Revision}", "is the revision of both, though they differ");
        }
    }

    /// <summary>Returns an alert for each flag of the results that flipped, and for anything new that does not pass.</summary>
    private static IEnumerable<Alert> Verdicts(RevisionComparison comparison)
    {
        if ((comparison.Old.Complies, comparison.Old.Fails) != (comparison.New.Complies, comparison.New.Fails))
        {
            yield return new Alert(AlertKind.Verdict, comparison.New.Name, $"{comparison.Old.Verdict} → {comparison.New.Verdict}");
        }

        foreach (Change change in comparison.AllResults.Where(change => change.Path.Count > 1))
        {
            string subject = CriterionChange.SubjectOf(change.Path.SkipLast(1));
            bool isFlag = change is { Old: ComparedFlag, New: ComparedFlag };
            bool isStatus = change is { Old: ComparedText, New: ComparedText } && change.IsUnder("status");
            if ((isFlag || isStatus) && !change.IsUnder(ResultTree.Criteria))
            {
                if (FlipInWords(change) is { } text)
                {
                    yield return new Alert(AlertKind.Verdict, subject, text);
                }
            }
            else if (change.Path is [{ Id: "conditions" or ResultTree.Posted }, .., { Id: "kg_max_is_provisional" }])
            {
                yield return new Alert(AlertKind.Verdict, subject, $"KGmax is {(change.New is null ? "no longer" : "now")} provisional");
            }
            else if (change is { Kind: ChangeKind.Added, New: ComparedGroup { Origin: var added } }
                && (added.Flag("complies") == false || added.Text("status") is "fail" or "not-assessed"))
            {
                yield return new Alert(AlertKind.Criterion, CriterionChange.SubjectOf(change.Path), "is new, and does not pass");
            }
        }
    }

    /// <summary>Describes a flipped flag or status; null for a lightship that is back within a limit of change.</summary>
    private static string? FlipInWords(Change change) => (change.Path[^1].Id, change.New is ComparedFlag { IsSet: true }) switch
    {
        ("complies", true) => "now complies",
        ("complies", false) => "NO LONGER COMPLIES",
        ("exceeded", true) => "the change is now beyond this limit",
        ("exceeded", false) => null,
        ("met", true) => "this check is now met",
        ("met", false) => "this check is NO LONGER MET",
        _ => $"{change.Path[^1].Label}: {change.Old} → {change.New}",
    };

    private static IEnumerable<Alert> Criteria(RevisionComparison comparison) =>
        from c in comparison.Criteria
        where c.Flipped
        let figures = c.Figure(c.New, "actual") is { } actual
            ? $"; {c.Figure(c.Old, "actual")?.ToString() ?? "none"} → {actual}, limit {c.Figure(c.New, "required")}"
            : ""
        let flip = $"{CriterionChange.Status(c.Old)} → {CriterionChange.Status(c.New)}"
        select new Alert(AlertKind.Criterion, c.Subject, $"{c.Title} ({c.Clause}): {flip}{figures}");

    /// <summary>Returns an alert for each limit that is overridden or relaxed, but none that merely moves with the vessel.</summary>
    private static IEnumerable<Alert> Limits(RevisionComparison comparison)
    {
        bool mayBeRelaxed = !comparison.HasInputs || comparison.ProgramsDiffer || comparison.ChangedGroups.Contains(InputGroup.Rules)
            || comparison.Inputs.Any(change => change.Path is [{ Id: "high_speed" }, { Id: "category" or "type" or "annex" }]);
        IEnumerable<Alert> changed =
            from c in mayBeRelaxed ? comparison.Criteria : []
            let reason = c.New.Object("override").Text("reason")
            let overridden = reason is not null
                && (reason != c.Old.Object("override").Text("reason") || c.New.Figure("required") != c.Old.Figure("required"))
            where overridden || c.IsRelaxed
            let ifRelaxed = overridden ? "overridden and relaxed" : "relaxed"
            select new Alert(
                AlertKind.Limit,
                $"{c.Title} ({c.Clause})",
                $"limit {(c.IsRelaxed ? ifRelaxed : "overridden")}: {c.Figure(c.Old, "required")} → {c.Figure(c.New, "required")}"
                    + (reason is null ? "" : $"; reason given: {reason}"));
        IEnumerable<Alert> added = comparison.AllResults
            .Where(change => change is { Kind: ChangeKind.Added, Path: [.., { Id: ResultTree.Criteria }, _] })
            .Select(change => (change.Path[^1].Label, Override: (change.New as ComparedGroup)?.Origin.Object("override")))
            .Where(each => each.Override is not null)
            .Select(each =>
                new Alert(AlertKind.Limit, each.Label, $"is new, with its limit overridden; reason given: {each.Override.Text("reason")}"));
        return changed.Concat(added).DistinctBy(alert => alert.Subject);
    }

    /// <summary>Returns an alert for each reworded restriction, and each removed item but a fill or an estimated lightship.</summary>
    private static IEnumerable<Alert> Removals(RevisionComparison comparison)
    {
        static bool IsRestriction(Change change) => change.IsUnder("restrictions") || change.Root == "reduced_range";
        static bool IsFill(Change change) => change.Root != "tanks" && change.IsUnder("tanks");
        static bool IsEstimate(Change change) => change.Path is [{ Id: "lightship" }, _, { Key: [LightshipTree.Figures, ..] }];
        static Alert Removal(Change change) =>
            new(AlertKind.Removed, change.Place, change.Old is ComparedGroup { Origin: not null } ? "removed" : $"removed: {change.Old}");

        IEnumerable<Change> lost = comparison.Inputs.Where(
            change => change.Kind == ChangeKind.Removed && (change.IsEntry || change.Old is ComparedGroup || IsRestriction(change)));
        Change[] results =
        [
            .. comparison.AllResults.Where(change => change.Kind == ChangeKind.Removed && (change.IsEntry || change.Old is ComparedGroup)
                && change.Root is not (ResultTree.Posted or ResultTree.Premises)),
        ];
        string[] sets = [.. results.Where(change => change.Root == "rules").Select(change => $"{change.Old}")];
        return
        [
            .. lost.Where(change => !IsFill(change) && !IsEstimate(change)).Select(Removal),
            .. results.Where(change => !comparison.HasInputs && !change.IsUnder(ResultTree.Criteria)).Select(Removal),
            .. results.Where(change => change is { Path: [.., { Id: ResultTree.Criteria }, var last] } && !last.Key.Intersect(sets).Any())
                .Select(change => new Alert(AlertKind.Removed, CriterionChange.SubjectOf(change.Path), "is no longer assessed")),
            .. comparison.Inputs.Where(change => change.Kind == ChangeKind.Changed && IsRestriction(change))
                .Select(change => new Alert(AlertKind.Restriction, change.Place, $"reworded: {change.Old} → {change.New}")),
        ];
    }

    /// <summary>Returns an alert for newly doubted data, and for a booklet whose pages are not those that it was built with.</summary>
    private static IEnumerable<Alert> Doubts(RevisionComparison comparison) =>
    [
        .. (comparison.HasInputs ? comparison.New.Inputs!.Provenance.Doubts : [])
            .Where(doubt => comparison.Old.Inputs!.Provenance.Doubts.All(old => old.Cause != doubt.Cause))
            .Select(doubt => new Alert(AlertKind.Questioned, $"{doubt.Source}", doubt.Cause)),
        .. new[] { comparison.Old, comparison.New }.SelectMany(
            side => side.PageFaults.Select(fault => new Alert(AlertKind.Pages, side.Source, $"{fault}; run `verify` on it"))),
    ];

    private static IEnumerable<Alert> Unexplained(RevisionComparison comparison)
    {
        const string Subject = "Program version";
        if (comparison.AllResults.Count == 0)
        {
            yield break;
        }

        foreach ((string side, Revision revision) in new[] { ("old", comparison.Old), ("new", comparison.New) })
        {
            if (RevisionComparison.Drift(revision) is [var first, ..] drift)
            {
                string example = $"{first.Place}: {first.Old?.ToString() ?? "none"} as issued, {first.New?.ToString() ?? "none"} now";
                string why = revision.Program == Product.NameAndVersion
                    ? "this same version made them, so run `verify` on that booklet"
                    : $"{revision.Program} made them, and {Product.NameAndVersion} gives others";
                yield return new Alert(
                    AlertKind.Program, Subject, $"no input explains {drift.Count} of the {side} results: {why} ({example})");
            }
        }

        if (!comparison.HasInputs && comparison.ProgramsDiffer)
        {
            yield return new Alert(
                AlertKind.Program,
                Subject,
                $"{comparison.Old.Program} → {comparison.New.Program}; without both sides' inputs, any change may be the program's");
        }
    }
}
