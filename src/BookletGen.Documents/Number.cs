using System.Globalization;

namespace BookletGen.Documents;

/// <summary>A figure with its printed precision, so that every output shows the same digits.</summary>
/// <param name="Value">A finite value, unrounded unless it is a limit that was rounded to its safe side.</param>
/// <param name="Decimals">How many decimal places are printed.</param>
internal readonly record struct Number(double Value, int Decimals)
{
    /// <summary>The extra digits kept before rounding, so that binary noise does not decide which way a half goes.</summary>
    private const int GuardDigits = 6;

    /// <summary>The value as a reader sees it. Halves round away from zero, as in a spreadsheet, and zero has no sign.</summary>
    public double Printed =>
        (Math.Round(Math.Round(Value * Math.Pow(10, Decimals), GuardDigits), MidpointRounding.AwayFromZero) / Math.Pow(10, Decimals)) + 0.0;

    /// <summary>Returns the number with fixed decimals, a point, no grouping, and a hyphen for the minus sign.</summary>
    public override string ToString() => Printed.ToString($"F{Decimals}", CultureInfo.InvariantCulture);

    /// <summary>Returns the number as text with a true minus sign, for print.</summary>
    public string Typeset() => ToString().Replace('-', '−');
}
