namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>Warns if an intact test that counts shows the craft far stiffer than all else that is known of her.</summary>
internal static class HeelAudit
{
    /// <summary>The share of the expected heel under which a reading is doubted.</summary>
    private const double LeastShare = 0.5;

    /// <summary>The furthest credible offset of a heeling weight from the centreline, as a share of the beam; 0.5 is the gunwale.</summary>
    private const double FurthestWeight = 0.75;

    public static IEnumerable<Diagnostic> Of(IrsResult irs, Dimensions size) => irs.Tests
        .Where(outcome => outcome is { Counts: true, Test: IrsTest.Light or IrsTest.Loaded })
        .Select(outcome => WarningFor(outcome, irs, size)).OfType<Diagnostic>();

    private static Diagnostic? WarningFor(TestOutcome outcome, IrsResult irs, Dimensions size)
    {
        (Attempt attempt, string test) = (outcome.Attempt, IrsTests.NameOf(outcome.Test));
        Diagnostic Doubt(string cause, string remedy) => new(Severity.Warning, attempt.Source, cause, remedy) { DoubtsData = true };

        double? offset = attempt.Offset / 1000;
        if (offset > FurthestWeight * size.Beam)
        {
            return Doubt(
                $"the weight of the {test} test stood {offset:0.###} m off centre, far outside her beam", "check `offset_mm` and `beam`");
        }

        foreach ((double? stiffness, string by) in Stiffnesses(outcome.Test, irs, size))
        {
            double? slope = stiffness > 0 ? attempt.Weight * offset / stiffness : null;
            double? expected = slope is { } tangent ? double.RadiansToDegrees(Math.Atan(tangent)) : null;
            if (outcome.Heel < LeastShare * expected)
            {
                return Doubt(
                    $"she heeled {outcome.Heel:0.0}° in the {test} test, but {by} {expected:0.0}°",
                    "check the reading, the weight and its offset, and `gauge.length_mm`");
            }
        }

        return null;
    }

    /// <summary>Returns her displacement × GM, in kg·m, by each source. No waterplane is stiffer than the rectangle around it.</summary>
    private static (double? Stiffness, string By)[] Stiffnesses(IrsTest test, IrsResult irs, Dimensions size)
    {
        PredictedHeel? predicted = (test == IrsTest.Loaded ? irs.Prediction?.Loaded : irs.Prediction?.Light)?.Value;
        return
        [
            (predicted?.Heel is { Degrees: > 0.1 } heel ? predicted.Weight * Math.Abs(predicted.At.Y) / heel.Tan : null,
                "her tables give about"),
            (test == IrsTest.Loaded ? irs.Result["displacement_kg"]?.Value * irs.Result["gm"]?.Value : null, "her test for GM gives about"),
            (1000 * Vessel.SeaWater * size.Loa * size.Beam * size.Beam * size.Beam / 12, "even a raft of her length and beam would heel"),
        ];
    }
}
