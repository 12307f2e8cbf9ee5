using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>What the High-Speed Craft Code asks of the craft as a whole, apart from her conditions and damage cases.</summary>
/// <param name="Craft">Her particulars.</param>
/// <param name="Choice">How table 2.3.4 sees her.</param>
/// <param name="Findings">Her fittings, her trials and her declarations.</param>
internal sealed record HighSpeedAssessment(HighSpeedCraft Craft, AnnexChoice Choice, IReadOnlyList<Finding> Findings)
{
    /// <summary>Null for a vessel that is not held to the Code.</summary>
    public static HighSpeedAssessment? Of(Vessel vessel, IReadOnlyList<ConditionResult> conditions, DiagnosticList diagnostics)
    {
        if (vessel.HighSpeed is not { } craft || conditions.Count == 0)
        {
            return null;
        }

        RuleSet rules = vessel.Rules.First(set => set.Subject == RuleSubject.HighSpeed);
        var assessment = new HighSpeedAssessment(
            craft,
            AnnexChoice.Of(craft, conditions),
            [
                .. new CraftChecks(vessel, rules, conditions).Findings,
                .. Declaration.All.Select(each => each.Judge(vessel, conditions)).OfType<Finding>(),
            ]);
        foreach ((string cause, string remedy) in assessment.Cautions(conditions))
        {
            diagnostics.Warn(vessel.Source, cause, remedy);
        }

        return assessment;
    }

    /// <summary>Heeling toward the side of her list, with her openings as they are likeliest to immerse.</summary>
    public static HeelCase Listed(ConditionResult result) =>
        new(result.Waterline, result.Curve, result.Waterline.Flooding[result.Curve.Side].Best);

    /// <summary>The heel under a lever, where both are known.</summary>
    public static double? HeelUnder(Lever? lever, GzCurve curve) => curve.Rest is { } rest ? lever?.HeelOn(curve, rest).Exactly : null;

    /// <summary>Where the text that we have leaves a doubt, and she is on the wrong side of the stricter reading.</summary>
    private IEnumerable<(string Cause, string Remedy)> Cautions(IReadOnlyList<ConditionResult> conditions)
    {
        const string Ask = "ask the Administration whether annex 7 limits that heel too";
        if (Craft.Annex == Craft.UsualAnnex && Choice.Offered is [var only] && only != Craft.Annex && Craft.Type != CraftType.Hydrofoil)
        {
            yield return ($"she is held to annex {Craft.Annex}, but table 2.3.4 points to annex {only}",
                $"agree it with the Administration; `annex: {only}` changes it");
        }

        double atSpeed = CraftChecks.MostHeelOfPassengersAndWind(Craft), inGust = MultihullAnnex.MostGustHeel(Craft);
        if (Craft.Trials is { SeatedThroughout: false, PassengersWithWind: false } trials && Craft.CarriesPassengers
            && trials.Passengers + trials.Wind > atSpeed)
        {
            yield return (
                $"her heels at speed from passengers and from wind add up to more than {atSpeed}°",
                "other editions of 2.12.1 take the two together; `passengers_with_wind: yes` in `trials` applies that reading");
        }

        if (conditions.Any(result => MonohullAnnex.Weather(Listed(result))?.SteadyHeel.Value > MonohullAnnex.HandholdHeel))
        {
            yield return (
                $"she heels more than {MonohullAnnex.HandholdHeel}° in the steady wind of annex 8",
                "she then needs non-slip decks and handholds");
        }

        if (Craft is { Annex: 7, Type: not CraftType.Hydrofoil }
            && conditions.Any(result => HeelUnder(MultihullAnnex.Total(Listed(result)), result.Curve) > inGust))
        {
            yield return ($"she heels more than {inGust}° under gust and crowding or turning together", Ask);
        }

        double most = MultihullAnnex.MostDamagedHeel(Craft);
        IEnumerable<Residual> damaged = conditions.SelectMany(result => result.Damage)
            .Where(result => !result.Case.IsOnlyFullRaking).SelectMany(result => result.Final.Sides);
        if (Craft.Annex == 7 && damaged.Any(side => HeelUnder(MultihullAnnex.DamagedTotal(side), side.Curve) > most))
        {
            yield return ($"after damage she heels more than {most}° under wind and crowding together", Ask);
        }
    }
}
