namespace BookletGen.Stability.Preparing;

/// <summary>Tests that each tank has a place of its own, and that her passengers are aboard in some condition.</summary>
internal static class CapacityAudit
{
    /// <summary>The share of the smaller tank that two boxes may have in common, as where one takes a corner from the other.</summary>
    private const double MostShared = 0.25;

    /// <summary>With up to this many passengers she is no passenger vessel, and they weigh too little to be missed in a total.</summary>
    private const int FewPassengers = 12;

    public static void CheckTanks(VesselModel vessel, DiagnosticList diagnostics)
    {
        if (vessel.Configurations is not [var usual, ..] || HullModel.Of(usual) is not { } hull)
        {
            return;
        }

        Tank[] boxed = [.. vessel.Tanks.Where(tank => tank.Bounds is not null)];
        foreach ((Tank first, Tank second) in boxed.SelectMany((tank, n) => boxed.Take(n).Select(earlier => (earlier, tank))))
        {
            Box common = first.Bounds!.Value.Common(second.Bounds!.Value);
            if (common.Size() is { X: > 0, Y: > 0, Z: > 0 } && hull.Solid.Cut(common).Volume is var shared
                && shared > MostShared * Math.Min(first.Volume, second.Volume))
            {
                diagnostics.WarnOfData(
                    second.Source, $"the boxes of tanks {first.Id} and {second.Id} have {shared:0.###} m³ of her hull in common",
                    "check the six sides of each, and the signs of `y_min` and `y_max`");
            }
        }
    }

    /// <summary>Warns where no condition's items weigh as much as her passengers. With no items, the lightship may include them.</summary>
    public static void CheckPassengers(VesselModel vessel, DiagnosticList diagnostics)
    {
        double Load(Condition condition) => condition.Items.Sum(item => Math.Max(item.Weight.Mass, 0));

        (int? count, Condition? fullest) = (vessel.Particulars.Passengers, vessel.Conditions.MaxBy(Load));
        double? mass = count * Boat.PersonMass / 1000;
        if (count > FewPassengers && fullest is not null && Load(fullest) is > 0 and var load && load < 0.8 * mass)
        {
            diagnostics.WarnOfData(
                fullest.Source,
                $"her {count} passengers weigh {mass:0.##} t, but no condition has more than the {load:0.##} t of items in this one",
                "check the masses, and that one condition has her full complement at 75 kg each");
        }
    }
}
