using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Inclining;

/// <summary>Reads an inclining record. The test that it returns is sound only if no error was reported.</summary>
internal static class IncliningReader
{
    /// <summary>The most shifts and devices: far above any real test, and few enough for a workbook formula to name.</summary>
    private const int MostShifts = 100, MostDevices = 12;

    private static readonly Bounds Length = new(0.1, 100, "in metres, from 0.1 to 100");

    /// <summary>Each kind of device: the key that lists them, and the key of a shift that holds their readings.</summary>
    private static readonly (DeviceKind Kind, string List, string Readings)[] Kinds =
    [
        (DeviceKind.Pendulum, "pendulums", "deflections"),
        (DeviceKind.UTube, "u_tubes", "levels"),
        (DeviceKind.Inclinometer, "inclinometers", "angles"),
    ];

    public static IncliningTest Read(YamlValue root, ReadContext context, Vessel vessel)
    {
        YamlValue weights = root["weights"].Required("each inclining weight's id, mass and starting place");
        Measurements.RejectRepeats(weights.List().Select(weight => weight["id"]), "a weight");
        StatedSurvey survey = SurveyReader.Read(root, context, vessel) with { Weights = SurveyReader.Solids(weights, "id", context.Axes) };
        string[] ids = [.. weights.List().Select(weight => weight["id"].Text()).OfType<string>()];

        (Device Device, string? Excluded)[] devices = Devices(root);
        IReadOnlyList<YamlValue> shifts = root["shifts"].List();
        if (shifts.Count is 0 or > MostShifts)
        {
            root["shifts"].Error(
                shifts.Count == 0 ? "there are no shifts, so her KG cannot be found" : $"there are more than {MostShifts} shifts",
                "list each one under `shifts`; a record of draughts alone is named by `lightweight_check`, not `inclining`");
        }

        return new IncliningTest(
            survey,
            [.. devices.Select(each => each.Device)],
            [
                .. shifts.Select(shift => new IncliningShift(
                    Moves(shift["move"], ids, survey.Weights, context.Axes), Readings(shift, devices, context.Axes))
                {
                    Source = shift.Source with { Column = 0 },
                }),
            ])
        {
            Method = root["method"].Choice<WorkUpMethod>() ?? WorkUpMethod.Classical,
        };
    }

    private static (Device Device, string? Excluded)[] Devices(YamlValue root)
    {
        (DeviceKind Kind, YamlValue Value)[] listed =
            [.. Kinds.SelectMany(kind => root[kind.List].List().Select(value => (kind.Kind, value)))];
        if (listed.Length is 0 or > MostDevices)
        {
            root["pendulums"].Error(
                listed.Length == 0 ? "there is nothing that her heel was read on" : $"there are more than {MostDevices} devices",
                "list the `pendulums`, each with its `name` and `length`, and any `u_tubes` or `inclinometers`");
        }

        Measurements.RejectRepeats(listed.Select(each => each.Value["name"]), "a device named");
        return
        [
            .. listed.Select(each => (
                new Device(
                    each.Value["name"].Required("what it is called").Text() ?? "",
                    each.Kind,
                    each.Kind == DeviceKind.Inclinometer
                        ? null
                        : each.Value["length"].Required("its length in metres").Number(Length) ?? Length.Greatest)
                {
                    Source = each.Value.Source with { Column = 0 },
                },
                Reason(each.Value["exclude"]))),
        ];
    }

    private static Move[] Moves(YamlValue map, string[] ids, IReadOnlyList<LoadItem> weights, Axes axes)
    {
        var moves = new List<Move>();
        foreach (YamlValue entry in map.Required("the weight and the metres that it went, such as {W1: 6.4}, or {} for none").Entries())
        {
            string? id = Named(entry, ids, "weight");
            if (entry.Required("the metres that it went").Number() is { } metres && weights.FirstOrDefault(w => w.Name == id) is { } weight)
            {
                moves.Add(new Move(weight.Name, weight.Weight.Mass, axes.Y(metres)));
            }
        }

        return [.. moves];
    }

    private static HeelReading?[] Readings(YamlValue shift, (Device Device, string? Excluded)[] devices, Axes axes)
    {
        YamlValue exclude = shift["exclude"];
        string? whole = exclude.IsMap ? null : Reason(exclude);
        var reasons = new Dictionary<string, string?>();
        foreach (YamlValue entry in exclude.IsMap ? exclude.Entries() : [])
        {
            reasons[Named(entry, [.. devices.Select(each => each.Device.Name)], "device") ?? ""] = Reason(entry.Required("the reason"));
        }

        var readings = new List<HeelReading?>();
        foreach ((DeviceKind kind, string list, string key) in Kinds)
        {
            (Device Device, string? Excluded)[] these = [.. devices.Where(each => each.Device.Kind == kind)];
            IReadOnlyList<YamlValue> values =
                (these.Length > 0 ? shift[key].Required($"a reading for each of the `{list}`") : shift[key]).OneOrMore();
            if (shift[key].IsGiven && values.Count != these.Length && devices.Length > 0)
            {
                shift[key].Error(
                    $"`{key}` has {values.Count} for {these.Length} `{list}`",
                    "give one for each, in their order, with decimal points; write ~ for one that was not read");
            }

            foreach ((int n, (Device device, string? excluded)) in these.Index())
            {
                double most = device.Reading(1);
                var bounds = new Bounds(-most, most, $"in {device.Unit}, and less than 45° of heel");
                readings.Add(values.ElementAtOrDefault(n)?.Number(bounds) is { } value
                    ? new HeelReading(axes.Y(value), reasons.GetValueOrDefault(device.Name) ?? whole ?? excluded)
                    : null);
            }
        }

        return [.. readings];
    }

    /// <summary>The known name that an entry's key stands for, in any letter case.</summary>
    private static string? Named(YamlValue entry, string[] known, string what)
    {
        string? name = known.FirstOrDefault(name => string.Equals(name, entry.Key, StringComparison.OrdinalIgnoreCase));
        if (name is null && known.Length > 0)
        {
            entry.Error($"there is no {what} '{entry.Key}'", Spelling.Suggest(entry.Key, known));
        }

        return name;
    }

    private static string? Reason(YamlValue exclude)
    {
        string? reason = exclude.Text();
        if (exclude is { IsGiven: true, IsList: false, IsMap: false }
            && reason?.ToUpperInvariant() is null or "YES" or "TRUE" or "NO" or "FALSE")
        {
            exclude.Error(
                "a reading can be excluded only with a reason", "say what happened, as the report will print it; or remove `exclude`");
        }

        return reason;
    }
}
