using System.Globalization;
using System.Text.RegularExpressions;

namespace BookletGen.Input.Yaml;

/// <summary>Dates as people write them. The year always has four digits.</summary>
internal static partial class WrittenDate
{
    private static readonly string[] Formats =
    [
        "yyyy M d", "yyyyMMdd", "d M yyyy", "M d yyyy", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyy MMM d",
        "yyyy MMMM d",
    ];

    /// <summary>Every date that the text could mean: one if it is clear, two if day and month could change places.</summary>
    public static IReadOnlyList<DateOnly> Readings(string text)
    {
        string words = string.Join(' ', Separators().Split(Noise().Replace(text, "")).Where(word => word.Length > 0));

        // Nobody who writes the month first parts the figures with points.
        IEnumerable<string> formats = DottedFigures().IsMatch(text) ? Formats.Where(format => format != "M d yyyy") : Formats;
        DateOnly? Parse(string format) =>
            DateOnly.TryParseExact(words, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date : null;

        return [.. formats.Select(Parse).OfType<DateOnly>().Distinct()];
    }

    /// <summary>Matches what a date can do without: a time, a weekday, an ordinal's ending, "of", and the "t" of "Sept".</summary>
    [GeneratedRegex(
        @"[T ]\d{1,2}:\d\d.*$|\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b|\bof\b|(?<=\bsep)t\b", RegexOptions.IgnoreCase)]
    private static partial Regex Noise();

    [GeneratedRegex(@"[\s,./-]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"^\d{1,2}\.\s?\d{1,2}\.")]
    private static partial Regex DottedFigures();
}
