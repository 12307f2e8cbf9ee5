using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Inclining;

/// <summary>Reads a record's <c>draughts</c> and <c>freeboards</c>.</summary>
internal static class WaterlineReader
{
    /// <summary>The bounds of a reading: deeper than any ship, yet tight enough to catch millimetres or centimetres.</summary>
    private static readonly Bounds Metres = new(-50, 50, "in metres, up to 50");

    private static readonly Bounds Breadth = new(0, 150, "in metres, from 0 to 150");

    private enum Datum
    {
        Baseline,
        Keel,
    }

    public static IReadOnlyList<WaterlineReading> Read(YamlValue root, ReadContext context, Vessel vessel)
    {
        if (!root["freeboards"].IsGiven)
        {
            root["draughts"].Required("the readings at two stations or more, or give `freeboards`");
        }

        WaterlineReading[] readings =
        [
            .. root["draughts"].List().Select(station => Draughts(station, context, vessel)),
            .. root["freeboards"].List().Select(station => Station(station, X(station, context.Axes)) with
            {
                IsFreeboard = true,
                Datum = station["deck"].Required("the height above the baseline of the edge that was measured from").Number(Metres) ?? 0,
            }),
        ];
        if (readings.Length > 0 && readings.All(reading => reading.Breadth == 0) && readings.Any(reading => reading.Difference != 0))
        {
            context.Diagnostics.Error(
                readings[0].Source,
                "port and starboard differ, but no station has a `breadth`, so her list cannot be found",
                "add `breadth:` with the metres between the two readings");
        }

        return readings;
    }

    private static WaterlineReading Draughts(YamlValue station, ReadContext context, Vessel vessel)
    {
        if (!station["mark"].IsGiven)
        {
            double x = X(station, context.Axes);
            bool toKeel = station["datum"].Choice<Datum>() == Datum.Keel;
            if (toKeel && (vessel.Dimensions.KeelThickness ?? vessel.Dimensions.RakeOfKeel) is null)
            {
                station["datum"].Error(
                    "nothing says where her keel is", "give `keel_thickness` in `dimensions`, or 0, and any `rake_of_keel`");
            }

            return Station(station, x) with { Datum = toKeel ? -vessel.Dimensions.KeelBelowBaseline(x) : 0 };
        }

        foreach (YamlValue other in new[] { station["x"], station["datum"] }.Where(other => other.IsGiven))
        {
            other.Error($"`{other.Key}` is given as well as `mark`, which has its own", "keep one of them");
        }

        string? name = station["mark"].NameAmong([.. vessel.DraughtMarks.Select(mark => mark.Name)]);
        DraughtMark? known = vessel.DraughtMarks.FirstOrDefault(mark => mark.Name == name);
        return Station(station, known?.X ?? 0) with { Datum = -known?.ZeroBelowBaseline ?? 0 };
    }

    private static double X(YamlValue station, Axes axes) => axes.X(station["x"].Required("its fore-and-aft position").Number() ?? 0);

    private static WaterlineReading Station(YamlValue station, double x)
    {
        (double? port, double? starboard) = (
            station["port"].Required("the reading in metres").Number(Metres),
            station["starboard"].Required("the reading in metres").Number(Metres));
        return new WaterlineReading(x, port ?? starboard ?? 0, starboard ?? port ?? 0)
        {
            Breadth = station["breadth"].Number(Breadth) ?? 0,
            Source = station.Source with { Column = 0 },
        };
    }
}
