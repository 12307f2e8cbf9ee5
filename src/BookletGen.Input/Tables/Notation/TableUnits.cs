namespace BookletGen.Input.Tables.Notation;

/// <summary>What a column measures. Longitudinal, Transverse and Trim are lengths that also have an origin or a sign.</summary>
internal enum ColumnQuantity
{
    Text,
    Length,
    Longitudinal,
    Transverse,
    Trim,
    Area,
    Volume,
    Inertia,
    Mass,
    Density,
    Moment,
    MassPerCentimetre,
    MassPerInch,
    MomentPerCentimetre,
    MomentPerInch,
    Angle,
}

/// <summary>The units that a table may use, each as a multiple of the program's own.</summary>
internal static class TableUnits
{
    public const double Foot = 0.3048;

    private const double Inch = 0.0254;
    private const double LongTon = 1.0160469088;
    private const double Pound = 0.00045359237;
    private const double Centimetre = 0.01;

    private static readonly Dictionary<ColumnQuantity, Dictionary<string, double>> Known = Build();

    /// <summary>Returns a unit's conversion factor, ignoring case and punctuation; null if the quantity has no such unit.</summary>
    public static double? Factor(ColumnQuantity quantity, string unit) =>
        unit.Length > 0 && Known[quantity].TryGetValue(Key(unit), out double factor) ? factor : null;

    /// <summary>Returns the conversion factor assumed for a column that names no unit.</summary>
    public static double Usual(ColumnQuantity quantity) => quantity switch
    {
        ColumnQuantity.MassPerInch => LongTon * Centimetre / Inch,
        ColumnQuantity.MomentPerInch => LongTon * Foot * Centimetre / Inch,
        _ => 1,
    };

    public static bool IsAny(string unit) =>
        Key(unit) is var key && (key is "%" or "kn" or "gal" or "gallons" || Known.Values.Any(units => units.ContainsKey(key)));

    /// <summary>Returns whether a unit is just "tons": tonnes in a metric table, but long or short tons in a table with feet.</summary>
    public static bool IsPlainTons(string unit) => Key(unit) is var key && key.Contains("ton", StringComparison.Ordinal)
        && !((string[])["tonne", "long", "short", "metric", "lton"]).Any(kind => key.Contains(kind, StringComparison.Ordinal));

    public static string Examples(ColumnQuantity quantity) => quantity switch
    {
        ColumnQuantity.Area => "m2, cm2, mm2, ft2 or in2",
        ColumnQuantity.Volume => "m3, litres, ft3, US gal or imp gal",
        ColumnQuantity.Inertia => "m4 or ft4",
        ColumnQuantity.Mass => "t, kg, long tons, short tons or lb",
        ColumnQuantity.Density => "t/m3, kg/m3 or lb/ft3",
        ColumnQuantity.Moment => "t.m, kg.m or ft.LT",
        ColumnQuantity.MassPerCentimetre or ColumnQuantity.MassPerInch => "t/cm, kg/cm or LT/in",
        ColumnQuantity.MomentPerCentimetre or ColumnQuantity.MomentPerInch => "t.m/cm, t.m/m, kg.m/cm or ft.LT/in",
        ColumnQuantity.Angle => "deg or rad",
        _ => "m, cm, mm, ft or in",
    };

    private static string Key(string unit) => NormalText.Squash(unit).Replace("per", "", StringComparison.Ordinal);

