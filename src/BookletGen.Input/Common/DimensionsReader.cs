using BookletGen.Input.Yaml;

namespace BookletGen.Input.Common;

/// <summary>Reads <c>dimensions</c> and <c>axes</c>, which every other reader depends on.</summary>
internal static class DimensionsReader
{
    /// <summary>The bounds of a dimension. The upper bound is longer than any ship, and catches a length in millimetres.</summary>
    private static readonly Bounds Length = new(0.01, 600, "a length in metres, up to 600");

    public static Dimensions Dimensions(YamlValue value, bool needsLbp)
    {
        var dimensions = new Dimensions
        {
            Loa = value["loa"].Number(Length),
            Lbp = (needsLbp ? value["lbp"].Required("the length between perpendiculars in metres") : value["lbp"]).Number(Length),
            Beam = value["beam"].Number(Length),
            Depth = value["depth"].Number(Length),
            SummerDraught = value["summer_draught"].Number(Length),
            AssignedFreeboard = value["assigned_freeboard"].Number(Length),
            KeelThickness = value["keel_thickness"].Number(Bounds.Between(0, 20)),
            RakeOfKeel = value["rake_of_keel"].Number(Bounds.Between(-20, 20)),
            WaterlineLength = value["lwl"].Number(Length),
            LoadLineLength = value["load_line_length"].Number(Length),
        };
        if (dimensions.Lbp > dimensions.Loa)
        {
            value.Diagnostics.WarnOfData(value["lbp"].Source, "`lbp` is longer than `loa`", "check both");
        }

        return dimensions;
    }

    /// <summary>Reads the draught marks. If none are listed but the keel is described, marks are assumed at the perpendiculars.</summary>
    public static IReadOnlyList<DraughtMark> DraughtMarks(YamlValue list, ReadContext context)
    {
        Dimensions size = context.Dimensions;
        if (!list.IsGiven)
        {
            return AssumedMarks.Of(size);
        }

        return
        [
            .. list.List().Select(mark =>
            {
                double x = context.Axes.X(mark["x"].Required("its fore-and-aft position").Number() ?? 0);
                return new DraughtMark(
                    mark["name"].Required("what the marks are called").Text() ?? "",
                    x,
                    mark["zero"].Number() ?? -size.KeelBelowBaseline(x));
            }),
        ];
    }

    /// <summary>The axes that a mapping declares; whatever it does not mention is as in <paramref name="inherited"/>.</summary>
    public static Axes Axes(YamlValue value, Axes inherited) => inherited with
    {
        Origin = value["x_origin"].Choice<XOrigin>() ?? inherited.Origin,
        XPositive = value["x_positive"].Choice<XPositive>() ?? inherited.XPositive,
        YPositive = value["y_positive"].Choice<Side>() ?? inherited.YPositive,
        TrimPositive = value["trim_positive"].Choice<TrimPositive>() ?? inherited.TrimPositive,
    };
}
