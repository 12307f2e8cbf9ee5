using System.Text;

namespace BookletGen.Input.Tests.Tables;

/// <summary>Spoils a file at random, as careless editing and bad exports do.</summary>
internal static class Mutation
{
    private static readonly string[] Scraps =
    [
        ",", ";", "\t", " ", "  ", "\n", "\"", "-", ".", "0", "1e9", "-1e9", "1e-9", "1e308", "NaN", "never", "F", "A", "°", "(", ")", "[",
        "]",
        "{", "}", ":", "#", "*a", "&a ", "\0", "é", "٣", "１", "Trim 1", "trim", "draught", "Heel", "GZ", "KG = 3", "(mm)", "(ft)", "180",
        "-30",
    ];

    /// <summary>How many mutations each test tries. For a longer search, set <c>BOOKLETGEN_MUTATIONS</c>.</summary>
    public static int Rounds => int.TryParse(Environment.GetEnvironmentVariable("BOOKLETGEN_MUTATIONS"), out int rounds) ? rounds : 40;

    public static byte[] Of(string text, Random random)
    {
        for (int changes = random.Next(1, 5); changes > 0 && text.Length > 0; changes--)
        {
            int at = random.Next(random.Next(3) == 0 ? Math.Min(text.Length, 120) : text.Length);
            int start = text.LastIndexOfAny([',', ';', ' ', '\n'], at) + 1;
            int end = text.IndexOfAny([',', ';', ' ', '\n'], start) is >= 0 and var found ? found : text.Length;
            string[] lines = text.Split('\n');
            string scrap = Scraps[random.Next(Scraps.Length)];
            text = random.Next(9) switch
            {
                0 => text.Insert(at, scrap),
                1 => text.Remove(at, Math.Min(random.Next(1, 30), text.Length - at)),
                2 => text[..at],
                3 => string.Join('\n', lines.Where((_, n) => n == 0 || random.Next(4) == 0)),
                4 => text.Insert(at, lines[random.Next(lines.Length)] + "\n"),
                5 when end > start => text.Replace(text[start..end], scrap, StringComparison.Ordinal),
                _ => text[..start] + scrap + text[end..],
            };
        }

        return Encoding.UTF8.GetBytes(text);
    }
}
