using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Inclining;

namespace BookletGen.Booklet.Inclining;

/// <summary>The waterline, and the ship as she floated at it.</summary>
internal sealed class AfloatTables(SurveyResult result, double tableDensity, ReportCells cells, MassScale scale)
{
    private readonly Weighing weighing = result.Weighing;
    private readonly ObservedWaterline waterline = result.Weighing.Waterline;

    public Table Stations => new(
        [
            Columns.Text("Read as"), Columns.Figures("From AP", "m"), Columns.Figures("Breadth", "m"), Columns.Figures("Port", "m"),
            Columns.Figures("Starboard", "m"), Columns.Figures("Datum", "m"), Columns.Figures("Draught", "m"),
            Columns.Figures("Off the line", "mm"),
        ],
        [
            .. result.Survey.Waterline.OrderBy(reading => reading.X).Select((reading, n) => new Row(
            [
                Cell.Of(reading.IsFreeboard ? "Freeboards" : "Draughts"),
                Cells.Metres(reading.X),
                Cells.Metres(reading.Breadth == 0 ? null : reading.Breadth),
                cells.Named($"port{n}", Cells.Metres(reading.Port)),
                cells.Named($"starboard{n}", Cells.Metres(reading.Starboard)),
                cells.Named($"datum{n}", Cells.Metres(reading.Datum)),
                Cells.Metres(reading.Draught) with
                {
                    Formula = $"{cells[$"datum{n}"]}{(reading.IsFreeboard ? '-' : '+')}({cells[$"port{n}"]}+{cells[$"starboard{n}"]})/2",
                },
                Cell.Of(1000 * waterline.Residual(reading), 0),
            ])),
        ]);

    public Table Waterline => new(
        Columns.OfQuantities,
        [
            Cells.QuantityRow("Draught at AP", Cells.Metres(waterline.Line.At(0)), "m"),
            Cells.QuantityRow("Draught amidships", Cells.Metres(waterline.Draught), "m"),
            Cells.QuantityRow("Draught at FP", Cells.Metres(waterline.Line.At(waterline.Lbp)), "m"),
            Cells.Trim("Trim", waterline.Trim),
            Cells.QuantityRow("List", cells.Named("list", Cell.Of(waterline.List.Degrees, 2)), "deg to starboard"),
            waterline.Sag is { } sag
                ? Cells.QuantityRow(sag < 0 ? "Hog" : "Sag", Cell.Of(1000 * Math.Abs(sag), 0), "mm")
                : Cells.QuantityRow("Hog or sag", Cell.Of("not found"), "from two stations"),
        ]);

    /// <summary>Her hydrostatics, and how each coordinate of G follows from them.</summary>
    public Table Ship
    {
        get
        {
            Hydrostatics upright = weighing.Upright;
            Position centre = result.Afloat.Centre;
            bool classical = result.Inclination?.Test.Method == WorkUpMethod.Classical;
            Row Length(string label, string name, double? value, string? formula = null) =>
                Cells.QuantityRow(label, cells.Named(name, Cells.Metres(value), formula), "m");

            string lever = upright.Vcb is null
                ? ""
                : $"+({cells["vcg"]}-{cells["vcb"]})*{weighing.LeverTrim / waterline.Lbp:0.############}";
            return new Table(
                Columns.OfQuantities,
                [
                    Cells.QuantityRow("Density of the hydrostatics", cells.Named("rho", Cell.Of(tableDensity, 4)), "t/m³"),
                    Cells.QuantityRow("Displacement at that density", cells.Named("tabulated", scale.Fine(upright.Displacement)), "t"),
                    Cells.QuantityRow("Measured density", cells.Named("measured", Cell.Of(result.Survey.WaterDensity, 4)), "t/m³"),
                    Cells.QuantityRow(
                        "Displacement, Δ",
                        cells.Named(
                            "displacement", scale.Fine(weighing.Displacement), $"{cells["tabulated"]}*{cells["measured"]}/{cells["rho"]}"),
                        "t"),
                    Length("LCB", "lcb", upright.Lcb),
                    Length("VCB", "vcb", upright.Vcb),
                    Length("KM~T~", "km", upright.Kmt),
                    Length("GM, fluid", "fluid-gm", result.Gm, classical ? cells["gm"] : $"{cells["km"]}-{cells["vcg"]}-{cells["fsc"]}"),
                    Length(
                        "Free-surface correction, FSC", "fsc", weighing.FreeSurfaceCorrection,
                        $"{cells[WeightChangeTable.Fsm]}/{cells["displacement"]}"),
                    Length("KG, solid", "vcg", centre.Z, classical ? $"{cells["km"]}-{cells["fluid-gm"]}-{cells["fsc"]}" : null),
                    Length("LCG", "lcg", centre.X, cells["lcb"] + lever),
                    Length(
                        "TCG", "tcg", centre.Y,
                        result.Inclination?.Test.Method == WorkUpMethod.Kn ? null : $"{cells["fluid-gm"]}*TAN(RADIANS({cells["list"]}))"),
                ]);
        }
    }
}
