namespace BookletGen.Stability.Preparing;

/// <summary>Finds the present lightship by working through its history, each entry building on the one before.</summary>
internal static class LightshipWorkUp
{
    /// <summary>Returns the lightship; null where her files give none, or with an error where an entry cannot be worked up.</summary>
    public static Lightship? Of(VesselModel vessel, DiagnosticList diagnostics)
    {
        if (vessel.StatedLightship is not { } stated)
        {
            return null;
        }

        var history = new List<LightshipEntry>();
        foreach (LightshipRecord record in stated.History)
        {
            if (WorkUp(record, history.LastOrDefault()?.Weight, vessel, diagnostics) is not { } entry)
            {
                return null;
            }

            history.Add(entry with { Date = record.Date, Reason = record.Reason, Approved = record.Approved, Source = record.Source });
        }

        var lightship = new Lightship(stated.Margin?.AddedTo(history[^1].Weight) ?? history[^1].Weight)
        {
            History = history,
            Changes = Changes(history, vessel),
            Margin = stated.Margin,
            Excludes = stated.Excludes,
        };
        WarnOfHistory(lightship, vessel, diagnostics);
        return lightship;
    }

    /// <summary>
    /// Holds the present lightship against the last approved one, and against the last inclining if that is later. With neither, it is
    /// held against the first entry. A history of one entry has no changes.
    /// </summary>
    public static IReadOnlyList<LightshipChange> Changes(IReadOnlyList<LightshipEntry> history, VesselModel vessel)
    {
        List<LightshipEntry> earlier = [.. history.SkipLast(1)];
        int approved = earlier.FindLastIndex(entry => entry.Approved);
        int inclined = earlier.FindLastIndex(entry => entry.SettlesKg);
        List<int> starts = approved >= 0 ? [approved] : [];
        if (inclined > approved)
        {
            starts.Add(inclined);
        }

        if (starts.Count == 0 && earlier.Count > 0)
        {
            starts.Add(0);
        }

        LightshipChange Since(int n) => new(
            earlier[n], history[^1], LightshipLimits.OfChange(vessel, earlier[n].Weight, history[^1].Weight),
            history.Skip(n + 1).Any(entry => entry.SettlesKg));
        return [.. starts.Select(Since)];
    }

    private static LightshipEntry? WorkUp(LightshipRecord record, Weight? before, VesselModel vessel, DiagnosticList diagnostics)
    {
        if (record.Inclining is { } test)
        {
            SurveyResult? result = SurveyWorkUp.OfTest(test, vessel, diagnostics);
            return result is null ? null : new LightshipEntry(LightshipOrigin.Inclining, result.Lightship) { Survey = result };
        }

        if (record.LightweightCheck is not null)
        {
            return Checked(record, before, vessel, diagnostics);
        }

        if (record.Alteration is not { } alteration)
        {
            return new LightshipEntry(LightshipOrigin.Stated, record.Weight!.Value);
        }

        Weight after = Weight.Sum(alteration.Changes.Prepend(before!.Value));
        if (after.Mass <= 0)
        {
            diagnostics.Error(
                record.Source, $"this alteration leaves a negative lightship, of {after.Mass:0.###} t",
                "check the masses, which are in tonnes");
            return null;
        }

        return new LightshipEntry(LightshipOrigin.Alteration, after) { Alteration = alteration };
    }

    private static LightshipEntry? Checked(LightshipRecord record, Weight? before, VesselModel vessel, DiagnosticList diagnostics)
    {
        // A sister's KG is taken only if the vessel's own earlier KG is no higher (MSC/Circ.1158).
        double kg = record.Sister is null
            ? (record.Calculated ?? before)!.Value.Centre.Z
            : Math.Max(record.Sister.Weight.Centre.Z, before?.Centre.Z ?? double.NegativeInfinity);
        if (SurveyWorkUp.OfCheck(record.LightweightCheck!, kg, vessel, diagnostics) is not { } result)
        {
            return null;
        }

        return new LightshipEntry(LightshipOrigin.LightweightCheck, result.Lightship)
        {
            Survey = result,
            Waiver = record switch
            {
                { Sister: { } sister } => LightshipLimits.WaiverOfSister(sister.Name, sister.Weight, result.Lightship, vessel),
                { Calculated: { } calculated } => LightshipLimits.WaiverOfCalculation(calculated, result, vessel),
                _ => null,
            },
        };
    }

    /// <summary>Warns of an inclining that is called for or set aside, a waiver that does not hold, and an overdue check.</summary>
    private static void WarnOfHistory(Lightship lightship, VesselModel vessel, DiagnosticList diagnostics)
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
