namespace BookletGen.Cli.Printing;

/// <summary>A line that names an activity, fills as the work is done, and is wiped when the work ends.</summary>
internal sealed class ProgressBar(TextWriter output, string activity) : IProgress<double>, IDisposable
{
    private const int Cells = 30;

    private readonly Lock gate = new();
    private int shown = -1;
    private int width;

    /// <summary>Draws the share done, from 0 to 1. Threads may report out of order, and the bar never goes back.</summary>
    public void Report(double value)
    {
        int percent = (int)(100 * Math.Clamp(value, 0, 1));
        lock (gate)
        {
            bool wasDoneAtOnce = shown < 0 && percent == 100;
            if (percent > shown && !wasDoneAtOnce)
            {
                string line = $"{activity} [{new string('#', percent * Cells / 100).PadRight(Cells, '.')}] {percent,3} %";
                output.Write($"\r{line}");
                (shown, width) = (percent, line.Length);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (width > 0)
            {
                output.Write($"\r{new string(' ', width)}\r");
            }

            (shown, width) = (int.MaxValue, 0);
        }
    }
}
