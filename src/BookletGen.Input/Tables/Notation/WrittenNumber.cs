using System.Globalization;
using System.Text.RegularExpressions;

namespace BookletGen.Input.Tables.Notation;

/// <summary>A number as a cell writes it, read under each decimal mark that could be meant. At least one reading is not null.</summary>
/// <param name="WithPoint">The value if a point is the decimal mark and a comma separates thousands.</param>
/// <param name="WithComma">The value if a comma is the decimal mark and a point separates thousands.</param>
/// <param name="Suffix">A unit, or the letter that gives the sign, in lower case; empty if there is none.</param>
internal readonly partial record struct WrittenNumber(double? WithPoint, double? WithComma, string Suffix)
{
    private const int Longest = 48;

    /// <summary>Whether the value depends on the decimal mark, as that of 1,025 or 1.025 does.</summary>
    public bool HasTwoReadings => WithPoint is { } point && WithComma is { } comma && point != comma;

    /// <summary>The smaller of the number's readings: good enough to recognise a table's layout by, never to calculate with.</summary>
    public double Approximate =>
        WithPoint is { } point && WithComma is { } comma ? Math.MinMagnitude(point, comma) : WithPoint ?? WithComma ?? 0;

    /// <summary>Returns whether text is a number, bare or followed by a unit or a direction.</summary>
    public static bool IsNumber(string text) =>
        Parse(text) is { Suffix: var suffix } && (suffix.Length == 0 || TableUnits.IsAny(suffix) || Directions.IsAny(suffix));

    /// <summary>Parses the text of a cell; null if it is not a finite number.</summary>
    public static WrittenNumber? Parse(string text)
    {
        if (text.Length is 0 or > Longest)
        {
            return null;
        }

        if (Plain().IsMatch(text))
        {
            double value = double.Parse(text, CultureInfo.InvariantCulture);
            return new WrittenNumber(value, text.Contains('.', StringComparison.Ordinal) ? Read(text, ',', '.') : value, "");
        }

        if (Decorated().Match(NormalText.Fold(text)) is not { Success: true, Groups: var parts }
            || parts["minus"].Captures.Count > 1 || parts["suffix"].Captures.Count > 1)
        {
            return null;
        }

        string digits = (parts["minus"].Success ? "-" : "") + parts["digits"].Value;
        var number = new WrittenNumber(Read(digits, '.', ','), Read(digits, ',', '.'), parts["suffix"].Value.Trim());
        return number is { WithPoint: null, WithComma: null } ? null : number;
    }

    private static double? Read(string digits, char mark, char grouping)
    {
        ReadOnlySpan<char> groupings = [grouping, ' ', '\''];
        int end = digits.AsSpan().IndexOfAny(mark, 'e') is >= 0 and var found ? found : digits.Length;
        if (digits.AsSpan(end).ContainsAny(groupings))
        {
            return null;
        }

        if (digits.AsSpan(0, end).ContainsAny(groupings))
        {
            if (!Grouped().IsMatch(digits.AsSpan(0, end)))
            {
                return null;
            }

            digits = string.Concat(digits.Split(groupings));
        }

        return double.TryParse(digits.Replace(mark, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? value : null;
    }

    [GeneratedRegex(@"^-?[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}([., '][0-9]{3})+$")]
    private static partial Regex Grouped();

    /// <summary>Matches a number with any text prefix from a spreadsheet, direction letter, sign, brackets or unit.</summary>
    [GeneratedRegex("""
        ^(?:'|=")? (?:(?<suffix>[faps])\ ?)? (?:\+\ ?|(?<minus>-)\ ?|(?<minus>\()(?=[^a-z]*\)))?
        (?<digits>[.,]?[0-9](?:[0-9.,]|[\ '](?=[0-9]))*(?:e[-+]?[0-9]+)?)
        (?:(?<=\(.*)\)|(?<minus>-)|(?<==".*)")? (?<suffix>\ ?[(\[]?[\p{L}°%'"].*)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Decorated();
}
