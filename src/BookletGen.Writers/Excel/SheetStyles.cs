using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>How a cell looks. The format is a number format as Excel writes it, or null for ordinary text.</summary>
internal sealed record CellStyle(
    double Size = SheetText.BodySize, bool Bold = false, bool Italic = false, bool IsLink = false, Alignment Alignment = default,
    int Indent = 0, CellFill Fill = CellFill.None, Ruling Ruling = Ruling.None, string? Format = null);

internal enum CellFill
{
    None,
    Header,
    Notice,
    Warning,

    /// <summary>The fill of a cell that the user types into. Such a cell is also unlocked.</summary>
    Entry,
}

internal enum Ruling
{
    None,
    Row,
    Total,
    Box,
}

/// <summary>Builds each style once: setting a cell's properties one by one is what makes ClosedXML slow.</summary>
internal sealed class SheetStyles
{
    private static readonly XLColor Faint = XLColor.FromArgb(191, 191, 191);
    private static readonly XLColor Firm = XLColor.FromArgb(89, 89, 89);
    private static readonly XLColor Alarm = XLColor.FromArgb(160, 0, 0);
    private static readonly XLColor LinkColour = XLColor.FromArgb(5, 70, 150);

    private readonly Dictionary<CellStyle, IXLStyle> styles = [];

    public IXLStyle this[CellStyle look] => styles.TryGetValue(look, out IXLStyle? style) ? style : styles[look] = Build(look);

    /// <summary>Colours a verdict's cell green or red. The verdict is also in words, for print and for the colour-blind.</summary>
    public static void ColourVerdict(IXLStyle style, bool passes) => (style.Fill.BackgroundColor, style.Font.FontColor) =
        passes ? (XLColor.FromArgb(205, 235, 205), XLColor.Black) : (Alarm, XLColor.White);

    private static IXLStyle Build(CellStyle look)
    {
        IXLStyle style = XLWorkbook.DefaultStyle;
        (style.Font.FontSize, style.Font.Bold, style.Font.Italic) = (look.Size, look.Bold, look.Italic);
        XLColor ink = look.IsLink ? LinkColour : XLColor.Black;
        style.Font.FontColor = look.Fill == CellFill.Warning ? XLColor.White : ink;
        style.Alignment.Horizontal = look.Alignment switch
        {
            Alignment.Right => XLAlignmentHorizontalValues.Right,
            Alignment.Centre => XLAlignmentHorizontalValues.Center,
            _ => XLAlignmentHorizontalValues.Left,
        };
        style.Alignment.Vertical = look.Fill == CellFill.Header ? XLAlignmentVerticalValues.Bottom : XLAlignmentVerticalValues.Center;
        style.Alignment.Indent = look.Indent;
        style.Alignment.WrapText = true;
        style.Protection.Locked = look.Fill != CellFill.Entry;
        if (look.Format is not null)
        {
            style.NumberFormat.Format = look.Format;
        }

        if (look.Fill != CellFill.None)
        {
            style.Fill.BackgroundColor = look.Fill switch
            {
                CellFill.Warning => Alarm,
                CellFill.Entry => XLColor.FromArgb(255, 247, 204),
                CellFill.Notice => XLColor.FromArgb(245, 245, 245),
                _ => XLColor.FromArgb(230, 230, 230),
            };
        }

        Rule(style.Border, look.Ruling);
        return style;
    }

    private static void Rule(IXLBorder border, Ruling ruling)
    {
        if (ruling != Ruling.None)
        {
            (border.BottomBorder, border.BottomBorderColor) = (XLBorderStyleValues.Thin, ruling == Ruling.Row ? Faint : Firm);
        }

        if (ruling is Ruling.Total or Ruling.Box)
        {
            (border.TopBorder, border.TopBorderColor) = (XLBorderStyleValues.Thin, Firm);
        }

        if (ruling == Ruling.Box)
        {
            border.LeftBorder = border.RightBorder = XLBorderStyleValues.Thin;
            border.LeftBorderColor = border.RightBorderColor = Firm;
        }
    }
}
