using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Hulls.Formats;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Hulls;

/// <summary>Reads the model under a <c>hull</c> key.</summary>
internal static class HullReader
{
    /// <summary>Returns the hull model that a <c>hull</c> mapping describes; null after an error.</summary>
    /// <remarks>For a configuration, <paramref name="inherited"/> is the vessel's own model, used if the mapping names no file.</remarks>
    public static HullShape? Read(YamlValue hull, ReadContext context, HullShape? inherited = null)
    {
        int errors = context.Diagnostics.ErrorCount;
        var filter = new BodyFilter(hull["leave_out"]);
        bool ownFiles = hull["bodies"].IsGiven | hull["file"].IsGiven;
        if (!ownFiles && inherited is null)
        {
            hull["file"].Required("the path of her hull model");
        }

        List<HullPart> parts = ownFiles
            ? Bodies(hull, filter, context)
            : [.. (inherited?.Parts ?? []).Where(part => filter.Keeps(part.Name))];
        IReadOnlyList<Position>? deckEdge = DeckEdge(hull["deck_edge"], context.Axes) ?? inherited?.GivenDeckEdge;
        bool namesAreKnown = context.Diagnostics.ErrorCount == errors;
        parts = Moved(parts, hull["move"], context.Axes, namesAreKnown);
        if (namesAreKnown)
        {
            filter.ReportUnknown();
        }

        if (context.Diagnostics.ErrorCount > errors || context.Dimensions.Lbp is null)
        {
            return null;
        }

        if (parts.Count == 0)
        {
            hull.Error("the hull model has no bodies", "name a `file`, and leave something in");
            return null;
        }

        var model = new HullShape(parts, deckEdge);
        return HullChecks.Pass(model, hull, context) ? model : null;
    }

    private static List<HullPart> Bodies(YamlValue hull, BodyFilter filter, ReadContext context)
    {
        var placement = HullPlacement.Read(hull, hull, context.Axes);
        List<HullPart> parts = [.. hull["file"].OneOrMore().SelectMany(path => File(path, placement, filter, context))];
        var hollows = new List<Solid>();
        foreach (YamlValue body in hull["bodies"].List())
        {
            (string? name, bool deducts) = (body["name"].Text(), body["deduct"].Flag() ?? false);
            YamlValue path = body["file"].Required("the path of the body's model");
            placement = HullPlacement.Read(body, hull, context.Axes);
            List<HullPart> found = name is null || filter.Keeps(name) ? File(path, placement, filter, context) : [];
            hollows.AddRange(deducts ? found.Select(part => part.Solid) : []);
            parts.AddRange(deducts ? [] : found.Select(part => part with { Name = name ?? part.Name }));
        }

        return [.. parts.Select(part => part with { Solid = hollows.Aggregate(part.Solid, (solid, hollow) => solid.Less(hollow)) })];
    }

    /// <summary>Returns the bodies of one hull file that are not left out; none after an error.</summary>
    private static List<HullPart> File(YamlValue path, HullPlacement placement, BodyFilter filter, ReadContext context)
    {
        if (context.Open(path, FileRole.Hull) is not { } opened)
        {
            return [];
        }

        var file = new HullFile(opened, context);
        List<HullPart>? Meshed(List<FaceGroup>? groups)
        {
            List<FaceGroup>? listed = groups?.FindAll(group => group.Faces.Count > 0);
            List<FaceGroup>? kept = listed?.FindAll(group => filter.Keeps(group.Name));
            bool isAllLeftOut = kept is [] && listed is not [];
            return kept is null || isAllLeftOut ? [] : MeshBodies.Of(file, kept, placement);
        }

        return !filter.Keeps(file.Name) ? [] : Path.GetExtension(opened.Path).ToUpperInvariant() switch
        {
            ".STL" => Meshed(StlReader.Read(file)),
            ".OBJ" => Meshed(ObjReader.Read(file)),
            ".GF" or ['.', 'G', 'F', >= '0' and <= '9'] => new GhsReader(file, filter).Read(placement),
            ".CSV" or ".TSV" or ".TXT" or ".XLSX" => OffsetsReader.Read(file, placement),
            _ => file.Refuse<List<HullPart>>(
                0, "this kind of file is not read as a hull model",
                "give STL (.stl), OBJ (.obj), GHS geometry (.gf) or a table of offsets (.csv)"),
        } ?? [];
    }

    private static List<HullPart> Moved(List<HullPart> parts, YamlValue moves, Axes axes, bool namesAreKnown)
    {
        foreach (YamlValue move in moves.Entries())
        {
            bool Named(HullPart part) => string.Equals(part.Name, move.Key, StringComparison.OrdinalIgnoreCase);
            if (namesAreKnown && !parts.Exists(Named))
            {
                move.Error($"the hull model has no body '{move.Key}'", Spelling.Suggest(move.Key, parts.Select(p => p.Name).Distinct()));
            }

            if (move.Required("how far it moves, as [x, y, z] in metres").Numbers("x", "y", "z") is [var x, var y, var z])
            {
                Position by = HullPlacement.Direction(axes, x, y, z);
                parts = parts.ConvertAll(part => Named(part) ? part with { Solid = part.Solid.Moved(by) } : part);
            }
        }

        return parts;
    }

    /// <summary>Reads a deck edge. Points that are given on one side only stand for both sides.</summary>
    private static Position[]? DeckEdge(YamlValue list, Axes axes)
    {
        Position[] points =
        [
            .. list.List().Select(point => point.Required("[x, y, z]").Numbers("x", "y", "z")).OfType<double[]>()
                .Select(point => axes.Position(point[0], point[1], point[2])),
        ];
        bool bothSides = points.Any(point => point.Y > 0) && points.Any(point => point.Y < 0);
        Position[] Along(Side side) => HullShape.AftToForward([.. points.Where(point => side.Sign() * point.Y >= 0)]);
        IEnumerable<Position> line = bothSides
            ? Sides.Both.SelectMany(Along)
            : HullShape.AftToForward(points).SelectMany(point => new[] { point, point.Mirrored() });
        return points.Length == 0 ? null : [.. line.Distinct().OrderBy(point => point.X)];
    }
}
