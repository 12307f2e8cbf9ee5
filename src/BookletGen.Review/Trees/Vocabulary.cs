using System.Text.Json;

namespace BookletGen.Review.Trees;

/// <summary>
/// Reads a label, a unit and a precision from the name of a property or of a key in results.json. A name that is not known here
/// is still compared, under its own words and to three decimals.
/// </summary>
internal static class Vocabulary
{
    private static readonly HashSet<string> Initials =
        ["lcg", "tcg", "vcg", "kg", "gm", "gz", "kn", "fsm", "lcb", "lcf", "vcb", "kmt", "kml", "mct", "tpc", "lbp", "loa", "sg", "hsc"];

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["vcg_fluid"] = "fluid KG",
        ["gm_fluid"] = "fluid GM",
        ["kg_max"] = "KGmax",
        ["kg_min"] = "least KG",
        ["kg_max_at_point"] = "KGmax before it is lowered",
        ["kg_max_is_provisional"] = "KGmax is provisional",
        ["kg_max_is_not_assessed"] = "KGmax is not assessed",
        ["displacement_min"] = "least displacement",
        ["displacement_max"] = "greatest displacement",
        ["level_displacement_max"] = "greatest displacement at level trim",
        ["trim_min"] = "least trim by the stern",
        ["trim_max"] = "greatest trim by the stern",
        ["draught_max"] = "greatest draught",
        ["passengers_max"] = "most passengers",
        ["wind_speed_max"] = "greatest wind",
        ["wave_height_max"] = "greatest wave height",
        ["max_gz"] = "greatest GZ",
        ["angle_of_max_gz"] = "angle of greatest GZ",
        ["draught_fwd"] = "draught forward",
        ["area_0_30"] = "area to 30°",
        ["area_0_40"] = "area to 40°",
        ["area_30_40"] = "area from 30° to 40°",
        ["issue"] = "booklet",
        ["tp"] = "TP 1332",
        ["earlier"] = "earlier revisions",
        ["fills"] = "tanks",
        ["immersion"] = "immersion angles",
        ["calibration"] = "sounding table",
    };

    /// <summary>The last word of a name, where it gives the unit; to the places of a small craft's calculation sheets.</summary>
    private static readonly Dictionary<string, (string Unit, int Decimals)> Endings = new()
    {
        ["kg"] = ("kg", Quantity.Kilograms.Decimals),
        ["mm"] = ("mm", Quantity.Millimetres.Decimals),
        ["kw"] = ("kW", Quantity.Kilowatts.Decimals),
        ["kn"] = ("kn", 1),
        ["hp"] = ("hp", Quantity.Horsepower.Decimals),
        ["litres"] = ("litres", Quantity.Litres.Decimals),
    };

    /// <summary>The first that has a word of the name decides. No decimals stands for those of a mass.</summary>
    private static readonly (string[] Words, string Unit, int? Decimals)[] Quantities =
    [
        (["ratio", "share"], "", 3),
        (["angle", "heel", "list", "degrees", "range"], "°", 1),
        (["speed"], "kn", 1),
        (["fsm", "moment"], "t·m", null),
        (["mass", "displacement"], "t", null),
        (["volume"], "m³", 3),
        (["inertia"], "m⁴", 3),
        (["density", "sg"], "t/m³", 3),
        (["fill"], "%", 1),
        (["area"], "m²", 3),
        (["lcg", "tcg", "vcg", "kg", "gm", "gz", "lcb", "lcf", "vcb", "kmt", "kml"], "m", 3),
        (["lbp", "loa", "beam", "depth", "draught", "trim"], "m", 3),
        (["x", "y", "z", "length", "breadth", "width", "height", "freeboard", "sounding", "lever", "distance", "thickness"], "m", 3),
        (["structure"], "m", 3),
        (["persons", "passengers"], "", 0),
    ];

    public static string Label(string name)
    {
        string[] words = WordsOf(name);
        return Labels.GetValueOrDefault(string.Join('_', words))
            ?? string.Join(
                ' ',
                (Ending(words) is null ? words : words[..^1]).Select(word => Initials.Contains(word) ? word.ToUpperInvariant() : word));
    }

    /// <param name="name">In snake case or Pascal case.</param>
    /// <param name="massDecimals">Of this vessel's masses.</param>
    public static (string Unit, int Decimals) Measure(string name, int massDecimals)
    {
        string[] words = WordsOf(name);
        var known = Quantities.FirstOrDefault(quantity => quantity.Words.Intersect(words).Any(), ([], "", 3));
        return Ending(words) ?? (name == "area" || words is ["area", "a" or "b" or [>= '0' and <= '9', ..], ..]
            ? ("m·rad", 4)
            : (known.Unit, known.Decimals ?? massDecimals));
    }

    /// <summary>The unit and precision of a criterion's figures, from the symbol that results.json gives.</summary>
    public static (string Unit, int Decimals) OfUnit(string symbol) => symbol switch
    {
        "deg" => ("°", 1),
        "m·rad" => (symbol, 4),
        "ratio" => ("", 2),
        "%" => (symbol, 2),
        "persons" => (symbol, 0),
        _ => (symbol, Endings.TryGetValue(symbol.ToLowerInvariant(), out var known) ? known.Decimals : 3),
    };

    /// <summary>An id, such as that of a rule set, is left as it is.</summary>
    public static string Capitalised(string words) =>
        words.Length == 0 || words.Split(' ')[0].Any(char.IsDigit) ? words : char.ToUpperInvariant(words[0]) + words[1..];

    private static (string Unit, int Decimals)? Ending(string[] words) =>
        words is [.., not ("by" or "fluid" or "max"), var last] && Endings.TryGetValue(last, out var unit) ? unit : null;

    private static string[] WordsOf(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name).Split('_');
}
