using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>drawings</c>.</summary>
internal static class DrawingsReader
{
    public static UserDrawings Read(YamlValue drawings, ReadContext context) => new()
    {
        SailPlan = StyleReader.Picture(drawings["sail_plan"], context),
        Datums = StyleReader.Picture(drawings["datums"], context),
        Tanks = StyleReader.Picture(drawings["tanks"], context),
        Openings = StyleReader.Picture(drawings["openings"], context),
        Ballast = StyleReader.Picture(drawings["ballast"], context),
        Appended = [.. drawings["appended"].OneOrMore().Select(drawing => Appended(drawing, context)).OfType<AppendedDrawing>()],
        DeckEdge = DeckEdge(drawings["deck_edge"], context.Axes),
    };

    /// <summary>Reads a drawing to append to the booklet. A bare path will do, and the file's name is then the title.</summary>
    private static AppendedDrawing? Appended(YamlValue value, ReadContext context)
    {
        string? title = value.IsMap ? value["title"].Text() : null;
        YamlValue path = value.IsMap ? value["file"].Required("the path of an SVG, PNG, JPEG or PDF file") : value;
        return StyleReader.Picture(path, context) is { } file
            ? new AppendedDrawing(title ?? Path.GetFileNameWithoutExtension(file.Path), file)
            : null;
    }

    private static IReadOnlyList<HalfBreadth> DeckEdge(YamlValue list, Axes axes)
    {
        HalfBreadth[] edge =
        [
            .. list.List().Select(point => point.Required("[x, half-breadth]").Numbers("x", "half-breadth")).OfType<double[]>()
                .Select(point => new HalfBreadth(axes.X(point[0]), point[1])),
        ];
        if (!list.IsList || edge.Length < list.List().Count)
        {
            return [];
        }

        if (edge.DistinctBy(point => point.X).Count() < 2 || edge.Any(point => point.Y < 0) || edge.All(point => point.Y == 0))
        {
            list.Error(
                "`deck_edge` does not describe a deck", "give [x, half-breadth] at two stations or more, with no half-breadth negative");
            return [];
        }

        return [.. (edge[0].X > edge[^1].X ? edge.Reverse() : edge).OrderBy(point => point.X)];
    }
}
