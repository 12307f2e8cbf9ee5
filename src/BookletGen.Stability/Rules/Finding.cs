namespace BookletGen.Stability.Rules;

/// <summary>How the vessel stands to one requirement.</summary>
/// <param name="Rules">The id of the rule set.</param>
/// <param name="Requirement">What was asked.</param>
/// <param name="Required">The limit in this case, where there is one.</param>
/// <param name="Actual">What she has, where that can be had.</param>
/// <param name="Status">Judged on unrounded values.</param>
internal sealed record Finding(string Rules, Requirement Requirement, double? Required, double? Actual, Status Status)
{
    /// <summary>The true value is at least <see cref="Actual"/>, but lies beyond the data.</summary>
    public bool IsLowerBound { get; init; }

    /// <summary>Why there is no figure, or what qualifies it; in lower case and without a full stop.</summary>
    public string? Note { get; init; }

    /// <summary>What would let a requirement that is not assessed be decided, where that is known; worded as the note is.</summary>
    public string? Remedy { get; init; }

    /// <summary>The requirement is not assessed, and the best estimate of her data would fail it.</summary>
    public bool IsLikelyToFail { get; init; }

    /// <summary>Whether the finding bounds a provisional KGmax, which gives her the benefit of every doubt that has no estimate.</summary>
    public bool FailsAtEstimate => Status == Status.Fail || IsLikelyToFail;

    /// <summary>Positive on the safe side.</summary>
    public double? Margin => Actual is { } actual && Required is { } required ? Requirement.Margin(actual, required) : null;

    /// <summary>The margin as a share of the limit, by which requirements in different units are compared.</summary>
    public double? RelativeMargin => Required is 0 ? null : Margin / (Required is { } required ? Math.Abs(required) : null);

    private double InHand =>
        RelativeMargin ?? Margin ?? (Status == Status.Pass ? double.MaxValue : FailsAtEstimate ? double.MinValue : double.MinValue / 2);

    /// <summary>Judges a reading against a limit. A lower bound can prove one verdict only.</summary>
    public static Finding Judge(string rules, Requirement requirement, double? required, Reading reading)
    {
        Finding Without(Status status) => new(rules, requirement, required, null, status) { Note = reading.Note };

        if (reading.Value is not { } value || required is not { } limit)
        {
            return Without(reading.Kind == ReadingKind.Lacking ? Status.Fail : Status.NotAssessed);
        }

        bool met = requirement.IsMet(value, limit);
        bool bound = reading.Kind == ReadingKind.AtLeast;
        return bound && met != (requirement.Comparison is Comparison.AtLeast or Comparison.MoreThan)
            ? Without(Status.NotAssessed)
            : new Finding(rules, requirement, limit, value, met ? Status.Pass : Status.Fail) { IsLowerBound = bound, Note = reading.Note };
    }

    /// <summary>This finding, made at the best estimate, withdrawn because a doubt could change it.</summary>
    public Finding Undecided(string doubt) =>
        this with { Actual = null, Status = Status.NotAssessed, IsLowerBound = false, IsLikelyToFail = FailsAtEstimate, Note = doubt };

    /// <summary>The worst by status, and then the one with least in hand. Null if there are none.</summary>
    public static Finding? Tightest(IEnumerable<Finding> findings) => findings.Aggregate((Finding?)null, Tighter);

    /// <summary>The same of two, either of which may be missing. The first where they stand alike.</summary>
    public static Finding? Tighter(Finding? first, Finding? second) => first is null || second is null
        ? first ?? second
        : (first.Status == second.Status ? second.InHand.CompareTo(first.InHand) < 0 : second.Status < first.Status) ? second : first;
}

/// <summary>From worst to best. Nothing defaults to a pass.</summary>
internal enum Status
{
    Fail,
    NotAssessed,
    Pass,
}
