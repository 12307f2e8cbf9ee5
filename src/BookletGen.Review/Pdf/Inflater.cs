using System.IO.Compression;

namespace BookletGen.Review.Pdf;

/// <summary>Undoes the Flate filter and its PNG predictors (ISO 32000-1, 7.4.4), within a limit of size.</summary>
internal static class Inflater
{
    /// <summary>Unpacks a stream; null if it is broken or over the size limit.</summary>
    /// <remarks>The stream is measured first, so that a huge one takes no memory; <c>work</c> is the bytes unpacked in measuring.</remarks>
    public static byte[]? Inflate(ReadOnlyMemory<byte> packed, long mostBytes, out long work)
    {
        byte[] source = packed.ToArray(), buffer = new byte[1 << 16];
        ZLibStream Open() => new(new MemoryStream(source), CompressionMode.Decompress);

        work = 0;
        try
        {
            using ZLibStream measured = Open();
            for (int count; work <= mostBytes && (count = measured.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;)
            {
                work += count;
            }

            if (work > mostBytes)
            {
                return null;
            }

            if (work <= buffer.Length)
            {
                return buffer[..(int)work];
            }

            byte[] plain = new byte[work];
            using ZLibStream inflater = Open();
            inflater.ReadExactly(plain);
            return plain;
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            return null;
        }
    }

    /// <summary>Undoes the PNG predictors of a stream; null if rows of the given width do not fit the data.</summary>
    public static byte[]? Unpredict(byte[] data, double columns, double bitsPerColumn)
    {
        double length = Math.Ceiling(columns * bitsPerColumn / 8);
        if (!(length >= 1 && length < data.Length && bitsPerColumn is >= 1 and <= 1024))
        {
            return null;
        }

        int width = (int)length, step = (int)Math.Ceiling(bitsPerColumn / 8), rows = data.Length / (width + 1);
        byte[] plain = new byte[rows * width];
        for (int at = 0; at < plain.Length; at++)
        {
            (int row, int column) = Math.DivRem(at, width);
            int left = column < step ? 0 : plain[at - step];
            int above = row == 0 ? 0 : plain[at - width];
            int corner = row == 0 || column < step ? 0 : plain[at - width - step];
            int guess = data[row * (width + 1)] switch
            {
                1 => left,
                2 => above,
                3 => (left + above) / 2,
                4 => Paeth(left, above, corner),
                _ => 0,
            };
            plain[at] = (byte)(data[at + row + 1] + guess);
        }

        return plain;
    }

    private static int Paeth(int left, int above, int corner)
    {
        (int a, int b, int c) = (Math.Abs(above - corner), Math.Abs(left - corner), Math.Abs(left + above - (2 * corner)));
        int nearerOfOthers = b <= c ? above : corner;
        return a <= b && a <= c ? left : nearerOfOthers;
    }
}
