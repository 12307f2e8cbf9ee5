using BookletGen.Input.Hulls.Mending;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Turns the faces of a mesh file into bodies, saying what had to be mended and refusing what leaks.</summary>
internal static class MeshBodies
{
    /// <summary>The greatest fraction of a surface that patches over holes may make up: a few triangles of an ordinary mesh.</summary>
    private const double MostPatched = 0.001;

    /// <summary>The greatest fraction of a surface that holes of three edges, which have only one possible patch, may make up.</summary>
    private const double MostRestored = 0.01;

    private const int MostLeaksListed = 3;

    /// <summary>Returns a mesh file's bodies in the vessel's axes, from its groups that have faces; null after an error.</summary>
    /// <remarks>Each closed group is a body of its own, and the open groups together make one body, named after the file.</remarks>
    public static List<HullPart>? Of(HullFile file, IEnumerable<FaceGroup> listed, HullPlacement placement)
    {
        FaceGroup[] groups =
        [
            .. listed.GroupBy(group => group.Name, StringComparer.OrdinalIgnoreCase)
                .Select(same => same.Count() == 1 ? same.First() : new FaceGroup(same.Key, [.. same.SelectMany(group => group.Faces)]))
                .Select(one => placement.Mirror ? one with { Faces = [.. one.Faces, .. one.Faces.Select(placement.Reflected)] } : one),
        ];
        List<(string Name, MendedMesh Mended)> bodies = [.. groups.Select(group => (group.Name, MeshMender.Mend(group.Faces)))];
        bool[] open = [.. bodies.Select(body => body.Mended.Holes.Count > 0)];
        if (open.Count(isOpen => isOpen) > 1)
        {
            MendedMesh together = MeshMender.Mend([.. groups.Where((_, n) => open[n]).SelectMany(group => group.Faces)]);
            bodies = [(file.Name, together), .. bodies.Where((_, n) => !open[n])];
        }

        int shells = bodies.Sum(body => body.Mended.Shells.Count);
        if (!bodies.TrueForAll(body => IsTight(file, body.Mended, placement)))
        {
            return null;
        }

        if (shells is 0 or > HullFile.MostBodies)
        {
            string cause = shells == 0 ? "encloses nothing" : $"has {shells:N0} separate shells, over the limit of {HullFile.MostBodies}";
            return file.Refuse<List<HullPart>>(0, $"the model {cause}", "export only her watertight envelope, as a closed mesh");
        }

        ReportRepairs(file, [.. bodies.Select(body => body.Mended)], placement);
        return bodies.FindAll(body => body.Mended.Shells.Count > 0)
            .ConvertAll(body => new HullPart(body.Name, Solid.Union([.. body.Mended.Shells.Select(placement.Place)])));
    }

    private static bool IsTight(HullFile file, MendedMesh mended, HullPlacement placement)
    {
        double needed = mended.Holes.Sum(hole => hole.Area / (hole.Rim.Count == 3 ? MostRestored : MostPatched));
        if (needed == 0 || needed <= mended.Shells.Sum(shell => shell.Faces.Sum(face => face.Area)))
        {
            return true;
        }

        foreach (Hole hole in mended.Holes.OrderByDescending(hole => hole.Area).Take(MostLeaksListed))
        {
            Box at = hole.Bounds;
            bool onCentreline = !placement.Mirror && at.Y.Length < 1e-3 * at.X.Length;
            file.Refuse<Hole>(
                0,
                $"the model leaks: a hole of {placement.Area(hole.Area):0.###} m² with {hole.Rim.Count} edges lies at {Where(at)}"
                + (mended.Holes.Count > MostLeaksListed ? $", one of {mended.Holes.Count:N0}" : ""),
                onCentreline
                    ? "if this is half a hull, add `mirror: yes`"
                    : "close it in the modelling program: she needs her deck and transom too");
        }

        return false;
    }

    private static void ReportRepairs(HullFile file, MendedMesh[] bodies, HullPlacement placement)
    {
        Hole[] holes = [.. bodies.SelectMany(body => body.Holes)];
        double patched = placement.Area(holes.Sum(hole => hole.Area));
        string[] repairs =
        [
            .. Counted(bodies.Sum(body => body.Welded), "loose vertex welded", "loose vertices welded"),
            .. Counted(bodies.Sum(body => body.Reversed), "reversed face turned", "reversed faces turned"),
            .. Counted(bodies.Sum(body => body.Repeats), "repeated face dropped", "repeated faces dropped"),
            .. Counted(bodies.Sum(body => body.Strays), "stray face dropped", "stray faces dropped"),
            .. Counted(holes.Length, "small hole patched", "small holes patched").Select(count =>
                $"{count} ({patched:0.####} m², chiefly at {Where(holes.MaxBy(hole => hole.Area)!.Bounds)})"),
        ];
        string cause = $"the model was mended: {string.Join(", ", repairs)}";
        if (holes.Length > 0 || bodies.Any(body => body.Strays > 0))
        {
            file.WarnOfData(0, cause, "check her volume, or mend it in the modelling program");
        }
        else if (repairs.Length > 0)
        {
            file.Context.Diagnostics.Warn(file.File.Source, cause, "her shape is unchanged; mend it in the modelling program if you wish");
        }
    }

    private static string[] Counted(int count, string one, string many) => count == 0 ? [] : [$"{count:N0} {(count == 1 ? one : many)}"];

    /// <summary>Describes a box in the mesh file's own coordinates, in which the user will look for it.</summary>
    private static string Where(Box box)
    {
        static string Range(Interval range) =>
            string.Join(" to ", new[] { range.Least, range.Greatest }.Select(end => Math.Round(end, 3) + 0.0).Distinct());

        return $"x {Range(box.X)}, y {Range(box.Y)}, z {Range(box.Z)} in the file";
    }
}
