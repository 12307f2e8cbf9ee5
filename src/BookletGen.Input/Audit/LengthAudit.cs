namespace BookletGen.Input.Audit;

/// <summary>Tests her LBP against her other data.</summary>
internal static class LengthAudit
{
    /// <summary>The least plausible LBP, as a share of the LOA. A classic yacht with long overhangs has about two thirds.</summary>
    private const double LeastShare = 0.55;

    /// <summary>The share by which the implied LBP may be out, which covers the change of her waterplane between two trims.</summary>
    private const double Tolerance = 0.08;

    /// <summary>The least shift of LCB that is used, in metres: enough that rounding to centimetres does not matter.</summary>
    private const double LeastShift = 0.25;

    public static void Check(Vessel vessel, DiagnosticList diagnostics, Source lbpAt)
    {
        if (diagnostics.HasErrors || vessel.Dimensions.Lbp is not { } lbp)
        {
            return;
        }

        if (vessel.StatedConfigurations is [{ Supplied.Hydrostatics: { } table }, ..] && Implied(table) is { } implied
            && Math.Abs(lbp - implied) > Tolerance * implied)
        {
            diagnostics.WarnOfData(
                lbpAt, $"`lbp` is {lbp:0.###} m, but her hydrostatics measure trim over about {implied:0.#} m",
                "check `lbp`, and that the table's trims are between the perpendiculars");
        }
        else if (lbp < LeastShare * vessel.Dimensions.Loa)
        {
            diagnostics.WarnOfData(lbpAt, $"`lbp` is only {100 * lbp / vessel.Dimensions.Loa:0} % of `loa`", "check both");
        }
    }

    /// <summary>Returns the median LBP that the rows imply, as the LCB moves by BML × trim / LBP; null without KML or two trims.</summary>
    private static double? Implied(HydrostaticTable table)
    {
        static double? Radius(Hydrostatics row) => row.Kml - row.Vcb;

        double[] lengths =
        [
            .. from pair in table.Layers.Zip(table.Layers.Skip(1))
               from head in pair.First.Rows
               let stern = table.AtDisplacement(head.Displacement, pair.Second.Trim).Value
               where stern is not null && head.Lcb - stern.Lcb > LeastShift
               let length = (Radius(head) + Radius(stern)) / 2 * (pair.Second.Trim - pair.First.Trim) / (head.Lcb - stern.Lcb)
               where length is not null
               orderby length
               select length.Value,
        ];
        return lengths.Length < 3 ? null : lengths[lengths.Length / 2];
    }
}
