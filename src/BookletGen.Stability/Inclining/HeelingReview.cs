namespace BookletGen.Stability.Inclining;

/// <summary>Checks that an inclining heeled the vessel far enough and often enough, and measured her well enough.</summary>
internal static class HeelingReview
{
    public const string Annex = "IS Code annex 1";

    /// <summary>How far a test weight may overhang the side, in metres, before its moves get a warning.</summary>
    private const double Overhang = 1;

    private static readonly Requirement Shifts = new("shifts", "IS Code B 8.4.1.2", "Shifts", Comparison.AtLeast, 6, Quantity.None);

    private static readonly Requirement Devices =
        new("devices", Annex, "Devices", Comparison.AtLeast, 2, Quantity.None) { Confirmed = false };

    private static readonly Requirement Pendulums =
        new("pendulums", Annex, "Pendulums among them", Comparison.AtLeast, 1, Quantity.None) { Confirmed = false };

    public static Requirement LeastHeel { get; } =
        new("least-heel", Annex, "Heel on the lesser side", Comparison.AtLeast, 1, Quantity.FineHeel);

    public static Requirement GreatestHeel { get; } =
        new("greatest-heel", Annex, "Heel on the greater side", Comparison.AtMost, 4, Quantity.FineHeel);

    public static Requirement Deflection { get; } =
        new("deflection", Annex, "Deflection to each side", Comparison.AtLeast, 150, Quantity.WholeMillimetres) { Confirmed = false };

    public static void JudgeHeeling(this TestReview review, Inclination inclination, Dimensions dimensions)
    {
        (IncliningTest test, IReadOnlyList<DevicePlot> plots) = (inclination.Test, inclination.Fitted);
        Source shifts = test.Shifts[0].Source;
        BySide<double> heels = Sides.Each(side => Angle.FromRadians(Math.Atan(plots.Average(plot => plot.Reach(side)))).Degrees);
        string heeled = $"{heels.Starboard:0.00}° to starboard and {heels.Port:0.00}° to port";
        review.Check(
            LeastHeel, heels.Both.Min(), shifts, $"too little heel: {heeled}, against {LeastHeel.Limit}° to each side",
            "use more weight, or move it further; `bookletgen incline --plan` says how much");
        review.Check(
            GreatestHeel, heels.Both.Max(), shifts, $"too much heel: {heeled}, against {GreatestHeel.Limit}°",
            "use less weight, as the metacentre moves at such angles; with a hull model, `method: kn` allows for that");

        (Device Device, double Reach)[] reaches = [.. plots.Where(plot => plot.Device.Length is not null)
            .Select(plot => (plot.Device, plot.Device.Reading(Sides.Both.Min(plot.Reach))))];
        if (reaches.Length > 0)
        {
            IEnumerable<(Source, string)> tooShort = reaches.Where(each => !Deflection.IsMet(each.Reach, Deflection.Limit!.Value))
                .Select(each => (
                    each.Device.Source,
                    $"too little deflection: '{each.Device.Name}' reaches {each.Reach:0.#} mm on its lesser side, "
                    + $"against {Deflection.Limit} mm"));
            review.Check(Deflection, reaches.Min(each => each.Reach), [.. tooShort], "use a longer pendulum, or more weight");
        }

        int made = test.Shifts.Count(shift => shift.Moment != 0 && shift.Readings.Any(reading => reading is { Excluded: null }));
        review.Check(
            Shifts, made, shifts, $"too few shifts: {made} used, against {Shifts.Limit}",
            "make eight, or six if the plot is then straight");

        Source first = test.Devices[0].Source;
        review.Check(
            Devices, plots.Count, first, $"too few devices: {plots.Count} used, against {Devices.Limit}",
            "read two pendulums at least, or better three");
        review.Check(
            Pendulums, plots.Count(plot => plot.Device.Kind == DeviceKind.Pendulum), first, "no device that counts is a pendulum",
            "keep one pendulum beside any U-tube or inclinometer");
        FollowWeights(review, test, dimensions);
    }

    /// <summary>Checks that no move takes a test weight over the side, as a wrong sign or a wrong id would.</summary>
    private static void FollowWeights(TestReview review, IncliningTest test, Dimensions dimensions)
    {
        Dictionary<string, double> places = test.Survey.Weights.ToDictionary(item => item.Name, item => item.Weight.Centre.Y);
        List<(Source, string)> overboard = [];
        foreach (IncliningShift shift in test.Shifts)
        {
            foreach (Move move in shift.Moves.Where(move => places.ContainsKey(move.Weight)))
            {
                places[move.Weight] += move.Distance;
                double offset = Math.Abs(places[move.Weight]);
                if (offset > (dimensions.Beam / 2) + Overhang)
                {
                    places.Remove(move.Weight);
                    overboard.Add((shift.Source, $"a move leaves {move.Weight} {offset:0.##} m from the centreline"));
                }
            }
        }

        if (dimensions.Beam is not null)
        {
            review.Check(
                TestReview.YesOrNo("weights", "The weights stay within her beam"), null, overboard,
                "check the sign of the move, the weight's id and its starting `tcg`");
        }
    }
}
