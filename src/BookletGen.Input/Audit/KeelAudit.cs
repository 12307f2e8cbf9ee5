using BookletGen.Input.Yaml;

namespace BookletGen.Input.Audit;

/// <summary>Tests that the weight of a lifting keel goes where the keel does.</summary>
internal static class KeelAudit
{
    /// <summary>Checks the configurations, as written and as read, against the first, for which the lightship is given.</summary>
    public static void Check(IReadOnlyList<YamlValue> listed, IReadOnlyList<StatedConfiguration> read)
    {
        foreach ((YamlValue value, StatedConfiguration configuration) in listed.Zip(read).Skip(1))
        {
            if (configuration.Keel is not { } keel || keel == (read[0].Keel ?? KeelPosition.Down))
            {
                continue;
            }

            double rise = configuration.Shifts.Sum(shift => shift.Mass * (shift.To.Z - shift.From.Z));
            if (keel == KeelPosition.Up && !value["shifts"].IsGiven)
            {
                value.Diagnostics.WarnOfData(
                    value["keel"].Source, $"her keel is up in '{configuration.Name}', but its weight stays down",
                    "move its weight with `shifts`, or write `shifts: []` for a board of no weight to speak of");
            }
            else if (configuration.Shifts.Count > 0 && (keel == KeelPosition.Up ? rise <= 0 : rise >= 0))
            {
                value.Diagnostics.WarnOfData(
                    value["shifts"].Source,
                    $"her keel is {(keel == KeelPosition.Up ? "up" : "down")} in '{configuration.Name}', but its `shifts` do not "
                    + $"{(keel == KeelPosition.Up ? "raise" : "lower")} her centre of gravity",
                    "check `from` and `to`: heights are above the baseline, and negative below it");
            }
        }
    }
}
