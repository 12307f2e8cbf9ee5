namespace BookletGen.Review.Pdf;

/// <summary>
/// The objects of a PDF that may be hostile, each read when it is first asked for. A general reader follows any nesting and
/// unpacks any size, so that a bad file ends the process; here every depth, count and size is bounded.
/// </summary>
internal sealed class ObjectStore
{
    private const int MostObjects = 1 << 20;
    private const int MostUpdates = 1024;
    private const int LargestIndex = 32 << 20;

    /// <summary>How many bytes from its start or end a PDF may have its header or its "startxref", as viewers allow.</summary>
    private const int MarkerReach = 1024;

    private readonly byte[] file;

    /// <summary>Each object's place: a file offset if Holder is 0, else an index in that object stream; null if deleted.</summary>
    private readonly Dictionary<int, (int Holder, int At)?> places = [];
    private readonly Dictionary<int, object?> read = [];
    private readonly Dictionary<int, (byte[] Content, int[] Starts)> holders = [];

    /// <summary>The bytes that may still be parsed or unpacked from this file.</summary>
    private long budget = 2L << 30;
    private int depth;

    public ObjectStore(byte[] file)
    {
        this.file = file;
        if (!IsPdf(file))
        {
            throw new UnreadablePdfException("is not a PDF");
        }

        int mark = file.AsSpan().LastIndexOf("startxref"u8);
        Require(mark >= 0 && mark >= file.Length - MarkerReach && file.AsSpan(mark).IndexOf("%%EOF"u8) >= 0);
        LastIndex = new Parser(new Lexer(file, mark + "startxref".Length)).Count();
        Trailer = ReadIndex(LastIndex);
        var seen = new HashSet<double>();
        ParsedDictionary trailer = Trailer;
        while (trailer.GetValueOrDefault("Prev") is double earlier && seen.Add(earlier) && seen.Count < MostUpdates)
        {
            trailer = ReadIndex((int)earlier);
        }

        read.Clear();
        if (Trailer.ContainsKey("Encrypt"))
        {
            throw new UnreadablePdfException("is encrypted");
        }
    }

    public ParsedDictionary Trailer { get; }

    /// <summary>Where the newest cross-reference section starts.</summary>
    public int LastIndex { get; }

    public static bool IsPdf(ReadOnlySpan<byte> file) => file[..Math.Min(file.Length, MarkerReach)].IndexOf("%PDF-"u8) >= 0;

    /// <summary>Follows a path of dictionary keys from an object, resolving references; null if a key is missing.</summary>
    public object? Get(object? from, params ReadOnlySpan<string> keys)
    {
        object? value = from is ObjectReference reference ? Load(reference.Number) : from;
        if (keys.IsEmpty)
        {
            return value;
        }

        return value is ParsedDictionary entries ? Get(entries.GetValueOrDefault(keys[0]), keys[1..]) : null;
    }

    /// <summary>Returns the items of the array at a path of keys. A lone value counts as one item, and null as none.</summary>
    public IReadOnlyList<object?> Items(object? from, params ReadOnlySpan<string> keys) =>
        Get(from, keys) switch { null => [], List<object?> items => [.. items.Select(item => Get(item))], var one => [one] };

    /// <summary>Returns the source bytes of an object that is not inside an object stream.</summary>
    public ReadOnlySpan<byte> Written(ObjectReference reference)
    {
        Lexer lexer = Open(places[reference.Number]!.Value.At);
        int start = lexer.Position;
        new Parser(lexer).Read();
        return file.AsSpan(start..lexer.Position);
    }

    /// <summary>Returns a stream's content; null if it is broken, too large, or has a filter other than Flate.</summary>
    public byte[]? Unpack(ParsedDictionary? head, long mostBytes)
    {
        if (head?.Stream is not { } stored || (budget -= stored.Length) < 0)
        {
            return null;
        }

        IReadOnlyList<object?> filters = Items(head, "Filter");
        if (filters is not ["FlateDecode"])
        {
            return filters.Count == 0 && stored.Length <= mostBytes ? stored.ToArray() : null;
        }

        byte[]? plain = Inflater.Inflate(stored, Math.Min(mostBytes, budget), out long work);
        budget -= work;
        double Setting(string key, double usual) =>
            Items(head, "DecodeParms") is [var settings] ? Get(settings, key) as double? ?? usual : usual;
        if (plain is null || Setting("Predictor", 1) == 1)
        {
            return plain;
        }

        bool isPng = Setting("Predictor", 1) >= 10;
        return isPng ? Inflater.Unpredict(plain, Setting("Columns", 1), Setting("Colors", 1) * Setting("BitsPerComponent", 8)) : null;
    }

