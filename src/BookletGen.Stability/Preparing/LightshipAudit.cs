namespace BookletGen.Stability.Preparing;

/// <summary>Tests the lightship against her fixed ballast, and the height of its centre against her hull.</summary>
internal static class LightshipAudit
{
    /// <summary>The share of her depth that stands in for a centre of buoyancy that her tables do not reach.</summary>
    private const double LowestCentre = 0.25;

    /// <summary>Ballast under this share of her lightship is for trimming, and does not include a sailing yacht's keel.</summary>
    private const double KeelShare = 0.15;

    public static void Check(VesselModel vessel, DiagnosticList diagnostics)
    {
        Source lightshipAt = vessel.KeySources.Lightship;
        if (vessel.Lightship?.WithoutMargin is not { } lightship)
        {
            return;
        }

        double ballast = vessel.FixedBallast.Sum(item => item.Weight.Mass);
        if (ballast >= lightship.Mass)
        {
            diagnostics.Error(
                vessel.KeySources.FixedBallast,
                $"her fixed ballast is {ballast:0.###} t, but the lightship that it is part of is only {lightship.Mass:0.###} t",
                "check the masses, which are in tonnes; the lightship includes the ballast");
        }

        if (diagnostics.HasErrors)
        {
            return;
        }

        var hull = new HullEnvelope(vessel.Dimensions);
        if (lightship.Centre.Z > Math.Max(2 * hull.Depth, hull.Beam))
        {
            diagnostics.WarnOfData(
                lightshipAt,
                $"the centre of the lightship is {lightship.Centre.Z:0.###} m above the baseline: more than her beam, and twice her depth",
                "check `vcg`");
        }

        // Only ballast brings G below B, and a sailing yacht may have a keel that is not listed.
        double bare = Weight.Sum(vessel.FixedBallast.Select(item => -item.Weight).Prepend(lightship)).Centre.Z;
        double? vcb = vessel.Configurations[0].Buoyancy.AtDisplacement(lightship.Mass, 0).Value?.Vcb;
        if ((ballast >= KeelShare * lightship.Mass || !vessel.IsSailing) && bare < (vcb ?? (LowestCentre * vessel.Dimensions.Depth)))
        {
            diagnostics.WarnOfData(
                lightshipAt,
                $"the centre of the lightship{(ballast > 0 ? ", without its fixed ballast," : "")} is only {bare:0.###} m above the "
                + $"baseline: {(vcb is null ? "under a quarter of her depth" : $"below her centre of buoyancy, at {vcb:0.###} m")}",
                "check `vcg`, which is from the baseline; if ballast brings it so low, list all of that under `fixed_ballast`");
        }
    }
}
