namespace BookletGen.Stability.Measures;

/// <summary>The greatest mean apparent wind advised for a sailing multihull under one set of sails (LY2 11.2.2.2).</summary>
/// <remarks>Area is A′S, of sails and spars; Height is h, their centre above the water. Roll and Pitch are limiting moments.</remarks>
internal sealed record AdvisedWind(SailSet Sails, double Area, double Height, Multihull Hulls, RightingMoment Roll, RightingMoment Pitch)
{
    public double RollKnots => Against(Roll);

    public double PitchKnots => Against(Pitch);

    public double Knots => Math.Min(RollKnots, PitchKnots);

    /// <summary>Whether the true speed may be higher, because the moment that governs is only a lower bound.</summary>
    public bool IsLowerBound => (RollKnots < PitchKnots ? Roll : Pitch).IsLowerBound;

    /// <summary>Returns the wind advised on one side at the earliest downflooding; refused if downflooding is not known.</summary>
    public static Answer<AdvisedWind> Of(SailSet sails, Waterline waterline, GzCurve curve)
    {
        DownfloodingRange flooding = waterline.Flooding[curve.Side];
        return flooding.Likely is null ? flooding.Doubt : Of(sails, new HeelCase(waterline, curve, flooding.Earliest));
    }

    /// <summary>Returns the wind advised in one case, from the greatest righting moment in roll before downflooding.</summary>
    public static Answer<AdvisedWind> Of(SailSet sails, HeelCase heel)
    {
        (Waterline waterline, GzCurve curve, Downflooding flooding) = heel;
        (Rig rig, double draught) = (waterline.Vessel.Rig, waterline.Upright.Draught);
        if (waterline.Vessel.Multihull is not { } hulls || rig.Spars.Count == 0)
        {
            return new Refusal("her `multihull` particulars or her `spars` are not given", "add them");
        }

        GzPoint peak = curve.Rest is { } rest && rest < flooding.First
            ? curve.Greatest(rest, Angle.Min(flooding.First, curve.PositiveEnd))
            : default;
        var roll = new RightingMoment(1000 * waterline.Upright.Displacement * Earth.Gravity * peak.Gz, peak.Heel)
        {
            IsLowerBound = peak.Heel == curve.End,
        };
        double area = sails.Area + rig.Spars.Sum(spar => spar.Area);
        double height = ((sails.Moment + rig.Spars.Sum(spar => spar.Area * spar.CentreHeight)) / area) - draught;
        Answer<RightingMoment> pitch =
            hulls.Pitch?.Moment ?? waterline.Pitch.Then<RightingMoment>(waterlines => waterlines.Greatest(curve.Kg));
        return pitch.Then<AdvisedWind>(moment => new AdvisedWind(sails, area, height, hulls, roll, moment));
    }

    /// <summary>Adds the advised wind to a working, if there is one, with the figures that it comes from.</summary>
    public void AddTo(Working? working)
    {
        void AddSpeed(string motion, string mark, RightingMoment moment) => working
            ?.Result($"Righting moment in {motion}", $"LM~{mark}~", "", moment.NewtonMetres / 1000, Quantity.RightingMoment)
            .Result($"Angle of {motion} at that moment", $"φ~{mark}~", "", moment.Angle.Degrees, Quantity.Heel)
            .Result(
                $"Wind for {motion}", $"v~{mark}~", $"1.5 × √(1000 LM~{mark}~ / (A′~S~ × h × cos φ~{mark}~ + A~D~ × b))", Against(moment),
                Quantity.Speed);

        working?.Input("Area of sails and spars", "A′~S~", Area, Quantity.WindArea)
            .Input("Wind arm, from the waterline", "h", Height, Quantity.Length)
            .Input("Area of the deck", "A~D~", Hulls.DeckArea, Quantity.WindArea)
            .Input("Arm of the deck, from the leeward hull", "b", Hulls.HullOffset, Quantity.Length);
        AddSpeed("roll", "R", Roll);
        AddSpeed("pitch", "P", Pitch);
        working?.Result("Advised wind", "v", "the lesser of v~R~ and v~P~", Knots, Quantity.Speed);
    }

    private double Against(RightingMoment moment) =>
        1.5 * Math.Sqrt(Math.Max(moment.NewtonMetres, 0) / ((Area * Height * moment.Angle.Cos) + (Hulls.DeckArea * Hulls.HullOffset)));
}
