using System.Xml.Linq;
using BookletGen.Writers.Common;

namespace BookletGen.Writers.Excel;

/// <summary>The DrawingML of native charts (ECMA-376 part 1, 20.5 and 21.2), which ClosedXML does not write.</summary>
internal static class ChartMarkup
{
    private const int UnitsPerPoint = 12700;
    private const int XAxisId = 1;
    private const int YAxisId = 2;

    private static readonly XNamespace C = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    private static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace D = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static readonly XNamespace R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static XElement Chart(SheetChart chart) => new(
        C + "chartSpace",
        Prefix("c", C),
        Prefix("a", A),
        Value("roundedCorners", 0),
        new XElement(
            C + "chart",
            Value("autoTitleDeleted", 1),
            new XElement(
                C + "plotArea",
                new XElement(
                    C + "scatterChart",
                    Value("scatterStyle", "lineMarker"),
                    Value("varyColors", 0),
                    chart.Traces.Select(Series),
                    Value("axId", XAxisId),
                    Value("axId", YAxisId)),
                Axis(chart.Place.Chart.X, XAxisId, YAxisId, fixedEnds: true),
                Axis(chart.Place.Chart.Y, YAxisId, XAxisId, chart.Place.Chart.Series.All(series => series.Cells is null)),
                Outline(0.75, "000000")),
            Value("plotVisOnly", 0),
            Value("dispBlanksAs", "gap")),
        new XElement(C + "spPr", Fill("FFFFFF"), new XElement(A + "ln", new XElement(A + "noFill"))));

    /// <summary>Returns the markup that places a sheet's charts, each named by the id of its relationship.</summary>
    public static XElement Drawing(IEnumerable<(string Id, ChartPlace Place)> charts) => new(
        D + "wsDr",
        Prefix("xdr", D),
        Prefix("a", A),
        charts.Select((chart, index) => new XElement(
            D + "twoCellAnchor",
            Corner("from", 0, chart.Place.Row - 1),
            Corner("to", chart.Place.Columns, chart.Place.Row - 1 + chart.Place.Rows),
            Frame(chart.Id, index + 2, SheetText.Legal(chart.Place.Title)),
            new XElement(D + "clientData"))));

    private static XElement Corner(string name, int column, int row) => new(
        D + name, new XElement(D + "col", column), new XElement(D + "colOff", 0), new XElement(D + "row", row),
        new XElement(D + "rowOff", 0));

    private static XElement Frame(string relationship, int id, string title) => new(
        D + "graphicFrame",
        new XElement(
            D + "nvGraphicFramePr",
            new XElement(D + "cNvPr", new XAttribute("id", id), new XAttribute("name", relationship), new XAttribute("descr", title)),
            new XElement(D + "cNvGraphicFramePr")),
        new XElement(
            D + "xfrm",
            new XElement(A + "off", new XAttribute("x", 0), new XAttribute("y", 0)),
            new XElement(A + "ext", new XAttribute("cx", 0), new XAttribute("cy", 0))),
        new XElement(A + "graphic", new XElement(
            A + "graphicData",
            new XAttribute("uri", C.NamespaceName),
            new XElement(C + "chart", Prefix("c", C), Prefix("r", R), new XAttribute(R + "id", relationship)))));

    private static XElement Series(Trace trace, int index) => new(
        C + "ser",
        Value("idx", index),
        Value("order", index),
        new XElement(C + "tx", new XElement(C + "v", SheetText.Legal(trace.Label))),
        trace.Pen is { } pen
            ? Outline(pen.Weight switch { LineWeight.Fine => 0.75, LineWeight.Heavy => 2.25, _ => 1.25 }, "000000", pen.Dash)
            : new XElement(C + "spPr", new XElement(A + "ln", new XElement(A + "noFill"))),
        Symbol(trace.Shape),
        trace.Label.Length == 0 ? null : Label(trace),
        Numbers("xVal", trace.X),
        Numbers("yVal", trace.Y),
        Value("smooth", 0));

    private static XElement Symbol(MarkerShape shape) => new(
        C + "marker",
        Value("symbol", shape switch
        {
            MarkerShape.Dot or MarkerShape.Ring => "circle",
            MarkerShape.Square => "square",
            MarkerShape.Triangle => "triangle",
            MarkerShape.Cross => "x",
            _ => "none",
        }),
        Value("size", 6),
        new XElement(C + "spPr", Fill(shape is MarkerShape.Ring or MarkerShape.Cross ? "FFFFFF" : "000000"),
            new XElement(A + "ln", Fill("000000"))));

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

