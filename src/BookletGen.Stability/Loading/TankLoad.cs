namespace BookletGen.Stability.Loading;

/// <summary>The contents of one tank: the fill in per cent, the liquid's weight upright, and its free-surface moment in t·m.</summary>
internal sealed record TankLoad(Tank Tank, double Fill, Weight Weight, double Fsm)
{
    /// <summary>The fill, in per cent, from which a tank is nominally full (IS Code 2008, B 3.1.2).</summary>
    public const double PressedUp = 98;

    /// <summary>Whether the tank's liquid is free to move as she heels.</summary>
    public bool IsSlack { get; init; }

    public double Volume => Tank.Volume * Fill / 100;

    /// <summary>Whether the tank holds less than its sounding table's first row. It gets that row's centre, which is too high.</summary>
    public bool BelowCalibration => Fill > 0 && Tank.Calibration is [var lowest, ..] && Volume < lowest.Volume - Bracket.Slack;

    /// <summary>Returns a tank's contents as sounded, as for an inclining: a nominally full tank has no free surface.</summary>
    public static TankLoad Of(Tank tank, double fill, FreeSurfaceMethod method) =>
        Of(tank, fill, method, isSlack: fill is > 0 and < PressedUp);

    /// <summary>
    /// Returns a tank's contents in a loading condition. A nominally full tank keeps its free surface if it holds cargo (IS Code 2008, B
    /// 3.1.2) or is about to be drawn from (B 3.1.3), unless it is declared pressed up.
    /// </summary>
    public static TankLoad InService(Tank tank, double fill, FreeSurfaceMethod method, bool isPressedUp) =>
        Of(tank, fill, method, isSlack: fill > 0 && (fill < PressedUp || (tank.IsSlackWhenFull && !isPressedUp)));

    /// <summary>The sounding table, closed by the capacity table's figures where it stops short of the full tank.</summary>
    public static IReadOnlyList<TankLevel> Levels(Tank tank) =>
        tank.Calibration is [.., var top] && top.Volume < tank.Volume - Bracket.Slack
            ? [.. tank.Calibration, new TankLevel(top.Sounding, tank.Volume, tank.Centre, tank.GreatestFsm / tank.Sg)]
            : tank.Calibration;

    private static TankLoad Of(Tank tank, double fill, FreeSurfaceMethod method, bool isSlack)
    {
        double volume = tank.Volume * fill / 100;
        var load = new TankLoad(tank, fill, new Weight(volume * tank.Sg, AtLevel(tank, volume).Centre), 0) { IsSlack = isSlack };
        if (!isSlack)
        {
            return load;
        }

        bool takesGreatest = method == FreeSurfaceMethod.Maximum || load.BelowCalibration;
        return load with { Fsm = takesGreatest ? tank.GreatestFsm : AtLevel(tank, tank.Volume * Math.Min(fill, PressedUp) / 100).Fsm };
    }

    private static (Position Centre, double Fsm) AtLevel(Tank tank, double volume)
    {
        if (Levels(tank) is not [var lowest, ..] levels)
        {
            return (tank.Centre, tank.GreatestFsm);
        }

        RowPair<TankLevel> at = Bracket.Find(levels, level => level.Volume, Math.Max(volume, lowest.Volume))
            ?? throw new ArgumentOutOfRangeException(nameof(volume), $"Tank {tank.Id} is more than full.");

        // The row of an empty or a full tank may show no surface, although a flat bottom or top has the whole of it just within.
        bool isBesideEnd = at.Lower.Inertia == 0 || at.Upper.Inertia == 0;
        double inertia = isBesideEnd ? Math.Max(at.Lower.Inertia, at.Upper.Inertia) : at.Interpolate(level => level.Inertia);
        return (at.Lower.Centre + (at.Fraction * (at.Upper.Centre - at.Lower.Centre)), inertia == 0 ? tank.GreatestFsm : tank.Sg * inertia);
    }
}
