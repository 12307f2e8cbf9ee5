using System.Xml.Linq;

namespace BookletGen.Writers.Excel;

/// <summary>The DrawingML of native charts (ECMA-376 part 1, 20.5 and 21.2), which ClosedXML does not write.</summary>
internal static class ChartMarkup
{
    private const int UnitsPerPoint = 12700;
    private const int XAxisId = 1, YAxisId = 2;

    private static readonly XNamespace Charts = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    private static readonly XNamespace Shapes = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Sheets = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static readonly XNamespace Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static XElement Chart(SheetChart chart)
    {
        Chart drawn = chart.Place.Chart;
        XElement curves = C(
            "scatterChart", Value("scatterStyle", "lineMarker"), Value("varyColors", 0), chart.Traces.Select(Series),
            Value("axId", XAxisId), Value("axId", YAxisId));
        XElement plot = C(
            "plotArea", curves, Axis(drawn.X, XAxisId, YAxisId, fixedEnds: true),
            Axis(drawn.Y, YAxisId, XAxisId, drawn.Series.All(series => series.Cells is null)), Outline(0.75, "000000"));
        return C(
            "chartSpace", Prefix("c", Charts), Prefix("a", Shapes), Value("roundedCorners", 0),
            C("chart", Value("autoTitleDeleted", 1), plot, Value("plotVisOnly", 0), Value("dispBlanksAs", "gap")),
            C("spPr", Fill("FFFFFF"), A("ln", A("noFill"))));
    }

    /// <summary>Returns the markup that places a sheet's charts, each named by the id of its relationship.</summary>
    public static XElement Drawing(IEnumerable<(string Id, ChartPlace Place)> charts) =>
        D("wsDr", Prefix("xdr", Sheets), Prefix("a", Shapes), charts.Select((chart, index) => Anchor(chart.Id, chart.Place, index + 2)));

    private static XElement Anchor(string relationship, ChartPlace place, int id)
    {
        XElement names = D("cNvPr", Attribute("id", id), Attribute("name", relationship), Attribute("descr", SheetText.Legal(place.Title)));
        XElement chart = C("chart", Prefix("c", Charts), Prefix("r", Relations), Attribute(Relations + "id", relationship));
        XElement frame = D(
            "graphicFrame",
            D("nvGraphicFramePr", names, D("cNvGraphicFramePr")),
            D("xfrm", A("off", Attribute("x", 0), Attribute("y", 0)), A("ext", Attribute("cx", 0), Attribute("cy", 0))),
            A("graphic", A("graphicData", Attribute("uri", Charts.NamespaceName), chart)));
        return D(
            "twoCellAnchor", Corner("from", 0, place.Row - 1), Corner("to", place.Columns, place.Row - 1 + place.Rows), frame,
            D("clientData"));
    }

    private static XElement Corner(string name, int column, int row) =>
        D(name, D("col", column), D("colOff", 0), D("row", row), D("rowOff", 0));

    private static XElement Series(Trace trace, int index) => C(
        "ser",
        Value("idx", index),
        Value("order", index),
        C("tx", C("v", SheetText.Legal(trace.Label))),
        trace.Pen is { } pen
            ? Outline(pen.Weight switch { LineWeight.Fine => 0.75, LineWeight.Heavy => 2.25, _ => 1.25 }, "000000", pen.Dash)
            : C("spPr", A("ln", A("noFill"))),
        Symbol(trace.Shape),
        trace.Label.Length == 0 ? null : Label(trace),
        Numbers("xVal", trace.X),
        Numbers("yVal", trace.Y),
        Value("smooth", 0));

    private static XElement Symbol(MarkerShape shape) => C(
        "marker",
        Value("symbol", shape switch
        {
            MarkerShape.Dot or MarkerShape.Ring => "circle",
            MarkerShape.Square => "square",
            MarkerShape.Triangle => "triangle",
            MarkerShape.Cross => "x",
            _ => "none",
        }),
        Value("size", 6),
        C("spPr", Fill(shape is MarkerShape.Ring or MarkerShape.Cross ? "FFFFFF" : "000000"), A("ln", Fill("000000"))));

