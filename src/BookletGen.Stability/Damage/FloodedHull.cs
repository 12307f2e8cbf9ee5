namespace BookletGen.Stability.Damage;

/// <summary>A hull model, free to heel and trim, that has lost the buoyancy of some spaces and the contents of holed tanks.</summary>
internal sealed class FloodedHull : IDamagedHull
{
    private readonly IntactState intact;
    private readonly SpaceModel model;
    private readonly IReadOnlyList<FloodSpace> spaces;
    private readonly Weight ship;

    /// <summary>The moment of the contents that run out of holed tanks, in t·m. Z includes their free-surface moment.</summary>
    private readonly Position lostMoment;
    private readonly Opening[] openings;
    private readonly Opening[] unprotected;
    private readonly Position[] edges;
    private readonly string? doubt;
    private readonly Answer<ResidualSweep> sweep;
    private readonly Answer<ResidualSweep>?[] stages = new Answer<ResidualSweep>?[IDamagedHull.Shares.Count];
    private readonly FloatingPosition upright;

    public FloodedHull(IntactState intact, SpaceModel model, IReadOnlyList<FloodSpace> spaces)
    {
        (this.intact, this.model, this.spaces) = (intact, model, spaces);
        TankLoad[] lost = [.. intact.Tanks.Where(load => spaces.Any(space => ReferenceEquals(space.Tank, load.Tank)))];
        ship = Weight.Sum([intact.Ship, .. lost.Select(load => -load.Weight)]);
        lostMoment = new(0, lost.Sum(load => load.Weight.Moment.Y), lost.Sum(load => load.Weight.Moment.Z + load.Fsm));
        openings = [.. intact.Vessel.Openings.Where(opening => !spaces.Any(space => space.Encloses(opening)))];
        unprotected = [.. openings.Where(opening => opening is { Weathertight: false, LowerEdge: not null })];
        edges = [.. unprotected.Select(opening => opening.LowerEdge!.Value)];
        if (Array.Find(openings, opening => opening is { Weathertight: false, LowerEdge: null }) is { } unplaced)
        {
            doubt = $"opening {unplaced.Id} lacks some of x, y and z";
        }
        else if (!intact.Vessel.OpeningsAreKnown)
        {
            doubt = ResidualMeasures.NoOpenings;
        }

        Body body = model.Flooded(spaces);
        var before = Waterplane.Upright(intact.Upright.Draught, intact.Upright.Trim, model.Hull.Lbp);
        upright = new FloatingPosition(before, model.Hull.Body.Below(before), 0);
        sweep = ResidualSweep.Of(
            (heel, near) => body.FreeToTrim(ship.Mass / model.Hull.Density, ship.Centre, heel, near?.Afloat ?? upright)
                .Then<HeeledPosition>(afloat => new HeeledPosition(afloat, afloat.Kn, afloat.KnSlope)),
            body.Size);
    }

    public FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough) => Heeled(sweep, gravity, enough);

    /// <summary>The outcomes of the intermediate stages. Their floodwater is fixed at the first call, and reused for any other G.</summary>
    public IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough)
    {
        if (final.TowardList?.Plane is not { } plane)
        {
            yield return final;
            yield break;
        }

        for (int n = 0; n < stages.Length; n++)
        {
            Answer<ResidualSweep> stage = stages[n] ??= ResidualSweep.Of(
                new PartFlooding(model, spaces, ship, plane, IDamagedHull.Shares[n], upright).Hold, model.Hull.Body.Size,
                PartFlooding.Tolerance);
            yield return Heeled(stage, gravity, enough);
        }
    }

    /// <summary>The outcome when the hull cannot be floated: unknown if the solver failed to converge, and otherwise she sinks.</summary>
    private static FloodingOutcome NotAfloat(Refusal refusal) =>
        refusal == FlotationSolver.NotConverged ? FloodingOutcome.Unknown(refusal.Cause) : FloodingOutcome.Sinks;

    private FloodingOutcome Heeled(Answer<ResidualSweep> heeled, CentreOfGravity gravity, Func<FloodingOutcome, bool> enough)
    {
        if (heeled.Refused)
        {
            return NotAfloat(heeled.Refusal);
        }

        ResidualSweep known = heeled.Value;
        Position centre = 1 / ship.Mass * ((intact.Ship.Mass * new Position(0, gravity.Tcg, gravity.Kg)) - lostMoment);
        FloodingOutcome Read() => FloodingOutcome.Of(
            Sides.Both.Select(side => new GzCurve(known.Curve, side, centre.Z, centre.Y)),
            (curve, rest) => ResidualOf(known, curve, known.BeyondRipples(curve, rest)));

        bool wasStopped = known.Stopped is not null;
        FloodingOutcome outcome = Read();
        while (!enough(outcome) && known.Grow())
        {
            outcome = Read();
        }

        if (known.Stopped is not { } stopped)
        {
            return outcome;
        }

        // If the hull has only now been stopped, she is read again, since foundering there ends her range.
        outcome = wasStopped ? outcome : Read();
        return outcome.Fate == FloodedState.Floats ? outcome : NotAfloat(stopped);
    }

    private ResidualStability ResidualOf(ResidualSweep known, GzCurve curve, Angle rest)
    {
        (Angle flooding, int first) = known.Immersion(curve.Side, rest, edges);
        bool founders = known.Stopped is { } stopped && stopped != FlotationSolver.NotConverged;
        return new ResidualStability(intact, curve, rest, founders ? Angle.Min(flooding, known.End) : flooding)
        {
            Displacement = ship.Mass,
            FloodingOpening = first < 0 ? null : unprotected[first],
            Openings = openings,
            Plane = known.PlaneAt(curve.Side.Sign() * rest),
            Doubt = doubt,
        };
    }
}
