using System.Globalization;

namespace BookletGen.Booklet.SmallCraft;

/// <summary>Writes a <see cref="Term"/> in symbols, with its numbers put in, or as a workbook formula.</summary>
internal static class Notation
{
    private const int Sum = 1;
    private const int Product = 2;
    private const int Atom = 3;

    /// <summary>Returns a term in symbols, with <c>~x~</c> for a subscript.</summary>
    public static string Symbols(Term term) => Print(term, figure => (figure.Symbol, Atom)).Text;

    /// <summary>Returns a term that has a value, with each figure's printed number in place of its symbol.</summary>
    public static string Numbers(Term term) => Print(term, figure => Plain(Printed(figure).Printed)).Text;

    /// <summary>Returns the explanations of the branches that a term takes, outermost first.</summary>
    public static IEnumerable<string> Explanations(Term term) => term switch
    {
        Explained { HidesArithmetic: true } hidden => [hidden.Words],
        Explained explained => [explained.Words, .. Explanations(explained.Inner)],
        Choice choice => Explanations(choice.Taken),
        Operation operation => operation.Operands.SelectMany(Explanations),
        _ => [],
    };

    /// <summary>Returns whether a term has a formula to show, rather than a figure from a table or no figure.</summary>
    public static bool HasArithmetic(Term term) => term switch
    {
        Explained explained => !explained.HidesArithmetic && HasArithmetic(explained.Inner),
        Choice choice => Shown(choice) is { } branch && HasArithmetic(branch),
        Operation operation => !operation.Operands.Any(operand => operand is Absent),
        _ => term is SheetFigure,
    };

    /// <summary>Returns whether the printed term joins two or more figures, so that its numbers are worth a line of their own.</summary>
    public static bool JoinsFigures(Term term) => term switch
    {
        Explained explained => !explained.HidesArithmetic && JoinsFigures(explained.Inner),
        Choice choice => Shown(choice) is { } branch && JoinsFigures(branch),
        Operation operation => operation.Operands.Count > 1 || JoinsFigures(operation.Operands[0]),
        _ => false,
    };

    /// <summary>Returns a term as a workbook formula. A figure for which <paramref name="idOf"/> gives no cell is written out.</summary>
    public static string Workbook(Term term, Func<SheetFigure, string?> idOf)
    {
        string Of(Term inner) => Workbook(inner, idOf);
        string Settled(Term inner) => inner is Constant ? Of(inner) : $"ROUND({Of(inner)},{Term.SettledDecimals})";
        string Side(Term inner, int least) => RankInWorkbook(inner, idOf) < least ? $"({Of(inner)})" : Of(inner);

        return term switch
        {
            SheetFigure figure => idOf(figure) is { } id ? $"{{{id}}}" : Of(figure.Formula),
            Constant => term.Value!.Value.ToString("0.###############", CultureInfo.InvariantCulture),
            Explained explained => Of(explained.Inner),
            Choice choice => $"IF({Of(choice.Condition)},{Of(choice.Then)},{Of(choice.Otherwise)})",
            Operation { Operands: [var a, ..] all } operation => operation.Kind switch
            {
                Operator.Add => $"{Of(a)}+{Side(all[1], Product)}",
                Operator.Subtract => $"{Of(a)}-{Side(all[1], Product)}",
                Operator.Multiply => $"{Side(a, Product)}*{Side(all[1], Atom)}",
                Operator.Divide => $"{Side(a, Product)}/{Side(all[1], Atom)}",
                Operator.Floor => $"INT({Settled(a)})",
                Operator.Sin => $"SIN(RADIANS({Of(a)}))",
                Operator.Atan => $"DEGREES(ATAN({Of(a)}))",
                Operator.Below => $"{Settled(a)}<{Settled(all[1])}",
                Operator.AtMost => $"{Settled(a)}<={Settled(all[1])}",
                var kind => $"{(kind == Operator.All ? "AND" : kind.ToString().ToUpperInvariant())}({string.Join(',', all.Select(Of))})",
            },
            _ => "NA()",
        };
    }

    /// <summary>Returns the printed number of a figure that has a value. An input keeps every digit that was given.</summary>
    public static Number Printed(SheetFigure figure)
    {
        const int MostDecimals = 6;
        double value = figure.Value!.Value;
        int usual = figure.Unit.Decimals;
        int decimals = figure.IsGiven
            ? Enumerable.Range(usual, MostDecimals - usual).FirstOrDefault(d => Math.Round(value, d) == figure.Rounded, MostDecimals)
            : usual;
        return figure.Unit.To(decimals).Number(value);
    }

    private static int RankOf(Operator kind) =>
        kind switch { Operator.Add or Operator.Subtract => Sum, Operator.Multiply or Operator.Divide => Product, _ => Atom };

    private static int RankInWorkbook(Term term, Func<SheetFigure, string?> idOf) => term switch
    {
        SheetFigure figure when idOf(figure) is null => RankInWorkbook(figure.Formula, idOf),
        Explained explained => RankInWorkbook(explained.Inner, idOf),
        Operation operation => RankOf(operation.Kind),
        _ => term is Constant { Value: < 0 } ? Sum : Atom,
    };

    private static (string Text, int Rank) Plain(double value) =>
        (value.ToString("0.######", CultureInfo.InvariantCulture).Replace('-', '−'), double.IsNegative(value) ? Sum : Atom);

    /// <summary>Returns the branch of a choice to print: the one taken, or if undecided its only formula; otherwise null.</summary>
    private static Term? Shown(Choice choice)
    {
        if (choice.Condition.Value is not null)
        {
            return choice.Taken;
        }

        return choice.Otherwise is Absent ? choice.Then : null;
    }

    private static (string Text, int Rank) Print(Term term, Func<SheetFigure, (string Text, int Rank)> name)
    {
        string Of(Term inner, int least = 0) => Print(inner, name) is var (text, rank) && rank < least ? $"({text})" : text;

        return term switch
        {
            SheetFigure figure => name(figure),
            Explained { HidesArithmetic: false } explained => Print(explained.Inner, name),
            Choice choice when Shown(choice) is { } branch => Print(branch, name),
            Operation { Operands: [var a, ..] all } operation => (operation.Kind switch
            {
                Operator.Add => $"{Of(a)} + {Of(all[1], Product)}",
                Operator.Subtract => $"{Of(a)} − {Of(all[1], Product)}",
                Operator.Multiply => $"{Of(a, Product)} × {Of(all[1], Atom)}",
                Operator.Divide => $"{Of(a, Product)} / {Of(all[1], Atom)}",
                var kind => $"{kind.ToString().ToLowerInvariant()}({string.Join(", ", all.Select(each => Of(each)))})",
            }, RankOf(operation.Kind)),
            _ => term.Value is { } value ? Plain(value) : ("?", Atom),
        };
    }
}
