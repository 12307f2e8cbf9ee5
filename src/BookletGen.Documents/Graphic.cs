namespace BookletGen.Documents;

/// <summary>What an <see cref="Illustration"/> shows: a <see cref="Chart"/>, a <see cref="Drawing"/> or a <see cref="Picture"/>.</summary>
internal abstract record Graphic;

/// <summary>A place on a chart, in the units of its axes, or on a drawing, in millimetres.</summary>
internal readonly record struct Point(double X, double Y);

/// <summary>The dash and weight of a line. There is no colour, because the booklet is read in black and white.</summary>
internal readonly record struct Pen(Dash Dash = Dash.Solid, LineWeight Weight = LineWeight.Normal);

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

internal enum LineWeight
{
    Normal,
    Fine,
    Heavy,
}

/// <summary>How an area is filled.</summary>
internal enum Shade
{
    None,
    White,
    Light,
    Medium,
    Black,
    Hatched,
}

/// <summary>Where a label stands, seen from the point that it names.</summary>
internal enum Placement
{
    Above,
    AboveRight,
    Right,
    BelowRight,
    Below,
    BelowLeft,
    Left,
    AboveLeft,
    Centre,
}

/// <summary>The user's own file, scaled to fit. Each page of a PDF becomes a page of the booklet.</summary>
/// <param name="Name">The file's name, for messages and for outputs that cannot show it.</param>
/// <param name="Content">An SVG, PNG, JPEG or PDF file; the writer tells which by its content.</param>
internal sealed record Picture(string Name, ReadOnlyMemory<byte> Content) : Graphic;
