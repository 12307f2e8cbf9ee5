using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules.Measures;

/// <summary>Something that heels her, as a lever in metres that falls with heel as a power of the cosine.</summary>
internal abstract record HeelingLever
{
    /// <summary>0 for a lever that is the same at every heel.</summary>
    public double CosPower { get; init; }

    /// <summary>Unknown where the vessel's data does not give it, and a lower bound where it gives only a part.</summary>
    public abstract Reading Upright(HeelCase heel);

    public Func<Angle, double> Curve(double upright) =>
        CosPower == 0 ? _ => upright : heel => upright * Math.Pow(Math.Max(heel.Cos, 0), CosPower);
}

internal sealed record FixedLever(double Metres) : HeelingLever
{
    public override Reading Upright(HeelCase heel) => Reading.Exact(Metres);
}

/// <param name="Moment">In t·m.</param>
internal sealed record MomentLever(double Moment) : HeelingLever
{
    public override Reading Upright(HeelCase heel) => Reading.Exact(Moment / heel.Upright.Displacement);
}

/// <summary>A beam wind on her windage and spars (IS Code 2008, A 2.3.2).</summary>
/// <param name="Pressure">In pascals.</param>
internal sealed record WindLever(double Pressure) : HeelingLever
{
    public override Reading Upright(HeelCase heel) => heel.Waterline.BarePoles switch
    {
        { Refused: false, Value: var side } =>
            Reading.Exact(Pressure * side.Area * side.Arm / (1000 * Air.Gravity * heel.Upright.Displacement)),
        { Refusal: var refusal } => Reading.Unknown(refusal!.Cause),
    };
}

/// <summary>Her passengers crowded to one side (IS Code 2008, A 3.1.1).</summary>
internal sealed record CrowdingLever : HeelingLever
{
    public override Reading Upright(HeelCase heel)
    {
        (Service service, int? carried) = (heel.Vessel.Service, heel.Vessel.Particulars.Passengers);
        if (service.CrowdingMoment is not { } moment)
        {
            return Reading.Unknown("no `crowding` is given");
        }

        double lever = moment / heel.Upright.Displacement;
        return service.CrowdingPersons < carried
            ? Reading.AtLeast(lever, $"`crowding` places {service.CrowdingPersons} of her {carried} passengers")
            : Reading.Exact(lever);
    }
}

/// <summary>A turn at her service speed (IS Code 2008, A 3.1.2). With G below half the draught she heels inward, and as far.</summary>
internal sealed record TurningLever : HeelingLever
{
    public override Reading Upright(HeelCase heel) => heel.Vessel.Service.Speed * Air.MetresPerSecondPerKnot is { } speed
        ? Reading.Exact(0.2 * speed * speed / heel.Waterline.Length * Math.Abs(heel.Curve.Kg - (heel.Upright.Draught / 2)) / Air.Gravity)
        : Reading.Unknown("no `service_speed` is given");
}
