namespace BookletGen.Stability.Models;

/// <summary>Her waterline at her greatest operational weight, at rest and at level trim, with her volume of displacement there.</summary>
/// <remarks>The length is the Code's L: that of her watertight envelope at or below the waterline.</remarks>
internal sealed record DesignWaterline(Hydrostatics Upright, double Volume, double Length)
{
    public double Draught => Upright.Draught;

    /// <summary>The height of her deck at side where the load line mark stands, if her files give it.</summary>
    public double? DeckAtMark { get; init; }

    /// <summary>The speed from which the Code applies to her, in m/s.</summary>
    public double HighSpeed => 3.7 * Math.Pow(Volume, 0.1667);

    /// <summary>Finds the design waterline at her summer draught, or without one at the displacement of her heaviest condition.</summary>
    /// <remarks>L is the stated length, or else is taken from her hull model, her waterline length or her LBP, in that order.</remarks>
    public static Answer<DesignWaterline> Of(VesselModel vessel, double? length)
    {
        HullModel? hull = HullModel.Of(vessel.Configurations[0]);
        return Find(vessel).Then<DesignWaterline>(upright =>
        {
            double? measured = hull is null ? null : LengthBelow(hull, upright.Draught);
            double codeLength = length ?? measured ?? vessel.Dimensions.WaterlineLength ?? vessel.Dimensions.Lbp!.Value;
            IReadOnlyList<Position> deck = hull?.DeckEdge.Starboard ?? [];
            return new DesignWaterline(upright, upright.Displacement / vessel.WaterDensity, codeLength)
            {
                DeckAtMark = deck.Count == 0 ? null : Bracket.Find(deck, point => point.X, upright.Lcf)?.Interpolate(point => point.Z),
            };
        });
    }

    /// <summary>The length L measured on her hull model; null without one, or where nothing fixes her design waterline.</summary>
    public static double? MeasuredLength(VesselModel vessel)
    {
        bool isFixed = vessel.Dimensions.SummerDraught is not null || vessel.Conditions.Count > 0;
        return isFixed && HullModel.Of(vessel.Configurations[0]) is { } hull && Find(vessel).Value is { } upright
            ? LengthBelow(hull, upright.Draught)
            : null;
    }

    /// <summary>The windage area A and arm Z of annex 7, in her lightest condition; null where her windage is not known there.</summary>
    public static WindArea? LightestWindage(VesselModel vessel) =>
        vessel.Configurations[0].Buoyancy.Equilibrium(Loads(vessel).MinBy(load => load.Mass)).Value is { } upright
            ? WindageAt(upright, LateralArea.Of(vessel.Windage, upright, vessel.Dimensions.Lbp!.Value))
            : null;

    public static WindArea? WindageAt(Hydrostatics upright, Answer<LateralArea> lateral) =>
        lateral.Value is { } side ? new WindArea(side.Area, side.Centre.Z - (upright.Draught / 2)) : null;

    private static Answer<Hydrostatics> Find(VesselModel vessel) => vessel.Dimensions.SummerDraught is { } draught
        ? vessel.Configurations[0].Buoyancy.AtDraught(draught, 0)
        : vessel.Configurations[0].Buoyancy.AtDisplacement(Loads(vessel).Max(load => load.Mass), 0);

    private static double LengthBelow(HullModel hull, double draught) =>
        hull.Solid.Cut(VectorAlgebra.Everywhere with { Z = new(double.NegativeInfinity, draught) }).Bounds.X.Length;

    private static IEnumerable<Weight> Loads(VesselModel vessel) =>
        vessel.Conditions.Select(condition => new WeightSheet(vessel.Lightship!.Weight, [], vessel.Tanks, condition).Total);
}
