namespace BookletGen.Stability.Inclining;

/// <summary>One check on an inclining or a survey. It is not a finding: an unmet check warns, and fails nothing.</summary>
/// <remarks>The clause is empty where the limit is our own, and Actual is null if the check has no figure.</remarks>
internal sealed record TestCheck(Requirement Requirement, double? Actual, IReadOnlyList<string> Warnings)
{
    public bool Met => Warnings.Count == 0;
}

/// <summary>Gathers the checks on one test. No check stops the work, since accepting the test is the surveyor's decision.</summary>
internal sealed class TestReview(DiagnosticList diagnostics)
{
    /// <summary>Returns the requirement of one of our own checks that has no figure, and is simply met or not.</summary>
    public static Requirement YesOrNo(string id, string title) => new(id, "", title, Comparison.AtMost, null, Quantity.None);

    public List<TestCheck> Checks { get; } = [];

    /// <summary>Holds a figure against its limit, and warns if it is on the wrong side.</summary>
    public void Check(Requirement requirement, double actual, Source source, string cause, string remedy) =>
        Check(requirement, actual, requirement.IsMet(actual, requirement.Limit!.Value) ? [] : [(source, cause)], remedy);

    /// <summary>Records a check and gives its warnings. The check is met if there are no warnings.</summary>
    public void Check(Requirement requirement, double? actual, IReadOnlyList<(Source Source, string Cause)> warnings, string remedy)
    {
        Checks.Add(new TestCheck(requirement, actual, [.. warnings.Select(warning => warning.Cause)]));
        foreach ((Source source, string cause) in warnings)
        {
            diagnostics.WarnOfData(source, requirement.Confirmed ? cause : $"{cause} (limit unconfirmed)", remedy);
        }
    }
}
