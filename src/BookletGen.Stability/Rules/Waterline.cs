using BookletGen.Stability.Curves;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules;

/// <summary>
/// The vessel at one displacement and trim: all that her criteria need that does not depend on KG. Not for several threads.
/// </summary>
internal sealed class Waterline(Vessel vessel, Configuration configuration, Hydrostatics upright, Heeling heeling)
{
    private Answer<LateralArea>? windage;
    private Answer<PitchCurve>? pitch;

    public Vessel Vessel => vessel;

    public Configuration Configuration => configuration;

    public Hydrostatics Upright => upright;

    public Heeling Heeling => heeling;

    public BySide<DownfloodingRange> Flooding { get; } =
        Sides.Each(side => DownfloodingRange.Of(heeling.Immersions, side, upright.Displacement));

    public Answer<LateralArea> Windage => windage ??= LateralArea.Of(vessel.Windage, upright, Lbp);

    public Answer<PitchCurve> Pitch => pitch ??= PitchCurve.Of(configuration, upright, vessel.Multihull?.Foredeck);

    /// <summary>
    /// Her length on this waterline: as stated, or else from her hull model, from her side view, or between perpendiculars.
    /// </summary>
    public double Length => vessel.Dimensions.WaterlineLength ?? upright.WaterlineLength ?? Windage.Value?.WaterlineLength ?? Lbp;

    private double Lbp => configuration.Tables.Hydrostatics.Lbp;

    /// <param name="kg">Corrected for free surface.</param>
    /// <param name="tcg">To starboard.</param>
    public BySide<GzCurve> Curves(double kg, double tcg) => Sides.Each(side => new GzCurve(heeling.Kn, side, kg, tcg));

    /// <summary>Every criterion of her rules in their order, each on the side where it fares worse.</summary>
    public IEnumerable<Finding> Judge(BySide<GzCurve> curves)
    {
        foreach (RuleSet rules in vessel.Rules)
        {
            foreach (Criterion criterion in rules.Criteria)
            {
                if (Finding.Tighter(Judge(rules.Id, criterion, curves.Starboard), Judge(rules.Id, criterion, curves.Port)) is { } worse)
                {
                    yield return worse;
                }
            }
        }
    }

    /// <summary>Null where it does not apply. A verdict stands only if it holds wherever a doubtful opening may immerse.</summary>
    private Finding? Judge(string rules, Criterion criterion, GzCurve curve)
    {
        Finding With(Downflooding flooding) => criterion.Judge(rules, new HeelCase(this, curve, flooding));

        DownfloodingRange range = Flooding[curve.Side];
        if (criterion.AppliesTo?.Invoke(new HeelCase(this, curve, range.Earliest)) == false)
        {
            return null;
        }

        Finding earliest = With(range.Earliest);
        if (range.IsCertain)
        {
            return earliest;
        }

        Finding latest = With(range.Latest);
        string doubt = range.Likely is null ? "the immersion angle of an opening is not known" : "the downflooding angle is an estimate";
        return earliest == latest ? earliest
            : earliest.Status != latest.Status
                ? earliest with { Actual = null, Status = Status.NotAssessed, IsLowerBound = false, Note = doubt }
            : (range.Likely is { } likely ? With(likely) : earliest.Status == Status.Fail ? latest : earliest) with { Note = doubt };
    }
}
