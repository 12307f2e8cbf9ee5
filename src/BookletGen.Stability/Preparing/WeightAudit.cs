namespace BookletGen.Stability.Preparing;

/// <summary>Tests the lightship and the items of each condition against the size of the vessel.</summary>
internal static class WeightAudit
{
    public static void Check(VesselModel vessel, DiagnosticList diagnostics)
    {
        Source lightshipAt = vessel.KeySources.Lightship;
        var hull = new HullEnvelope(vessel.Dimensions);

        // No vessel weighs more than her whole envelope displaces, with as much again for a keel and deckhouses.
        double most = 2 * vessel.WaterDensity * hull.Length * hull.Beam * hull.Depth;

        if (vessel.Lightship is { Weight: { Mass: > 0 } lightship })
        {
            Check("the lightship", lightship, lightshipAt, isWhole: true);
        }

        foreach (Condition condition in vessel.Conditions)
        {
            foreach (LoadItem item in condition.Items.Where(item => item.Weight.Mass > 0))
            {
                Check($"'{item.Name}'", item.Weight, condition.Source, isWhole: false);
            }
        }

        foreach (Condition condition in vessel.Conditions.Where(c => c.Fills.Values.DefaultIfEmpty().Max() is > 0 and <= 1))
        {
            diagnostics.WarnOfData(
                condition.Source, $"no tank of '{condition.Name}' is more than 1 % full", "fills are per cent: write 98, not 0.98");
        }

        HashSet<string> loaded =
            new(vessel.Conditions.SelectMany(c => c.Items).Select(item => item.Name), StringComparer.OrdinalIgnoreCase);
        foreach (LoadItem item in (vessel.Lightship?.Excludes ?? []).Where(item => loaded.Count > 0 && !loaded.Contains(item.Name)))
        {
            diagnostics.WarnOfData(
                lightshipAt, $"'{item.Name}' is left out of the lightship, and is in no condition either",
                "add it to each condition, under that name");
        }

        void Check(string what, Weight weight, Source source, bool isWhole)
        {
            Position at = weight.Centre;
            if (weight.Mass > most)
            {
                diagnostics.Error(
                    source, $"{what} is {weight.Mass:0.###} t, so she sinks: no hull of her dimensions floats {most:0} t",
                    "give masses in tonnes: this one may be in kilograms");
            }

            // An item may hang from a davit, a boom or a bowsprit.
            if (Outside(hull, at, reach: isWhole ? 0 : 0.05 * hull.Length) is { } fault)
            {
                Action<Source, string, string> report = isWhole ? diagnostics.Error : diagnostics.WarnOfData;
                report(source, $"the centre of {what} is {fault}, outside the vessel", HullEnvelope.OriginRemedy);
            }
            else if (isWhole && Math.Abs((at.X / hull.Lbp) - 0.5) > 0.25 && double.IsFinite(hull.Lbp))
            {
                string place = $"{at.X:0.###} m forward of the aft perpendicular, far from amidships at {hull.Lbp / 2:0.###} m";
                diagnostics.WarnOfData(source, $"the centre of {what} is {place}", HullEnvelope.OriginRemedy);
            }
        }
    }

    /// <summary>Says where a point is, if it lies further outside the hull than a reach in metres; otherwise null.</summary>
    private static string? Outside(HullEnvelope hull, Position at, double reach) => at switch
    {
        _ when at.X < hull.X.Least - reach => $"{-at.X:0.###} m aft of the aft perpendicular",
        _ when at.X > hull.X.Greatest + reach => $"{at.X - hull.Lbp:0.###} m forward of the forward perpendicular",
        _ when Math.Abs(at.Y) > hull.Y.Greatest + reach => $"{Math.Abs(at.Y):0.###} m from the centreline",
        _ when !hull.Z(HullEnvelope.Place.Aboard).Contains(at.Z) => $"{at.Z:0.###} m above the baseline",
        _ => null,
    };
}
