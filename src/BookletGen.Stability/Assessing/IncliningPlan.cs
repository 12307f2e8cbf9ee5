namespace BookletGen.Stability.Assessing;

/// <summary>The plan for an inclining test with four equal weights on deck, two a side, each of <c>Each</c> tonnes.</summary>
/// <remarks>The heel and moment (t·m) are with both weights of one side moved across. Displacement and GM include the weights.</remarks>
internal sealed record IncliningPlan(Angle Heel, double Each, double Moment, double Displacement, double Gm)
{
    public const int Weights = 4;

    private const int MostTrials = 100;

    /// <summary>The heels that are planned for: inside the 1° to 4° allowed, with room for the estimate to be a quarter out.</summary>
    public static IReadOnlyList<Angle> Heels { get; } = [.. new[] { 1.5, 2, 2.5, 3 }.Select(Angle.FromDegrees)];

    /// <summary>The shortest pendulum that deflects enough, in metres.</summary>
    public double Pendulum => HeelingReview.Deflection.Limit!.Value / 1000 / Heel.Tan;

    /// <summary>Sizes the weights for a heel, given how far each can be moved across her and their height above the baseline.</summary>
    public static Answer<IncliningPlan> Of(VesselModel vessel, Angle heel, double distance, double height)
    {
        Weight lightship = vessel.Lightship!.WithoutMargin;

        // The weights change the displacement and GM that decide their size. A fifth of a per cent of her mass is a start
        // that finds tables beginning just above the lightship.
        double each = 0.002 * lightship.Mass;
        for (int trial = 0; trial < MostTrials; trial++)
        {
            Weight ship = Weight.Sum([lightship, new Weight(Weights * each, lightship.Centre with { Y = 0, Z = height })]);
            Answer<Hydrostatics> upright = vessel.Configurations[0].Buoyancy.Equilibrium(ship);
            if (upright.Refused)
            {
                return new Refusal($"the test cannot be planned: {upright.Refusal.Cause}", upright.Refusal.Remedy);
            }

            double gm = upright.Value.Kmt - ship.Centre.Z;
            if (gm <= 0)
            {
                return new Refusal($"with the weights aboard her GM would be {gm:0.000} m", "she must be ballasted to be inclined");
            }

            double moment = ship.Mass * gm * heel.Tan;
            double needed = moment / (Weights / 2 * distance);
            if (Math.Abs(needed - each) < 1e-9 * lightship.Mass)
            {
                return new IncliningPlan(heel, needed, moment, ship.Mass, gm);
            }

            each = needed;
        }

        return new Refusal($"no weights moved {distance} m heel her steadily to {heel}", "give a greater `--distance`");
    }
}