    private static XElement Label(Trace trace)
    {
        string position = trace.Placement.Direction() switch
        {
            { X: > 0 } => "r",
            { X: < 0 } => "l",
            { Y: < 0 } => "t",
            { Y: > 0 } => "b",
            _ => "ctr",
        };
        XElement[] Shown(int name) =>
        [
            Value("showLegendKey", 0), Value("showVal", 0), Value("showCatName", 0),
            Value("showSerName", name), Value("showPercent", 0), Value("showBubbleSize", 0),
        ];

        XElement background = C("spPr", Fill("FFFFFF"));
        XElement label = C("dLbl", Value("idx", trace.LabelledPoint), background, TextProperties(), Value("dLblPos", position), Shown(1));
        return C("dLbls", label, Shown(0));
    }

    private static XElement Numbers(string name, RangeValues values)
    {
        IEnumerable<XElement?> points =
            values.Cached.Select((value, index) => value is null ? null : C("pt", Attribute("idx", index), C("v", value)));
        XElement cache = C("numCache", C("formatCode", "General"), Value("ptCount", values.Cached.Count), points);
        return C(name, C("numRef", C("f", values.Reference), cache));
    }

    /// <summary>
    /// Returns the markup of an axis. Excel counts grid lines from the low end, so that end is moved down to a multiple of the step. Where
    /// a curve follows cells, the ends are left to Excel, so that the curve cannot run off the chart.
    /// </summary>
    private static XElement Axis(Axis axis, int id, int crossing, bool fixedEnds) => C(
        "valAx",
        Value("axId", id),
        C("scaling", Value("orientation", "minMax"), fixedEnds ? Ends(axis) : null),
        Value("delete", 0),
        Value("axPos", id == XAxisId ? "b" : "l"),
        C("majorGridlines", Outline(0.5, "B0B0B0")),
        axis.MinorStep is null ? null : C("minorGridlines", Outline(0.25, "E4E4E4")),
        Title(axis.Title, id == YAxisId ? -90 : 0),
        C("numFmt", Attribute("formatCode", fixedEnds ? SheetTable.Digits(axis.Decimals()) : "General"), Attribute("sourceLinked", 0)),
        Value("majorTickMark", "none"), Value("minorTickMark", "none"), Value("tickLblPos", "low"),
        Outline(0.75, "000000"),
        TextProperties(),
        Value("crossAx", crossing), Value("crosses", "autoZero"), Value("crossBetween", "midCat"),
        fixedEnds ? Value("majorUnit", axis.Step) : null,
        axis.MinorStep is { } minor ? Value("minorUnit", minor) : null);

    private static XElement[] Ends(Axis axis) =>
        [Value("max", axis.Greatest), Value("min", Math.Round(Math.Floor((axis.Least / axis.Step) + 1e-6) * axis.Step, axis.Decimals()))];

    private static XElement Title(string text, int degrees)
    {
        XElement turn = A("bodyPr", Attribute("rot", degrees * 60000), Attribute("vert", "horz"));
        XElement run = A("r", A("rPr", Attribute("sz", 1000), Attribute("b", 1)), A("t", SheetText.Legal(text)));
        return C("title", C("tx", C("rich", turn, A("p", run))), Value("overlay", 0));
    }

    private static XElement TextProperties() =>
        C("txPr", A("bodyPr", Attribute("wrap", "none")), A("p", A("pPr", A("defRPr", Attribute("sz", 900)))));

    private static XElement Outline(double points, string colour, Dash dash = Dash.Solid)
    {
        string style = dash switch { Dash.Dashed => "dash", Dash.Dotted => "sysDot", Dash.DashDot => "lgDashDot", _ => "solid" };
        XAttribute width = Attribute("w", (long)Math.Round(points * UnitsPerPoint));
        return C("spPr", A("ln", width, Fill(colour), A("prstDash", Attribute("val", style))));
    }

    private static XElement Fill(string colour) => A("solidFill", A("srgbClr", Attribute("val", colour)));

    private static XElement Value(string name, object value) => C(name, Attribute("val", value));

    private static XAttribute Prefix(string prefix, XNamespace name) => new(XNamespace.Xmlns + prefix, name.NamespaceName);

    private static XAttribute Attribute(XName name, object value) => new(name, value);

    // Each of these makes an element of one namespace: C of charts, A of shapes, and D of drawings on a sheet.
    private static XElement C(string name, params object?[] content) => new(Charts + name, content);

    private static XElement A(string name, params object?[] content) => new(Shapes + name, content);

    private static XElement D(string name, params object?[] content) => new(Sheets + name, content);
}
