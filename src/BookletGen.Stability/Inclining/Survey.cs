namespace BookletGen.Stability.Inclining;

/// <summary>A stated survey with the contents of her tanks worked out from their fills.</summary>
internal sealed record Survey : StatedSurvey
{
    public Survey(StatedSurvey stated, IReadOnlyList<Tank> tanks)
        : base(stated)
    {
        OmitsTanks = tanks.Count > 0 && Fills is null;
        Tanks =
        [
            .. tanks.Where(tank => Fills?.GetValueOrDefault(tank.Id) > 0)
                .Select(tank => TankLoad.Of(tank, Fills![tank.Id], FreeSurfaceMethod.Actual)),
        ];
    }

    /// <summary>The contents of the tanks that were not empty.</summary>
    public IReadOnlyList<TankLoad> Tanks { get; init; }

    /// <summary>Whether she has tanks, and the record neither gives their fills nor says that all were empty.</summary>
    public bool OmitsTanks { get; }

    /// <summary>The free-surface moment of all liquid aboard, in t·m.</summary>
    public double Fsm => Tanks.Sum(tank => tank.Fsm) + Outstanding.Removed.Sum(item => item.Fsm);

    /// <summary>The weights that turn the ship as she floated into the lightship; one that comes off has a negative mass.</summary>
    public IEnumerable<Weight> ToLightship =>
        Weights.Select(item => -item.Weight).Concat(Tanks.Select(tank => -tank.Weight)).Concat(Outstanding.Changes);
}
