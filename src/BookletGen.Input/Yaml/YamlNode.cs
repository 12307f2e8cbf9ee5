namespace BookletGen.Input.Yaml;

/// <summary>YAML as written, with its place in the file. An alias is the node that it names.</summary>
/// <param name="Source">Where the node starts in the file.</param>
/// <param name="Size">How many nodes this node stands for once its aliases are spelt out.</param>
internal abstract record YamlNode(Source Source, long Size);

/// <summary>A single YAML value. Its text is null for an empty value, <c>~</c> or <c>null</c>.</summary>
internal sealed record YamlScalar(Source Source, string? Text) : YamlNode(Source, 1);

internal sealed record YamlSequence(Source Source, IReadOnlyList<YamlNode> Items) : YamlNode(Source, 1 + Items.Sum(item => item.Size));

internal sealed record YamlMapping(Source Source, IReadOnlyList<YamlEntry> Entries)
    : YamlNode(Source, 1 + Entries.Sum(entry => entry.Value.Size));

internal sealed record YamlEntry(string Key, Source Source, YamlNode Value);
