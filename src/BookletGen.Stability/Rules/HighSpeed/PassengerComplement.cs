namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Checks the number of passengers against the craft's category and her loading conditions.</summary>
internal static class PassengerComplement
{
    /// <summary>The share by which a condition's items may fall short of the passengers' mass, for rounding.</summary>
    private const double Rounding = 0.01;

    /// <summary>Gives "not assessed" if the craft's category is not stated or she has too many passengers for it; otherwise null.</summary>
    public static (Status, string?)? OfCategory(VesselModel vessel) => (vessel.HighSpeed!.Category, Count(vessel)) switch
    {
        (null, _) => (Status.NotAssessed, "judged as A"),
        (Category.Cargo, > StatedCraft.MostOnCargoCraft) or (Category.A, > StatedCraft.MostInCategoryA) =>
            (Status.NotAssessed, "her `crowding` has more passengers than her category allows"),
        _ => null,
    };

    /// <summary>Passes if the crowding of passengers is known and some condition has their weight aboard.</summary>
    public static (Status, string?) OfCrowding(VesselModel vessel)
    {
        HighSpeedCraft craft = vessel.HighSpeed!;
        if (craft.Crowds is null)
        {
            return (Status.NotAssessed, craft.WhyNoCrowd);
        }

        if (Count(vessel) is > 0 and int count && HighestVcg(vessel, count) is null)
        {
            return (Status.NotAssessed, $"no condition has items that weigh as much as her {count} passengers, at 75 kg each");
        }

        return (Status.Pass, craft.Crowds.Starboard.Decks.Count == 0 ? "taken from `crowding`" : null);
    }

    /// <summary>
    /// The highest VCG that the passengers can have in any condition, taking them to be its topmost items, since names are not read.
    /// Null if no condition has items that weigh enough.
    /// </summary>
    public static double? HighestVcg(VesselModel vessel, int passengers) =>
        vessel.Conditions.Max(condition => CentreOfTopmost(condition.Items, passengers * Crowd.PersonMass));

    private static int? Count(VesselModel vessel) => new[] { vessel.Particulars.Passengers, vessel.Service.CrowdingPersons }.Max();

    private static double? CentreOfTopmost(IEnumerable<LoadItem> items, double mass)
    {
        (double found, double moment) = (0, 0);
        foreach (Weight weight in items.Select(item => item.Weight).OrderByDescending(weight => weight.Centre.Z))
        {
            double taken = Math.Clamp(weight.Mass, 0, Math.Max(mass - found, 0));
            (found, moment) = (found + taken, moment + (taken * weight.Centre.Z));
        }

        return found >= (1 - Rounding) * mass ? moment / found : null;
    }
}
