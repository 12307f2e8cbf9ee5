namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>A heeling lever of the annexes, in metres: a constant level, and the effect of a rise of G as passengers stand up.</summary>
internal readonly record struct AnnexLever(double Level, double Rise = 0)
{
    /// <summary>The notes on a finding whose lever is not known for want of an input.</summary>
    public const string NoWind = "no `wind_speed` is given", NoTurn = "no `turn` is given";

    public static AnnexLever operator +(AnnexLever a, AnnexLever b) => new(a.Level + b.Level, a.Rise + b.Rise);

    /// <summary>Returns the crowding lever PL: zero for a cargo craft, and null if the passengers' places are not known.</summary>
    public static AnnexLever? OfCrowd(HighSpeedCraft craft, Side side, double displacement, Working? working = null)
    {
        if (!craft.CarriesPassengers)
        {
            working?.Formula("Crowding lever", "PL", "none on a cargo craft", 0, Quantity.HeelingLever);
            return default(AnnexLever);
        }

        if (craft.Crowds?[side] is not { } crowd)
        {
            return null;
        }

        var lever = new AnnexLever(crowd.Moment / displacement, crowd.Rise / displacement);
        working?.Input("Moment of the crowded passengers", "M~p~", crowd.Moment, Quantity.Moment)
            .Displacement(displacement)
            .Formula("Crowding lever", "PL", "M~p~ / Δ", lever.Level, Quantity.HeelingLever);
        if (lever.Rise != 0)
        {
            working?.Input("Vertical moment that they add", "M~z~", crowd.Rise, Quantity.Moment)
                .Formula("Rise of G", "δ", "M~z~ / Δ; PL gains δ × sin θ with heel", lever.Rise, Quantity.HeelingLever);
        }

        return lever;
    }

    /// <summary>Returns the pressure of the craft's worst wind in pascals, from an annex's pressure at 26 m/s; null with no wind.</summary>
    public static double? WindPressure(HighSpeedCraft craft, double stated, Working? working)
    {
        if (craft.Pressure(stated) is not { } pascals)
        {
            return null;
        }

        working?.Input("Worst intended wind", "V~w~", craft.WindSpeed!.Value, Quantity.FormulaSpeed)
            .Formula("Wind pressure", "P", $"{stated} × (V~w~ / 26)²", pascals, Quantity.WindPressure);
        return pascals;
    }

    public double At(Angle heel) => Rise == 0 ? Level : Level + (Rise * heel.Sin);

    /// <summary>Returns this lever acting on a GZ curve, under the symbol that the working gives it.</summary>
    public UnderLever On(GzCurve curve, Angle rest, string symbol = "HL") => new(curve, rest, At, symbol);

    /// <summary>Returns A2: the area above this lever through a roll from rest, or to downflooding or the second crossing.</summary>
    public Reading AreaAbove(GzCurve curve, Angle rest, Angle roll, Angle flooding, string symbol = "HL", Working? working = null)
    {
        working?.Input("Angle of roll", "θ~r~", roll.Degrees, Quantity.Heel);
        return On(curve, rest, symbol).AreaAbove(from => Angle.Min(from + roll, flooding), "θ~0~ + θ~r~, or downflooding", working);
    }
}
