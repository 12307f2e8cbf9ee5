namespace BookletGen.Stability.Assessing.Posted;

/// <summary>Why a small craft's plates may not be fitted.</summary>
internal enum PlateRefusal
{
    NotShownToComply,
    RatingInDoubt,
}

/// <summary>What a small craft's signboard and capacity plate may show.</summary>
internal sealed class PostedSmallCraft(Assessment assessment, SmallCraftAssessment craft)
{
    /// <summary>The persons on the IRS signboard; null if the IRS note gives no number.</summary>
    public double? SignboardPersons => ResultOf(IrsRules.Id)?["persons"]?.Value is null ? null : Persons;

    /// <summary>The persons on the TP 1332 capacity plate; null unless that standard rates her persons, load and power.</summary>
    public double? CapacityPlatePersons
    {
        get
        {
            RuleResult? rating = ResultOf(TpRules.Id);
            bool ratesLoad = rating?["persons"]?.Value >= 1 && rating["maximum_load_kg"]!.Value is not null;
            bool lacksPower = rating?["rated_power_kw"] is { Value: null };
            return ratesLoad && !lacksPower ? Persons : null;
        }
    }

    /// <summary>Why the plates may not be fitted; null if they may. An unfixed signboard is no reason: it must first be made.</summary>
    public PlateRefusal? Refusal
    {
        get
        {
            static bool IsSignboard(Finding finding) => finding is { Rules: IrsRules.Id, Requirement.Id: "signboard" };
            if (assessment.FindingsBySubject.Any(each => each.Finding.Status != Status.Pass && !IsSignboard(each.Finding)))
            {
                return PlateRefusal.NotShownToComply;
            }

            return craft.IsInDoubt ? PlateRefusal.RatingInDoubt : null;
        }
    }

    /// <summary>The least number of persons that any rule set allows, since one boat must not show two numbers.</summary>
    private double? Persons => craft.Limits[0].Governing?.Figure.Value;

    /// <summary>Returns a limit's quantity at the precision to which the limit is posted.</summary>
    public static Quantity QuantityOf(GoverningLimit limit) => limit.Unit.To(limit.Unit == Quantity.Kilowatts ? 1 : 0);

    /// <summary>Returns a governing limit as it is posted, rounded to its safe side; null if it has no figure.</summary>
    public static double? Figure(GoverningLimit limit)
    {
        if (limit.Governing?.Figure.Value is not { } value)
        {
            return null;
        }

        int decimals = QuantityOf(limit).Decimals;
        return limit.IsUpper ? Rounding.Down(value, decimals) : Rounding.Up(value, decimals);
    }

    private RuleResult? ResultOf(string rules) => craft.Results.FirstOrDefault(result => result.Rules.Id == rules);
}
