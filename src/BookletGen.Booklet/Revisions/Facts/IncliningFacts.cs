using BookletGen.Stability.Inclining;

namespace BookletGen.Booklet.Revisions.Facts;

/// <summary>Her lightship's history and an inclining's shifts, named as the record and the report name them.</summary>
internal static class IncliningFacts
{
    /// <summary>Entries of one kind are told apart by their order, so that a corrected date is a change of that date.</summary>
    public static Member Entry(LightshipEntry entry, Fact fact)
    {
        string kind = entry.Origin == LightshipOrigin.Stated ? "figures" : Vocabulary.Label($"{entry.Origin}");
        return new Member([$"{entry.Origin}"], entry.Date is { } date ? $"{kind} of {date:yyyy-MM-dd}" : kind, fact);
    }

    public static Group Of(IncliningTest test, InputFacts facts)
    {
        IEnumerable<Member> shifts = test.Shifts.Select((shift, n) => new Member(
            [$"{n + 1}"],
            $"shift {n + 1}",
            Group.Of(GroupKind.Fields, [.. shift.Moves.Select(Of), .. test.Devices.Zip(shift.Readings, Of).OfType<Member>()])));
        return new Group(
            GroupKind.Fields,
            [
                .. facts.Fields(test, name => name != nameof(test.Shifts)),
                new Member([nameof(test.Shifts)], "", Group.Of(GroupKind.Entries, shifts)),
            ]);
    }

    /// <summary>Its mass stands with the weight.</summary>
    private static Member Of(Move move) =>
        new([nameof(Move), move.Weight], $"move of {move.Weight}", InputFacts.Figure(move.Distance, "m", 2));

    private static Member? Of(Device device, HeelReading? reading) => reading is null ? null : new Member(
        [nameof(Device), device.Name],
        device.Name,
        new Group(
            GroupKind.Fields,
            [
                new Member([nameof(reading.Value)], "reading", InputFacts.Figure(reading.Value, Vocabulary.OfUnit(device.Unit).Unit, 1)),
                .. reading.Excluded is { } reason ? [new Member([nameof(reading.Excluded)], "excluded", new Words(reason))] : (Member[])[],
            ]));
}
