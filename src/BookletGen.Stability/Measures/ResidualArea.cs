namespace BookletGen.Stability.Measures;

/// <summary>The area between GZ and a heeling lever, from their first crossing to their second.</summary>
/// <remarks>The area ends sooner at the heel <c>To</c>, if given, and at the first opening if it stops at downflooding.</remarks>
internal sealed record ResidualArea(HeelingLever Lever, Angle? To, bool StopsAtDownflooding) : CurveMeasure(Quantity.LeverArea)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        Reading lever = Lever.AtNoHeel(heel, working);
        if (lever.Exactly is not { } upright)
        {
            return Reading.Unknown(lever.Note!);
        }

        Angle bound = Angle.Min(To ?? Angle.Never, StopsAtDownflooding ? heel.Flooding.First : Angle.Never);
        UnderLever heeled = Lever.Against(heel.Curve, rest, upright, working);
        return heeled.AreaAbove(_ => bound, bound == To ? "the rule's bound" : "the downflooding angle", working);
    }
}
