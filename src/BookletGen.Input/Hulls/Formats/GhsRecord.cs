using System.Globalization;
using BookletGen.Input.Files;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>One record of a GHS geometry file, which opens with a mark of stars and is read a line at a time.</summary>
/// <remarks>After its first error a record returns only blanks and zeros.</remarks>
internal sealed class GhsRecord(HullFile file, string mark, int line)
{
    private readonly Queue<(int Number, string Text)> lines = new();

    public string Mark => mark;

    /// <summary>The number of the line last read.</summary>
    public int Line { get; private set; } = line;

    public bool Failed { get; private set; }

    public bool HasMore => lines.Count > 0;

    /// <summary>Splits a GHS file into records; null, with an error, if it lacks its closing <c>****</c> and so may be cut off.</summary>
    public static List<GhsRecord>? Split(HullFile file)
    {
        var records = new List<GhsRecord>();
        int number = 0;
        foreach (ReadOnlySpan<char> untrimmed in TextDecoder.Decode(file.File.Content).Text.AsSpan().EnumerateLines())
        {
            number++;
            switch (untrimmed.Trim())
            {
                case "****":
                    return records;
                case ['*', ..] and var stars:
                    records.Add(new GhsRecord(file, stars.ToString(), number));
                    break;
                case not ['\\', ..] and var text when records.Count > 0:
                    records[^1].lines.Enqueue((number, text.ToString()));
                    break;
            }
        }

        return file.Refuse<List<GhsRecord>>(
            0, "the file does not end with ****, as a GHS geometry file does", "check that it was copied whole");
    }

    /// <summary>Reads the next line as a name, without the description that may follow a backslash.</summary>
    public string Name(string what) => Text(what).Split('\\')[0].Trim();

    /// <summary>Reads the next line, skipping blank lines unless <paramref name="mayBeBlank"/>.</summary>
    public string Text(string what, bool mayBeBlank = false)
    {
        while (!Failed && lines.TryDequeue(out (int Number, string Text) next))
        {
            Line = next.Number;
            if (mayBeBlank || next.Text.Length > 0)
            {
                return next.Text;
            }
        }

        Fail($"the record ends before {what}");
        return "";
    }

    /// <summary>Reads numbers from the start of the next line, ignoring any line code after them; zeros after an error.</summary>
    public double[] Numbers(int count, string what)
    {
        double[] numbers = [.. Figures(Text(what)).Take(count)];
        if (numbers.Length < count)
        {
            Fail($"this line should hold {what}");
        }

        return Failed ? new double[count] : numbers;
    }

    /// <summary>Reads a whole number from a line of its own, and checks its range.</summary>
    public int Count(int least, int most, string what) => Count(Numbers(1, what)[0], least, most, what);

    public int Count(double value, int least, int most, string what)
    {
        if (!double.IsInteger(value) || value < least || value > most)
        {
            Fail($"{what} is {value}, but must be a whole number from {least} to {most}");
        }

        return Failed ? 0 : (int)value;
    }

    /// <summary>Reads the numbers that start the next line; none if the record has ended.</summary>
    public double[] Optional() => HasMore ? [.. Figures(Text("", mayBeBlank: true))] : [];

    public void Fail(string cause, string remedy = "write the geometry file again from the program that made it")
    {
        if (!Failed)
        {
            file.Refuse<GhsRecord>(Line, cause, remedy);
        }

        Failed = true;
    }

    private static IEnumerable<double> Figures(string text) => text.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN)
        .TakeWhile(Bounds.Any.Contains);
}
