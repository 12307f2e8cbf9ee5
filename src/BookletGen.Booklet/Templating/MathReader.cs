using System.Text;

namespace BookletGen.Booklet.Templating;

/// <summary>
/// Reads the little of TeX that formulas here need: <c>\frac</c>, <c>\sqrt</c>, <c>\text</c>, <c>^</c>, <c>_</c>, braces and
/// <c>\left( \right)</c>. Symbols are typed as themselves and spaces are kept. Letters are italic, but for the names of functions.
/// </summary>
internal sealed class MathReader
{
    private const int MostDepth = 20;

    private static readonly string[] Functions = ["sin", "cos", "tan", "atan", "min", "max"];

    private readonly string tex;
    private int at;

    private MathReader(string tex) => this.tex = tex;

    /// <exception cref="FormatException">Says what cannot be read.</exception>
    public static MathNode Read(string tex) => new MathReader(tex.Trim().ReplaceLineEndings(" ")).Row(closer: null, depth: 0);

    private MathNode Row(string? closer, int depth)
    {
        if (depth > MostDepth)
        {
            throw new FormatException($"it is nested more than {MostDepth} deep");
        }

        var parts = new List<MathNode>();
        while (closer is null ? at < tex.Length : !Skip(closer))
        {
            MathNode atom = at < tex.Length ? Atom(depth + 1) : throw new FormatException($"'{closer}' is missing");
            MathNode? subscript = Skip("_") ? Script(depth + 1) : null;
            MathNode? superscript = Skip("^") ? Script(depth + 1) : null;
            parts.Add((subscript ?? superscript) is null ? atom : new MathScripts(atom, subscript, superscript));
        }

        return parts is [var only] ? only : new MathRow(parts);
    }

    private MathNode Atom(int depth)
    {
        if (Skip(@"\frac"))
        {
            return new MathFraction(Group(depth), Group(depth));
        }

        if (Skip(@"\sqrt"))
        {
            return new MathRoot(Group(depth));
        }

        if (Skip(@"\left("))
        {
            return new MathBrackets(Row(@"\right)", depth));
        }

        if (Skip(@"\text{"))
        {
            return new MathText(Words());
        }

        if (tex[at] is '\\' or '}' or '^' or '_')
        {
            throw new FormatException($"'{tex[at..].Split(' ', '{')[0]}' is not understood");
        }

        return Skip("{") ? Row("}", depth) : Run();
    }

    private MathNode Group(int depth) => Skip("{") ? Row("}", depth) : throw new FormatException("a '{' is missing");

    private MathNode Script(int depth)
    {
        if (at == tex.Length)
        {
            throw new FormatException("it ends with '^' or '_'");
        }

        return Skip("{") ? Row("}", depth) : new MathText(tex[at..++at], Italic: char.IsLetter(tex[at - 1]));
    }

    /// <summary>Reads text up to the closing brace, undoing the escapes in which the user's text arrives.</summary>
    private string Words()
    {
        var words = new StringBuilder();
        while (!Skip("}"))
        {
            Skip(@"\");
            words.Append(at < tex.Length ? tex[at++] : throw new FormatException("'}' is missing"));
        }

        return words.ToString();
    }

    private MathText Run()
    {
        int start = at;
        bool letters = char.IsLetter(tex[at]);
        while (at < tex.Length && char.IsLetter(tex[at]) == letters && tex[at] is not ('\\' or '{' or '}' or '^' or '_'))
        {
            at++;
        }

        return new MathText(tex[start..at], Italic: letters && !Functions.Contains(tex[start..at]));
    }

    private bool Skip(string expected)
    {
        bool found = tex.AsSpan(at).StartsWith(expected, StringComparison.Ordinal);
        at += found ? expected.Length : 0;
        return found;
    }
}
