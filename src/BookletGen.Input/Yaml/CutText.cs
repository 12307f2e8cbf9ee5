using System.Text.RegularExpressions;

namespace BookletGen.Input.Yaml;

/// <summary>Finds where YAML has ended a text at a # that its writer meant as a part of it, as in "Keep hatch #2 shut".</summary>
internal static partial class CutText
{
    /// <summary>Returns the rest of the line after an unquoted value, if it starts as a label does (#2, #A or #B4); else null.</summary>
    /// <remarks>A # before a word is a comment, and so is any after a number or a flag.</remarks>
    public static string? After(string value, string file, int end) =>
        end <= file.Length && JoinedComment().Match(file, end) is { Success: true } comment && !NumberOrFlag().IsMatch(value)
            ? comment.Value.Trim()
            : null;

    [GeneratedRegex(@"\G[ \t]+#(?:\p{L}{0,3}\p{N}|\p{Lu}\b)[^\r\n]{0,60}")]
    private static partial Regex JoinedComment();

    [GeneratedRegex(@"^(?:[-+.,\d]+|yes|no|true|false)$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberOrFlag();
}
