using System.Globalization;
using BookletGen.Writers.Pdf.Pictures;
using static BookletGen.Writers.Pdf.Marks.Length;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>The title page: the logo at its head, the names above its middle, the particulars and the stamp box at its foot.</summary>
internal static class CoverSetter
{
    private const double StampWidth = 80 * Millimetre;
    private const double StampHeight = 58 * Millimetre;
    private const double Gap = 20;

    public static Slice Set(Cover cover, MarkBox remarks, double width, LayoutContext context)
    {
        MarkBox logo = Logo(width, context);
        MarkBox foot = MarkBox.Stack(remarks, MarkBox.Space(remarks.Height > 0 ? Gap : 0), Foot(cover, width, context));
        double room = context.PageHeight - logo.Height - foot.Height;
        MarkBox names = Names(cover, context.Info, width, 1);
        for (double scale = 0.9; names.Height + (2 * Gap) > room && scale > 0.45; scale -= 0.1)
        {
            names = Names(cover, context.Info, width, scale);
        }

        double spare = Math.Max(room - names.Height, 0);
        return new Slice(MarkBox.Stack(logo, MarkBox.Space(spare * 0.38), names, MarkBox.Space(spare * 0.62), foot)) { IsCover = true };
    }

    private static MarkBox Logo(double width, LayoutContext context)
    {
        if (context.Info.Logo is not { } logo)
        {
            return MarkBox.Empty;
        }

        PictureSize size = context.PictureSizes(logo)[0];
        double scale = Math.Min(60 * Millimetre / size.Width, 24 * Millimetre / size.Height);
        var area = new PageArea(width - (size.Width * scale), 0, size.Width * scale, size.Height * scale);
        return new MarkBox(area.Height, [new PictureMark(area, logo, 0, Turned: false)]);
    }

    private static MarkBox Names(Cover cover, DocumentInfo info, double width, double scale)
    {
        MarkBox Line(string text, double size, bool bold = false, double grey = Ink.Black) =>
            new MeasuredText(text, new Font(Math.Round(size * scale), bold)).Set(width, grey: grey);

        return MarkBox.Stack(
        [
            Line(info.Title, 22),
            new MarkBox(18, [new RectangleMark(new PageArea(0, 8, width, 3), null, Ink.Black)]),
            Line(info.Vessel, info.Vessel.Length > 40 ? 26 : 42, bold: true),
            MarkBox.Space(8),
            .. cover.Lines.Select(line => MarkBox.Stack(Line(line, 13, grey: Ink.Soft), MarkBox.Space(3))),
        ]);
    }

    private static MarkBox Foot(Cover cover, double width, LayoutContext context)
    {
        double listWidth = width - StampWidth - Gap;
        string pages = context.Numbers.PageCount.ToString(CultureInfo.InvariantCulture);
        MarkBox list = MarkBox.Stack(context.Info.Particulars().Append((Label: "Pages", Value: pages)).Select(entry =>
        {
            double labelWidth = listWidth * 0.44;
            MarkBox label = new MeasuredText(entry.Label, new Font(9)).Set(labelWidth - 4, grey: Ink.Soft);
            MarkBox value = new MeasuredText(entry.Value, new Font(10, Bold: true)).Set(listWidth - labelWidth);
            double height = Math.Max(label.Height, value.Height) + 11;
            return new MarkBox(height, [label.At(0, 7), value.At(labelWidth, 6), PathMark.Rule(height, listWidth, Stroke.Hairline)]);
        }));
        if (cover.StampLabel is null)
        {
            return list;
        }

        var stamp = new PageArea(width - StampWidth, 0, StampWidth, Math.Max(StampHeight, list.Height));
        MarkBox stampLabel = new MeasuredText(cover.StampLabel, new Font(9)).Set(StampWidth - 14, grey: Ink.Soft);
        return new MarkBox(stamp.Height,
            [list.At(0, stamp.Height - list.Height), new RectangleMark(stamp, Stroke.Firm), stampLabel.At(stamp.Left + 7, 5)]);
    }
}