    private static void Require([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool sound)
    {
        if (!sound)
        {
            throw UnreadablePdfException.Damaged();
        }
    }

    private object? Load(int number)
    {
        if (read.TryGetValue(number, out object? known) || places.GetValueOrDefault(number) is not (var holder, var at))
        {
            return known;
        }

        Require(++depth < Parser.Deepest);
        read[number] = null;
        object? value = holder == 0 ? ReadAt(at) : ReadFromObjectStream(holder, at);
        depth--;
        return read[number] = value;
    }

    private Lexer Open(int offset)
    {
        var lexer = new Lexer(file, offset);
        Require(offset >= 0 && lexer.Next() == Token.Number && lexer.Next() == Token.Number && lexer.NextIs("obj"u8));
        return lexer;
    }

    private object? ReadAt(int offset)
    {
        Lexer lexer = Open(offset);
        object? value = new Parser(lexer).Read();
        Require((budget -= lexer.Position - offset) > 0);
        if (value is ParsedDictionary head && lexer.NextIs("stream"u8))
        {
            int start = lexer.Position + (file.AsSpan(lexer.Position).StartsWith("\r\n"u8) ? 2 : 1);
            double length = Get(head, "Length") as double? ?? -1;
            Require(length >= 0 && start + length <= file.Length && new Lexer(file, start + (int)length).NextIs("endstream"u8));
            head.Stream = file.AsMemory(start, (int)length);
        }

        return value;
    }

    private object? ReadFromObjectStream(int holder, int index)
    {
        if (!holders.TryGetValue(holder, out (byte[] Content, int[] Starts) held))
        {
            var head = Load(holder) as ParsedDictionary;
            byte[] content = Unpack(head, LargestIndex) ?? throw UnreadablePdfException.Damaged();
            (double first, double count) = (Get(head, "First") as double? ?? -1, Get(head, "N") as double? ?? -1);
            Require(first >= 0 && count is >= 0 and <= MostObjects);
            var header = new Parser(new Lexer(content));
            int[] pairs = [.. Enumerable.Range(0, 2 * (int)count).Select(_ => header.Count())];
            holders[holder] = held = (content, [.. pairs.Chunk(2).Select(pair => (int)(first + pair[1]))]);
        }

        Require(index >= 0 && index < held.Starts.Length);
        var lexer = new Lexer(held.Content, held.Starts[index]);
        object? value = new Parser(lexer).Read();
        Require((budget -= lexer.Position - held.Starts[index]) > 0);
        return value;
    }

    /// <summary>Reads a cross-reference section, and returns its trailer. Newer sections are read first, and prevail.</summary>
    private ParsedDictionary ReadIndex(int offset)
    {
        var lexer = new Lexer(file, Math.Max(offset, 0));
        if (!lexer.NextIs("xref"u8))
        {
            return ReadIndexStream(offset);
        }

        var parser = new Parser(lexer);
        var deleted = new List<int>();
        while (lexer.Next() == Token.Number)
        {
            for (int number = (int)lexer.Number, left = parser.Count(); left > 0; left--, number++)
            {
                (int at, _, bool used) = (parser.Count(), parser.Count(), lexer.NextIs("n"u8));
                Require(places.Count + deleted.Count < MostObjects);
                if (used)
                {
                    places.TryAdd(number, (0, at));
                }
                else
                {
                    deleted.Add(number);
                }
            }
        }

        ParsedDictionary trailer = parser.Read() as ParsedDictionary ?? throw UnreadablePdfException.Damaged();
        if (trailer.GetValueOrDefault("XRefStm") is double hidden)
        {
            ReadIndexStream((int)hidden);
        }

        foreach (int number in deleted)
        {
            places.TryAdd(number, null);
        }

        return trailer;
    }

    private ParsedDictionary ReadIndexStream(int offset)
    {
        ParsedDictionary head = ReadAt(offset) as ParsedDictionary ?? throw UnreadablePdfException.Damaged();
        int[] Integers(string key) => [.. Items(head, key).OfType<double>().Select(number => (int)number)];
        int[] widths = Integers("W"), runs = head.ContainsKey("Index") ? Integers("Index") : [0, .. Integers("Size")];
        byte[] rows = Unpack(head, LargestIndex) ?? throw UnreadablePdfException.Damaged();
        Require(widths is [>= 0 and <= 8, > 0 and <= 8, >= 0 and <= 8] && runs.Length % 2 == 0);
        int at = 0;
        int Field(int width) => rows[at..(at += width)].Aggregate(0, (value, digit) => (value << 8) | digit);

        foreach (int[] run in runs.Chunk(2))
        {
            for (int n = 0; n < run[1]; n++)
            {
                Require(at + widths.Sum() <= rows.Length && places.Count < MostObjects);
                (int kind, int second, int third) = (widths[0] == 0 ? 1 : Field(widths[0]), Field(widths[1]), Field(widths[2]));
                places.TryAdd(run[0] + n, kind switch { 1 => (0, second), 2 => (second, third), _ => null });
            }
        }

        return head;
    }
}
