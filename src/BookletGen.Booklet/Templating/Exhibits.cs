using System.Globalization;
using System.Text.RegularExpressions;

namespace BookletGen.Booklet.Templating;

/// <summary>
/// Tables and graphics never pass through a template as text. Each is given a token, which the template places and the
/// Markdown reader exchanges for the thing itself, its numbers still typed.
/// </summary>
internal sealed partial class Exhibits
{
    /// <summary>
    /// The character that stands for a line break in the user's text. It and the token's brackets are private-use characters, which are
    /// replaced wherever the user types them.
    /// </summary>
    public const char LineBreak = '\uE002';

    private const char Open = '\uE000';
    private const char Close = '\uE001';

    private readonly List<object> kept = [];

    public static bool IsReserved(char c) => c is Open or Close or LineBreak;

    [GeneratedRegex("\uE000([0-9]{1,9})\uE001")]
    public static partial Regex Token();

    /// <summary>Returns the blocks or graphic that a token stands for; null if a template has tampered with the token.</summary>
    public object? Take(Match token) => kept.ElementAtOrDefault(int.Parse(token.Groups[1].ValueSpan, CultureInfo.InvariantCulture));

    /// <summary>Returns the token for a graphic or a list of blocks.</summary>
    public string Keep(object exhibit)
    {
        kept.Add(exhibit);
        return $"{Open}{kept.Count - 1}{Close}";
    }
}
