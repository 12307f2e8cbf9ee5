namespace BookletGen.Input.Yaml;

/// <summary>What a reader has asked of one place in a file. The schemas are made from these, so they match the readers.</summary>
internal sealed class Expectation
{
    public ValueForms Forms { get; set; }

    /// <summary>Whether the reader tested which form of value is given, and so may accept forms that it did not ask for.</summary>
    public bool Branches { get; set; }

    /// <summary>A description of the value, in the words of the error for its absence.</summary>
    public string? Description { get; set; }

    public Bounds? Bounds { get; set; }

    /// <summary>The fixed names among which the value must be chosen.</summary>
    public IReadOnlyCollection<string> Choices { get; set; } = [];
}

[Flags]
internal enum ValueForms
{
    None = 0,
    Text = 1,
    Number = 2,
    Flag = 4,
    List = 8,

    /// <summary>A mapping of known keys.</summary>
    Map = 16,

    /// <summary>A mapping whose keys the user chooses.</summary>
    Entries = 32,
}
