using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Inclining;

/// <summary>The present lightship against an earlier one.</summary>
/// <param name="From">The earlier.</param>
/// <param name="To">The present.</param>
/// <param name="Limits">Of her rules.</param>
/// <param name="InclinedSince">An inclining after the earlier one has answered whatever the change called for.</param>
internal sealed record LightshipChange(LightshipEntry From, LightshipEntry To, IReadOnlyList<ChangeLimit> Limits, bool InclinedSince)
{
    /// <summary>Years between lightweight checks (HSC 2.14.1 and SOLAS for passenger vessels; for yachts, unconfirmed).</summary>
    public const int CheckInterval = 5;

    public bool CallsForInclining => !InclinedSince && Limits.Any(limit => limit is { Exceeded: true, Effect: ChangeEffect.Reincline });

    /// <summary>
    /// Against the last approved lightship, and against the last inclining if that is later. With neither, against the first
    /// entry. None for a history of one entry.
    /// </summary>
    public static IReadOnlyList<LightshipChange> Of(IReadOnlyList<LightshipEntry> history, Vessel vessel, double? statedLength = null)
    {
        List<LightshipEntry> earlier = [.. history.SkipLast(1)];
        (int approved, int inclined) = (earlier.FindLastIndex(entry => entry.Approved), earlier.FindLastIndex(entry => entry.SettlesKg));
        int[] starts = earlier.Count == 0 ? []
            : approved < 0 ? [Math.Max(inclined, 0)]
            : inclined > approved ? [approved, inclined]
            : [approved];
        return
        [
            .. starts.Select(n => new LightshipChange(
                earlier[n], history[^1], ChangeLimit.Under(vessel, earlier[n].Weight, history[^1].Weight, statedLength),
                history.Skip(n + 1).Any(e => e.SettlesKg))),
        ];
    }

    /// <summary>
    /// Warns of an inclining that is called for or set aside, a waiver that does not hold, and a check overdue at the booklet's date.
    /// </summary>
    public static void Question(Lightship lightship, Vessel vessel, DiagnosticList diagnostics)
    {
        foreach (LightshipChange change in lightship.Changes.Where(change => change is { CallsForInclining: true, To.Approved: false }))
        {
            diagnostics.WarnOfData(
                change.To.Source,
                $"the lightship has changed enough since {change.From.Date:yyyy-MM-dd} to call for re-inclining: "
                + ChangeLimit.Excesses(change.Limits),
                "incline her, and make the record the latest entry of her lightship");
        }

        foreach (LightshipEntry entry in lightship.History.Reverse().TakeWhile(entry => !entry.SettlesKg && !entry.Approved))
        {
            if (entry.Waiver is { } waiver)
            {
                diagnostics.WarnOfData(
                    entry.Source, $"this lightweight check cannot stand in for an inclining: {ChangeLimit.Excesses(waiver.Limits)}",
                    "incline her");
            }
            else if (entry.Origin == LightshipOrigin.Stated && lightship.History.LastOrDefault(each => each.SettlesKg) is { } measured)
            {
                diagnostics.WarnOfData(
                    entry.Source,
                    $"these figures, dated {entry.Date:yyyy-MM-dd}, set aside what was measured on {measured.Date:yyyy-MM-dd}",
                    "check both dates; if the Administration has accepted these figures, add `approved: yes`");
            }
        }

        if (vessel.Issue.Date > lightship.CheckDue)
        {
            diagnostics.WarnOfData(
                lightship.History[^1].Source,
                $"her five-yearly lightweight check fell due on {lightship.CheckDue:yyyy-MM-dd}, before the date of this booklet",
                "if her rules ask for one, make it and add its record to `history`");
        }
    }
}
