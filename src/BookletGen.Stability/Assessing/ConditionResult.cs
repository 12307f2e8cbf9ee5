using BookletGen.Stability.Curves;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Rules.IntactCode;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Assessing;

/// <summary>One loading condition in one configuration, worked out and judged.</summary>
internal sealed record ConditionResult(Condition Condition, WeightSheet Weights, Waterline Waterline, BySide<GzCurve> Curves)
{
    /// <summary>In degrees: a list that prints as none.</summary>
    private const double SlightList = 0.05;

    public required CurveFigures Figures { get; init; }

    /// <summary>Of the intact criteria.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }

    /// <summary>Each of her damage cases in this condition; none where her rules do not flood her.</summary>
    public IReadOnlyList<DamageResult> Damage { get; init; } = [];

    /// <summary>At this displacement and trim, with no list: the lowest of intact and every damage case.</summary>
    public required KgLimit? KgLimit { get; init; }

    public Configuration Configuration => Waterline.Configuration;

    /// <summary>The condition's name, with the configuration's where she has several.</summary>
    public string Name => NameOf(Condition, Configuration);

    public OpeningFigures Openings => new([this]);

    /// <summary>The area of openings that is critical for a sailing vessel once it is immersed, in m².</summary>
    public double CriticalArea => Downflooding.CriticalArea(Upright.Displacement);

    public Hydrostatics Upright => Waterline.Upright;

    public double FluidGm => Upright.Kmt - Weights.FluidKg;

    /// <summary>Heeling toward her list, or to starboard if she has none.</summary>
    public GzCurve Curve => Curves.Starboard.ListsAway ? Curves.Port : Curves.Starboard;

    /// <summary>Her list or angle of loll, positive to starboard; null if she capsizes.</summary>
    public Angle? Heel => Curve.Side.Sign() * Curve.Rest;

    /// <summary>The worst of its findings, intact and damaged.</summary>
    public Status Status => Damage.Select(result => result.Status).Append(IntactStatus).Min();

    /// <summary>Where her rules have no intact criterion, she must at least stand up.</summary>
    public Status IntactStatus => Findings.Select(finding => finding.Status).DefaultIfEmpty(Heel is null ? Status.Fail : Status.Pass).Min();

    public bool Complies => Status == Status.Pass;

    /// <summary>
    /// With the wind toward her list, which heels her most; but toward the other side if her areas fail only there, or are poorer
    /// there and she has no list to speak of. Null where her rules do not ask for it.
    /// </summary>
    public WeatherResponse? Weather => field ??= (WeatherOn(Curve), WeatherOn(Curves[Curve.Side.Opposite()])) switch
    {
        ({ } toward, { } away) when away.Standing < toward.Standing
            && (Curve.Rest?.Degrees < SlightList || (away.Standing < 1 && toward.Standing >= 1)) => away,
        (var toward, _) => toward,
    };

    public static string NameOf(Condition condition, Configuration configuration) =>
        configuration.Name is { } name ? $"{condition.Name} ({name})" : condition.Name;

    /// <summary>The same condition with every damage case worked out.</summary>
    /// <param name="step">Told of each flooding that is done.</param>
    public ConditionResult Damaged(Action step) => this with { Damage = DamageResult.Of(IntactState.Of(Waterline, Weights), step) };

    /// <summary>Refused where her tables do not reach the condition, or she does not float.</summary>
    public static Answer<ConditionResult> Of(Vessel vessel, Configuration configuration, Condition condition)
    {
        Lightship lightship = vessel.Lightship ?? throw new ArgumentException("A condition needs a lightship.", nameof(vessel));
        var weights = new WeightSheet(lightship.Weight, configuration.Shifts, vessel.Tanks, condition);
        IBuoyancy hull = configuration.Buoyancy;
        if (condition.Icing > 0)
        {
            return hull.Equilibrium(weights.Total)
                .Then(bare => LateralArea.Of(vessel.Windage, bare, configuration.Tables.Hydrostatics.Lbp))
                .Then(side => Of(vessel, configuration, condition with
                {
                    Icing = 0,
                    Items = [.. condition.Items, .. Icing.Loads(vessel, side, condition.Icing)],
                }));
        }

        return hull.Equilibrium(weights.Total).Then(upright => hull.Heel(upright, weights.Total.Centre.Z).Then<ConditionResult>(heeling =>
        {
            Waterline Heeled(HeelingData solid) => new(vessel, configuration, upright, condition.FreeSurface == FreeSurfaceMethod.Shift
                ? solid.WithLevers(kn => LiquidShift.Apply(kn, weights))
                : solid);

            Waterline waterline = Heeled(heeling);
            BySide<GzCurve> curves = waterline.Curves(weights.FluidKg, weights.Total.Centre.Y);
            return new ConditionResult(condition, weights, waterline, curves)
            {
                Figures = new CurveFigures(waterline, curves),
                Findings = [.. LoadingChecks.Of(waterline), .. WeightDoubt.Judge(waterline, weights, condition, curves)],
                KgLimit = LimitOf(waterline, weights.Total.Centre.Z, Heeled),
            };
        }));
    }

    /// <summary>
    /// A higher G trims a hull model more as she heels, which lessens her levers, so she is heeled again about the limit.
    /// </summary>
    private static KgLimit? LimitOf(Waterline waterline, double kg, Func<HeelingData, Waterline> heeled)
    {
        KgLimit? limit = KgLimit.At(waterline);
        Configuration configuration = waterline.Configuration;
        return limit?.Figure is { } higher && higher > kg && configuration.Tables.CrossCurves.Computed
            && configuration.Buoyancy.Heel(waterline.Upright, higher).Value is { } aboutLimit
                ? KgLimit.At(heeled(aboutLimit))
                : limit;
    }

    private WeatherResponse? WeatherOn(GzCurve curve)
    {
        var heel = new HeelCase(Waterline, curve, Waterline.Flooding[curve.Side].Best);
        return heel.Vessel.Rules.SelectMany(rules => rules.Criteria).Any(criterion => criterion.Measure is WeatherMeasure)
            ? new WeatherResponse(heel)
            : MonohullAnnex.Weather(heel);
    }
}
