namespace BookletGen.Input.Tables.Notation;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>What the numbers that can be read only one way say about those that can be read two ways.</summary>
/// <param name="Point">Some number must have a decimal point.</param>
/// <param name="Comma">Some number must have a decimal comma.</param>
/// <param name="Greatest">The greatest magnitude of those that are certain; null if none is.</param>
internal readonly record struct DecimalMarks(bool Point, bool Comma, double? Greatest)
{
    /// <summary>Among figures all smaller than this, one in the thousands is no likelier than one with the wrong mark.</summary>
    private const double NearThousands = 100;

    public static DecimalMarks Of(IEnumerable<WrittenNumber> numbers)
    {
        DecimalMarks marks = default;
        foreach (WrittenNumber number in numbers)
        {
            marks = number.HasTwoReadings ? marks : new(
                marks.Point || number.WithComma is null,
                marks.Comma || number.WithPoint is null,
                Math.Max(marks.Greatest ?? 0, Math.Abs(number.Approximate)));
        }

        return marks;
    }

    /// <summary>
    /// The value of a number in this column, or null if nothing settles it. With no sign of a decimal comma, a point is decimal.
    /// </summary>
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
