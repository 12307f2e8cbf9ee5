namespace BookletGen.Stability.Tables;

/// <summary>KN as a table gives it at one waterline, with the curves that bound how far it may be out.</summary>
/// <remarks>Port is null for a table of one side. If the waterline is of the same hull, KN should start with a slope of KM.</remarks>
internal sealed class LeverReading(
    IReadOnlyList<Angle> heels, GridFigure[] starboard, GridFigure[]? port, TrimCoverage coverage, Hydrostatics upright, bool isSameHull)
{
    /// <summary>
    /// The change in KN per metre of untabulated trim, once an end of her deck or bottom has crossed the water: at least LeastKnPerTrim,
    /// and for a wide and shallow hull KnPerTrimByStiffness times KM over her draught.
    /// </summary>
    private const double LeastKnPerTrim = 0.08, KnPerTrimByStiffness = 0.025;

    /// <summary>The effect of trim on KN grows from nothing when upright to its full size at this heel.</summary>
    private const double FullTrimEffectDegrees = 25;

    /// <summary>The heels between which a tilted error in KN changes sign. Limits on the angle of greatest GZ lie between them.</summary>
    private const double TiltStartDegrees = 5, TiltEndDegrees = 45;

    /// <summary>An error in KN beyond this heel seldom decides anything, so it is ignored in naming the table that is too coarse.</summary>
    private const double DecisiveDegrees = 45;

    /// <summary>
    /// The share of a cubic's error that KN is allowed between two heels: little on a fair curve, which only bends at her deck edge, and
    /// more at a corner, as where a hull leaves the water.
    /// </summary>
    private const double FairShare = 0.3, CornerShare = 2;

    /// <summary>The limits of a fair KN curve and of a corner in sharpness: a cubic's error over KN times the step in radians.</summary>
    private const double FairSharpness = 0.04, CornerSharpness = 0.12;

    /// <summary>A spline strays to one side and then the other, so only this share of its error can have one sign throughout.</summary>
    private const double CommonBulge = 0.4;

    /// <summary>How many heels to each side of a step are searched for its neighbours: enough, however unevenly they are spaced.</summary>
    private const int NearbyHeels = 8;

    /// <summary>The fractions of each step of heel at which a curve that bounds KN is pinned.</summary>
    private static readonly double[] PointsOfStep = [0, 0.25, 0.5, 0.75];

    private readonly BySide<GridFigure[]> figures = new(starboard, port ?? starboard);
    private readonly double? km = isSameHull ? upright.Kmt : null;
    private readonly double knPerTrim =
        Math.Max(LeastKnPerTrim, upright.Draught > 0 ? KnPerTrimByStiffness * upright.Kmt / upright.Draught : 0);

    public CrossCurve Curve { get; } = new(heels, Values(starboard), port is null ? null : Values(port));

    public TrimCoverage Coverage => coverage;

    /// <summary>The greatest error in KN from each kind of interpolation, in metres, at the heels that criteria look at.</summary>
    public (double Rows, double Trims, double Heels) GreatestErrors
    {
        get
        {
            int[] decisive = [.. Enumerable.Range(1, Heels.Count - 1).Where(n => Heels[n - 1].Degrees < DecisiveDegrees)];
            double Greatest(Func<Side, int, double> error) => Sides.Both.Max(side => decisive.Max(n => error(side, n)));

            double byRows = Greatest((side, n) => figures[side][n].RowError);
            return (byRows, Greatest(TrimError), Greatest((side, n) => HeelError(side, n - 1, 0)));
        }
    }

    private IReadOnlyList<Angle> Heels => Curve.Heels;

    /// <summary>
    /// Returns six KN curves at the edges of the error: first all low, then all high, then four that are tilted so as to move the peak and
    /// to flatter one heel against another.
    /// </summary>
    /// <param name="kmError">How far the KM of the waterline may be out.</param>
    public CrossCurve[] Bounds(double kmError = 0)
    {
        (int Step, double Fraction)[] places =
        [
            .. Enumerable.Range(0, Heels.Count - 1).SelectMany(step => PointsOfStep.Select(fraction => (step, fraction))),
            (Heels.Count - 2, 1),
        ];
        Angle[] heels = [.. places.Select(at => Heels[at.Step] + (at.Fraction * (Heels[at.Step + 1] - Heels[at.Step])))];
        heels[^1] = Curve.End;
        ErrorPoint[] Points(Side side)
        {
            double[] shifts = [.. Heels.Select((_, n) => Shift(side, n))];
            double[] bulges = [.. Enumerable.Range(0, Heels.Count - 1).Select(step => HeelError(side, step, kmError))];
            return
            [
                .. places.Select((at, n) => new ErrorPoint(
                    Curve.At(side, heels[n]),
                    double.Lerp(shifts[at.Step], shifts[at.Step + 1], at.Fraction),
                    bulges[at.Step] * double.SinPi(at.Fraction))),
            ];
        }

        ErrorPoint[] starboard = Points(Side.Starboard);
        ErrorPoint[]? port = Curve.IsSymmetric ? null : Points(Side.Port);
        CrossCurve Moved(Func<Angle, double> shiftShare, Func<int, double> bulgeShare)
        {
            double[] Levers(ErrorPoint[] points) =>
                [.. points.Select((at, n) => at.Kn + (shiftShare(heels[n]) * at.Shift) + (bulgeShare(places[n].Step) * at.Bulge))];

            return new CrossCurve(heels, Levers(starboard), port is null ? null : Levers(port));
        }

        static double Tilt(Angle heel) =>
            double.CosPi(Math.Clamp((heel.Degrees - TiltStartDegrees) / (TiltEndDegrees - TiltStartDegrees), 0, 1));

        int[] signs = [-1, 1];
        return
        [
            .. signs.Select(sign => Moved(_ => sign, _ => sign * CommonBulge)),
            .. signs.SelectMany(tilt => signs.Select(odd => Moved(heel => tilt * Tilt(heel), step => step % 2 == 1 ? odd : -odd))),
        ];
    }

    private static double[] Values(GridFigure[] row) => Array.ConvertAll(row, figure => figure.Value);

    /// <summary>Returns the error in KN at a tabulated heel: at least its neighbours' mean, as one estimate can vanish by chance.</summary>
    private double Shift(Side side, int n)
    {
        double Error(int at) => at < Heels.Count ? figures[side][at].RowError + TrimError(side, at) : 0;

        return n == 0 ? Error(0) : Math.Max(Error(n), (Error(n - 1) + Error(n + 1)) / 2);
    }

    private double TrimError(Side side, int n) =>
        figures[side][n].TrimError + (knPerTrim * Coverage.Unseen * Math.Min(Heels[n].Degrees / FullTrimEffectDegrees, 1));

    /// <summary>Returns how far the spline of KN may be out halfway from one tabulated heel to the next.</summary>
    private double HeelError(Side side, int step, double kmError)
    {
        (Angle from, Angle to) = (Heels[step], Heels[step + 1]);
        Angle middle = 0.5 * (from + to);

        // The levers of her other side continue the curve below upright.
        TableSample At(int n) => n < 0
            ? new TableSample(-Heels[-n].Degrees, -figures[side.Opposite()][-n].Value)
            : new TableSample(Heels[n].Degrees, figures[side][n].Value);

        (int first, int last) = (Math.Max(step - NearbyHeels, 1 - Heels.Count), Math.Min(step + 1 + NearbyHeels, Heels.Count - 1));
        TableSample[] nearby = [.. Enumerable.Range(first, last - first + 1).Select(At)];
        Interpolated cubic = Interpolation.Smooth(Interpolation.Around(nearby, sample => sample.Key, middle.Degrees), middle.Degrees);

        double sharpness = cubic.Error / Math.Max(Math.Abs(cubic.Value) * (to - from).Radians, Bracket.Slack);
        double share = double.Lerp(
            FairShare, CornerShare, Math.Clamp((sharpness - FairSharpness) / (CornerSharpness - FairSharpness), 0, 1));

        // A bulge of this height lets the curve start with the slope that her KM gives it.
        double atStart = step == 0 && km is { } slope ? (Math.Abs(slope - Curve.Slope(side, from)) + kmError) * to.Radians / Math.PI : 0;
        return Math.Max(Math.Abs(cubic.Value - Curve.At(side, middle)) + (share * cubic.Error), atStart);
    }

    /// <param name="Kn">KN as it is read from the table.</param>
    /// <param name="Shift">The error from reading between rows and trims, which changes slowly with heel.</param>
    /// <param name="Bulge">The error of the spline, which is nothing at each tabulated heel.</param>
    private readonly record struct ErrorPoint(double Kn, double Shift, double Bulge);
}
