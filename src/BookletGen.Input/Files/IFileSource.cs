namespace BookletGen.Input.Files;

/// <summary>Where a vessel's files are kept: a folder, a git revision, or the inside of a booklet.</summary>
internal interface IFileSource
{
    /// <param name="path">Relative to the folder of her main file, with forward slashes.</param>
    /// <param name="mostBytes">A larger file is refused without being read.</param>
    Answer<byte[]> Read(string path, long mostBytes);

    /// <summary>The names of the files in a folder, in ordinal order; none if there is no such folder.</summary>
    IReadOnlyList<string> List(string folder);
}

/// <summary>The refusal of a path that leads to no file, nor to a file of a like name.</summary>
internal sealed record MissingFile(string Path) : Refusal($"there is no file '{Path}'", "check the name, and the folder that it is in");

/// <summary>A file as it was read.</summary>
/// <param name="Path">Relative to the folder of the vessel's main file, with forward slashes.</param>
/// <param name="Role">What it was read as.</param>
/// <param name="Content">Its bytes.</param>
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
