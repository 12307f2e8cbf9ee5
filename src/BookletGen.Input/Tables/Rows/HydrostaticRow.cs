namespace BookletGen.Input.Tables.Rows;

/// <summary>One row of a hydrostatic table as it was written. It has an MCT, or a KML and a VCB from which that follows.</summary>
internal sealed record HydrostaticRow(
    TableFigure Draught, TableFigure Displacement, TableFigure Lcb, TableFigure Lcf, TableFigure Kmt,
    TableFigure? Mct, TableFigure? Vcb, TableFigure? Tpc, TableFigure? Kml)
{
    public IEnumerable<TableFigure?> Figures => [Displacement, Lcb, Lcf, Kmt, Mct, Vcb, Tpc, Kml];

    /// <summary>Returns the MCT estimated as Δ·BML / (100·LBP); null if the row lacks KML or VCB.</summary>
    public double? MctFromKml(double lbp) => Displacement.Value * (Kml?.Value - Vcb?.Value) / (100 * lbp);
}
