namespace BookletGen.Input.Tables.Notation;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>What the unambiguous numbers of a table or column show about its decimal mark.</summary>
/// <param name="Point">Whether some number must have a decimal point.</param>
/// <param name="Comma">Whether some number must have a decimal comma.</param>
/// <param name="Greatest">The greatest magnitude among the unambiguous numbers; null if there are none.</param>
internal readonly record struct DecimalMarks(bool Point, bool Comma, double? Greatest)
{
    /// <summary>A cell such as 1,025 is never assumed to be in the thousands if its column's other figures are all below this.</summary>
    private const double NearThousands = 100;

    public static DecimalMarks Of(IEnumerable<WrittenNumber> numbers)
    {
        DecimalMarks marks = default;
        foreach (WrittenNumber number in numbers.Where(number => !number.HasTwoReadings))
        {
            marks = new DecimalMarks(
                marks.Point || number.WithComma is null, marks.Comma || number.WithPoint is null,
                Math.Max(marks.Greatest ?? 0, Math.Abs(number.Approximate)));
        }

        return marks;
    }

    /// <summary>Returns a number's value by the marks of its column, or else of its table; null if they do not settle it.</summary>
    /// <remarks>With no sign of a decimal comma, a point is decimal.</remarks>
    public double? Read(WrittenNumber number, DecimalMarks table)
    {
        if (!number.HasTwoReadings)
        {
            return number.Approximate;
        }

        DecimalMarks evidence = Point || Comma ? this : table;
        double? value = (evidence.Point, evidence.Comma) switch
        {
            (true, false) => number.WithPoint,
            (false, true) => number.WithComma,
            (false, false) when number.WithPoint == number.Approximate => number.WithPoint,
            _ => null,
        };
        return value != number.Approximate && Greatest is > 0 and < NearThousands ? null : value;
    }
}
