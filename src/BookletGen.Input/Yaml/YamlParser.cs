using BookletGen.Input.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace BookletGen.Input.Yaml;

/// <summary>Builds YAML nodes from a file, within limits that keep a hostile file from exhausting the stack or the memory.</summary>
internal sealed class YamlParser(string text, string path, DiagnosticList diagnostics)
{
    public const int MostDepth = 32;

    /// <summary>The most nodes that a file may hold, with every alias spelt out.</summary>
    public const int MostNodes = 250_000;

    private readonly Dictionary<string, YamlNode> anchors = [];
    private readonly Parser parser = new(new StringReader(text));
    private int nodes;

    /// <summary>Parses a file's one YAML document. Returns null, with an error, if the file is empty or is not YAML.</summary>
    public static YamlNode? Parse(InputFile file, DiagnosticList diagnostics)
    {
        TextDecoder.CheckCodePage(file, diagnostics);

        // Text pasted from a word processor brings no-break spaces, which YAML does not count as spaces.
        string text = TextDecoder.Decode(file.Content).Text.Replace('\u00A0', ' ');

        // Text copied from a Markdown page brings the fences round it.
        text = text.StartsWith("```", StringComparison.Ordinal) ? "#" + text.Replace("\n```", "\n#", StringComparison.Ordinal) : text;
        if (FirstTooDeep(text) is { } line)
        {
            diagnostics.Error(
                new Source(file.Path, line), $"brackets are nested more than {MostDepth} deep", "close the brackets that are open");
            return null;
        }

        var reader = new YamlParser(text, file.Path, diagnostics);
        try
        {
            return reader.Document();
        }
        catch (LimitException e)
        {
            diagnostics.Error(reader.At(e.Start), e.Message, e.Remedy);
        }
        catch (YamlException e) when (TabbedLine(text, e) is { } tabbed)
        {
            diagnostics.Error(new Source(file.Path, tabbed), "this line holds a tab", "indent with spaces: YAML does not allow tabs");
        }
        catch (YamlException e)
        {
            diagnostics.Error(
                reader.At(e.Start), $"this is not valid YAML: {e.Message.TrimEnd('.')}",
                "check the indentation and brackets here and on the line above, "
                + "and put quotes round text that holds ': ' or starts with a symbol");
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet throws these, with no position, for some unbalanced brackets and bad escapes.
            diagnostics.Error(
                reader.At(reader.parser.Current?.End ?? Mark.Empty), "this is not valid YAML",
                "check the brackets and quotes from here on");
        }

        return null;
    }

    /// <summary>Finds the line whose tab caused a parsing fault, if any.</summary>
    /// <remarks>YamlDotNet may place the fault at the start of the mapping or text, and only its message tells that it met a tab.</remarks>
    private static int? TabbedLine(string text, YamlException fault)
    {
        string[] lines = text.Split('\n');
        int start = Math.Clamp((int)fault.Start.Line - 1, 0, lines.Length - 1);
        int end = fault.Message.Contains("tab", StringComparison.OrdinalIgnoreCase) ? lines.Length : (int)fault.End.Line;
        int found = Array.FindIndex(lines, start, line => line.TrimStart(' ').StartsWith('\t'));
        if (found >= 0 && found < end)
        {
            return found + 1;
        }

        return lines[start].Contains('\t', StringComparison.Ordinal) ? start + 1 : null;
    }

    /// <summary>Finds the first line where brackets nest far too deep.</summary>
    /// <remarks>YamlDotNet scans open brackets in quadratic time, before our other limits can act.</remarks>
    private static int? FirstTooDeep(string text)
    {
        const int Allowance = 8 * MostDepth;
        (int line, int depth) = (1, 0);
        foreach (char c in text)
        {
            line += c == '\n' ? 1 : 0;
            depth = Math.Max(0, depth + c switch { '[' or '{' => 1, ']' or '}' => -1, _ => 0 });
            if (depth > Allowance)
            {
                return line;
            }
        }

        return null;
    }

    private Source At(Mark mark) => new(path, (int)mark.Line, (int)mark.Column);

    private YamlNode? Document()
    {
        parser.Consume<StreamStart>();
        YamlNode? root = null;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            YamlNode node = Node(0);
            parser.Consume<DocumentEnd>();
            bool isEmpty = node is YamlScalar { Text: null };
            root ??= isEmpty ? null : node;
            if (!isEmpty && node != root)
            {
                diagnostics.Error(node.Source, "a second YAML document starts here", "remove the '---' line above it");
            }
        }

        if (root is null)
        {
            diagnostics.Error(new Source(path, 1), "the file is empty", "start from a sample, which shows the keys");
        }

        return root;
    }

    private YamlNode Node(int depth)
    {
        ParsingEvent start = parser.Consume<ParsingEvent>();
        if (depth > MostDepth)
        {
            throw new LimitException(start, $"the file is nested more than {MostDepth} deep", "check the indentation and brackets");
        }

        YamlNode node = start switch
        {
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value.Value)
                ?? throw new LimitException(
                    start, $"there is no anchor '&{alias.Value}' above", "put quotes round text that starts with '*'"),
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new YamlScalar(At(start.Start), null),
            Scalar scalar => new YamlScalar(At(start.Start), scalar.Value),
            SequenceStart => new YamlSequence(At(start.Start), Items(depth)),
            MappingStart => new YamlMapping(At(start.Start), Entries(depth)),
            _ => throw new YamlException(start.Start, start.End, "a value was expected"),
        };
        if (++nodes > MostNodes || node.Size > MostNodes)
        {
            throw new LimitException(
                start, $"the file holds more than {MostNodes} values, counting each alias in full", "use fewer aliases");
        }

        if (start is Scalar { Style: ScalarStyle.Plain } plain && CutText.After(plain.Value, text, (int)plain.End.Index) is { } lost)
        {
            diagnostics.Warn(
                At(plain.Start), $"'{lost}' is taken for a comment, and is left out of this text",
                "put quotes round the whole text; or if it is a comment, put a space after the #");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = node;
        }

        return node;
    }

    private List<YamlNode> Items(int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return items;
    }

    private List<YamlEntry> Entries(int depth)
    {
        var entries = new OrderedDictionary<string, YamlEntry>(StringComparer.OrdinalIgnoreCase);
        var merged = new List<YamlEntry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            (YamlNode key, YamlNode value) = (Node(depth + 1), Node(depth + 1));
            IReadOnlyList<YamlNode> parts = value is YamlSequence list ? list.Items : [value];
            if (key is not YamlScalar { Text: { } name })
            {
                diagnostics.Error(key.Source, "a key must be a plain name", "put quotes round text that starts with '{' or '['");
            }
            else if (name == "<<" && parts.All(part => part is YamlMapping))
            {
                merged.AddRange(parts.Cast<YamlMapping>().SelectMany(part => part.Entries).Take(MostNodes - merged.Count));
            }
            else if (!entries.TryAdd(name.Trim(), new YamlEntry(name.Trim(), key.Source, value)))
            {
                diagnostics.Error(
                    key.Source, $"'{name}' is given twice, first on line {entries[name.Trim()].Source.Line}", "keep one of them");
            }
        }

        nodes += merged.Count;
        foreach (YamlEntry entry in merged)
        {
            entries.TryAdd(entry.Key, entry);
        }

        return [.. entries.Values];
    }

    private sealed class LimitException(ParsingEvent at, string cause, string remedy) : YamlException(at.Start, at.End, cause)
    {
        public string Remedy => remedy;
    }
}
