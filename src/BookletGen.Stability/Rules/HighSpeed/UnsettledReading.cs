namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>A clause that can be read two ways, of which the craft meets only the more lenient: a warning, and its premise.</summary>
internal sealed record UnsettledReading(string Cause, string Remedy, Premise Premise)
{
    private const string Ask = "ask the Administration whether annex 7 limits that heel too";

    public static IEnumerable<UnsettledReading> Of(HighSpeedAssessment assessment, IReadOnlyList<ConditionResult> conditions)
    {
        HighSpeedCraft craft = assessment.Craft;
        HeelCase[] intact = [.. conditions.Select(HighSpeedAssessment.TowardList)];
        bool usesAnnexOfHullForm = craft.Annex == craft.UsualAnnex && craft.Type != CraftType.Hydrofoil;
        if (usesAnnexOfHullForm && assessment.Choice.Offered is [var only] && only != craft.Annex)
        {
            yield return new(
                $"she is held to annex {craft.Annex}, but table 2.3.4 points to annex {only}",
                $"agree it with the Administration; `annex: {only}` changes it",
                new("hsc-annex", $"Annex {craft.Annex} suits her, although table 2.3.4 points to annex {only}."));
        }

        double atSpeed = CraftChecks.MostHeelOfPassengersAndWind(craft), inGust = MultihullAnnex.MostGustHeel(craft);
        if (craft.Trials is { SeatedThroughout: false, PassengersWithWind: false } trials && craft.CarriesPassengers
            && trials.Passengers + trials.Wind > atSpeed)
        {
            yield return new(
                $"her heels at speed from passengers and from wind add up to more than {atSpeed}°",
                "other editions of 2.12.1 take the two together; `passengers_with_wind: yes` in `trials` applies that reading",
                new("hsc-heel-at-speed", $"2.12.1 limits her heels from passengers and wind one at a time: their sum is over {atSpeed}°."));
        }

        if (intact.Any(heel => MonohullAnnex.Weather(heel)?.SteadyHeel.Value > MonohullAnnex.HandholdHeel))
        {
            yield return new(
                $"she heels more than {MonohullAnnex.HandholdHeel}° in the steady wind of annex 8",
                "she then needs non-slip decks and handholds",
                new("hsc-handholds", "She has the non-slip decks and handholds that her heel in the steady wind of annex 8 calls for."));
        }

        if (craft is { Annex: 7, Type: not CraftType.Hydrofoil }
            && intact.Any(heel => HighSpeedAssessment.HeelUnder(MultihullAnnex.Total(heel), heel.Curve) > inGust))
        {
            yield return new(
                $"she heels more than {inGust}° under gust and crowding or turning together", Ask,
                new("hsc-combined-heel", $"Annex 7 does not limit her heel in a gust with crowding or a turn, which is over {inGust}°."));
        }

        double most = MultihullAnnex.MostDamagedHeel(craft);
        IEnumerable<ResidualStability> damaged = conditions.SelectMany(result => result.Damage)
            .Where(result => !result.Case.IsOnlyFullRaking).SelectMany(result => result.Final.Sides);
        if (craft.Annex == 7 && damaged.Any(side => HighSpeedAssessment.HeelUnder(MultihullAnnex.DamagedTotal(side), side.Curve) > most))
        {
            yield return new(
                $"after damage she heels more than {most}° under wind and crowding together", Ask,
                new("hsc-damaged-heel", $"Annex 7 does not limit her damaged heel under wind with crowding, which is over {most}°."));
        }
    }
}
