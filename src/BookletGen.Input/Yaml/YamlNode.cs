namespace BookletGen.Input.Yaml;

/// <summary>YAML as written, with the place in the file where it starts. An alias is the node that it names.</summary>
/// <remarks><paramref name="Size"/> is how many nodes the node stands for once its aliases are spelt out.</remarks>
internal abstract record YamlNode(Source Source, long Size);

/// <summary>A single YAML value. Its text is null for an empty value, <c>~</c> or <c>null</c>.</summary>
internal sealed record YamlScalar(Source Source, string? Text) : YamlNode(Source, 1);

internal sealed record YamlSequence(Source Source, IReadOnlyList<YamlNode> Items) : YamlNode(Source, 1 + Items.Sum(item => item.Size));

internal sealed record YamlMapping(Source Source, IReadOnlyList<YamlEntry> Entries)
    : YamlNode(Source, 1 + Entries.Sum(entry => entry.Value.Size));

internal sealed record YamlEntry(string Key, Source Source, YamlNode Value);
