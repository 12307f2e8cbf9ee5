using BookletGen.Input.Yaml;

namespace BookletGen.Input.Hulls;

/// <summary>Reads <c>ranges</c> in a <c>hull</c>: each a list, or <c>{from, to, step}</c>.</summary>
internal static class RangesReader
{
    public const int MostRows = 400;
    public const int MostTrims = 25;
    public const int MostHeels = 181;

    public static TableRanges Read(YamlValue hull, Axes axes, TableRanges? inherited = null)
    {
        YamlValue ranges = hull["ranges"];
        double[]? heels = Values(ranges["heels"], Bounds.Between(0, 180), MostHeels)?.Append(0).Distinct().Order().ToArray();
        if (heels is [_])
        {
            ranges["heels"].Error("`heels` has no heel but 0°", "give the heels of the cross curves, up to 180°");
        }

        return new TableRanges
        {
            Draughts = Values(ranges["draughts"], Bounds.Any, MostRows) ?? inherited?.Draughts,
            Displacements = Values(ranges["displacements"], Bounds.Positive, MostRows) ?? inherited?.Displacements,
            Trims = Values(ranges["trims"], Bounds.Any, MostTrims)?.Select(axes.Trim).Order().ToArray() ?? inherited?.Trims,
            Heels = heels is [_, _, ..] ? [.. heels.Select(Angle.FromDegrees)] : inherited?.Heels,
            Kg = ranges["kg"].Number() ?? inherited?.Kg,
            Source = ranges.Source,
        };
    }

    private static double[]? Values(YamlValue range, Bounds bounds, int most)
    {
        double[]? values = range.IsMap
            ? Stepped(range, bounds, most)
            : [.. range.OneOrMore().Select(item => item.Number(bounds)).OfType<double>().Distinct().Order()];
        if (values?.Length > most)
        {
            range.Error($"`{range.Key}` has more than {most} values", "use a longer step");
            return null;
        }

        return values is [] ? null : values;
    }

    private static double[]? Stepped(YamlValue range, Bounds bounds, int most)
    {
        if ((range["from"].Required("the first value").Number(bounds), range["to"].Required("the last value").Number(bounds),
            range["step"].Required("the step between values").Number(Bounds.Positive)) is not ({ } from, { } to, { } step))
        {
            return null;
        }

        (double least, double greatest) = Interval.Between(from, to);
        IEnumerable<double> steps = Steps.Within(0, greatest - least, step).Take(most + 1).Select(run => least + run);
        return [.. steps.Append(greatest).Select(value => Math.Round(value, 9) + 0.0).Distinct()];
    }
}
