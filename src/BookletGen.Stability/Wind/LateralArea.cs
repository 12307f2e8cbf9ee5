using Clipper2Lib;

namespace BookletGen.Stability.Wind;

/// <summary>What the vessel shows to a beam wind at one waterline.</summary>
/// <param name="Area">The side area above the water, in square metres.</param>
/// <param name="Centre">The centre of the area above the water.</param>
/// <param name="UnderwaterHeight">The height above the baseline of the centre of the side area under water.</param>
internal sealed record LateralArea(double Area, ProfilePoint Centre, double UnderwaterHeight)
{
    /// <summary>The decimals of a metre that are kept in clipping, since Clipper works in whole numbers.</summary>
    private const int Decimals = 6;

    /// <summary>Outlines that stop higher than this share of the draught leave out the underwater body.</summary>
    private const double ReachesKeel = 0.25;

    /// <summary>Outlines that span less than this share of the vessel's length or height leave out her hull.</summary>
    private const double SpansHull = 0.85;

    /// <summary>Outlines that stop higher than this multiple of the draught leave out the hull.</summary>
    private const double ReachesWater = 1.15;

    /// <summary>The length over which the outlines cut the waterline, where they show her underwater body.</summary>
    public double? WaterlineLength { get; init; }

    /// <summary>The wind's arm Z: the height of the centre of the area above water over that of the area under water.</summary>
    public double Arm => Centre.Z - UnderwaterHeight;

    /// <summary>
    /// Returns the lateral area from the windage table, or else from the outlines, cut at the trimmed waterline with overlaps counted
    /// once. The outlines must nearly reach <paramref name="height"/> above the baseline. With no outline of the underwater body, its
    /// centre is at half the draught.
    /// </summary>
    public static Answer<LateralArea> Of(Windage windage, Hydrostatics upright, double lbp, double? height = null)
    {
        if (windage.Table.Count > 0)
        {
            return Bracket.Find(windage.Table, row => row.Draught, upright.Draught) is { } at
                ? new LateralArea(
                    at.Interpolate(row => row.Area), new ProfilePoint(lbp / 2, at.Interpolate(row => row.Height)), upright.Draught / 2)
                : new Refusal($"the windage table does not reach a draught of {upright.Draught:0.000} m", "extend it");
        }

        if (windage.Outlines.Count == 0)
        {
            return new Refusal("no windage is given", "add `windage:` with `outlines` or a `table`");
        }

        ProfilePoint[] points = [.. windage.Outlines.SelectMany(outline => outline.Points)];
        bool tooShort = points.Max(p => p.X) - points.Min(p => p.X) < SpansHull * lbp;
        bool tooLow = points.Max(p => p.Z) < SpansHull * height;
        bool clearOfWater = points.Min(p => p.Z) > ReachesWater * upright.Draught;
        if (tooShort || tooLow || clearOfWater)
        {
            return new Refusal("the windage outlines do not cover her hull", "add its outline, from stem to stern and from keel to top");
        }

        (double aft, double forward) = (points.Min(p => p.X) - 1, points.Max(p => p.X) + 1);
        PathsD side = [.. windage.Outlines.Select(outline => Anticlockwise(outline.Points))];

        (double Area, ProfilePoint Centre) Between(double low, double high)
        {
            ProfilePoint Off(double x, double height) => new(x, upright.DraughtAt(x, lbp) + height);

            PathD band = Anticlockwise([Off(aft, low), Off(forward, low), Off(forward, high), Off(aft, high)]);
            Weight sum = Weight.Sum(Clipper.Intersect(side, [band], FillRule.NonZero, Decimals)
                .Select(path => Outline.Measure([.. path.Select(p => new ProfilePoint(p.x, p.y))]))
                .Select(piece => new Weight(piece.SignedArea, new Position(piece.Centre.X, 0, piece.Centre.Z))));
            return (sum.Mass, new ProfilePoint(sum.Centre.X, sum.Centre.Z));
        }

        const double Sliver = 0.01;
        double beyond = points.Max(p => Math.Abs(p.Z - upright.DraughtAt(p.X, lbp))) + 1;
        (double area, ProfilePoint centre) = Between(0, beyond);
        bool showsHull = points.Min(p => p.Z) <= ReachesKeel * upright.Draught;
        return area <= 0
            ? new Refusal("the windage outlines lie wholly under water", "give their heights above the baseline")
            : new LateralArea(area, centre, showsHull ? Between(-beyond, 0).Centre.Z : upright.Draught / 2)
            {
                WaterlineLength = showsHull && Between(-Sliver, 0).Area / Sliver is > 0 and var length ? length : null,
            };
    }

    /// <summary>Returns this lateral area with the area of some spars added.</summary>
    public LateralArea With(IReadOnlyList<Spar> spars)
    {
        if (spars.Count == 0)
        {
            return this;
        }

        Weight sum = Weight.Sum(spars
            .Select(spar => new Weight(spar.Area, new Position((spar.From.X + spar.To.X) / 2, 0, spar.CentreHeight)))
            .Append(new Weight(Area, new Position(Centre.X, 0, Centre.Z))));
        return this with { Area = sum.Mass, Centre = new ProfilePoint(sum.Centre.X, sum.Centre.Z) };
    }

    private static PathD Anticlockwise(IReadOnlyList<ProfilePoint> points) =>
        [.. (Outline.Measure(points).SignedArea < 0 ? points.Reverse() : points).Select(point => new PointD(point.X, point.Z))];
}
