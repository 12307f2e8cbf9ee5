namespace BookletGen.Stability.Inclining;

/// <summary>
/// The liquid aboard during an inclining. Its weight and its free surface both come off the measured KG, so a high centre and a
/// large surface, which are safe in a loading condition, here make the lightship's KG too low.
/// </summary>
internal static class SurveyedTanks
{
    /// <summary>Says why a slack tank's centre and free surface are unknown, in words to follow its id; null if known or full.</summary>
    public static string? Gap(TankLoad load) => load.Tank.Calibration switch
    {
        _ when load.Fill >= TankLoad.PressedUp => null,
        [] => "has no sounding table",
        [var first, ..] when load.Volume < first.Volume - Bracket.Slack => "holds less than the first row of its sounding table",
        [.., var last] when load.Volume > last.Volume + Bracket.Slack => "holds more than the last row of its sounding table",
        _ => null,
    };

    /// <summary>Returns a tank's load as deducted at an inclining, with anything unknown set to make lightship KG highest.</summary>
    public static TankLoad OnSafeSide(TankLoad load, Dimensions dimensions)
    {
        if (Gap(load) is null)
        {
            return load.Fill >= TankLoad.PressedUp ? load with { Fsm = 0 } : load;
        }

        Position centre = load.Weight.Centre with { Z = LowestCentre(load, dimensions) };
        return load with { Weight = load.Weight with { Centre = centre }, Fsm = 0 };
    }

    /// <summary>Returns a liquid's lowest possible centre: the last sounding row's if filled above it, else the tank's bottom.</summary>
    private static double LowestCentre(TankLoad load, Dimensions dimensions)
    {
        Tank tank = load.Tank;
        if (tank.Calibration is [.., var last] && load.Volume > last.Volume)
        {
            return last.Centre.Z;
        }

        double bottom = Math.Max(-dimensions.KeelBelowBaseline(tank.Centre.X), tank.Bounds?.Z.Least ?? double.NegativeInfinity);
        if (tank.Calibration is [var first, ..])
        {
            // A liquid's centre lies under its surface, and so less than its sounding above the bottom.
            bottom = Math.Max(bottom, first.Centre.Z - first.Sounding);
        }

        return Math.Min(bottom, load.Weight.Centre.Z);
    }
}
