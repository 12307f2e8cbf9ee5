using MathNet.Numerics;

namespace BookletGen.Stability.Inclining;

/// <summary>Checks an inclining's plot. The rules ask for a straight line and give no figures, so these limits are ours.</summary>
internal static class PlotReview
{
    /// <summary>How far a reading may stray, as a share of the greatest. At the end of the plot, that moves GM by about 0.7 %.</summary>
    private const double StrayShare = 0.02;

    /// <summary>How far the plot may bend, as a share of the greatest reading. A wall-sided hull bends a quarter of this by 4°.</summary>
    private const double BendShare = 0.01;

    /// <summary>How many times its own scatter a curve must stand off the line, so that noise is not taken for one.</summary>
    private const double BendOverScatter = 3;

    /// <summary>The fewest readings among which a stray reading can be told from the others.</summary>
    private const int FewestToJudge = 4;

    private static readonly Requirement Agreement =
        new("agreement", "", "Spread of GM between devices", Comparison.AtMost, 2, Quantity.FinePercent);
    private static readonly Requirement Stray = new("stray", "", "Stray readings", Comparison.AtMost, 0, Quantity.None);
    private static readonly Requirement Zero = TestReview.YesOrNo("zero", "The zero returns");
    private static readonly Requirement Straight = TestReview.YesOrNo("curvature", "The plot is straight");

    public static void JudgePlots(this TestReview review, Inclination inclination)
    {
        (IncliningTest test, IReadOnlyList<DevicePlot> plots) = (inclination.Test, inclination.Fitted);
        Source Where(PlotPoint point) => test.Shifts[Math.Max(point.Shift - 1, 0)].Source;

        if (plots.Count > 1)
        {
            (DevicePlot low, DevicePlot high) = (plots.MinBy(plot => plot.Gm)!, plots.MaxBy(plot => plot.Gm)!);
            double spread = 100 * (high.Gm - low.Gm)!.Value / inclination.Gm;
            review.Check(
                Agreement, spread, low.Device.Source,
                $"the devices disagree by {spread:0.0} %: '{low.Device.Name}' gives a GM of {low.Gm:0.000} m "
                + $"and '{high.Device.Name}' {high.Gm:0.000} m",
                "check their lengths, and that each hung free");
        }

        (Source, string)[] strays =
        [
            .. plots.SelectMany(plot => Strays(plot).Select(stray => (
                Where(stray.Point),
                $"stray reading: '{plot.Device.Name}' {(stray.Point.Shift == 0 ? "at the start" : $"at shift {stray.Point.Shift}")} reads "
                + $"{stray.Point.Reading.Value:0.###} {plot.Device.Unit}, where the others put it at {stray.Expected:0.0#}"))),
        ];
        review.Check(Stray, strays.Length, strays, "check it against the notebook; repeat the shift, or give the reason in `exclude`");

        (DevicePlot Plot, PlotPoint Point)[] returns =
            [.. plots.SelectMany(plot => plot.Used.Where(point => point is { Shift: > 0, Moment: 0 }).Select(point => (plot, point)))];
        review.Check(
            Zero,
            null,
            returns.Length == 0 ? [(test.Shifts[^1].Source, "the zero was never checked after the first shift")] :
            [
                .. returns.Where(each => Math.Abs(each.Point.Reading.Value) > Tolerance(each.Plot.Device, each.Plot.Used)).Select(each => (
                    Where(each.Point),
                    $"the zero does not return: '{each.Plot.Device.Name}' reads {each.Point.Reading.Value:0.###} {each.Plot.Device.Unit} "
                    + $"at shift {each.Point.Shift}, with no moment")),
            ],
            "look for a weight that moved, liquid running across, a change of wind, or a batten that slipped");

        double?[] bends = [.. plots.Select(Bend)];
        if (bends.Any(bend => bend is not null))
        {
            // What bends the plot acts on the ship, so every device must show it.
            double least = bends.Min()!.Value;
            review.Check(
                Straight,
                null,
                least > BendShare
                    ? [(test.Shifts[0].Source, $"curvature in the plot: it bends by {100 * least:0.0} % of the greatest reading")]
                    : [],
                "look for free liquid, taut moorings or the keel touching; with a chine or knuckle at the waterline, use `method: kn`");
        }
    }

    /// <summary>
    /// Returns the readings that lie too far from the line through the rest. The one that spoils the line most is set aside before the
    /// next is looked for, so that one blunder does not condemn its neighbours.
    /// </summary>
    private static IEnumerable<(PlotPoint Point, double Expected)> Strays(DevicePlot plot)
    {
        List<PlotPoint> kept = [.. plot.Used];
        int fewest = Math.Max(FewestToJudge, (kept.Count / 2) + 2);
        while (kept.Count >= fewest)
        {
            (PlotPoint Point, double Expected, double Scatter)[] trials =
            [
                .. from point in kept
                   let others = kept.Where(other => other.Shift != point.Shift).ToArray()
                   let line = DevicePlot.Through(others)
                   where line is not null
                   let likely = plot.Device.Reading(line.At(point.Moment))
                   where Math.Abs(point.Reading.Value - likely) > Tolerance(plot.Device, others)
                   select (point, likely, others.Sum(other => Math.Pow(other.Tangent - line.At(other.Moment), 2))),
            ];
            if (trials.Length == 0)
            {
                yield break;
            }

            (PlotPoint stray, double expected, _) = trials.MinBy(trial => trial.Scatter);
            kept.Remove(stray);
            yield return (stray, expected);
        }
    }

    private static double Tolerance(Device device, IEnumerable<PlotPoint> points) =>
        Math.Max(2 * device.Resolution, StrayShare * points.Max(point => Math.Abs(point.Reading.Value)));

    /// <summary>
    /// Returns how far a cubic through the readings leaves the line, as a share of the greatest reading: zero where scatter
    /// explains the bend, and null where there are too few readings to tell.
    /// </summary>
    private static double? Bend(DevicePlot plot)
    {
        PlotPoint[] points = [.. plot.Used];
        int order = Math.Min(3, Math.Min(points.DistinctBy(point => point.Moment).Count() - 1, points.Length - 3));
        if (order < 2)
        {
            return null;
        }

        double scale = points.Max(point => Math.Abs(point.Moment));
        Polynomial curve = Polynomial.Fit([.. points.Select(p => p.Moment / scale)], [.. points.Select(p => p.Tangent)], order);
        double bend = points.Max(p => Math.Abs(curve.Evaluate(p.Moment / scale) - plot.Line!.At(p.Moment)));
        double scatter =
            Math.Sqrt(points.Sum(p => Math.Pow(p.Tangent - curve.Evaluate(p.Moment / scale), 2)) / (points.Length - order - 1));
        bool isMoreThanNoise = bend > BendOverScatter * scatter && plot.Device.Reading(bend) > plot.Device.Resolution;
        return isMoreThanNoise ? bend / points.Max(point => Math.Abs(point.Tangent)) : 0;
    }
}
