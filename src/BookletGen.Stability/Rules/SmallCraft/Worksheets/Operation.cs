namespace BookletGen.Stability.Rules.SmallCraft.Worksheets;

/// <summary>The operations of a worksheet's formulas. The comparisons, and All, give 1 for true and 0 for false.</summary>
internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
    Floor,
    Abs,
    Sin,
    Atan,
    Below,
    AtMost,
    All,
}

internal sealed class Operation : Term
{
    public Operation(Operator kind, params Term[] operands)
        : this(kind, operands, Apply(kind, operands))
    {
    }

    private Operation(Operator kind, Term[] operands, double? value)
        : base(value, value is null ? Gap.Among(operands) ?? new Gap([], "the formula divides by zero") : null) =>
        (Kind, Operands) = (kind, operands);

    public Operator Kind { get; }

    public IReadOnlyList<Term> Operands { get; }

    private static double? Apply(Operator kind, Term[] operands)
    {
        // One false condition makes All false, even if the other conditions are unknown.
        if (kind == Operator.All && operands.Any(term => term.Value == 0))
        {
            return 0;
        }

        if (operands.Any(term => term.Value is null))
        {
            return null;
        }

        double a = operands[0].Value!.Value, b = operands[^1].Value!.Value;
        return kind switch
        {
            Operator.Add => a + b,
            Operator.Subtract => a - b,
            Operator.Multiply => a * b,
            Operator.Divide => b == 0 ? null : a / b,
            Operator.Min => operands.Min(term => term.Value),
            Operator.Max => operands.Max(term => term.Value),
            Operator.Floor => Math.Floor(operands[0].Rounded!.Value),
            Operator.Abs => Math.Abs(a),
            Operator.Sin => Angle.FromDegrees(a).Sin,
            Operator.Atan => Angle.FromRadians(Math.Atan(a)).Degrees,
            Operator.Below => operands[0].Rounded < operands[1].Rounded ? 1 : 0,
            Operator.AtMost => operands[0].Rounded <= operands[1].Rounded ? 1 : 0,
            _ => 1,
        };
    }
}
