namespace BookletGen.Input;

/// <summary>The axes in which a vessel's files are written, with their conversion to the program's axes.</summary>
/// <param name="Origin">Where x is zero.</param>
/// <param name="XPositive">Which way x grows.</param>
/// <param name="YPositive">Which way y grows.</param>
/// <param name="TrimPositive">Which end is deeper at a positive trim.</param>
/// <param name="Lbp">The length between perpendiculars, which places an origin at midships or FP.</param>
internal sealed record Axes(XOrigin Origin, XPositive XPositive, Side YPositive, TrimPositive TrimPositive, double Lbp)
{
    public double X(double x) => (XPositive == XPositive.Forward ? x : -x) + Origin switch
    {
        XOrigin.Ap => 0,
        XOrigin.Midships => Lbp / 2,
        _ => Lbp,
    };

    /// <summary>Converts a transverse position, shift or deflection to the program's sign: positive to starboard.</summary>
    public double Y(double y) => (YPositive.Sign() * y) + 0.0;

    public double Trim(double trim) => (TrimPositive == TrimPositive.Stern ? trim : -trim) + 0.0;

    public Position Position(double x, double y, double z) => new(X(x), Y(y), z);
}

internal enum XOrigin
{
    Ap,
    Midships,
    Fp,
}

internal enum XPositive
{
    Forward,
    Aft,
}

internal enum TrimPositive
{
    Stern,
    Head,
}
