namespace BookletGen.Documents;

/// <summary>Curves on a grid, as wide as the text. Each curve carries its own label; there is no legend.</summary>
internal sealed record Chart(Axis X, Axis Y, IReadOnlyList<Series> Series) : Graphic
{
    /// <summary>The chart's height on the page, in millimetres.</summary>
    public double Height { get; init; } = 90;

    /// <summary>The least height, in millimetres, to which the chart may shrink to fit the room left on a page.</summary>
    public double? LeastHeight { get; init; }

    public IReadOnlyList<Guide> Guides { get; init; } = [];

    public IReadOnlyList<Marker> Markers { get; init; } = [];

    /// <summary>Shaded areas, drawn under everything else.</summary>
    public IReadOnlyList<Region> Regions { get; init; } = [];
}

/// <param name="Title">The axis title, with its unit.</param>
/// <param name="Least">The value at the low end of the axis.</param>
/// <param name="Greatest">The value at the high end of the axis. Whatever lies outside is cut off.</param>
/// <param name="Step">The interval between numbered grid lines, which stand at its multiples.</param>
internal sealed record Axis(string Title, double Least, double Greatest, double Step)
{
    /// <summary>The interval between fine grid lines, on a chart that figures are read from.</summary>
    public double? MinorStep { get; init; }
}

/// <summary>Points joined by straight lines.</summary>
/// <param name="Label">The label printed on the curve; may be empty.</param>
/// <param name="Points">The points, in drawing order.</param>
/// <param name="Pen">The line's dash and weight.</param>
internal sealed record Series(string Label, IReadOnlyList<Point> Points, Pen Pen = default)
{
    /// <summary>The label's best place, from 0 at the first point to 1 at the last. A writer may move it to keep it clear.</summary>
    public double LabelAt { get; init; } = 0.5;

    /// <summary>The cells that a workbook's chart follows, so that the curve moves when they change.</summary>
    public SeriesCells? Cells { get; init; }
}

/// <summary>The <see cref="Cell.Id"/> of each end of the ranges that hold a series.</summary>
internal sealed record SeriesCells(string FirstX, string LastX, string FirstY, string LastY);

/// <summary>A labelled line right across the chart, such as the downflooding angle.</summary>
internal sealed record Guide(bool Vertical, double At, string Label, Pen Pen);

/// <summary>A point with its label, which a writer may move round the point to keep it clear.</summary>
internal sealed record Marker(Point At, string Label, Placement Placement = Placement.AboveRight)
{
    public MarkerShape Shape { get; init; }
}

internal enum MarkerShape
{
    Dot,
    Ring,
    Square,
    Triangle,
    Cross,

    /// <summary>No marker: only the label is drawn.</summary>
    None,
}

/// <summary>A shaded polygon, with its label inside it.</summary>
internal sealed record Region(IReadOnlyList<Point> Outline, string Label, Shade Shade = Shade.Light);
