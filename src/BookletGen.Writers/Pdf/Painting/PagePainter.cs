using BookletGen.Writers.Pdf.Layout;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace BookletGen.Writers.Pdf.Painting;

/// <summary>Carries out a layout's drawing operations with PDFsharp.</summary>
internal sealed class PagePainter(DocumentLayout layout, Artwork artwork)
{
    public void Paint(PdfPage page, IReadOnlyList<Mark> marks)
    {
        using var graphics = XGraphics.FromPdfPage(page);
        Paint(graphics, marks, 0, 0);
    }

    /// <summary>Returns how far above the foot of its page, in points, a link or bookmark to an anchor opens the view.</summary>
    public double Top(AnchorPosition place) => Math.Round(layout.Frame.Height - (place.Y == 0 ? 0 : layout.Frame.Text.Top + place.Y - 8));

    private void Paint(XGraphics graphics, IReadOnlyList<Mark> marks, double x, double y)
    {
        foreach (Mark mark in marks)
        {
            switch (mark)
            {
                case GroupMark group:
                    Paint(graphics, group.Marks, x + group.X, y + group.Y);
                    break;
                case TextMark text:
                    Paint(graphics, text, At(x + text.X, y + text.Y));
                    break;
                case PathMark { Points.Count: > 1 } path:
                    Paint(graphics, path, [.. path.Points.Select(point => At(x + point.X, y + point.Y))]);
                    break;
                case RectangleMark { Area: var area } rectangle:
                    graphics.DrawRectangle(
                        Pen(rectangle.Stroke), Brush(rectangle.Fill), x + area.Left, y + area.Top, area.Width, area.Height);
                    break;
                case CircleMark { Centre: var at, Radius: var radius } circle when circle.Stroke is not null || circle.Fill is not null:
                    graphics.DrawEllipse(
                        Pen(circle.Stroke), Brush(circle.Fill), x + at.X - radius, y + at.Y - radius, 2 * radius, 2 * radius);
                    break;
                case PlotMark plot:
                    artwork.Draw(graphics, plot, Moved(plot.Area, x, y));
                    break;
                case PictureMark picture:
                    artwork.Draw(graphics, picture, Moved(picture.Area, x, y));
                    break;
                case LinkMark link:
                    AddLink(graphics.PdfPage!, Moved(link.Area, x, y), layout.Places[link.Anchor]);
                    break;
            }
        }
    }

    /// <summary>Rounds a position to a hundredth of a point, which is finer than any printer and keeps the file short.</summary>
    private static XPoint At(double x, double y) => new(Math.Round(x, 2), Math.Round(y, 2));

    private static PageArea Moved(PageArea area, double x, double y) => area with { Left = area.Left + x, Top = area.Top + y };

    private static void Paint(XGraphics graphics, TextMark text, XPoint at)
    {
        XGraphicsState? upright = text.Angle == 0 ? null : graphics.Save();
        if (upright is not null)
        {
            graphics.RotateAtTransform(text.Angle, at);
        }

        // The no-break space shares its glyph with the ordinary space, and a search of the file can find only one of them.
        graphics.DrawString(text.Text.Replace('\u00A0', ' '), text.Font.Face.AtSize(text.Font.Size), Brush(text.Grey), at);
        if (upright is not null)
        {
            graphics.Restore(upright);
        }
    }

    private static void Paint(XGraphics graphics, PathMark path, XPoint[] points)
    {
        if (!path.Closed)
        {
            graphics.DrawLines(Pen(path.Stroke), points);
        }
        else if (path.Stroke is not null || path.Fill is not null)
        {
            graphics.DrawPolygon(Pen(path.Stroke), Brush(path.Fill), points, XFillMode.Alternate);
        }
    }

    private void AddLink(PdfPage page, PageArea area, AnchorPosition target)
    {
        var rectangle = new PdfRectangle(At(area.Left, layout.Frame.Height - area.Bottom), At(area.Right, layout.Frame.Height - area.Top));
        PdfDictionary link = page.AddDocumentLink(rectangle, target.Page, new XPoint(0, Top(target)));

        // PDFsharp gives each link a random name and the time of day, which would make every file differ.
        link.Elements.Remove("/NM");
        link.Elements.Remove("/M");
    }

    /// <summary>Returns the pen for a stroke, or null for no outline, which PDFsharp accepts though its signatures do not say so.</summary>
    private static XPen Pen(Stroke? wanted)
    {
        if (wanted is not { } stroke)
        {
            return null!;
        }

        var pen = new XPen(Colour(stroke.Grey), stroke.Width) { LineJoin = XLineJoin.Round };
        if (stroke.Dash != Dash.Solid)
        {
            pen.DashPattern = [.. stroke.Pattern.Select(length => length / stroke.Width)];
        }

        return pen;
    }

    private static XSolidBrush Brush(double? fill) => fill is { } grey ? new XSolidBrush(Colour(grey)) : null!;

    private static XColor Colour(double grey)
    {
        int level = (int)Math.Round(grey * 255);
        return XColor.FromArgb(level, level, level);
    }
}
