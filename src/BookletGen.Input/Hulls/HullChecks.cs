using BookletGen.Input.Common;
using BookletGen.Input.Hulls.Formats;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Hulls;

/// <summary>Holds a finished model against itself and against the vessel's dimensions, to catch a wrong unit, origin or axis.</summary>
internal static class HullChecks
{
    /// <summary>A model whose length in LBPs is outside these bounds is in some other unit: feet would make it 3.3.</summary>
    private const double ShortestModel = 0.04, LongestModel = 2.5;

    /// <summary>The share of a dimension by which the model may miss it before a warning is given.</summary>
    private const double Leeway = 0.15;

    /// <summary>The share of the LBP below which a body, or a gap between bodies, is negligible.</summary>
    private const double Speck = 0.006;

    /// <summary>Checks a hull model. Returns false, with an error, if nothing measured from the model could be trusted.</summary>
    public static bool Pass(HullShape model, YamlValue hull, ReadContext context)
    {
        (Solid solid, double lbp) = (model.Solid, context.Dimensions.Lbp!.Value);
        if ((Size(model, lbp) ?? Surface(model)) is { } refusal)
        {
            hull.Error(refusal.Cause, refusal.Remedy);
            return false;
        }

        (Interval x, Interval y, Interval z) = solid.Bounds;
        double shared = model.Parts.Sum(part => part.Solid.Volume) - solid.Volume;
        context.Understanding.Add(
            $"hull: {string.Join(", ", model.Parts.Select(part => $"{part.Name} {part.Solid.Volume:0.###} m³"))}"
            + (shared > 0.0005 ? $"; {shared:0.###} m³ of overlap is counted once" : "")
            + $"; x {x.Least:0.###} to {x.Greatest:0.###}, y {y.Least:0.###} to {y.Greatest:0.###}, "
            + $"z {z.Least:0.###} to {z.Greatest:0.###} m");
        foreach ((string cause, string remedy) in Misfits(model, lbp, context).Concat(Strays(model, lbp, context.Dimensions.Depth)))
        {
            context.Diagnostics.WarnOfData(hull.Source, cause, remedy);
        }

        return true;
    }

    private static Refusal? Size(HullShape model, double lbp)
    {
        if (Solid.IsEmpty(model.Solid.Volume))
        {
            return new Refusal("the hull model encloses nothing", "check the model and its `units`");
        }

        Position size = model.Solid.Bounds.Size();
        double length = Math.Max(size.X, Math.Max(size.Y, size.Z));
        string? unit = HullPlacement.Units.Keys.FirstOrDefault(name => length * HullPlacement.Units[name] / lbp is > 0.9 and < 1.6);
        return length / lbp is > LongestModel or < ShortestModel
            ? new Refusal(
                $"the hull model measures {length:0.###} m, but `lbp` is {lbp:0.###} m",
                unit is null ? "check `units` and `lbp`" : $"if the model is in {unit}, add `units: {unit}`")
            : null;
    }

    private static Refusal? Surface(HullShape model)
    {
        if (!SolidChecks.IsClosed(model.Solid))
        {
            return new Refusal(
                $"the overlap of {string.Join(", ", model.Parts.Select(part => part.Name).Distinct())} cannot be worked out",
                "join the bodies into one in the modelling program");
        }

        return SolidChecks.Tangle(model.Solid) is not { } at ? null : new Refusal(
            $"the surface of the hull model passes through itself, {at.X:0.##} m forward of AP, {Math.Abs(at.Y):0.##} m to "
            + $"{(at.Y < 0 ? "port" : "starboard")} and {at.Z:0.##} m above the baseline",
            "make it one clean skin there, or export the overlapping bodies as separate closed meshes");
    }

    private static IEnumerable<(string Cause, string Remedy)> Misfits(HullShape model, double lbp, ReadContext context)
    {
        (Interval x, Interval y, Interval z) = model.Solid.Bounds;
        if (x.Least > Leeway * lbp || x.Greatest < (1 - Leeway) * lbp)
        {
            yield return (
                $"the hull model runs from {x.Least:0.##} to {x.Greatest:0.##} m forward of AP, and so misses a perpendicular",
                "check `axes`, and the model's `offset` and `units`");
        }

        if (Math.Abs(y.Middle) > Leeway * y.Length)
        {
            yield return (
                $"the middle of the hull model is {Math.Abs(y.Middle):0.##} m off the centreline",
                "check its `offset` and that z is up in it; if it is one side of her, add `mirror: yes`");
        }

        if (z.Greatest < (1 - Leeway) * context.Dimensions.Depth || z.Least > Leeway * z.Length)
        {
            yield return (
                $"the hull model runs from {z.Least:0.##} to {z.Greatest:0.##} m above the baseline, and so misses her keel or her deck",
                "check `depth`, and the model's `offset`: z is measured from the baseline");
        }

        foreach ((double size, double? stated, string way, string key) in
            new[] { (y.Length, context.Dimensions.Beam, "wide", "beam"), (x.Length, context.Dimensions.Loa, "long", "loa") })
        {
            if (size > (1 + Leeway) * stated)
            {
                yield return (
                    $"the hull model is {size:0.##} m {way}, but `{key}` is {stated:0.###} m",
                    $"check `{key}`, and look for a stray point or body in the model");
            }
        }
    }

    /// <summary>Finds bodies that have shrunk to nothing, or that hang in the air above her.</summary>
    private static IEnumerable<(string Cause, string Remedy)> Strays(HullShape model, double lbp, double? depth)
    {
        double speck = Speck * lbp;
        Interval Grown(Interval range) => new(range.Least - speck, range.Greatest + speck);
        bool Touches(HullPart part, Box near) => part.Solid.Bounds.Meets(near) && !Solid.IsEmpty(part.Solid.Cut(near).Volume);

        HullPart main = model.Parts.MaxBy(part => part.Solid.Volume)!;
        foreach (HullPart part in model.Parts.Where(part => part != main && part.Solid.Faces.Count > 0))
        {
            Box box = part.Solid.Bounds, near = new(Grown(box.X), Grown(box.Y), Grown(box.Z));
            if (box.Size().Length() < speck)
            {
                yield return ($"the body '{part.Name}' measures only {box.Size().Length():0.####} m across", "check its `units`");
            }
            else if (box.Z.Least > (depth ?? main.Solid.Centre.Z) && !model.Parts.Any(other => other != part && Touches(other, near)))
            {
                yield return (
                    $"the body '{part.Name}' starts {box.Z.Least:0.##} m above the baseline, and touches no other",
                    "check its `offset` and `units`: it gives buoyancy where it stands");
            }
        }
    }
}
