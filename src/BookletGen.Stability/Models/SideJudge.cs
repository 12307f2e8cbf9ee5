namespace BookletGen.Stability.Models;

/// <summary>
/// Judges criteria on one side at one KG against every doubt in the vessel's data. A pass or a failure stands only if it holds wherever a
/// doubtful opening may immerse, and whatever her hull may be between the figures of her tables.
/// </summary>
internal sealed class SideJudge(Waterline waterline, GzCurve curve)
{
    private readonly DownfloodingRange range = waterline.Flooding[curve.Side];

    /// <summary>
    /// The cases at the unfavourable end of every doubt: the vessel and each alternative hull flooding as soon as they could. The vessel
    /// flooding as late as she could is one too, because that lessens the steady heel angle where GZ falls away.
    /// </summary>
    public IEnumerable<HeelCase> Adverse =>
        [Own(range.Earliest), .. AlternativeCases(other => other.Earliest), .. range.IsCertain ? [] : new[] { Own(range.Latest) }];

    private IReadOnlyList<GzCurve> AlternativeCurves => field ??=
        [.. waterline.Alternatives.Select(other => new GzCurve(other.Heeling.Kn, curve.Side, curve.Kg, curve.Tcg))];

    /// <summary>Returns the finding at the best estimate, with an opening of unknown angle dry; null if it does not apply.</summary>
    public Finding? Estimate(string rules, Criterion criterion) =>
        criterion.AppliesTo?.Invoke(Own(range.Earliest)) == false ? null : criterion.Judge(rules, Own(range.Likely ?? range.Latest));

    /// <summary>Returns the finding that stands against every doubt; null if the criterion does not apply.</summary>
    public Finding? Judge(string rules, Criterion criterion)
    {
        if (criterion.AppliesTo is { } applies && !Adverse.Any(applies))
        {
            return null;
        }

        Finding estimate = criterion.Judge(rules, Own(range.Likely ?? range.Latest));
        if (estimate.Status == Status.NotAssessed)
        {
            return estimate;
        }

        Finding Undecided(Refusal doubt) => estimate.Undecided(doubt.Cause) with { Doubt = doubt };

        bool passes = estimate.Status == Status.Pass;
        if (passes && waterline.Heeling.Gap is { } gap)
        {
            return Undecided(gap);
        }

        Finding shown = estimate;
        if (!range.IsCertain)
        {
            (Finding earliest, Finding latest) = (criterion.Judge(rules, Own(range.Earliest)), criterion.Judge(rules, Own(range.Latest)));
            if (earliest.Status != estimate.Status || latest.Status != estimate.Status)
            {
                return Undecided(range.Doubt);
            }

            if (range.IsEstimate && earliest != latest)
            {
                shown = (passes && range.Likely is null ? earliest : estimate) with { Note = range.Doubt.Cause };
            }
        }

        IEnumerable<HeelCase> contrary = AlternativeCases(other => passes ? other.Earliest : other.Latest);
        bool holdsForEveryHull = contrary.All(heel => criterion.Judge(rules, heel).Status == shown.Status);
        return holdsForEveryHull ? shown : Undecided(waterline.Heeling.Gap ?? waterline.Heeling.Doubt!.Value.Reason);
    }

    private HeelCase Own(Downflooding flooding) => new(waterline, curve, flooding);

    private IEnumerable<HeelCase> AlternativeCases(Func<DownfloodingRange, Downflooding> flooding) =>
        waterline.Alternatives.Zip(AlternativeCurves, (other, levers) => new HeelCase(other, levers, flooding(other.Flooding[curve.Side])));
}
