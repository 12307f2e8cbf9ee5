namespace BookletGen.Stability.Rules.Yachts;

/// <summary>The wind advised for a sailing multihull, under the set of sails that heels her most or else under bare poles.</summary>
internal sealed record AdvisedWindSpeed(bool UnderFullSail) : CurveMeasure(Quantity.Speed)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        if ((UnderFullSail ? heel.Vessel.Rig.Fullest : SailSet.BarePoles) is not { } sails)
        {
            return Reading.Unknown("her sails are not given");
        }

        Answer<AdvisedWind> wind = AdvisedWind.Of(sails, heel);
        if (wind.Refused)
        {
            return Reading.Unknown(wind.Refusal.Cause);
        }

        wind.Value.AddTo(working);
        return wind.Value.IsLowerBound
            ? Reading.AtLeast(wind.Value.Knots, "her tables end while her righting moment is still growing")
            : Reading.Exact(wind.Value.Knots);
    }
}

/// <summary>A multihull's buoyant volume when inverted and flooded, in cubic metres, over her mass in tonnes.</summary>
internal sealed record InvertedBuoyancy() : Measure(Quantity.Ratio)
{
    public override Reading Take(HeelCase heel, Working? working)
    {
        if (heel.Vessel.Multihull?.InvertedBuoyancy is not { } volume)
        {
            return Reading.Unknown("her `inverted_buoyancy` is not given");
        }

        double ratio = volume / heel.Upright.Displacement;
        working?.Input("Buoyant volume, inverted and flooded", "V~i~", volume, Quantity.Volume)
            .Displacement(heel.Upright.Displacement)
            .Result("Ratio", "", "V~i~ / Δ", ratio, Quantity.Ratio);
        return Reading.Exact(ratio);
    }
}

/// <summary>The volume of a trimaran's side hull over her volume of displacement.</summary>
internal sealed record SideHullBuoyancy() : Measure(Quantity.Ratio)
{
    public override Reading Take(HeelCase heel, Working? working)
    {
        if (heel.Vessel.Multihull?.SideHullVolume is not { } volume)
        {
            return Reading.Unknown("her `side_hull_volume` is not given");
        }

        double ratio = volume * heel.Vessel.WaterDensity / heel.Upright.Displacement;
        working?.Input("Volume of a side hull", "V~s~", volume, Quantity.Volume)
            .Input("Density of the water", "ρ", heel.Vessel.WaterDensity, Quantity.Density)
            .Displacement(heel.Upright.Displacement)
            .Result("Ratio", "", "V~s~ × ρ / Δ", ratio, Quantity.Ratio);
        return Reading.Exact(ratio);
    }
}
