namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What the posted limits and the KGmax table take on trust. Listing these premises does not calculate the table.</summary>
internal static class PostedPremises
{
    public static IReadOnlyList<Premise> Of(Assessment assessment)
    {
        VesselModel vessel = assessment.Vessel;
        bool hasKgMax = assessment.Conditions.Any(condition => condition.KgLimit is not null);
        string also = vessel.Subdivision is null ? "" : ", and only damage cases that govern in the table govern between its rows";
        return
        [
            .. Premise.If(hasKgMax, "kg-limit-between-probes",
                $"KGmax was probed between the rows and trims of its table. It has no dip narrow enough to lie between the probes{also}."),
            .. Premise.If(hasKgMax && vessel.HighSpeed?.AirPipes?.Any(pipe => pipe.Deck is null) == true, "side-pipes-listed-conditions",
                "The air pipes in her side are high enough in any loading that KGmax allows. Only her listed conditions were checked."),
        ];
    }
}
