namespace BookletGen.Stability.Quantities;

/// <summary>A kind of figure, with its unit and printed precision. The static members are the one table of units and precisions.</summary>
/// <param name="Symbol">The unit that calculations and results.json use.</param>
/// <param name="Decimals">How many decimal places are printed.</param>
[NotInput]
internal sealed record Quantity(string Symbol, int Decimals)
{
    public static Quantity Length { get; } = new("m", 3) { Printed = new("m", "metres") };

    /// <summary>A length for which centimetres are enough, such as a spar or the bounds of a space.</summary>
    public static Quantity RoughLength { get; } = Length.To(2);

    /// <summary>A length that is calculated in metres and printed in millimetres.</summary>
    public static Quantity SmallLength { get; } = new("m", 0) { Printed = new("mm", "millimetres", 1000) };

    public static Quantity WaveHeight { get; } = Length.To(1);

    /// <summary>A length to a tenth of a millimetre, such as a standard error.</summary>
    public static Quantity FineLength { get; } = Length.To(4);

    public static Quantity HeelingLever { get; } = FineLength;

    public static Quantity Area { get; } = new("m²", 3);

    /// <summary>An area of sail, windage or deck.</summary>
    public static Quantity WindArea { get; } = Area.To(1);

    public static Quantity Volume { get; } = new("m³", 3);

    /// <summary>The second moment of a free surface.</summary>
    public static Quantity Inertia { get; } = new("m⁴", 3);

    public static Quantity Mass { get; } = new("t", 3) { Printed = new("t", "tonnes") };

    public static Quantity RoughMass { get; } = Mass.To(2);

    public static Quantity Moment { get; } = new("t·m", 3);

    public static Quantity RoughMoment { get; } = Moment.To(2);

    /// <summary>The mass that sinks the vessel by a unit of draught (TPC).</summary>
    public static Quantity MassToImmerse { get; } = new("t/cm", 3);

    /// <summary>The moment that changes the trim by one unit (MCT).</summary>
    public static Quantity MomentToTrim { get; } = new("t·m/cm", 3);

    public static Quantity Density { get; } = new("t/m³", 3);

    public static Quantity MeasuredDensity { get; } = Density.To(4);

    public static Quantity Heel { get; } = new("deg", 1) { Printed = new("deg", "degrees") { Sign = "°" } };

    public static Quantity WholeHeel { get; } = Heel.To(0);

    /// <summary>A heel that is measured in a test.</summary>
    public static Quantity FineHeel { get; } = Heel.To(2);

    public static Quantity LeverArea { get; } = new("m·rad", 4);

    public static Quantity Speed { get; } = new("kn", 1) { Printed = new("kn", "knots") };

    public static Quantity WholeSpeed { get; } = Speed.To(0);

    public static Quantity MetresPerSecond { get; } = new("m/s", 1);

    /// <summary>A speed that a formula squares, printed finely enough to check the result.</summary>
    public static Quantity FormulaSpeed { get; } = MetresPerSecond.To(3);

    public static Quantity Pressure { get; } = new("Pa", 0);

    public static Quantity WindPressure { get; } = Pressure.To(1);

    /// <summary>A wind pressure as the weight that it puts on an area.</summary>
    public static Quantity WindLoad { get; } = new("kg/m²", 1);

    /// <summary>A righting moment as force times lever.</summary>
    public static Quantity RightingMoment { get; } = new("kN·m", 0);

    /// <summary>A heeling moment as force times lever.</summary>
    public static Quantity ForceMoment { get; } = RightingMoment.To(2);

    public static Quantity Seconds { get; } = new("s", 2);

    public static Quantity Minutes { get; } = new("min", 1);

    public static Quantity Hours { get; } = new("h", 1);

    // The small craft rules write their formulas in the next six units.
    public static Quantity Kilograms { get; } = new("kg", 1);

    public static Quantity Millimetres { get; } = new("mm", 1);

    public static Quantity Kilowatts { get; } = new("kW", 2);

    public static Quantity Horsepower { get; } = new("hp", 2);

    public static Quantity Litres { get; } = new("litres", 1);

    public static Quantity MaterialDensity { get; } = new("kg/m³", 1);

    public static Quantity WholeMillimetres { get; } = Millimetres.To(0);

    public static Quantity BoatArea { get; } = Area.To(4);

    public static Quantity BoatVolume { get; } = Volume.To(4);

    public static Quantity Persons { get; } = new("persons", 0);

    public static Quantity Percent { get; } = new("%", 1);

    public static Quantity FinePercent { get; } = Percent.To(2);

    public static Quantity Ratio { get; } = new("ratio", 2);

    /// <summary>A coefficient or other figure with no unit.</summary>
    public static Quantity Factor { get; } = new("", 3);

    public static Quantity FineFactor { get; } = Factor.To(4);

    /// <summary>A share of a whole, or of the way between two rows of a table.</summary>
    public static Quantity Fraction { get; } = Factor.To(4);

    public static Quantity Tangent { get; } = Factor.To(5);

    /// <summary>A whole number of things, or a row's number.</summary>
    public static Quantity Count { get; } = new("", 0);

    /// <summary>The quantity of a declaration, which has no figure.</summary>
    public static Quantity None { get; } = new("", 0);

    /// <summary>The unit that documents show. Every printed figure is converted to this unit first and rounded afterwards.</summary>
    public PrintedUnit Printed { get; init; } = new(Symbol, Symbol);

    /// <summary>Returns the quantity that a unit's symbol in results.json stands for. An unknown unit gets three decimals.</summary>
    public static Quantity OfSymbol(string symbol)
    {
        Quantity[] known =
        [
            Length, Area, Volume, Mass, Moment, Heel, LeverArea, Speed, Kilograms, Millimetres, Kilowatts, Horsepower, Litres, Persons,
            FinePercent, Ratio, MomentToTrim,
        ];
        return known.FirstOrDefault(quantity => quantity.Symbol == symbol) ?? new Quantity(symbol, 3);
    }

    /// <summary>Returns this quantity printed to another number of decimal places.</summary>
    public Quantity To(int decimals) => this with { Decimals = decimals };
}

/// <summary>The unit in which documents show a quantity.</summary>
/// <param name="Symbol">The short form, for a column or a row: "kn".</param>
/// <param name="Name">The word, for a sentence or an axis: "knots".</param>
/// <param name="Factor">How many printed units make one calculated unit.</param>
internal sealed record PrintedUnit(string Symbol, string Name, double Factor = 1)
{
    /// <summary>The sign that follows a figure with no space, such as "°"; null if the unit has no such sign.</summary>
    public string? Sign { get; init; }
}

/// <summary>The quantities whose precision suits a vessel's size throughout her booklet. Decimals is that of her masses.</summary>
internal sealed record SizedQuantities(int Decimals)
{
    public Quantity Mass => Quantity.Mass.To(Decimals);

    public Quantity Moment => Quantity.Moment.To(Decimals);

    public Quantity Volume => Quantity.Volume.To(Decimals);

    public Quantity Area => Quantity.Area.To(Decimals);

    public Quantity MassToImmerse => Quantity.MassToImmerse.To(Decimals + 1);

    public Quantity MomentToTrim => Quantity.MomentToTrim.To(Decimals + 1);

    /// <summary>The sized quantities with one more decimal place, for small figures that others are worked from.</summary>
    public SizedQuantities Fine => new(Decimals + 1);

    /// <summary>Returns the precisions that suit a lightship mass in tonnes, which is null if the vessel has none.</summary>
    public static SizedQuantities For(double? lightship) => new(lightship switch { null or < 20 => 3, < 2000 => 2, _ => 1 });
}
