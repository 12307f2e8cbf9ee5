namespace BookletGen.Stability.Inclining;

/// <summary>Checks that the vessel was fit to be weighed: upright, level, nearly complete, and read with care.</summary>
internal static class SurveyReview
{
    /// <summary>The densities of warm fresh water and of the saltiest sea, in t/m³.</summary>
    private const double LightestWater = 0.995, HeaviestWater = 1.035;

    private static readonly Requirement List =
        new("list", HeelingReview.Annex, "Initial list", Comparison.AtMost, 0.5, Quantity.FineHeel) { Confirmed = false };

    private static readonly Requirement Trim = new("trim", HeelingReview.Annex, "Trim, of LBP", Comparison.AtMost, 1, Quantity.FinePercent);

    private static readonly Requirement Missing = Recommended("missing", "Missing weight, of the lightship", 2);
    private static readonly Requirement Surplus = Recommended("surplus", "Surplus weight, less tanks and test weights", 4);

    private static readonly Requirement Freeboards =
        new("freeboards", "IS Code B 8.4.1.1", "Freeboard stations", Comparison.AtLeast, 5, Quantity.None);

    public static void JudgeSurvey(this TestReview review, Weighing weighing)
    {
        (Survey survey, ObservedWaterline waterline) = (weighing.Survey, weighing.Waterline);
        Source read = survey.Waterline[0].Source;
        double list = Math.Abs(waterline.List.Degrees);
        review.Check(
            List, list, read, $"too much initial list: {list:0.00}°, against {List.Limit}°",
            "check the readings, or bring her upright and repeat");

        double trim = 100 * Math.Abs(waterline.Trim) / waterline.Lbp;
        review.Check(
            Trim, trim, read, $"too much trim: {Math.Abs(waterline.Trim):0.000} m is {trim:0.00} % of LBP, against {Trim.Limit} %",
            weighing.LeverTrim == waterline.Trim
                ? "the hydrostatics were taken at that trim; agree this with the surveyor"
                : "give hydrostatics for several trims, or a hull model: a table of one trim does not have her KM at this one");

        double missing = 100 * survey.Outstanding.Added.Sum(item => item.Weight.Mass) / weighing.LightshipMass;
        review.Check(
            Missing, missing, survey.Source,
            $"too much missing weight: `add` is {missing:0.00} % of the lightship, against {Missing.Limit} %",
            "check the masses, or repeat when she is nearer completion");

        double surplus = 100 * survey.Outstanding.Removed.Sum(item => item.Weight.Mass) / weighing.LightshipMass;
        review.Check(
            Surplus, surplus, survey.Source,
            $"too much surplus weight: `deduct` is {surplus:0.00} % of the lightship, against {Surplus.Limit} %",
            "check the masses, or land what does not belong and repeat");

        string usual = $"from {LightestWater} to {HeaviestWater} t/m³";
        review.Check(
            TestReview.YesOrNo("density", $"Water density is {usual}"),
            null,
            survey.WaterDensity is >= LightestWater and <= HeaviestWater
                ? []
                : [(survey.Source, $"`water_density` is {survey.WaterDensity}, but fresh and sea water are {usual}")],
            "check the hydrometer's reading: her displacement is in proportion to it");

        JudgeWaterline(review, survey, waterline);
    }

    /// <summary>Checks the tanks' record. <paramref name="findsKg"/> is for an inclining, which takes unknown centres lowest.</summary>
    public static void JudgeTanks(this TestReview review, Survey survey, bool findsKg)
    {
        if (survey.OmitsTanks)
        {
            review.Check(
                TestReview.YesOrNo("tanks", "The contents of her tanks are recorded"),
                null,
                [(survey.Source, "the record says nothing of her tanks, so any liquid in them is counted as lightship")],
                "give each fill under `tanks`, or write `tanks: {}` if all were empty");
        }

        if (survey.Tanks.Any(load => load.Fill < TankLoad.PressedUp))
        {
            string effect = findsKg
                ? "its liquid is taken off at the lowest that it could lie, with no free surface, which overstates her KG"
                : "the centre of its liquid is not known";
            review.Check(
                TestReview.YesOrNo("slack-tanks", "Slack tanks have sounding tables that cover their fills"),
                null,
                [
                    .. from load in survey.Tanks
                       let gap = SurveyedTanks.Gap(load)
                       where gap is not null
                       select (survey.Source, $"slack tank {load.Tank.Id} {gap}: {effect}"),
                ],
                "give its sounding table, from empty to full, in `tank_calibrations`");
        }
    }

    private static Requirement Recommended(string id, string title, double mostPercent) =>
        new(id, "IACS Rec. 31", title, Comparison.AtMost, mostPercent, Quantity.FinePercent) { Confirmed = false };

    private static void JudgeWaterline(TestReview review, Survey survey, ObservedWaterline waterline)
    {
        if (survey.Waterline.All(reading => reading.IsFreeboard))
        {
            review.Check(
                Freeboards, survey.Waterline.Count, survey.Waterline[0].Source,
                $"too few freeboards: {survey.Waterline.Count} a side, against {Freeboards.Limit}", "read more, or add her `draughts`");
        }

        if (survey.Waterline.Count > 2)
        {
            // The limit is a millimetre for each metre of the vessel's length.
            var fit = new Requirement(
                "waterline", "", "Station furthest from the waterline", Comparison.AtMost, waterline.Lbp, Quantity.WholeMillimetres);
            WaterlineReading worst = survey.Waterline.MaxBy(reading => Math.Abs(waterline.Residual(reading)))!;
            double off = 1000 * Math.Abs(waterline.Residual(worst));
            review.Check(
                fit, off, worst.Source,
                $"the waterline is not straight: {worst.X:0.###} m forward of AP it is {off:0} mm off the fitted line",
                "check each station's readings, `x` and datum; if she is truly hogged or sagged, her displacement is in doubt");
        }
    }
}
