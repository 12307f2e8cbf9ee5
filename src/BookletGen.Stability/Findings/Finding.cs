namespace BookletGen.Stability.Findings;

/// <summary>The verdict on one requirement of the rule set with the id <c>Rules</c>, judged on unrounded values.</summary>
/// <remarks>The limit in this case, <c>Required</c>, and the vessel's value, <c>Actual</c>, are null where they cannot be had.</remarks>
internal sealed record Finding(string Rules, Requirement Requirement, double? Required, double? Actual, Status Status)
{
    /// <summary>Whether the true value may be higher than <see cref="Actual"/>, because it lies beyond the data.</summary>
    public bool IsLowerBound { get; init; }

    /// <summary>Why the finding has no figure, or what qualifies the figure; in lower case and without a full stop.</summary>
    public string? Note { get; init; }

    /// <summary>The doubt or gap in her data that leaves the requirement not assessed, where the user could remedy it.</summary>
    public Refusal? Doubt { get; init; }

    /// <summary>Whether the requirement is not assessed, and would fail at the best estimate of the vessel's data.</summary>
    public bool IsLikelyToFail { get; init; }

    /// <summary>Whether the finding bounds a provisional KGmax, which gives the benefit of every doubt that has no estimate.</summary>
    public bool FailsAtEstimate => Status == Status.Fail || IsLikelyToFail;

    /// <summary>The distance of the actual value from the limit, positive on the safe side.</summary>
    public double? Margin => Actual is { } actual && Required is { } required ? Requirement.Margin(actual, required) : null;

    /// <summary>The margin as a share of the limit, by which requirements in different units are compared.</summary>
    public double? RelativeMargin => Required is { } required and not 0 ? Margin / Math.Abs(required) : null;

    private Func<Working>? Explain { get; init; }

    /// <summary>Ranks findings of one status: the lowest has least in hand.</summary>
    private double Rank => RelativeMargin ?? Margin ?? Status switch
    {
        Status.Pass => double.MaxValue,
        _ when FailsAtEstimate => double.MinValue,
        _ => double.MinValue / 2,
    };

    /// <summary>Judges a reading against a limit. <paramref name="explain"/> takes the same reading again, with its working.</summary>
    public static Finding Judge(string rules, Requirement requirement, double? required, Reading reading, Func<Working>? explain = null)
    {
        Finding WithNoFigure(Status status) => new(rules, requirement, required, null, status) { Note = reading.Note, Explain = explain };

        if (reading.Value is not { } value || required is not { } limit)
        {
            return WithNoFigure(reading.Kind == ReadingKind.Lacking ? Status.Fail : Status.NotAssessed);
        }

        bool isMet = requirement.IsMet(value, limit);
        bool isLowerBound = reading.Kind == ReadingKind.AtLeast;

        // A lower bound can prove that a minimum is met, or that a maximum is exceeded, and nothing else.
        if (isLowerBound && isMet != requirement.IsMinimum)
        {
            return WithNoFigure(Status.NotAssessed);
        }

        return new Finding(rules, requirement, limit, value, isMet ? Status.Pass : Status.Fail)
        {
            IsLowerBound = isLowerBound,
            Note = reading.Note,
            Explain = explain,
        };
    }

    /// <summary>Returns the finding with the worst status and then the least in hand; null if there are no findings.</summary>
    public static Finding? Tightest(IEnumerable<Finding> findings) => findings.Aggregate((Finding?)null, Tighter);

    /// <summary>Returns the finding with the worse status or else the smaller margin; the first on a tie. A null is ignored.</summary>
    public static Finding? Tighter(Finding? first, Finding? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        bool secondIsTighter = first.Status == second.Status ? second.Rank.CompareTo(first.Rank) < 0 : second.Status < first.Status;
        return secondIsTighter ? second : first;
    }

    /// <summary>Returns this finding as not assessed, because a doubt in the vessel's data could change it.</summary>
    public Finding Undecided(string doubt) =>
        this with { Actual = null, Status = Status.NotAssessed, IsLowerBound = false, IsLikelyToFail = FailsAtEstimate, Note = doubt };

    /// <summary>Returns the working of the side and case that are reported, if any; without results if not assessed.</summary>
    public Working? Working() => Status == Status.NotAssessed ? Explain?.Invoke().WithoutResults() : Explain?.Invoke();

    /// <summary>Findings are equal if they report the same verdict and figures, whatever their workings.</summary>
    public bool Equals(Finding? other) => other is not null && Reported().Equals(other.Reported());

    public override int GetHashCode() => Reported().GetHashCode();

    private (string, Requirement, double?, double?, Status, bool, string?, Refusal?, bool) Reported() =>
        (Rules, Requirement, Required, Actual, Status, IsLowerBound, Note, Doubt, IsLikelyToFail);
}

/// <summary>The verdicts, from worst to best. Nothing defaults to a pass.</summary>
internal enum Status
{
    Fail,
    NotAssessed,
    Pass,
}