    private static Dictionary<ColumnQuantity, Dictionary<string, double>> Build()
    {
        Dictionary<string, double> arm = Named(("m metre metres meter meters м", 1), ("ft foot feet '", Foot));
        Dictionary<string, double> length = Merge(
            arm,
            Named(("cm centimetres centimeters см", Centimetre), ("mm millimetres millimeters мм", 0.001), ("in inch inches \"", Inch)));
        Dictionary<string, double> mass = Named(
            ("t te mt tonne tonnes ton tons metricton metrictons т", 1), ("kg kgs kilograms kilogrammes кг", 0.001),
            ("lt lton ltons longton longtons", LongTon), ("st shortton shorttons", 2000 * Pound), ("lb lbs pounds", Pound));
        Dictionary<string, double> Power(int power, string prefixes = "") => Merge(
            [.. prefixes.Split(' ').Select(prefix => length.ToDictionary(
                unit => prefix.Length > 0 ? prefix + unit.Key : unit.Key + power, unit => Math.Pow(unit.Value, power)))]);

        Dictionary<string, double> volume = Merge(Power(3, " cu cubic"), Named(
            ("cbm", 1), ("l lt ltr ltrs litre litres liter liters dm3 л", 0.001), ("usgal usgallons galus", 0.003785411784),
            ("impgal ukgal imialgallons", 0.00454609)));
        Dictionary<string, double> moment = Merge(Join(mass, arm, (m, l) => m * l), Join(arm, mass, (l, m) => m * l));
        Dictionary<string, double> massPer = Join(mass, length, (m, l) => m * Centimetre / l);
        Dictionary<string, double> momentPer = Join(moment, length, (m, l) => m * Centimetre / l);
        Dictionary<string, double> PerInch(Dictionary<string, double> units) =>
            Join(units, Named(("", Inch)), (m, l) => m * Centimetre / l);

        return new Dictionary<ColumnQuantity, Dictionary<string, double>>
        {
            [ColumnQuantity.Text] = [],
            [ColumnQuantity.Length] = length,
            [ColumnQuantity.Longitudinal] = length,
            [ColumnQuantity.Transverse] = length,
            [ColumnQuantity.Trim] = length,
            [ColumnQuantity.Area] = Power(2, " sq square"),
            [ColumnQuantity.Volume] = volume,
            [ColumnQuantity.Inertia] = Power(4),
            [ColumnQuantity.Mass] = mass,
            [ColumnQuantity.Density] = Merge(Join(mass, volume, (m, v) => m / v), Named(("gcm3 gml", 1))),
            [ColumnQuantity.Moment] = moment,
            [ColumnQuantity.MassPerCentimetre] = Merge(mass, massPer),
            [ColumnQuantity.MassPerInch] = Merge(PerInch(mass), massPer),
            [ColumnQuantity.MomentPerCentimetre] = Merge(
                moment.Where(unit => !unit.Key.Contains('f', StringComparison.Ordinal)).ToDictionary(), momentPer),
            [ColumnQuantity.MomentPerInch] = Merge(PerInch(moment), momentPer),
            [ColumnQuantity.Angle] = Named(("° deg degs degr degree degrees град", 1), ("rad radians", 180 / Math.PI)),
        };
    }

    private static Dictionary<string, double> Named(params (string Names, double Factor)[] units) =>
        units.SelectMany(unit => unit.Names.Split(' '), (unit, name) => (name, unit.Factor)).ToDictionary();

    /// <summary>Merges sets of units. Where two share a spelling, the earlier set's factor is kept.</summary>
    private static Dictionary<string, double> Merge(params Dictionary<string, double>[] sets)
    {
        var all = new Dictionary<string, double>(sets.Sum(set => set.Count));
        foreach (Dictionary<string, double> set in sets)
        {
            foreach ((string name, double factor) in set)
            {
                all.TryAdd(name, factor);
            }
        }

        return all;
    }

    /// <summary>Returns every compound of a unit from each of two sets. Thousands are built at start-up, hence the plain loops.</summary>
    private static Dictionary<string, double> Join(
        Dictionary<string, double> a, Dictionary<string, double> b, Func<double, double, double> factor)
    {
        var joined = new Dictionary<string, double>(a.Count * b.Count);
        foreach ((string first, double ofFirst) in a)
        {
            foreach ((string second, double ofSecond) in b)
            {
                joined.TryAdd(first + second, factor(ofFirst, ofSecond));
            }
        }

        return joined;
    }
}
