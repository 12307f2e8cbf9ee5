namespace BookletGen.Stability.Loading;

/// <summary>Every weight aboard in one condition, and their sums.</summary>
internal sealed class WeightSheet
{
    public WeightSheet(Weight lightship, IReadOnlyList<WeightShift> shifts, IReadOnlyList<Tank> tanks, Condition condition)
    {
        Lightship = Shifted(lightship, shifts);
        Items = condition.Items;
        Tanks =
        [
            .. tanks.Select(tank => TankLoad.InService(
                tank, condition.Fills.GetValueOrDefault(tank.Id), condition.FreeSurface, condition.PressedUp.Contains(tank.Id))),
        ];
        Deadweight = Weight.Sum(Items.Select(item => item.Weight).Concat(Tanks.Select(tank => tank.Weight)));
        Total = Weight.Sum([Lightship, Deadweight]);
        Fsm = Items.Sum(item => item.Fsm) + Tanks.Sum(tank => tank.Fsm);
    }

    /// <summary>The lightship, with the configuration's weights shifted into place.</summary>
    public Weight Lightship { get; }

    public IReadOnlyList<LoadItem> Items { get; }

    /// <summary>Every tank of the vessel, the empty ones too.</summary>
    public IReadOnlyList<TankLoad> Tanks { get; }

    public Weight Deadweight { get; }

    /// <summary>The displacement, at the solid centre of gravity.</summary>
    public Weight Total { get; }

    /// <summary>The sum of all free-surface moments, in t·m.</summary>
    public double Fsm { get; }

    /// <summary>The virtual rise of G, in metres.</summary>
    public double FreeSurfaceCorrection => Fsm / Total.Mass;

    public double FluidKg => Total.Centre.Z + FreeSurfaceCorrection;

    public static Weight Shifted(Weight lightship, IReadOnlyList<WeightShift> shifts) => shifts.Aggregate(
        lightship, (ship, shift) => ship with { Centre = ship.Centre + (shift.Mass / ship.Mass * (shift.To - shift.From)) });
}
