namespace BookletGen.Stability.Loading;

/// <summary>A stated tank whose capacity is known, from its table or by measuring the hull inside its box.</summary>
internal sealed record Tank : StatedTank
{
    public Tank(StatedTank stated, TankCapacity capacity)
        : base(stated) => (Volume, Centre, GreatestFsm) = capacity;

    /// <summary>The volume of the full tank, in cubic metres.</summary>
    public double Volume { get; init; }

    /// <summary>The centre of the contents when the tank is full.</summary>
    public Position Centre { get; init; }

    /// <summary>The greatest free-surface moment at any level, in t·m.</summary>
    public double GreatestFsm { get; init; }

    /// <summary>The true shape of the tank, which is known only from a box and a hull model.</summary>
    public TankSpace? Space { get; init; }

    /// <summary>Measures whatever the table of tanks leaves to the hull model. A box that misses the hull is refused.</summary>
    public static Answer<Tank> Of(StatedTank stated, HullShape? hull)
    {
        TankSpace? space = stated.Bounds is { } box && hull is not null ? new TankSpace(hull.Solid.Cut(box)) : null;
        if (space is not null && Solid.IsEmpty(space.Solid.Volume))
        {
            return new Refusal($"tank {stated.Id}: its box holds no part of the hull model", "check its six sides, and `axes`");
        }

        if (stated.Capacity is { } capacity)
        {
            return new Tank(stated, capacity) { Space = space };
        }

        IReadOnlyList<TankLevel> levels = (space ?? throw new ArgumentException("A tank's box needs a hull.", nameof(hull))).Levels();
        return new Tank(stated, new TankCapacity(levels[^1].Volume, levels[^1].Centre, space.GreatestInertia() * stated.Sg))
        {
            Calibration = stated.Calibration.Count > 0 ? stated.Calibration : levels,
            Space = space,
        };
    }
}
