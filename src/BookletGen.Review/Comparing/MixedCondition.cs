namespace BookletGen.Review.Comparing;

/// <summary>The old revision of a condition with one group of its inputs taken from the new.</summary>
internal sealed class MixedCondition(
    ConditionResult old, ConditionResult now, IReadOnlyDictionary<string, string> renames, IReadOnlyList<InputGroup> changed)
{
    /// <summary>Assesses the mixed condition; null where it cannot be worked out, as when new weights lie outside the old tables.</summary>
    /// <param name="taken">The group of inputs to take from the new revision.</param>
    /// <param name="isCase">Picks by name the one damage case to work out, if any.</param>
    public ConditionResult? With(InputGroup taken, Func<string, bool> isCase)
    {
        if (changed is [var only] && only == taken)
        {
            return now;
        }

        ConditionResult From(InputGroup group) => group == taken ? now : old;
        VesselModel Of(InputGroup group) => From(group).Waterline.Vessel;

        // Her compartments are cut from one hull model, so each of the two follows the other where it has not changed itself.
        ConditionResult hull = From(changed.Contains(InputGroup.Tables) ? InputGroup.Tables : InputGroup.Other);
        ConditionResult rest = From(changed.Contains(InputGroup.Other) ? InputGroup.Other : InputGroup.Tables);
        (IBuoyancy floats, IBuoyancy floods) = (hull.Configuration.Buoyancy, From(InputGroup.Openings).Configuration.Buoyancy);
        Configuration configuration = hull.Configuration with
        {
            Shifts = From(InputGroup.Lightship).Configuration.Shifts,
            Buoyancy = changed.Contains(InputGroup.Openings) && !ReferenceEquals(floats, floods) ? Joined(floats, floods) : floats,
        };

        // Unchanged tanks follow the hull that they are cut from. A tank that only one revision has is there for its loads to fill.
        ConditionResult tankSide = From(changed.Contains(InputGroup.Tanks) ? InputGroup.Tanks : InputGroup.Tables);
        Tank[] tanks = [.. Tanks(tankSide).UnionBy(Tanks(From(InputGroup.Loads)), tank => tank.Id)];
        Condition loads = From(InputGroup.Loads).Condition;
        var fills = loads.Fills.Select(fill => (Id: Id(From(InputGroup.Loads), fill.Key), fill.Value)).DistinctBy(fill => fill.Id);
        Condition condition = loads with { Fills = fills.ToDictionary() };
        if (condition.FreeSurface == FreeSurfaceMethod.Shift
            && tanks.Any(tank => tank.Space is null && condition.Fills.ContainsKey(tank.Id)))
        {
            return null;
        }

        VesselModel vessel = rest.Waterline.Vessel with
        {
            Lightship = Of(InputGroup.Lightship).Lightship,
            Tanks = tanks,
            Conditions = [condition],
            Configurations = [configuration],
            Dimensions = Of(InputGroup.Tables).Dimensions,
            WaterDensity = Of(InputGroup.Tables).WaterDensity,
            Openings = Of(InputGroup.Openings).Openings,
            Rules = Of(InputGroup.Rules).Rules,
            RangeRestriction = Of(InputGroup.Rules).RangeRestriction,
            HighSpeed = Of(InputGroup.Rules).HighSpeed is { } ruled
                ? (rest.Waterline.Vessel.HighSpeed ?? ruled) with { Limits = ruled.Limits }
                : null,
        };
        Subdivision? one = OneCase(vessel.Subdivision, Of(InputGroup.Rules).Subdivision, isCase);
        ConditionResult? intact =
            ConditionResult.Of(vessel with { Subdivision = one ?? vessel.Subdivision }, configuration, condition).Value;
        return one is not null && (one.ModelOf(configuration) is not null || one.Cases[0].Tables is not null)
            ? intact?.Damaged(() => { })
            : intact;
    }

    /// <summary>Returns her subdivision with only the damage case that is asked about, judged by the criteria in <c>ruled</c>.</summary>
    private static Subdivision? OneCase(Subdivision? spaces, Subdivision? ruled, Func<string, bool> isCase) =>
        spaces?.Cases.FirstOrDefault(each => isCase(each.Name)) is { } damage
            && ruled?.Cases.FirstOrDefault(each => isCase(each.Name)) is { } judged
            ? new Subdivision(spaces.Spaces, spaces.Models, [damage with { Criteria = judged.Criteria }])
            {
                BulkheadDeck = spaces.BulkheadDeck,
                Embarkation = spaces.Embarkation,
            }
            : null;

    private static IBuoyancy Joined(IBuoyancy hull, IBuoyancy openings) => (hull, openings) is (HullBuoyancy model, HullBuoyancy other)
        ? model with { Openings = other.Openings, SuppliedImmersion = other.SuppliedImmersion }
        : new SplicedBuoyancy(hull, openings);

    private IEnumerable<Tank> Tanks(ConditionResult side) =>
        side.Waterline.Vessel.Tanks.Select(tank => tank with { Id = Id(side, tank.Id) });

    /// <summary>Returns a tank's id as the new revision has it.</summary>
    private string Id(ConditionResult side, string id) =>
        ReferenceEquals(side, old) && now.Waterline.Vessel.Tanks.All(tank => tank.Id != id) ? renames.GetValueOrDefault(id, id) : id;

    /// <summary>A buoyancy that floats and heels as one hull does, and floods at the angles of another.</summary>
    private sealed class SplicedBuoyancy(IBuoyancy hull, IBuoyancy openings) : IBuoyancy
    {
        public Answer<Hydrostatics> AtDraught(double draught, double trim) => hull.AtDraught(draught, trim);

        public Answer<Hydrostatics> AtDisplacement(double displacement, double trim) => hull.AtDisplacement(displacement, trim);

        public Answer<Hydrostatics> Equilibrium(Weight ship) => hull.Equilibrium(ship);

        public Answer<HeelingData> Heel(Hydrostatics upright, double kg) => hull.Heel(upright, kg).Then(levers =>
            openings.AtDisplacement(upright.Displacement, upright.Trim).Then(same => openings.Heel(same, kg))
                .Then<HeelingData>(flooding => flooding with { Kn = levers.Kn }));
    }
}
