namespace BookletGen.Review.Trees;

/// <summary>Her lightship's history and an inclining's shifts, named as the record and the report name them.</summary>
internal static class IncliningFacts
{
    /// <summary>Entries of one kind are told apart by their order, so that a corrected date is a change of that date.</summary>
    public static ComparedMember Entry(LightshipEntry entry, ComparedValue fact)
    {
        string kind = entry.Origin == LightshipOrigin.Stated ? "figures" : Vocabulary.Label($"{entry.Origin}");
        return new ComparedMember([$"{entry.Origin}"], entry.Date is { } date ? $"{kind} of {date:yyyy-MM-dd}" : kind, fact);
    }

    public static ComparedGroup Of(IncliningTest test, InputFacts facts)
    {
        IEnumerable<ComparedMember> shifts = test.Shifts.Select((shift, n) => new ComparedMember(
            [$"{n + 1}"],
            $"shift {n + 1}",
            ComparedGroup.Of(GroupKind.Fields, [.. shift.Moves.Select(Of), .. test.Devices.Zip(shift.Readings, Of).OfType<ComparedMember>()])));
        return new ComparedGroup(
            GroupKind.Fields,
            [
                .. facts.Fields(test, name => name != nameof(test.Shifts)),
                new ComparedMember([nameof(test.Shifts)], "", ComparedGroup.Of(GroupKind.Entries, shifts)),
            ]);
    }

    /// <summary>Its mass stands with the weight.</summary>
    private static ComparedMember Of(Move move) =>
        new([nameof(Move), move.Weight], $"move of {move.Weight}", InputFacts.Figure(move.Distance, "m", 2));

    private static ComparedMember? Of(Device device, HeelReading? reading) => reading is null ? null : new ComparedMember(
        [nameof(Device), device.Name],
        device.Name,
        new ComparedGroup(
            GroupKind.Fields,
            [
                new ComparedMember([nameof(reading.Value)], "reading", InputFacts.Figure(reading.Value, Vocabulary.OfUnit(device.Unit).Unit, 1)),
                .. reading.Excluded is { } reason ? [new ComparedMember([nameof(reading.Excluded)], "excluded", new ComparedText(reason))] : (ComparedMember[])[],
            ]));
}