        var background = new XElement(C + "spPr", Fill("FFFFFF"));
        return new XElement(
            C + "dLbls",
            new XElement(C + "dLbl", Value("idx", trace.LabelledPoint), background, TextProperties(), Value("dLblPos", position), Shown(1)),
            Shown(0));
    }

    private static XElement Numbers(string name, RangeValues values) => new(C + name, new XElement(
        C + "numRef",
        new XElement(C + "f", values.Reference),
        new XElement(
            C + "numCache",
            new XElement(C + "formatCode", "General"),
            Value("ptCount", values.Cached.Count),
            values.Cached.Select((value, index) =>
                value is null ? null : new XElement(C + "pt", new XAttribute("idx", index), new XElement(C + "v", value))))));

    /// <summary>
    /// Returns the markup of an axis. Excel counts grid lines from the low end, so that end is moved down to a multiple of the step. Where
    /// a curve follows cells, the ends are left to Excel, so that the curve cannot run off the chart.
    /// </summary>
    private static XElement Axis(Axis axis, int id, int crossing, bool fixedEnds) => new(
        C + "valAx",
        Value("axId", id),
        new XElement(
            C + "scaling",
            Value("orientation", "minMax"),
            fixedEnds ? Value("max", axis.Greatest) : null,
            fixedEnds ? Value("min", Math.Round(Math.Floor((axis.Least / axis.Step) + 1e-6) * axis.Step, axis.Decimals())) : null),
        Value("delete", 0),
        Value("axPos", id == XAxisId ? "b" : "l"),
        new XElement(C + "majorGridlines", Outline(0.5, "B0B0B0")),
        axis.MinorStep is null ? null : new XElement(C + "minorGridlines", Outline(0.25, "E4E4E4")),
        Title(axis.Title, id == YAxisId ? -90 : 0),
        new XElement(
            C + "numFmt",
            new XAttribute("formatCode", fixedEnds ? SheetTable.Digits(axis.Decimals()) : "General"),
            new XAttribute("sourceLinked", 0)),
        Value("majorTickMark", "none"),
        Value("minorTickMark", "none"),
        Value("tickLblPos", "low"),
        Outline(0.75, "000000"),
        TextProperties(),
        Value("crossAx", crossing),
        Value("crosses", "autoZero"),
        Value("crossBetween", "midCat"),
        fixedEnds ? Value("majorUnit", axis.Step) : null,
        axis.MinorStep is { } minor ? Value("minorUnit", minor) : null);

    private static XElement Title(string text, int degrees) => new(
        C + "title",
        new XElement(C + "tx", new XElement(
            C + "rich",
            new XElement(A + "bodyPr", new XAttribute("rot", degrees * 60000), new XAttribute("vert", "horz")),
            new XElement(A + "p", new XElement(
                A + "r",
                new XElement(A + "rPr", new XAttribute("sz", 1000), new XAttribute("b", 1)),
                new XElement(A + "t", SheetText.Legal(text)))))),
        Value("overlay", 0));

    private static XElement TextProperties() => new(
        C + "txPr",
        new XElement(A + "bodyPr", new XAttribute("wrap", "none")),
        new XElement(A + "p", new XElement(A + "pPr", new XElement(A + "defRPr", new XAttribute("sz", 900)))));

    private static XElement Outline(double points, string colour, Dash dash = Dash.Solid) => new(C + "spPr", new XElement(
        A + "ln",
        new XAttribute("w", (long)Math.Round(points * UnitsPerPoint)),
        Fill(colour),
        new XElement(A + "prstDash", new XAttribute("val", dash switch
        {
            Dash.Dashed => "dash",
            Dash.Dotted => "sysDot",
            Dash.DashDot => "lgDashDot",
            _ => "solid",
        }))));

    private static XElement Fill(string colour) => new(A + "solidFill", new XElement(A + "srgbClr", new XAttribute("val", colour)));

    private static XElement Value(string name, object value) => new(C + name, new XAttribute("val", value));

    private static XAttribute Prefix(string prefix, XNamespace name) => new(XNamespace.Xmlns + prefix, name.NamespaceName);
}
