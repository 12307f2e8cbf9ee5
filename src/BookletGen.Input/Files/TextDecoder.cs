using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace BookletGen.Input.Files;

/// <summary>Turns the bytes of a text file into characters.</summary>
internal static partial class TextDecoder
{
    private const int SampleBytes = 512;

    /// <summary>For each combining accent, the letters that take it, each followed by the single character for the pair.</summary>
    private static readonly Dictionary<char, string> Accents = new()
    {
        ['\u0300'] = "aàeèiìoòuù",
        ['\u0301'] = "aácćeéiílĺnńoórŕsśuúyýzź",
        ['\u0302'] = "aâcĉeêgĝhĥiîjĵoôsŝuûwŵyŷ",
        ['\u0303'] = "aãiĩnñoõuũ",
        ['\u0304'] = "aāeēiīoōuū",
        ['\u0306'] = "aăeĕgğiĭoŏuŭий",
        ['\u0307'] = "cċeėgġzż",
        ['\u0308'] = "aäeëiïoöuüyÿеё",
        ['\u030A'] = "aåuů",
        ['\u030B'] = "oőuű",
        ['\u030C'] = "cčdďeělľnňrřsštťzž",
        ['\u0327'] = "cçgģkķlļnņrŗsştţ",
        ['\u0328'] = "aąeęiįuų",
    };

    private static Encoding Windows1252 => field ??= CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Decodes by the byte-order mark; else UTF-16 if every other byte is zero; else valid UTF-8; else Windows-1252.</summary>
    /// <returns>The text with every line ended by a line feed, and the name of the encoding.</returns>
    public static (string Text, string Encoding) Decode(ReadOnlySpan<byte> bytes)
    {
        (Encoding encoding, int mark, string name) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3, "UTF-8"),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4, "UTF-32"),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2, "UTF-16"),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2, "UTF-16"),
            _ when MostlyZero(bytes, 1) => (Encoding.Unicode, 0, "UTF-16"),
            _ when MostlyZero(bytes, 0) => (Encoding.BigEndianUnicode, 0, "UTF-16"),
            _ when Utf8.IsValid(bytes) => (Encoding.UTF8, 0, "UTF-8"),
            _ => (Windows1252, 0, "Windows-1252"),
        };

        string text = (name == "Windows-1252" ? DecodeMixed(bytes) : null) ?? encoding.GetString(bytes[mark..]);

        // Old DOS programs close a file with Ctrl-Z.
        return (Composed(text.TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')), name);
    }

    /// <summary>Warns of a file that was read as Windows-1252 but has three accented letters or signs in a row.</summary>
    /// <remarks>Cyrillic, Greek or East Asian text in its own code page looks like that.</remarks>
    public static void CheckCodePage(InputFile file, DiagnosticList diagnostics)
    {
        if (!Utf8.IsValid(file.Content) && Decode(file.Content) is (var text, "Windows-1252") && DecodeMixed(file.Content) is null
            && ForeignRun().Match(text) is { Success: true } run)
        {
            diagnostics.Warn(
                new Source(file.Path, text.AsSpan(0, run.Index).Count('\n') + 1),
                $"the file's encoding is not UTF-8, and read as Western European it gives '{run.Value}'",
                "save it as UTF-8, so that its text is printed as it was written");
        }
    }

    /// <summary>Returns text with each letter and its combining accent, as macOS may store them, made one character.</summary>
    /// <remarks>The runtime's own normalisation does nothing without the system's locale data, which the program does not load.</remarks>
    public static string Composed(string text) => Ascii.IsValid(text) ? text : Accented().Replace(text, pair =>
    {
        char letter = pair.Value[0];
        char[]? known =
            Accents.GetValueOrDefault(pair.Value[1], "").Chunk(2).FirstOrDefault(two => two[0] == char.ToLowerInvariant(letter));
        return known is [_, var both] ? $"{(char.IsUpper(letter) ? char.ToUpperInvariant(both) : both)}" : pair.Value;
    });

    /// <summary>Decodes UTF-8 with a few stray Windows-1252 bytes; null if they outnumber the valid non-ASCII characters.</summary>
    private static string? DecodeMixed(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        (int valid, int stray) = (0, 0);
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out Rune rune, out int length) == OperationStatus.Done)
            {
                text.Append(CultureInfo.InvariantCulture, $"{rune}");
                valid += rune.IsAscii ? 0 : 1;
                bytes = bytes[length..];
            }
            else
            {
                text.Append(Windows1252.GetString(bytes[..1]));
                stray++;
                bytes = bytes[1..];
            }
        }

        return valid >= stray ? text.ToString() : null;
    }

    [GeneratedRegex(@"\p{L}[\u0300-\u0328]")]
    private static partial Regex Accented();

    [GeneratedRegex(@"[^\u0000-\u007F\u00A0]{3,12}")]
    private static partial Regex ForeignRun();

    private static bool MostlyZero(ReadOnlySpan<byte> bytes, int start)
    {
        int length = Math.Min(bytes.Length, SampleBytes);
        int zeros = 0;
        for (int n = start; n < length; n += 2)
        {
            zeros += bytes[n] == 0 ? 1 : 0;
        }

        return zeros * 3 > length;
    }
}
