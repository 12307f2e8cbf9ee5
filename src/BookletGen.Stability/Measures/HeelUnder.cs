namespace BookletGen.Stability.Measures;

/// <summary>The heel from upright at which the vessel comes to rest under a heeling lever. She fails if she floods first.</summary>
internal sealed record HeelUnder(HeelingLever Lever) : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        Reading lever = Lever.AtNoHeel(heel, working);
        if (lever.Value is not { } upright)
        {
            return lever;
        }

        UnderLever heeled = Lever.Against(heel.Curve, rest, upright, working);
        Reading resting = heeled.Heel(heel.Flooding.First, working);
        return lever.Kind == ReadingKind.AtLeast && resting.Value is { } degrees ? Reading.AtLeast(degrees, lever.Note!) : resting;
    }
}
