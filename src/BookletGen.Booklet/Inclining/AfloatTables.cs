using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Inclining;

/// <summary>The tables of a survey's waterline, and of the vessel as she floated at it.</summary>
internal sealed class AfloatTables(SurveyResult result, double tableDensity, ReportCells cells, SizedQuantities sized)
{
    private readonly Weighing weighing = result.Weighing;
    private readonly ObservedWaterline waterline = result.Weighing.Waterline;

    public Table Stations => new(
        [
            Columns.Text("Read as"), Quantity.Length.Column("From AP"), Quantity.Length.Column("Breadth"), Quantity.Length.Column("Port"),
            Quantity.Length.Column("Starboard"), Quantity.Length.Column("Datum"), Quantity.Length.Column("Draught"),
            Quantity.SmallLength.Column("Off the line"),
        ],
        [
            .. result.Survey.Waterline.OrderBy(reading => reading.X).Select((reading, n) => new Row(
            [
                Cell.Of(reading.IsFreeboard ? "Freeboards" : "Draughts"),
                Cells.Length(reading.X),
                Cells.Length(reading.Breadth == 0 ? null : reading.Breadth),
                cells.Named($"port{n}", Cells.Length(reading.Port)),
                cells.Named($"starboard{n}", Cells.Length(reading.Starboard)),
                cells.Named($"datum{n}", Cells.Length(reading.Datum)),
                Cells.Length(reading.Draught) with
                {
                    Formula = $"{cells[$"datum{n}"]}{(reading.IsFreeboard ? '-' : '+')}({cells[$"port{n}"]}+{cells[$"starboard{n}"]})/2",
                },
                Quantity.SmallLength.Cell(waterline.Residual(reading)),
            ])),
        ]);

    public Table Waterline => new(
        Columns.OfQuantities,
        [
            Quantity.Length.Row("Draught at AP", waterline.Line.At(0)),
            Quantity.Length.Row("Draught amidships", waterline.Draught),
            Quantity.Length.Row("Draught at FP", waterline.Line.At(waterline.Lbp)),
            Cells.Trim("Trim", waterline.Trim),
            Cells.QuantityRow(
                "List", cells.Named("list", Quantity.FineHeel.Cell(waterline.List.Degrees)), $"{Quantity.Heel.Unit()} to starboard"),
            waterline.Sag is { } sag
                ? Quantity.SmallLength.Row(sag < 0 ? "Hog" : "Sag", Math.Abs(sag))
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
                Quantity.Length.Row(label, cells.Named(name, Cells.Length(value), formula));

            string lever = upright.Vcb is null
                ? ""
                : $"+({cells["vcg"]}-{cells["vcb"]})*{weighing.LeverTrim / waterline.Lbp:0.############}";
            return new Table(
                Columns.OfQuantities,
                [
                    Quantity.Density.Row("Density of the hydrostatics", cells.Named("rho", Quantity.MeasuredDensity.Cell(tableDensity))),
                    Quantity.Mass.Row("Displacement at that density", cells.Named("tabulated", sized.Fine.Mass.Cell(upright.Displacement))),
                    Quantity.Density.Row(
                        "Measured density", cells.Named("measured", Quantity.MeasuredDensity.Cell(result.Survey.WaterDensity))),
                    Quantity.Mass.Row(
                        "Displacement, Δ",
                        cells.Named(
                            "displacement", sized.Fine.Mass.Cell(weighing.Displacement),
                            $"{cells["tabulated"]}*{cells["measured"]}/{cells["rho"]}")),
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
