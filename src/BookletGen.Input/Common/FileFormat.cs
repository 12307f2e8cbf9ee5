using BookletGen.Input.Yaml;

namespace BookletGen.Input.Common;

/// <summary>The <c>format</c> key with which each of a vessel's YAML files states its version.</summary>
internal static class FileFormat
{
    public const int Format = 1;

    /// <summary>Returns whether a file can be read. A file of a later format is reported and abandoned.</summary>
    public static bool IsReadable(YamlValue root)
    {
        if (root["format"].Required($"{Format}").Count(Bounds.Positive) is > Format and var later)
        {
            root["format"].Error(
                $"the file is in format {later}, and this program reads format {Format}", "use a later release of BookletGen");
            root.Abandon();
            return false;
        }

        return root.IsMap;
    }
}
