namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>
/// An intact test as her tables predict it, toward her worse side: the heeling weight in kg and its position, the heel (null if she
/// capsizes), the heel that immerses her gunwale or an opening, and whether she is likely to pass.
/// </summary>
internal sealed record PredictedHeel(double Weight, Position At, Angle? Heel, Angle WaterIn, bool Passes);

/// <summary>What her tables predict for the two intact tests with the persons asked for: an aid to planning, and no verdict.</summary>
/// <remarks>She is likely to pass both with up to MostPersons, if known; and perhaps with more, if the tables end there.</remarks>
internal sealed record HeelPrediction(Answer<PredictedHeel> Light, Answer<PredictedHeel> Loaded, int? MostPersons, bool TablesEnd)
{
    /// <summary>The most persons for which the tests are predicted: more than any craft under 15 m could seat.</summary>
    private const int MostTried = 300;

    /// <summary>Predicts the tests of a vessel that has tables or a hull model. The load is her equipment and fuel, in kilograms.</summary>
    public static HeelPrediction Of(RuleSet rules, VesselModel vessel, Boat boat, Term load)
    {
        Answer<PredictedHeel> Test(IrsTest test, int? persons) => Predict(rules, vessel, boat.Irs.Places, load, test, persons);

        int? most = null;
        bool failed = false;
        for (int persons = 1; persons <= MostTried && !failed; persons++)
        {
            Answer<PredictedHeel> loaded = Test(IrsTest.Loaded, persons);
            Answer<PredictedHeel> light = loaded.Refused ? loaded : Test(IrsTest.Light, persons);
            failed = loaded.Value?.Passes == false || light.Value?.Passes == false;
            if (light.Refused && most is not null)
            {
                break;
            }

            if (failed && persons == 1)
            {
                most = 0;
            }
            else if (!failed && !light.Refused)
            {
                most = persons;
            }
        }

        return new HeelPrediction(Test(IrsTest.Light, boat.Persons), Test(IrsTest.Loaded, boat.Persons), most, most is not null && !failed);
    }

    private static Answer<PredictedHeel> Predict(
        RuleSet rules, VesselModel vessel, TestPlaces places, Term load, IrsTest test, int? persons)
    {
        bool loaded = test == IrsTest.Loaded;
        Position? gunwale = places.Gunwale ?? (vessel is { Lightship: { } ship, Dimensions: { Beam: { } beam, Depth: { } depth } }
            ? new Position(ship.Weight.Centre.X, beam / 2, depth)
            : null);
        string?[] missing =
        [
            persons is null ? "persons" : null,
            vessel.Lightship is null ? "lightship" : null,
            vessel.Lightship is not null && gunwale is null ? "prediction.gunwale" : null,
            loaded && places.Floor is null ? "prediction.floor" : null,
            loaded && load.Value != 0 && places.Load is null ? "prediction.load" : null,
            .. loaded ? load.Gap?.Keys ?? [] : [],
        ];
        if (missing.OfType<string>().ToArray() is [_, ..] keys)
        {
            return new Refusal(new Gap(keys).Words, "add them to the vessel file");
        }

        string name = IrsTests.NameOf(test);
        double mass = rules[$"{name}-weight"].Limit ?? IrsFigures.HeelingWeight(test, persons!.Value).Value!.Value;
        Position at = loaded ? places.Floor!.Value : gunwale!.Value;
        Weight aboard = Weight.Sum([vessel.Lightship!.Weight, new Weight(loaded ? load.Value!.Value / 1000 : 0, places.Load ?? default)]);
        var heeling = new Weight(mass / 1000, at with { Y = 0 });
        Weight total = Weight.Sum([aboard, heeling]);
        IBuoyancy hull = vessel.Configurations[0].Buoyancy;
        return hull.Equilibrium(total).Then(upright => hull.Heel(upright, total.Centre.Z).Then<PredictedHeel>(heeled =>
        {
            // Without a hull model, she is taken to be wall-sided up to the gunwale.
            double freeboard = gunwale!.Value.Z - upright.DraughtAt(gunwale.Value.X, vessel.Dimensions.Lbp!.Value);
            Angle awash = Angle.FromRadians(Math.Atan2(freeboard, Math.Abs(gunwale.Value.Y)));
            return Sides.Both.Select(side =>
            {
                double tcg = total.Centre.Y + (side.Sign() * Math.Abs(at.Y) * heeling.Mass / total.Mass);
                Angle? heel = new GzCurve(heeled.Kn, side, total.Centre.Z, tcg).Rest is { } rest ? Angle.Max(rest, -rest) : null;
                Angle waterIn = Angle.Min(
                    heeled.DeckEdge?[side] ?? awash, DownfloodingRange.Of(heeled.Immersions, side, total.Mass).Earliest.First);
                bool passes = heel?.Degrees <= rules[$"{name}-heel"].Limit && heel < waterIn;
                return new PredictedHeel(mass, at, heel, waterIn, passes);
            }).MinBy(outcome => (outcome.Passes, -(outcome.Heel ?? Angle.Never).Degrees))!;
        }));
    }
}
