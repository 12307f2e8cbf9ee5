using System.Text.RegularExpressions;

namespace BookletGen.Writers.Markdown;

/// <summary>A formula in TeX, as GitHub renders it between dollar signs.</summary>
internal static partial class Tex
{
    public static string Of(MathNode node) => node switch
    {
        MathText text =>
            Words().Replace(text.Text, match => match.Groups["words"].Success ? Set(match.Value, text.Italic) : Sign(match.Value)),
        MathRow row => string.Concat(row.Parts.Select(Of)),
        MathFraction fraction => $@"\frac{{{Of(fraction.Numerator)}}}{{{Of(fraction.Denominator)}}}",
        MathRoot root => $@"\sqrt{{{Of(root.Radicand)}}}",
        MathScripts scripts => $"{{{Of(scripts.Base)}}}{Script('_', scripts.Subscript)}{Script('^', scripts.Superscript)}",
        MathBrackets brackets => $@"\left({Of(brackets.Content)}\right)",
        _ => throw new NotSupportedException($"No TeX for a {node.GetType().Name}."),
    };

    private static string Script(char sign, MathNode? script) => script is null ? "" : $"{sign}{{{Of(script)}}}";

    private static string Set(string words, bool italic) => (italic, words.Length) switch
    {
        (false, _) => $@"\text{{{words}}}",
        (true, 1) => words,
        _ => $@"\mathit{{{words.Replace(" ", @"\ ", StringComparison.Ordinal)}}}",
    };

    /// <summary>Returns the TeX for a sign or a space. TeX spaces operators itself and drops other spaces, so those are explicit.</summary>
    private static string Sign(string sign) => sign switch
    {
        " " => @"\ ",
        @"\" => @"\backslash ",
        "^" => @"\hat{}",
        "~" => @"\sim ",
        "°" => @"^\circ ",
        "%" or "&" or "#" or "_" or "$" or "{" or "}" => @"\" + sign,
        _ => sign,
    };

    [GeneratedRegex(@"(?<words>\p{L}+(( |(?<=\p{Ll}{2})-)\p{L}+)*)| *[-+=<>−×·/≤≥≈] *|[ \\^~°%&#_${}]")]
    private static partial Regex Words();
}
