namespace BookletGen.Review.Trees;

/// <summary>Builds the trees of a lightship's history and of an inclining's shifts, named as the booklet names them.</summary>
internal static class LightshipTree
{
    /// <summary>The key of an entry of the history that gives the lightship as figures.</summary>
    public const string Figures = "figures";

    /// <summary>
    /// Returns the tree of a history. Entries of one kind are told apart by their order, so that a corrected date is a change of that
    /// date. Figures that are the whole history have no label, and read as the lightship's own.
    /// </summary>
    public static ComparedGroup History(IReadOnlyList<LightshipRecord> history, InputTree tree) =>
        ComparedGroup.Entries(history.Select(entry =>
        {
            string kind = entry switch
            {
                { Inclining: not null } => "inclining",
                { LightweightCheck: not null } => "lightweight check",
                { Alteration: not null } => "alteration",
                _ => Figures,
            };
            string label = entry.Date is { } date ? $"{kind} of {date:yyyy-MM-dd}" : kind;

            // An entry that stands alone is written on `lightship` itself, where its reason has the key `basis`.
            IEnumerable<ComparedMember> members = tree.Members(entry)
                .Select(member => member.Id == "reason" && history.Count == 1 ? member with { Label = "basis" } : member);
            return new ComparedMember([kind], history is [{ Weight: not null }] ? "" : label, ComparedGroup.Fields(members));
        }));

    public static ComparedGroup Inclining(IncliningTest test, InputTree tree)
    {
        IEnumerable<ComparedMember> shifts = test.Shifts.Select((shift, n) => new ComparedMember(
            [$"{n + 1}"],
            $"shift {n + 1}",
            ComparedGroup.Fields([.. shift.Moves.Select(Move), .. test.Devices.Zip(shift.Readings, Reading).OfType<ComparedMember>()])));
        return ComparedGroup.Fields([.. tree.Members(test), new(["shifts"], "", ComparedGroup.Entries(shifts))]);
    }

    private static ComparedMember Move(Move move) =>
        new(["move", move.Weight], $"move of {move.Weight}", ComparedNumber.Typed(move.Distance, Quantity.RoughLength));

    private static ComparedMember? Reading(Device device, HeelReading? reading)
    {
        if (reading is null)
        {
            return null;
        }

        string key = device.Kind switch { DeviceKind.Pendulum => "deflection", DeviceKind.UTube => "level", _ => "angle" };
        ComparedMember value = ComparedMember.Keyed(key, ComparedNumber.Typed(reading.Value, Quantity.OfSymbol(device.Unit)));
        ComparedMember[] excluded = reading.Excluded is { } reason ? [ComparedMember.Keyed("exclude", new ComparedText(reason))] : [];
        return new ComparedMember(["device", device.Name], device.Name, ComparedGroup.Fields([value, .. excluded]));
    }
}
