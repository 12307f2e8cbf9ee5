namespace BookletGen.Booklet.Inclining;

/// <summary>The tables of a survey's waterline, and of the vessel as she floated at it.</summary>
internal sealed class AfloatTables(SurveyResult result, double tableDensity, CellReference cells, SizedQuantities sized)
{
    private readonly Weighing weighing = result.Weighing;
    private readonly ObservedWaterline waterline = result.Weighing.Waterline;

    public Table Stations => result.Survey.Waterline.OrderBy(reading => reading.X).Tabulate()
        .Text("Read as", reading => reading.IsFreeboard ? "Freeboards" : "Draughts")
        .Figures("From AP", Quantity.Length, reading => reading.X)
        .Figures("Breadth", Quantity.Length, reading => reading.Breadth == 0 ? null : reading.Breadth)
        .Add(Quantity.Length.Column("Port"), (reading, n) => cells["port"][n].Is(Cells.Length(reading.Port)))
        .Add(Quantity.Length.Column("Starboard"), (reading, n) => cells["starboard"][n].Is(Cells.Length(reading.Starboard)))
        .Add(Quantity.Length.Column("Datum"), (reading, n) => cells["datum"][n].Is(Cells.Length(reading.Datum)))
        .Add(Quantity.Length.Column("Draught"), (reading, n) => Cells.Length(reading.Draught) with
        {
            Formula = $"{cells["datum"][n]}{(reading.IsFreeboard ? '-' : '+')}({cells["port"][n]}+{cells["starboard"][n]})/2",
        })
        .Figures("Off the line", Quantity.SmallLength, reading => waterline.Residual(reading))
        .ToTable();

    public Table Waterline => Tables.OfQuantities(
        Quantity.Length.Row("Draught at AP", waterline.Line.At(0)),
        Quantity.Length.Row("Draught amidships", waterline.Draught),
        Quantity.Length.Row("Draught at FP", waterline.Line.At(waterline.Lbp)),
        Cells.Trim("Trim", waterline.Trim),
        Cells.QuantityRow("List", cells["list"].Is(Quantity.FineHeel.Cell(waterline.List.Degrees)), $"{Quantity.Heel.Unit()} to starboard"),
        waterline.Sag is { } sag
            ? Quantity.SmallLength.Row(sag < 0 ? "Hog" : "Sag", Math.Abs(sag))
            : Cells.QuantityRow("Hog or sag", Cell.Of("not found"), "from two stations"));

    /// <summary>Her hydrostatics, and how each coordinate of G follows from them.</summary>
    public Table Ship
    {
        get
        {
            Hydrostatics upright = weighing.Upright;
            Position centre = result.Afloat.Centre;
            bool classical = result.Inclination?.Test.Method == WorkUpMethod.Classical;
            Row Line(string label, string name, double? value, string? formula = null, Quantity? quantity = null) =>
                (quantity ?? Quantity.Length).Row(label, cells[name].Is((quantity ?? Quantity.Length).Cell(value), formula));

            string lever = upright.Vcb is null
                ? ""
                : $"+({cells["vcg"]}-{cells["vcb"]})*{weighing.LeverTrim / waterline.Lbp:0.############}";
            string displacement = $"{cells["tabulated"]}*{cells["measured"]}/{cells["rho"]}";
            string fsc = $"{cells[WeightChangeTable.Fsm]}/{cells["displacement"]}";
            string? tcg = result.Inclination?.Test.Method == WorkUpMethod.Kn ? null : $"{cells["fluid-gm"]}*TAN(RADIANS({cells["list"]}))";
            return Tables.OfQuantities(
                Line("Density of the hydrostatics", "rho", tableDensity, quantity: Quantity.MeasuredDensity),
                Line("Displacement at that density", "tabulated", upright.Displacement, quantity: sized.Fine.Mass),
                Line("Measured density", "measured", result.Survey.WaterDensity, quantity: Quantity.MeasuredDensity),
                Line("Displacement, Δ", "displacement", weighing.Displacement, displacement, sized.Fine.Mass),
                Line("LCB", "lcb", upright.Lcb),
                Line("VCB", "vcb", upright.Vcb),
                Line("KM~T~", "km", upright.Kmt),
                Line("GM, fluid", "fluid-gm", result.Gm, classical ? $"{cells["gm"]}" : $"{cells["km"]}-{cells["vcg"]}-{cells["fsc"]}"),
                Line("Free-surface correction, FSC", "fsc", weighing.FreeSurfaceCorrection, fsc),
                Line("KG, solid", "vcg", centre.Z, classical ? $"{cells["km"]}-{cells["fluid-gm"]}-{cells["fsc"]}" : null),
                Line("LCG", "lcg", centre.X, $"{cells["lcb"]}{lever}"),
                Line("TCG", "tcg", centre.Y, tcg));
        }
    }
}
