namespace BookletGen.Stability.Measures;

/// <summary>Something that heels the vessel, as a lever in metres.</summary>
/// <remarks>A new kind overrides <see cref="AtNoHeel"/>, and <see cref="Shape"/> if it does not follow a power of the cosine.</remarks>
internal abstract record HeelingLever
{
    /// <summary>The power of the cosine of heel by which the lever falls; 0 for a lever that is the same at every heel.</summary>
    [Unitless] public double CosPower { get; init; }

    /// <summary>The lever's symbol in the working and on the chart.</summary>
    [NotInput] public string Symbol { get; init; } = "HL";

    /// <summary>Returns the lever at no heel: unknown if the vessel's data does not give it, a lower bound if it gives a part.</summary>
    public abstract Reading AtNoHeel(HeelCase heel, Working? working);

    /// <summary>How the lever varies with heel; null for a lever that is the same at every heel.</summary>
    protected virtual LeverShape? Shape => CosPower == 0
        ? null
        : new LeverShape(CosPower == 1 ? "cos θ" : $"(cos θ)^{CosPower}^", angle => Math.Pow(Math.Max(angle.Cos, 0), CosPower));

    /// <summary>Sets the lever, of a known size at no heel, against a GZ curve on which the vessel rests at a heel.</summary>
    public UnderLever Against(GzCurve curve, Angle rest, double upright, Working? working)
    {
        if (Shape is not { } shape)
        {
            return new UnderLever(curve, rest, _ => upright, Symbol);
        }

        string atHeel = Symbol + "(θ)";
        working?.Formula("Heeling lever at a heel θ", atHeel, $"{Symbol} × {shape.Formula}", null, Quantity.None);
        return new UnderLever(curve, rest, angle => upright * shape.Factor(angle), atHeel);
    }

    /// <summary>Returns an upright lever as an exact reading, and adds it to the working with its formula.</summary>
    protected Reading Calculated(double metres, string formula, Working? working)
    {
        working?.Formula("Heeling lever, upright", Symbol, formula, metres, Quantity.HeelingLever);
        return Reading.Exact(metres);
    }
}

/// <summary>The factor by which a heeling lever's upright size is multiplied at each heel, and that factor as a printed formula.</summary>
internal sealed record LeverShape(string Formula, Func<Angle, double> Factor);

internal sealed record FixedLever([Metres] double Metres) : HeelingLever
{
    public override Reading AtNoHeel(HeelCase heel, Working? working)
    {
        working?.Input("Heeling lever, upright", Symbol, Metres, Quantity.HeelingLever);
        return Reading.Exact(Metres);
    }
}

/// <summary>The lever of a heeling moment that is given in t·m.</summary>
internal sealed record MomentLever([TonneMetres] double Moment) : HeelingLever
{
    public override Reading AtNoHeel(HeelCase heel, Working? working)
    {
        working?.Input("Heeling moment", "M", Moment, Quantity.Moment).Displacement(heel.Upright.Displacement);
        return Calculated(Moment / heel.Upright.Displacement, "M / Δ", working);
    }
}

/// <summary>The lever of a heeling moment that is given in kN·m.</summary>
internal sealed record ForceMomentLever([KilonewtonMetres] double MomentKnm) : HeelingLever
{
    public override Reading AtNoHeel(HeelCase heel, Working? working)
    {
        working?.Input("Heeling moment", "M", MomentKnm, Quantity.ForceMoment).Displacement(heel.Upright.Displacement);
        return Calculated(MomentKnm / (Earth.Gravity * heel.Upright.Displacement), "M / (9.81 × Δ)", working);
    }
}

/// <summary>The lever of a beam wind, of a pressure in pascals, on the vessel's windage and spars (IS Code 2008, A 2.3.2).</summary>
internal sealed record WindLever([Key("pressure_pa"), Pascals] double Pressure) : HeelingLever
{
    public override Reading AtNoHeel(HeelCase heel, Working? working)
    {
        Answer<LateralArea> windage = heel.Waterline.BarePoles;
        if (windage.Refused)
        {
            return Reading.Unknown(windage.Refusal.Cause);
        }

        (double area, double arm, double displacement) = (windage.Value.Area, windage.Value.Arm, heel.Upright.Displacement);
        working?.Input("Wind pressure", "P", Pressure, Quantity.WindPressure)
            .Input("Side area above the water", "A", area, Quantity.WindArea)
            .Input("Wind arm, from the centre of the area under water", "Z", arm, Quantity.Length)
            .Displacement(displacement);
        return Calculated(Pressure * area * arm / (1000 * Earth.Gravity * displacement), "P × A × Z / (9810 × Δ)", working);
    }
}

/// <summary>The lever of the passengers crowded to one side (IS Code 2008, A 3.1.1).</summary>
internal sealed record CrowdingLever : HeelingLever
{
    public override Reading AtNoHeel(HeelCase heel, Working? working)
    {
        (Service service, int? carried) = (heel.Vessel.Service, heel.Vessel.Particulars.Passengers);
        if (service.CrowdingMoment is not { } moment)
        {
            return Reading.Unknown("no `crowding` is given");
        }

        working?.Input("Moment of the crowded passengers", "M", moment, Quantity.Moment).Displacement(heel.Upright.Displacement);
        Reading lever = Calculated(moment / heel.Upright.Displacement, "M / Δ", working);
        return service.CrowdingPersons < carried
            ? Reading.AtLeast(lever.Value!.Value, $"`crowding` places {service.CrowdingPersons} of her {carried} passengers")
            : lever;
    }
}

/// <summary>The lever of a turn at service speed (IS Code 2008, A 3.1.2). With G below half the draught she heels as far inward.</summary>
internal sealed record TurningLever : HeelingLever
{
    public override Reading AtNoHeel(HeelCase heel, Working? working)
    {
        if (heel.Vessel.Service.Speed is not { } knots)
        {
            return Reading.Unknown("no `service_speed` is given");
        }

        double speed = knots * Air.MetresPerSecondPerKnot;
        working?.Input("Service speed", "V", knots, Quantity.Speed)
            .Formula("Service speed", "v", "V × 1852 / 3600", speed, Quantity.FormulaSpeed)
            .Input("Waterline length", "L", heel.Waterline.Length, Quantity.Length)
            .Kg(heel)
            .Draught(heel);
        double lever = 0.2 * speed * speed / heel.Waterline.Length * Math.Abs(heel.Curve.Kg - (heel.Upright.Draught / 2)) / Earth.Gravity;
        return Calculated(lever, "0.2 × v² × |KG − d / 2| / (9.81 × L)", working);
    }
}

/// <summary>The inputs that many levers share, so that each has one name and symbol.</summary>
internal static class CommonInputs
{
    public static Working Displacement(this Working working, double tonnes) => working.Input("Displacement", "Δ", tonnes, Quantity.Mass);

    public static Working Kg(this Working working, HeelCase heel) => working.Input("Fluid KG", "KG", heel.Curve.Kg, Quantity.Length);

    public static Working Draught(this Working working, HeelCase heel) =>
        working.Input("Draught amidships", "d", heel.Upright.Draught, Quantity.Length);
}
