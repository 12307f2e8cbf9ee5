namespace BookletGen.Input.Files;

/// <summary>One of a vessel's files as it was read. The path is relative to the main file's folder, with forward slashes.</summary>
internal sealed record InputFile(string Path, FileRole Role, byte[] Content)
{
    public Source Source => new(Path);
}

internal enum FileRole
{
    /// <summary>A YAML file: the vessel, an inclining record, a rule set.</summary>
    Record,
    Table,
    Hull,
    Drawing,
    Template,
}
