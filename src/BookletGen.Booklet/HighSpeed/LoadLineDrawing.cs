using BookletGen.Booklet.Drawings;

namespace BookletGen.Booklet.HighSpeed;

/// <summary>The load line mark and its reference line, at one tenth of their size (2.9.2). The gap between them is not to scale.</summary>
internal static class LoadLineDrawing
{
    /// <summary>The sizes of the load line mark on the hull, in millimetres.</summary>
    private const double Ring = 300, Bar = 450, Reference = 300, Stroke = 25, LetterHeight = 115, LetterWidth = 75;

    /// <summary>The height at which the reference line is drawn above the centre of the ring, in millimetres on the hull.</summary>
    private const double ReferenceAt = 330;

    private const double Reduction = 10;

    /// <summary>The size in points of a font whose capitals are a millimetre high.</summary>
    private const double PointsPerCapital = 72 / 25.4 / 0.7;

    public static Drawing Of(LoadLineMark place, string? authority)
    {
        static Point At(double along, double up) => new((Drawing.TextWidth / 2) + (along / Reduction), up / Reduction);
        static Point[] Line(double length, double top) =>
            SheetRectangle.Around([At(-length / 2, top), At(length / 2, top - Stroke)]).Corners;

        var sheet = new DrawingSheet();
        void Across(double length, double up, double from, Placement placement)
        {
            sheet.Dimension(At(-length / 2, up), At(length / 2, up));
            foreach (double end in new[] { -length / 2, length / 2 })
            {
                sheet.Line(DrawingSheet.Fine, At(end, from), At(end, up + Math.CopySign(12, up - from)));
            }

            sheet.Write(At(45, up), $"{length}", placement);
        }

        sheet.Spot(At(0, 0), Ring / 2 / Reduction, null, Shade.Black);
        sheet.Spot(At(0, 0), ((Ring / 2) - Stroke) / Reduction, null, Shade.White);
        sheet.Area(Line(Bar, 0), null, Shade.Black);
        sheet.Area(Line(Reference, ReferenceAt), null, Shade.Black);
        Across(Ring, -195, -60, Placement.Above);
        Across(Bar, -250, -35, Placement.Above);
        Across(Reference, ReferenceAt + 45, ReferenceAt + 8, Placement.Above);
        sheet.Line(DrawingSheet.Datum, At(0, -280), At(0, ReferenceAt + 70));
        sheet.Write(At(0, -280), $"LCF, {Quantity.Length.Text(place.Lcf)} from AP", Placement.Below);

        sheet.Line(DrawingSheet.Fine, At(-420, 0), At(-Bar / 2, 0));
        sheet.Write(At(-425, 0), $"Design waterline, {Quantity.Length.Text(place.Draught)}", Placement.Left);
        sheet.Line(DrawingSheet.Fine, At(-420, ReferenceAt), At(-Reference / 2, ReferenceAt));
        sheet.Write(At(-425, ReferenceAt), "Reference line", Placement.Left);
        if (place.ToDeck is { } height)
        {
            sheet.Dimension(At(-390, 0), At(-390, ReferenceAt));
            sheet.Write(At(-395, ReferenceAt / 2), $"{Quantity.SmallLength.Number(height)} to the deck at side", Placement.Left);
        }

        sheet.Write(At(Bar / 2 + 190, -Stroke / 2), $"Ring and lines {Stroke} wide", Placement.Right);
        Drawing mark = DrawingSheet.Stack(sheet);
        return mark with { Shapes = [.. mark.Shapes, .. Initials(authority ?? "", mark.Shapes.OfType<Circle>().First().Centre)] };
    }

    /// <summary>Returns the authority's initials, half on each side of the ring and above the bar.</summary>
    private static IEnumerable<Shape> Initials(string letters, Point centre)
    {
        int before = (letters.Length + 1) / 2;
        double Offset(int place) => ((Ring / 2) + 15 + ((place + 0.5) * (LetterWidth + 15))) / Reduction;

        return letters.Select((letter, n) => new Label(
            new Point(
                centre.X + (n < before ? -Offset(before - 1 - n) : Offset(n - before)), centre.Y + (((LetterHeight / 2) + 20) / Reduction)),
                $"{letter}")
        {
            Size = LetterHeight / Reduction * PointsPerCapital,
        });
    }
}
