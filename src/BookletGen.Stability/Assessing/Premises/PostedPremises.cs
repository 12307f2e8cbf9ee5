namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What the posted limits and the KGmax table take on trust. Listing these premises does not calculate the table.</summary>
internal static class PostedPremises
{
    public static IEnumerable<Premise> Of(Assessment assessment)
    {
        if (assessment.Conditions.All(condition => condition.KgLimit is null))
        {
            yield break;
        }

        string damage = assessment.Vessel.Subdivision is null
            ? ""
            : ", and only damage cases that govern in the table govern between its rows";
        yield return new Premise(
            "kg-limit-between-probes",
            $"KGmax was probed between the rows and trims of its table. It has no dip narrow enough to lie between the probes{damage}.");
        if (assessment.Vessel.HighSpeed?.AirPipes?.Any(pipe => pipe.Deck is null) == true)
        {
            yield return new Premise(
                "side-pipes-listed-conditions",
                "The air pipes in her side are high enough in any loading that KGmax allows. Only her listed conditions were checked.");
        }
    }
}
