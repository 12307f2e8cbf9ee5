using System.Globalization;

namespace BookletGen.Documents;

/// <summary>A figure with its printed precision, so that every output shows the same digits.</summary>
/// <param name="Value">A finite value, unrounded unless it is a limit that was rounded to its safe side.</param>
/// <param name="Decimals">How many decimal places are printed.</param>
internal readonly record struct Number(double Value, int Decimals)
{
    /// <summary>The extra digits kept before rounding, so that binary noise does not move the result: 0.29 stays 0.29.</summary>
    private const int GuardDigits = 6;

    /// <summary>Returns an upper limit, rounded to its safe side.</summary>
    public static Number Down(double value, int decimals) => Directed(value, decimals, Math.Floor);

    /// <summary>Returns a lower limit, rounded to its safe side.</summary>
    public static Number Up(double value, int decimals) => Directed(value, decimals, Math.Ceiling);

    /// <summary>The value as a reader sees it. Halves round away from zero, as in a spreadsheet, and zero has no sign.</summary>
    public double Printed => (Math.Round(Scaled(Value, Decimals), MidpointRounding.AwayFromZero) / Math.Pow(10, Decimals)) + 0.0;

    /// <summary>Returns the number with fixed decimals, a point, no grouping, and a hyphen for the minus sign.</summary>
    public override string ToString() => Printed.ToString($"F{Decimals}", CultureInfo.InvariantCulture);

    /// <summary>Returns the number as text with a true minus sign, for print.</summary>
    public string Typeset() => ToString().Replace('-', '−');

    private static Number Directed(double value, int decimals, Func<double, double> round) =>
        new(round(Scaled(value, decimals)) / Math.Pow(10, decimals), decimals);

    private static double Scaled(double value, int decimals) => Math.Round(value * Math.Pow(10, decimals), GuardDigits);
}
