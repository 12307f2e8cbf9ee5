using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Inclining;

/// <summary>One thing that a surveyor looks at, and what was found.</summary>
/// <param name="Requirement">Its clause is empty where the limit is our own.</param>
/// <param name="Actual">Null where there is no figure to give.</param>
/// <param name="Objections">The cause of each warning that it gave.</param>
internal sealed record TestCheck(Requirement Requirement, double? Actual, IReadOnlyList<string> Objections)
{
    public bool Met => Objections.Count == 0;
}

/// <summary>Gathers the checks on one test. None stops the work: whether to accept the test is the surveyor's decision.</summary>
internal sealed class TestReview(DiagnosticList diagnostics)
{
    public static Quantity PerCent { get; } = new("%", 2);

    public static Quantity Millimetres { get; } = new("mm", 0);

    public static Quantity Degrees { get; } = new("deg", 2);

    /// <summary>One of our own checks, with no figure: it is met or it is not.</summary>
    public static Requirement That(string id, string title) => new(id, "", title, Comparison.AtMost, null, Quantity.None);

    public List<TestCheck> Checks { get; } = [];

    /// <summary>Holds a figure against its limit, and warns if it is on the wrong side.</summary>
    public void Check(Requirement requirement, double actual, Source source, string cause, string remedy) =>
        Check(requirement, actual, requirement.IsMet(actual, requirement.Limit!.Value) ? [] : [(source, cause)], remedy);

    /// <summary>A check that is met if there is no objection to it.</summary>
    public void Check(Requirement requirement, double? actual, IReadOnlyList<(Source Source, string Cause)> objections, string remedy)
    {
        Checks.Add(new TestCheck(requirement, actual, [.. objections.Select(objection => objection.Cause)]));
        foreach ((Source source, string cause) in objections)
        {
            diagnostics.WarnOfData(source, requirement.Confirmed ? cause : $"{cause} (limit unconfirmed)", remedy);
        }
    }
}
