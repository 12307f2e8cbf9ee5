using System.Text.Json;

namespace BookletGen.Review.Trees;

/// <summary>
/// Reads a label from a key of the user's files or of results.json, and a quantity from a key of results.json. Results may come from any
/// version of the program, so an unknown key is still compared, under its own words and to three decimals.
/// </summary>
internal static class Vocabulary
{
    private static readonly HashSet<string> Initials =
    [
        "lcg", "tcg", "vcg", "kg", "gm", "gz", "kn", "fsm", "lcb", "lcf", "vcb", "kmt", "kml", "mct", "tpc", "lbp", "loa", "lwl", "sg",
        "hsc", "irs", "gl",
    ];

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
        ["tp1332"] = "TP 1332",
    };

    /// <summary>The quantity that the last word of a key stands for, where that word is a unit.</summary>
    private static readonly Dictionary<string, Quantity> Endings = new()
    {
        ["kg"] = Quantity.Kilograms,
        ["mm"] = Quantity.Millimetres,
        ["kw"] = Quantity.Kilowatts,
        ["kn"] = Quantity.Speed,
        ["hp"] = Quantity.Horsepower,
        ["litres"] = Quantity.Litres,
        ["knm"] = Quantity.RightingMoment,
        ["pa"] = Quantity.Pressure,
        ["ms"] = Quantity.MetresPerSecond,
    };

    /// <summary>The quantities of results. The first row that has a word of the key decides.</summary>
    private static readonly (Quantity Quantity, string[] Words)[] ResultWords =
    [
        (Quantity.Factor, ["ratio", "share"]),
        (Quantity.Heel, ["angle", "heel", "list", "degrees", "range"]),
        (Quantity.Speed, ["speed"]),
        (Quantity.Moment, ["fsm", "moment"]),
        (Quantity.Mass, ["mass", "displacement"]),
        (Quantity.Volume, ["volume"]),
        (Quantity.Density, ["density", "sg"]),
        (Quantity.Area, ["area"]),
        (Quantity.Length, ["lcg", "tcg", "vcg", "kg", "gm", "gz", "kmt", "x", "draught", "trim", "freeboard", "lever"]),
        (Quantity.Length, ["length", "breadth", "beam", "width", "height", "depth"]),
        (Quantity.Count, ["persons", "passengers"]),
    ];

    /// <summary>Returns the words of a key or a Pascal-case name, without any last word that is only its unit.</summary>
    public static string Label(string key)
    {
        string[] words = WordsOf(key);
        string[] shown = UnitAtEnd(words) is null ? words : words[..^1];
        return Labels.GetValueOrDefault(string.Join('_', words))
            ?? string.Join(' ', shown.Select(word => Initials.Contains(word) ? word.ToUpperInvariant() : word));
    }

    /// <summary>Returns the quantity of the figure under a key of results.json.</summary>
    public static Quantity QuantityOf(string resultKey)
    {
        string[] words = WordsOf(resultKey);
        bool isAreaUnderCurve = words is ["area"] or ["area", "a" or "b" or [>= '0' and <= '9', ..], ..];
        return UnitAtEnd(words)
            ?? (isAreaUnderCurve ? Quantity.LeverArea : ResultWords.FirstOrDefault(row => row.Words.Intersect(words).Any()).Quantity)
            ?? Quantity.Factor;
    }

    /// <summary>Returns a criterion's quantity as a comparison shows it, where a ratio has no unit.</summary>
    public static Quantity Shown(Quantity quantity) => quantity == Quantity.Ratio ? Quantity.Factor.To(quantity.Decimals) : quantity;

    /// <summary>Returns the sign or symbol that follows a figure in running text.</summary>
    public static string UnitOf(Quantity quantity) => quantity.Printed.Sign ?? quantity.Symbol;

    /// <summary>Capitalises the first word, unless it holds a digit and so is an id, such as that of a rule set.</summary>
    public static string Capitalised(string words) =>
        words.Length == 0 || words.Split(' ')[0].Any(char.IsDigit) ? words : char.ToUpperInvariant(words[0]) + words[1..];

    private static Quantity? UnitAtEnd(string[] words) =>
        words is [.., not ("by" or "fluid" or "max"), var last] ? Endings.GetValueOrDefault(last) : null;

    private static string[] WordsOf(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name).Split('_');
}
