using BookletGen.Booklet.SmallCraft;
using BookletGen.Stability.Rules.SmallCraft.Worksheets;

namespace BookletGen.Booklet.Tests.SmallCraft;

public sealed class NotationTests
{
    private static readonly SheetFigure A = SheetFigure.Given("a", "A", "", Quantity.Kilograms, 12.25);
    private static readonly SheetFigure B = new("b", "B", "", Quantity.Kilograms, -3.0);

    [Fact]
    public void Brackets_stand_where_the_arithmetic_needs_them()
    {
        Term term = ((A - (B + 1)) / (2 * A)) + (A * B);
        Assert.Equal("(A − (B + 1)) / (2 × A) + A × B", Notation.Symbols(term));
        Assert.Equal("(12.25 − (−3 + 1)) / (2 × 12.25) + 12.25 × (−3)", Notation.Numbers(term));
        Assert.Equal("({a}-({b}+1))/(2*{a})+{a}*{b}", Notation.Workbook(term, figure => figure.Key));
    }

    [Fact]
    public void Print_shows_the_branch_taken_and_the_workbook_holds_both()
    {
        Term term = Term.If(A.Below(20), (2 * A).For("light"), Term.None("too heavy"));
        Assert.Equal("2 × A", Notation.Symbols(term));
        Assert.Equal(["light"], Notation.Explanations(term));
        Assert.Equal("IF(ROUND({a},9)<20,2*{a},NA())", Notation.Workbook(term, figure => figure.Key));
    }
}
