using BookletGen.Stability.Rules.Measures;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules.Yachts;

/// <summary>The wind advised for a sailing multihull.</summary>
/// <param name="UnderFullSail">With the set of sails that heels her most; otherwise under bare poles.</param>
internal sealed record AdvisedWindSpeed(bool UnderFullSail) : CurveMeasure(Quantity.Speed)
{
    protected override Reading Take(HeelCase heel, Angle rest) =>
        (UnderFullSail ? heel.Vessel.Rig.Fullest : SailSet.BarePoles) is not { } sails
            ? Reading.Unknown("her sails are not given")
            : AdvisedWind.Of(sails, heel) switch
            {
                { Value: { IsLowerBound: true } wind } =>
                    Reading.AtLeast(wind.Knots, "her tables end while her righting moment is still growing"),
                { Value: { } wind } => Reading.Exact(wind.Knots),
                { Refusal: var refusal } => Reading.Unknown(refusal!.Cause),
            };
}

/// <summary>Her buoyant volume when inverted and flooded, in cubic metres, over her mass in tonnes.</summary>
internal sealed record InvertedBuoyancy() : Measure(Quantity.Ratio)
{
    public override Reading Take(HeelCase heel) => heel.Vessel.Multihull?.InvertedBuoyancy is { } volume
        ? Reading.Exact(volume / heel.Upright.Displacement)
        : Reading.Unknown("her `inverted_buoyancy` is not given");
}

/// <summary>The volume of a trimaran's side hull over her volume of displacement.</summary>
internal sealed record SideHullBuoyancy() : Measure(Quantity.Ratio)
{
    public override Reading Take(HeelCase heel) => heel.Vessel.Multihull?.SideHullVolume is { } volume
        ? Reading.Exact(volume * heel.Vessel.WaterDensity / heel.Upright.Displacement)
        : Reading.Unknown("her `side_hull_volume` is not given");
}
