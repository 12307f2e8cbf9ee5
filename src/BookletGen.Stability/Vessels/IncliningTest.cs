namespace BookletGen.Stability.Vessels;

/// <summary>The notebook of an inclining test.</summary>
/// <param name="Survey">How she floated, with the weights at their starting places.</param>
/// <param name="Devices">The pendulums and other devices that her heel was read on.</param>
/// <param name="Shifts">The shifts in the order made, without the starting zero. A comparison reads them by device, and not by key.</param>
internal sealed record IncliningTest(
    [Flattened] StatedSurvey Survey, [NotInput] IReadOnlyList<Device> Devices, [NotInput] IReadOnlyList<IncliningShift> Shifts)
{
    /// <summary>The work-up that gives the lightship.</summary>
    public WorkUpMethod Method { get; init; }

    [Key("pendulums")] public IEnumerable<Device> Pendulums => Devices.Where(device => device.Kind == DeviceKind.Pendulum);

    [Key("u_tubes")] public IEnumerable<Device> UTubes => Devices.Where(device => device.Kind == DeviceKind.UTube);

    [Key("inclinometers")] public IEnumerable<Device> Inclinometers => Devices.Where(device => device.Kind == DeviceKind.Inclinometer);

    /// <summary>The heeling moment to starboard at the start and after each shift, in t·m.</summary>
    public IReadOnlyList<double> Moments()
    {
        List<double> moments = [0];
        foreach (IncliningShift shift in Shifts)
        {
            // Rounded so that weights that are back in their places give exactly nothing.
            moments.Add(Math.Round(moments[^1] + shift.Moment, 9) + 0.0);
        }

        return moments;
    }
}

internal enum WorkUpMethod
{
    /// <summary>GM from the slope of the plot, and KG from the upright KM.</summary>
    Classical,

    /// <summary>KG from the hull model's KN at each heel.</summary>
    Kn,
}

/// <summary>Something that measures heel from a starting zero, positive to starboard.</summary>
/// <param name="Name">A name that is unique in the test.</param>
/// <param name="Kind">An inclinometer reads in degrees, and the others in millimetres.</param>
/// <param name="Length">The length of a pendulum, or the distance between the legs of a U-tube, in metres.</param>
internal sealed record Device([Identifier] string Name, [NotInput] DeviceKind Kind, [Metres] double? Length = null)
{
    public Source Source { get; init; }

    public string Unit => Length is null ? "deg" : "mm";

    /// <summary>The least change that can be read with confidence, in the device's own unit.</summary>
    public double Resolution => Length is null ? 0.01 : 1;

    public double Tangent(double reading) => Length is { } length ? reading / (1000 * length) : Angle.FromDegrees(reading).Tan;

    public double Reading(double tangent) => Length is { } length ? 1000 * length * tangent : Angle.FromRadians(Math.Atan(tangent)).Degrees;
}

internal enum DeviceKind
{
    Pendulum,
    UTube,
    Inclinometer,
}

/// <param name="Moves">The weights that were moved; none where a reading was only repeated.</param>
/// <param name="Readings">A reading for each device; null where it was not read.</param>
internal sealed record IncliningShift(IReadOnlyList<Move> Moves, IReadOnlyList<HeelReading?> Readings)
{
    public Source Source { get; init; }

    public double Moment => Moves.Sum(move => move.Mass * move.Distance);
}

/// <summary>One inclining weight, named by its id, moved so many metres to starboard.</summary>
internal sealed record Move(string Weight, double Mass, double Distance);

/// <param name="Value">The reading, in the device's unit.</param>
/// <param name="Excluded">The reason for leaving the reading out of the fit, if it is left out.</param>
internal sealed record HeelReading(double Value, string? Excluded = null);
