using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>conditions</c>, and the vessel's own <c>free_surface</c> that they inherit.</summary>
internal static class ConditionsReader
{
    public static IReadOnlyList<Condition> Read(YamlValue root, Axes axes, IReadOnlyList<StatedTank>? tanks, bool hasHull)
    {
        FreeSurfaceMethod? Method(YamlValue value)
        {
            FreeSurfaceMethod? method = value.Choice<FreeSurfaceMethod>();
            if (method == FreeSurfaceMethod.Shift && tanks?.FirstOrDefault(tank => !hasHull || tank.Bounds is null) is { } shapeless)
            {
                value.Error(
                    $"`free_surface: shift` needs the shape of tank {shapeless.Id}",
                    "give a hull model and each tank's box, or use `actual`");
            }

            return method;
        }

        FreeSurfaceMethod usual = Method(root["free_surface"]) ?? FreeSurfaceMethod.Maximum;
        IReadOnlyList<YamlValue> list = root["conditions"].List();
        Measurements.RejectRepeats(list.Select(value => value["name"]), "a condition named");
        return
        [
            .. list.Select(value =>
            {
                string name = value["name"].Required("what the condition is called").Text() ?? "";
                IReadOnlyDictionary<string, double> fills = value["tanks"].Fills(tanks);
                return new Condition(name, value["items"].LoadItems(axes), fills)
                {
                    PressedUp = PressedUp(value["pressed_up"], tanks, fills),
                    FreeSurface = Method(value["free_surface"]) ?? usual,
                    Kind = value["kind"].Choice<ConditionKind>() ?? KindOf(name),
                    Icing = Icing(value["icing"], root),
                    Source = value.Source with { Column = 0 },
                };
            }),
        ];
    }

    private static string[] PressedUp(YamlValue list, IReadOnlyList<StatedTank>? tanks, IReadOnlyDictionary<string, double> fills)
    {
        var ids = new List<string>();
        foreach (YamlValue value in list.OneOrMore())
        {
            if (tanks is null || value.NameAmong([.. tanks.Select(tank => tank.Id)]) is not { } id)
            {
                continue;
            }

            if (fills.GetValueOrDefault(id) is < TankLoad.PressedUp and var fill)
            {
                value.Error(
                    $"tank {id} is declared pressed up, but is {fill:0.#} % full",
                    $"fill it to {TankLoad.PressedUp} % or more, or take it out of `pressed_up`");
            }

            ids.Add(id);
        }

        return [.. ids.Distinct()];
    }

    private static double Icing(YamlValue value, YamlValue root)
    {
        double severity = value.Number(new Bounds(0, 10, "a multiple of the standard allowance, such as 1")) ?? 0;
        if (severity > 0 && !(root["exposed_decks"].IsGiven && root["windage"].IsGiven))
        {
            value.Error("ice cannot be worked out without the areas that it forms on", "give the vessel `exposed_decks` and `windage`");
        }

        return severity;
    }

    private static ConditionKind KindOf(string name) =>
        (name.Contains("depart", StringComparison.OrdinalIgnoreCase), name.Contains("arriv", StringComparison.OrdinalIgnoreCase)) switch
        {
            (true, false) => ConditionKind.Departure,
            (false, true) => ConditionKind.Arrival,
            _ => ConditionKind.Other,
        };
}
