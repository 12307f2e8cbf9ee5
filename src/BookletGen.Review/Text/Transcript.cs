using System.Text;

namespace BookletGen.Review.Text;

/// <summary>The kinds of line in a transcript. Each value is the character that starts such a line when stored.</summary>
internal enum LineKind
{
    /// <summary>A heading of the first or second level, which starts a section.</summary>
    Heading = '#',

    /// <summary>A paragraph, a caption or a lesser heading.</summary>
    Prose = '>',

    /// <summary>The hash of a row of a table, a figure or a formula.</summary>
    Exhibit = '=',
}

internal sealed record Line(LineKind Kind, string Text)
{
    public override string ToString() => $"{(char)Kind} {Text}";
}

/// <summary>
/// What a booklet prints, in reading order and without its layout. A booklet carries its own, so that a later version of the program
/// compares with what was issued and not with what it would write itself.
/// </summary>
internal sealed record Transcript(IReadOnlyList<Line> Lines)
{
    /// <summary>The most lines that a stored transcript may have: far more than any real booklet has.</summary>
    private const int MostLines = 200_000;

    /// <summary>Each line of the transcript, with the heading of its section.</summary>
    public IEnumerable<(string Section, Line Line)> BySection
    {
        get
        {
            string section = "Cover";
            foreach (Line line in Lines)
            {
                section = line.Kind == LineKind.Heading ? line.Text : section;
                yield return (section, line);
            }
        }
    }

    public static Transcript Of(Document document)
    {
        var walk = new LineWalk(changed: new HashSet<int>());
        walk.Through(document);
        return new Transcript(walk.Lines);
    }

    /// <summary>Reads a stored transcript; null unless the bytes are in the form that <see cref="Bytes"/> writes.</summary>
    public static Transcript? Parse(byte[] bytes)
    {
        string[] lines = Encoding.UTF8.GetString(bytes).Split('\n', MostLines + 1, StringSplitOptions.RemoveEmptyEntries);
        return lines.Length <= MostLines && lines.All(line => line is [var kind, ' ', ..] && Enum.IsDefined((LineKind)kind))
            ? new Transcript([.. lines.Select(line => new Line((LineKind)line[0], line[2..]))])
            : null;
    }

    public byte[] Bytes() => Encoding.UTF8.GetBytes(string.Concat(Lines.Select(line => $"{line}\n")));
}
