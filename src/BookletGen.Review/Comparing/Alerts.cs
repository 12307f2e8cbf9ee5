using BookletGen.Booklet.Identity;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>From the most important to the least.</summary>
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

/// <summary>Something that a reviewer must not miss.</summary>
internal sealed record Alert(AlertKind Kind, string Subject, string Text);

/// <summary>Picks out of a comparison what needs a reviewer's attention.</summary>
internal static class Alerts
{
    public static IReadOnlyList<Alert> Of(RevisionComparison comparison) =>
    [
        .. Identity(comparison).Concat(Verdicts(comparison)).Concat(Criteria(comparison)).Concat(Limits(comparison))
            .Concat(Losses(comparison)).Concat(QuietChanges.Of(comparison)).Concat(Gains.Of(comparison)).Concat(Questions(comparison))
            .Concat(PostedChanges.Of(comparison)).Concat(Unexplained(comparison)).Distinct().OrderBy(alert => alert.Kind),
    ];

    /// <summary>Until a booklet has been built from it, a vessel's file is a draft, and need not have a revision of its own.</summary>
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

    /// <summary>Any flag of the results that flipped, and anything new that does not pass.</summary>
    private static IEnumerable<Alert> Verdicts(RevisionComparison comparison)
    {
        if (comparison.Old.Verdict != comparison.New.Verdict)
        {
            yield return new Alert(AlertKind.Verdict, comparison.New.Name, $"{comparison.Old.Verdict} → {comparison.New.Verdict}");
        }

        foreach (Change change in comparison.AllResults.Where(change => change.Path.Count > 1))
        {
            string subject = CriterionChange.SubjectOf(change.Path.SkipLast(1));
            if (change is { Old: ComparedText old, New: ComparedText now } && !change.IsUnder(ResultFacts.Criteria)
                && (now.Text is "yes" or "no" || change.IsUnder("status")))
            {
                if (Flip(change.Path[^1], old, now) is { } text)
                {
                    yield return new Alert(AlertKind.Verdict, subject, text);
                }
            }
            else if (change.Path is [{ Id: "conditions" or ResultFacts.Posted }, .., { Id: "kg_max_is_provisional" }])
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

    /// <summary>Null for a limit of change that she is back within: whether she must be inclined has a flag of its own.</summary>
    private static string? Flip(ComparedMember flag, ComparedText old, ComparedText now) => (flag.Id, now.Text) switch
    {
        ("complies", "yes") => "now complies",
        ("complies", _) => "NO LONGER COMPLIES",
        ("exceeded", "yes") => "the change is now beyond this limit",
        ("exceeded", _) => null,
        ("met", "yes") => "this check is now met",
        ("met", _) => "this check is NO LONGER MET",
        _ => $"{flag.Label}: {old} → {now}",
    };

    private static IEnumerable<Alert> Criteria(RevisionComparison comparison) =>
        from c in comparison.Criteria
        where c.Flipped
        let figures = c.Figure(c.New, "actual") is { } actual
            ? $"; {c.Figure(c.Old, "actual")?.ToString() ?? "none"} → {actual}, limit {c.Figure(c.New, "required")}"
            : ""
        let flip = $"{CriterionChange.Status(c.Old)} → {CriterionChange.Status(c.New)}"
        select new Alert(AlertKind.Criterion, c.Subject, $"{c.Title} ({c.Clause}): {flip}{figures}");

    /// <summary>
    /// Some limits move with the vessel. That is no relaxation, and can be told from one where her rules are there to compare.
    /// </summary>
    private static IEnumerable<Alert> Limits(RevisionComparison comparison)
    {
        bool mayBeRelaxed = !comparison.HasInputs || comparison.ProgramsDiffer || comparison.ChangedGroups.Contains(InputGroup.Rules);
        IEnumerable<Alert> changed =
            from c in mayBeRelaxed ? comparison.Criteria : []
            let reason = c.New.Object("override").Text("reason")
            let overridden = reason is not null
                && (reason != c.Old.Object("override").Text("reason") || c.New.Figure("required") != c.Old.Figure("required"))
            where overridden || c.IsRelaxed
            let how = !overridden ? "relaxed" : c.IsRelaxed ? "overridden and relaxed" : "overridden"
            select new Alert(
                AlertKind.Limit,
                $"{c.Title} ({c.Clause})",
                $"limit {how}: {c.Figure(c.Old, "required")} → {c.Figure(c.New, "required")}"
                    + (reason is null ? "" : $"; reason given: {reason}"));
        IEnumerable<Alert> added = comparison.AllResults
            .Where(change => change is { Kind: ChangeKind.Added, Path: [.., { Id: ResultFacts.Criteria }, _] })
            .Select(change => (change.Path[^1].Label, Override: (change.New as ComparedGroup)?.Origin.Object("override")))
            .Where(each => each.Override is not null)
            .Select(each =>
                new Alert(AlertKind.Limit, each.Label, $"is new, with its limit overridden; reason given: {each.Override.Text("reason")}"));
        return changed.Concat(added).DistinctBy(alert => alert.Subject);
    }

    private static IEnumerable<Alert> Losses(RevisionComparison comparison)
    {
        static bool IsRestriction(Change change) =>
            change.IsUnder(nameof(MasterNotes.Restrictions)) || change.Root == nameof(VesselModel.RangeRestriction);
        static bool IsEstimate(Change change) =>
            change.Path is [_, { Id: nameof(Lightship.History) }, { Key: [nameof(LightshipOrigin.Stated), ..] }];
        static Alert Removal(Change change) =>
            new(AlertKind.Removed, change.Place, change.Old is ComparedGroup { Origin: not null } ? "removed" : $"removed: {change.Old}");

        IEnumerable<Change> lost = comparison.Inputs.Where(
            change => change.Kind == ChangeKind.Removed && (change.IsEntry || change.Old is ComparedGroup || IsRestriction(change)));
        Change[] results =
        [
            .. comparison.AllResults.Where(change => change.Kind == ChangeKind.Removed && (change.IsEntry || change.Old is ComparedGroup)
                && change.Root is not (ResultFacts.Posted or ResultFacts.Premises)),
        ];
        string[] sets = [.. results.Where(change => change.Root == "rules").Select(change => $"{change.Old}")];
        return
        [
            .. lost.Where(change => !change.IsUnder(nameof(Stability.Vessels.Condition.Fills)) && !IsEstimate(change)).Select(Removal),
            .. results.Where(change => !comparison.HasInputs && !change.IsUnder(ResultFacts.Criteria)).Select(Removal),
            .. results.Where(change => change is { Path: [.., { Id: ResultFacts.Criteria }, var last] } && !last.Key.Intersect(sets).Any())
                .Select(change => new Alert(AlertKind.Removed, CriterionChange.SubjectOf(change.Path), "is no longer assessed")),
            .. comparison.Inputs.Where(change => change.Kind == ChangeKind.Changed && IsRestriction(change))
                .Select(change => new Alert(AlertKind.Restriction, change.Place, $"reworded: {change.Old} → {change.New}")),
        ];
    }

    /// <summary>Data that only the new revision doubts, and a booklet whose pages are not those that it was built with.</summary>
    private static IEnumerable<Alert> Questions(RevisionComparison comparison) =>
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
