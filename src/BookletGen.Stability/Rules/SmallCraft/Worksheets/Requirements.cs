namespace BookletGen.Stability.Rules.SmallCraft.Worksheets;

/// <summary>Short ways to list a rule set's requirements. A limit is null where the rule gives it by formula.</summary>
internal static class Requirements
{
    public static Requirement AtLeast(string id, string clause, string title, double? limit, Quantity quantity) =>
        new(id, clause, title, Comparison.AtLeast, limit, quantity);

    public static Requirement AtMost(string id, string clause, string title, double? limit, Quantity quantity) =>
        new(id, clause, title, Comparison.AtMost, limit, quantity);

    public static Requirement YesOrNo(string id, string clause, string title) =>
        new(id, clause, title, Comparison.AtLeast, null, Quantity.None);
}
