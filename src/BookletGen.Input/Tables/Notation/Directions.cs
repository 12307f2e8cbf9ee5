using System.Text.RegularExpressions;

namespace BookletGen.Input.Tables.Notation;

/// <summary>
/// The words by which a table signs a position or a trim. A sign of +1 is the program's: forward, starboard, by the stern.
/// </summary>
internal static partial class Directions
{
    private const string Way = @"(?<way>fwd|forward|abaft|aft|stern|head|bow|port|stbd|starboard)\b";

    public static bool IsAny(string word) =>
        (Sign(ColumnQuantity.Longitudinal, word) ?? Sign(ColumnQuantity.Transverse, word) ?? Sign(ColumnQuantity.Trim, word)) is not null;

    /// <summary>The way that a letter or word beside a figure points; null if it is none for that quantity.</summary>
    public static int? Sign(ColumnQuantity quantity, string word) => (quantity, word.Length == 0 ? "" : NormalText.Squash(word)) switch
    {
        (ColumnQuantity.Longitudinal, "f" or "fwd" or "ford" or "forward" or "fore" or "bow") => 1,
        (ColumnQuantity.Longitudinal, "a" or "aft" or "abaft" or "stern") => -1,
        (ColumnQuantity.Transverse, "s" or "sb" or "stb" or "stbd" or "starboard") => 1,
        (ColumnQuantity.Transverse, "p" or "port") => -1,
        (ColumnQuantity.Trim, "a" or "aft" or "s" or "stern" or "bystern" or "bythestern") => 1,
        (ColumnQuantity.Trim, "f" or "fwd" or "forward" or "h" or "head" or "b" or "bow") => -1,
        (ColumnQuantity.Trim, "byhead" or "bythehead" or "bybow" or "bythebow") => -1,
        _ => null,
    };

    /// <summary>The way that a heading says its figures grow, as in "(+ve fwd)", "aft of midships" or "negative by the stern".</summary>
    public static int? Positive(ColumnQuantity quantity, string folded) =>
        Statement().Match(Perpendiculars(folded)) is { Success: true, Groups: var parts } && Sign(quantity, parts["way"].Value) is { } sign
            ? parts["minus"].Success ? -sign : sign
            : null;

    /// <summary>The origin that a heading names.</summary>
    public static XOrigin? Origin(string folded) => Datum().Match(Perpendiculars(folded)).Value switch
    {
        "" => null,
        "ap" => XOrigin.Ap,
        "fp" => XOrigin.Fp,
        _ => XOrigin.Midships,
    };

    /// <summary>With "aft perpendicular" and "A.P." as "ap", so that the word "aft" is left only where it is a direction.</summary>
    public static string Perpendiculars(string folded) => Perpendicular().Replace(folded.Replace('_', ' '), "${end}p");

    [GeneratedRegex(@"\b(?<end>[af])(?:(?:fter|ft|orward|ore|wd)\.? ?perp[a-z]*|\.p\b|pp\b)")]
    private static partial Regex Perpendicular();

    [GeneratedRegex(@"\b(ap|fp|a?midships?|mid|ms)\b")]
    private static partial Regex Datum();

    /// <summary>A sign and then its direction, or a direction and perhaps then its sign.</summary>
    [GeneratedRegex(
        @"(?:\+|\bpos[a-z]*|(?<minus>(?<![a-z])-|\bneg[a-z]*))(?:ve)?[ .:=]*(?:(?:by|to|the|is|when|for) )*" + Way
        + @"|\b" + Way + "(?:[ .:=]*(?:is )?(?<minus>-(?![a-uw-z])|neg))?")]
    private static partial Regex Statement();
}
