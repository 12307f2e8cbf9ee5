using System.Runtime.CompilerServices;
using BookletGen.Input.Files;

namespace BookletGen.Input.Yaml;

/// <summary>
/// A place in a YAML file that may or may not hold a value. Asking for what is not there gives null; asking for the wrong kind
/// gives null and an error, so a reader carries on and the user hears of every problem in one run. Each key that is asked for
/// is remembered, and any other is reported at the end: a reader asks for all its keys before it gives up.
/// </summary>
internal sealed class YamlValue(YamlNode? node, string key, Source source, YamlValue? parent, DiagnosticList diagnostics)
{
    private static readonly ConditionalWeakTable<InputFile, YamlValue> Roots = [];

    private readonly OrderedDictionary<string, YamlValue> asked = new(StringComparer.OrdinalIgnoreCase);
    private YamlValue[]? items;
    private bool keysAreFree;
    private bool abandoned;

    /// <summary>The key under which the value stands; for an item of a list, the list's key.</summary>
    public string Key => key;

    /// <summary>Where the value is written in the file; for a missing value, where its parent is.</summary>
    public Source Source => source;

    public DiagnosticList Diagnostics => diagnostics;

    public bool IsGiven => Node is not null;

    public bool IsMap => Is<YamlMapping>();

    public bool IsList => Is<YamlSequence>();

    /// <summary>The value as it is written in the file; null if it is not given.</summary>
    public YamlNode? Node { get; } = node is YamlScalar { Text: null } ? null : node;

    public Expectation Expected { get; } = new();

    /// <summary>The values under this value that a reader has asked for.</summary>
    public IEnumerable<YamlValue> Visited => asked.Values.Concat(items ?? []);

    /// <summary>The value under a key, in any letter case.</summary>
    public YamlValue this[string key]
    {
        get
        {
            if (!asked.TryGetValue(key, out YamlValue? value))
            {
                YamlEntry? entry =
                    As<YamlMapping>(ValueForms.Map, "keys with values", $"write it like `{{{key}: …}}`", report: asked.Count == 0)
                        ?.Entries.FirstOrDefault(e => string.Equals(e.Key, key, StringComparison.OrdinalIgnoreCase));
                asked[key] = value = new YamlValue(entry?.Value, key, entry?.Source ?? Source, this, Diagnostics);
            }

            return value;
        }
    }

    /// <summary>Reads a whole file, then reports the keys that the reader did not ask for. Null if it is not YAML.</summary>
    public static T? Read<T>(InputFile file, DiagnosticList diagnostics, Func<YamlValue, T?> reader)
        where T : class
    {
        if (YamlParser.Parse(file, diagnostics) is not { } node)
        {
            return null;
        }

        var root = new YamlValue(node, "", node.Source with { Column = 0 }, null, diagnostics);
        Roots.AddOrUpdate(file, root);
        T? result = reader(root);
        root.ReportUnknownKeys();
        return result;
    }

    /// <summary>Returns the root of a file that was read as YAML, which knows the keys that its reader asked for; else null.</summary>
    public static YamlValue? RootOf(InputFile file) => Roots.TryGetValue(file, out YamlValue? root) ? root : null;

    /// <summary>Reports an error if this value is missing, and returns the value for further reading.</summary>
    /// <param name="what">What belongs here, such as "the mass in tonnes".</param>
    public YamlValue Required(string what)
    {
        Expected.Description ??= what;
        if (!IsGiven && parent is { Node: null or YamlMapping })
        {
            Error($"`{Key}` is missing{(parent.Key.Length > 0 ? $" from `{parent.Key}`" : "")}", $"add `{Key}:` with {what}");
        }

        return this;
    }

    /// <summary>The items of a list; none if it is not given.</summary>
    public IReadOnlyList<YamlValue> List() => items ??=
    [
        .. (As<YamlSequence>(ValueForms.List, "a list", "put it in square brackets, or start each item on a line with '- '")?.Items ?? [])
            .Select(item => new YamlValue(item, Key, item.Source, this, Diagnostics)),
    ];

    /// <summary>The values of a mapping whose keys the user chooses, such as tank ids.</summary>
    public IReadOnlyList<YamlValue> Entries()
    {
        keysAreFree = true;
        foreach (YamlEntry entry in As<YamlMapping>(ValueForms.Entries, "keys with values", "write it like `{name: value}`")?.Entries ?? [])
        {
            asked.TryAdd(entry.Key, new YamlValue(entry.Value, entry.Key, entry.Source, this, Diagnostics));
        }

        return [.. asked.Values];
    }

    /// <summary>A single value as written, trimmed; null if it is blank.</summary>
    /// <param name="form">What the text is going to be read as.</param>
    public string? Text(ValueForms form = ValueForms.Text)
    {
        string? text = As<YamlScalar>(form, "a single value", "put quotes round text that holds ': ' or starts with a bracket")?.Text;
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    /// <summary>Stops unknown keys under this value from being reported, where an error has made them meaningless.</summary>
    public void Abandon() => abandoned = true;

    public void Error(string cause, string remedy) => Diagnostics.Error(Source, cause, remedy);

    public void Warn(string cause, string remedy) => Diagnostics.Warn(Source, cause, remedy);

    private bool Is<T>()
    {
        Expected.Branches = true;
        return Node is T;
    }

    private T? As<T>(ValueForms form, string expected, string remedy, bool report = true)
        where T : YamlNode
    {
        Expected.Forms |= form;
        if (report && Node is not (null or T))
        {
            string found = Node switch { YamlScalar => "a single value", YamlSequence => "a list", _ => "keys with values" };
            Error($"{(Key.Length > 0 ? $"`{Key}`" : "the file")} holds {found} where {expected} should be", remedy);
        }

        return Node as T;
    }

    private void ReportUnknownKeys()
    {
        if (abandoned)
        {
            return;
        }

        if (Node is YamlMapping mapping && asked.Count > 0 && !keysAreFree)
        {
            foreach (YamlEntry entry in mapping.Entries.Where(entry => !asked.ContainsKey(entry.Key)))
            {
                // A key with no value, and like no known key, is probably the rest of a value that a comma cut short.
                bool isCutAtComma = entry.Value is YamlScalar { Text: null } && Spelling.Nearest(entry.Key, asked.Keys) is null;
                string cure = char.IsAsciiDigit(entry.Key.FirstOrDefault())
                    ? "write decimals with a point"
                    : "put quotes round text that holds one";
                string remedy = isCutAtComma ? $"inside braces a comma ends the value: {cure}" : Spelling.Suggest(entry.Key, asked.Keys);
                Diagnostics.Error(entry.Source, $"unknown key '{entry.Key}'{(Key.Length > 0 ? $" in `{Key}`" : "")}", remedy);
            }
        }

        foreach (YamlValue child in Visited)
        {
            child.ReportUnknownKeys();
        }
    }
}
