using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary>One entry of <c>conditions</c> in results.json.</summary>
internal static class ConditionJson
{
    public static JsonObject Of(ConditionResult result)
    {
        (Position centre, Hydrostatics upright, CurveFigures figures) = (result.Weights.Total.Centre, result.Upright, result.Figures);
        return new JsonObject
        {
            ["name"] = result.Name,
            ["complies"] = result.Complies,
            ["displacement"] = Json.Of(result.Weights.Total.Mass),
            ["lcg"] = Json.Of(centre.X),
            ["tcg"] = Json.Of(centre.Y),
            ["vcg"] = Json.Of(centre.Z),
            ["fsm"] = Json.Of(result.Weights.Fsm),
            ["vcg_fluid"] = Json.Of(result.Weights.FluidKg),
            ["draught_aft"] = Json.Of(upright.DraughtAft),
            ["draught_fwd"] = Json.Of(upright.DraughtForward),
            ["trim"] = Json.Of(upright.Trim),
            ["kmt"] = Json.Of(upright.Kmt),
            ["gm_fluid"] = Json.Of(result.FluidGm),
            ["heel"] = Json.Of(result.Heel),
            ["max_gz"] = Json.Of(figures.GreatestGz),
            ["angle_of_max_gz"] = Json.Of(figures.AngleOfGreatestGz),
            ["vanishing_angle"] = Json.Of(figures.Vanishing),
            ["area_0_30"] = Json.Of(figures.AreaTo30),
            ["area_0_40"] = Json.Of(figures.AreaTo40),
            ["area_30_40"] = Json.Of(figures.AreaFrom30To40),
            ["downflooding_angle"] = Json.Of(figures.FirstFlooding?.First),
            ["critical_downflooding_angle"] = Json.Of(figures.CriticalFlooding?.Critical),
            ["steady_heel_angle"] = Json.Of(figures.Squalls?.SteadyHeel),
        }
        .WithKgMax(result.KgLimit?.Figure, result.KgLimit?.KgStatus())
        .With("kg_min", Json.Of(result.KgLimit?.KgMin))
        .With("downflooding_is_estimated", IsEstimated(result) ? true : null)
        .With("condition", result.Configuration.Name is null ? null : result.Condition.Name)
        .With("configuration", result.Configuration.Name)
        .With("weather", result.Weather is { } weather ? WeatherOf(weather) : null)
        .With("wind_speeds", result.WindSpeeds is [_, ..] speeds ? Json.Array(speeds, SpeedsOf) : null)
        .With("advised_wind", result.AdvisedWinds is [_, ..] advised ? Json.Array(advised, AdviceOf) : null)
        .With("criteria", Json.Of(result.Findings))
        .With("gz", Levers(result.Curve))
        .With("squall_curves", figures.Squalls is { } curves ? Json.Array(SquallEnvelope.Speeds, each => SquallCurve(curves, each)) : []);
    }

    /// <summary>Returns a <c>gz</c> list: the lever at every 5°, and at the end of the curve.</summary>
    public static JsonArray Levers(GzCurve curve) => Json.Array(
        curve.Every(Angle.FromDegrees(5)), point => new JsonObject { ["heel"] = Json.Of(point.Heel), ["gz"] = Json.Of(point.Gz) });

    private static bool IsEstimated(ConditionResult result) =>
        result.Waterline.Heeling.Immersions.Any(immersion => immersion is { IsEstimate: true, IsFarSide: false })
        || result.Figures.FirstFlooding?.FirstOpening?.IsEstimate == true
        || (result.Waterline.Vessel.HasSteadyHeel
            && result.Figures.CriticalFlooding?.CriticalOpening is { IsEstimate: true } critical
            && critical.Earliest < GustResponse.GreatestLimit);

    private static JsonObject WeatherOf(WeatherResponse weather) => new()
    {
        ["wind_lever"] = Json.Of(weather.SteadyLever),
        ["wind_heel"] = Json.Of(weather.SteadyHeel.Exactly),
        ["roll_angle"] = Json.Of(weather.Roll?.Angle),
        ["area_a"] = Json.Of(weather.AreaA),
        ["area_b"] = Json.Of(weather.AreaB),
        ["windage_area"] = Json.Of(weather.Lateral?.Area),
        ["windage_arm"] = Json.Of(weather.Lateral?.Arm),
        ["roll_period"] = Json.Of(weather.Roll?.Period),
    };

    private static JsonObject SpeedsOf(SailWindSpeeds speeds) => new()
    {
        ["name"] = speeds.Sails.Name,
        ["steady_heel_kn"] = Json.Of(speeds.SteadyHeel),
        ["downflooding_kn"] = Json.Of(speeds.Downflooding),
        ["capsize_kn"] = Json.Of(speeds.Capsize),
    };

    private static JsonObject AdviceOf(AdvisedWind wind) => new()
    {
        ["name"] = wind.Sails.Name,
        ["advised_kn"] = Json.Of(wind.Knots),
        ["roll_kn"] = Json.Of(wind.RollKnots),
        ["pitch_kn"] = Json.Of(wind.PitchKnots),
    };

    private static JsonObject SquallCurve(SquallEnvelope curves, double speed) => new()
    {
        ["squall_speed"] = Json.Of(speed),
        ["points"] = Json.Array(
            Steps.Within(0, curves.Limit.Degrees, 1).Select(Angle.FromDegrees).Where(heel => heel <= curves.Limit),
            heel => new JsonObject { ["heel"] = Json.Of(heel), ["wind_speed"] = Json.Of(curves.WindSpeed(speed, heel)) }),
    };
}
