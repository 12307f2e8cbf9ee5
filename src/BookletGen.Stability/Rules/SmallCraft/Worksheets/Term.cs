namespace BookletGen.Stability.Rules.SmallCraft.Worksheets;

/// <summary>
/// A value together with the arithmetic that gave it, so that a formula is written once and can be shown in symbols, with its
/// numbers put in, and as a workbook formula. A term that lacks an input has no value, and says what it lacks.
/// </summary>
internal abstract class Term(double? value, Gap? gap)
{
    /// <summary>The decimals to which values are rounded before they are compared: above binary noise, and below any measurement.</summary>
    public const int SettledDecimals = 9;

    public double? Value => value;

    /// <summary>The value without binary noise, so that 3.4 × 1.5 is 5.1. Bands are chosen, and persons counted, by this value.</summary>
    public double? Rounded => value is { } known ? Math.Round(known, SettledDecimals) : null;

    /// <summary>Why the term has no value; null if it has one.</summary>
    public Gap? Gap => gap;

    public Reading Reading => (value, gap) switch
    {
        ({ } known, _) => Reading.Exact(known),
        (_, { Fails: true }) => Reading.Lacking(gap.Words),
        _ => Reading.Unknown(gap!.Words),
    };

    public static implicit operator Term(double value) => new Constant(value);

    public static Term operator +(Term a, Term b) => new Operation(Operator.Add, a, b);

    public static Term operator -(Term a, Term b) => new Operation(Operator.Subtract, a, b);

    public static Term operator *(Term a, Term b) => new Operation(Operator.Multiply, a, b);

    public static Term operator /(Term a, Term b) => new Operation(Operator.Divide, a, b);

    /// <summary>Returns a term that has no value because the vessel file lacks the given keys.</summary>
    public static Term Needs(params string[] keys) => new Absent(new Gap(keys));

    /// <summary>Returns a term that has no value because the rule gives none. If it fails, so does whatever is judged on it.</summary>
    public static Term None(string why, bool fails = false) => new Absent(new Gap([], why, fails));

    public static Term Min(params Term[] terms) => terms is [var only] ? only : new Operation(Operator.Min, terms);

    public static Term Max(params Term[] terms) => terms is [var only] ? only : new Operation(Operator.Max, terms);

    public static Term Sum(IEnumerable<Term> terms) => terms.DefaultIfEmpty<Term>(0).Aggregate((a, b) => a + b);

    public static Term Floor(Term term) => new Operation(Operator.Floor, term);

    public static Term Abs(Term term) => new Operation(Operator.Abs, term);

    /// <summary>Returns the sine of an angle in degrees.</summary>
    public static Term Sin(Term term) => new Operation(Operator.Sin, term);

    /// <summary>Returns the arctangent, in degrees.</summary>
    public static Term Atan(Term term) => new Operation(Operator.Atan, term);

    public static Term All(params Term[] conditions) => new Operation(Operator.All, conditions);

    public static Term If(Term condition, Term then, Term otherwise) => new Choice(condition, then, otherwise);

    public Term Below(Term other) => new Operation(Operator.Below, this, other);

    public Term AtMost(Term other) => new Operation(Operator.AtMost, this, other);

    public Term AtLeast(Term other) => other.AtMost(this);

    public Term Above(Term other) => other.Below(this);

    /// <summary>Returns the term with words added: the case that its arithmetic applies to, or where that is taken from.</summary>
    public Term For(string words) => new Explained(this, words);

    /// <summary>Returns the term shown as words alone, for arithmetic that stands in a table or is too long to read.</summary>
    public Term Called(string words) => new Explained(this, words) { HidesArithmetic = true };
}

/// <summary>
/// Why a term has no value: the keys that the vessel file lacks, or a reason that more data would not cure. If the gap fails, the craft is
/// at fault, and whatever is judged on the term fails.
/// </summary>
internal sealed record Gap(IReadOnlyList<string> Keys, string? Why = null, bool Fails = false)
{
    public string Words => Why ?? $"not given: {string.Join(", ", Keys)}";

    /// <summary>Returns the first gap with a reason among some terms, or else all their missing keys; null if none has a gap.</summary>
    public static Gap? Among(IEnumerable<Term> terms)
    {
        Gap[] gaps = [.. terms.Select(term => term.Gap).OfType<Gap>()];
        Gap? withReason = gaps.FirstOrDefault(gap => gap.Why is not null);
        return gaps.Length == 0 ? null : withReason ?? new Gap([.. gaps.SelectMany(gap => gap.Keys).Distinct()]);
    }
}

internal sealed class Constant(double value) : Term(value, null);

internal sealed class Absent(Gap gap) : Term(null, gap);

internal sealed class Explained(Term inner, string words) : Term(inner.Value, inner.Gap)
{
    public Term Inner => inner;

    public string Words => words;

    public bool HidesArithmetic { get; init; }
}

/// <summary>A choice between two terms. Print shows the branch taken; the workbook holds both, in case an input changes.</summary>
internal sealed class Choice(Term condition, Term then, Term otherwise)
    : Term(Take(condition, then, otherwise).Value, Take(condition, then, otherwise).Gap)
{
    public Term Condition => condition;

    public Term Then => then;

    public Term Otherwise => otherwise;

    /// <summary>The branch that the choice takes, or the condition itself if the condition has no value.</summary>
    public Term Taken => Take(condition, then, otherwise);

    private static Term Take(Term condition, Term then, Term otherwise) =>
        condition.Value switch { null => condition, 0 => otherwise, _ => then };
}
