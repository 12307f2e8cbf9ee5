using System.Text.RegularExpressions;

namespace BookletGen.Input.Tables.Notation;

/// <summary>Reads the words that give a position or a trim its sign. +1 is forward, to starboard or by the stern.</summary>
internal static partial class Directions
{
    private const string Way = @"(?<way>fwd|forward|abaft|aft|stern|head|bow|port|stbd|starboard)\b";

    public static bool IsAny(string word) =>
        (Sign(ColumnQuantity.Longitudinal, word) ?? Sign(ColumnQuantity.Transverse, word) ?? Sign(ColumnQuantity.Trim, word)) is not null;

    /// <summary>Returns the sign that a word such as "aft" or "P" gives a figure; null if it is no direction for the quantity.</summary>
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

    /// <summary>Returns the sign that a heading gives its column, as in "(+ve fwd)" or "aft of midships"; null if it gives none.</summary>
    public static int? Positive(ColumnQuantity quantity, string folded)
    {
        GroupCollection parts = Statement().Match(Perpendiculars(folded)).Groups;
        int? sign = Sign(quantity, parts["way"].Value);
        return parts["minus"].Success ? -sign : sign;
    }

    /// <summary>Returns the origin that a heading names: AP, FP or midships; null if it names none.</summary>
    public static XOrigin? Origin(string folded) => Datum().Match(Perpendiculars(folded)).Value switch
    {
        "" => null,
        "ap" => XOrigin.Ap,
        "fp" => XOrigin.Fp,
        _ => XOrigin.Midships,
    };

    /// <summary>Shortens "aft perpendicular" and "A.P." to "ap", and likewise "fp", so that "aft" remains only as a direction.</summary>
    public static string Perpendiculars(string folded) => Perpendicular().Replace(folded.Replace('_', ' '), "${end}p");

    [GeneratedRegex(@"\b(?<end>[af])(?:(?:fter|ft|orward|ore|wd)\.? ?perp[a-z]*|\.p\b|pp\b)")]
    private static partial Regex Perpendicular();

    [GeneratedRegex(@"\b(ap|fp|a?midships?|mid|ms)\b")]
    private static partial Regex Datum();

    /// <summary>Matches a sign and then its direction ("+ve fwd"), or a direction and perhaps its sign ("aft negative").</summary>
    [GeneratedRegex(
        @"(?:\+|\bpos[a-z]*|(?<minus>(?<![a-z])-|\bneg[a-z]*))(?:ve)?[ .:=]*(?:(?:by|to|the|is|when|for) )*" + Way
        + @"|\b" + Way + "(?:[ .:=]*(?:is )?(?<minus>-(?![a-uw-z])|neg))?")]
    private static partial Regex Statement();
}
