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

/// <summary>An inclining test or lightweight check, worked up. Afloat is the ship as she floated, at her solid centre of gravity.</summary>
internal sealed record SurveyResult(Weighing Weighing, Weight Afloat)
{
    /// <summary>What the shifts say of her centre of gravity; null for a lightweight check.</summary>
    public Inclination? Inclination { get; init; }

    /// <summary>The checks on how well the test or survey was done.</summary>
    public IReadOnlyList<TestCheck> Checks { get; init; } = [];

    public Survey Survey => Weighing.Survey;

    public Weight Lightship => Weighing.Lightship(Afloat);

    /// <summary>The fluid GM as she floated.</summary>
    public double Gm => Weighing.Upright.Kmt - Afloat.Centre.Z - Weighing.FreeSurfaceCorrection;

    /// <summary>The standard error of the lightship's KG, from the scatter of the heel readings alone.</summary>
    public double? KgError => Inclination?.GmError * Afloat.Mass / Weighing.LightshipMass;
}
