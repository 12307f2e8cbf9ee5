using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>sails</c>, <c>sail_sets</c>, <c>spars</c> and <c>windage</c>.</summary>
internal static class RigReader
{
    public static Rig Rig(YamlValue root, Axes axes)
    {
        IReadOnlyList<YamlValue> listed = root["sails"].List();
        Measurements.RejectRepeats(listed.Select(sail => sail["name"]), "a sail named");
        Measurements.RejectRepeats(root["sail_sets"].List().Select(set => set["name"]), "a sail set named");
        Sail[] sails = [.. listed.Select(sail => Sail(sail, axes)).OfType<Sail>()];
        string[] names = [.. listed.Select(sail => sail["name"].Text()).OfType<string>()];

        SailSet Set(YamlValue set)
        {
            string?[] carried =
                [.. set["sails"].Required("the names of the sails carried").OneOrMore().Select(name => name.NameAmong(names))];
            return new SailSet(
                set["name"].Required("what the set is called").Text() ?? "", [.. sails.Where(sail => carried.Contains(sail.Name))]);
        }

        return new Rig(
            sails, [.. root["sail_sets"].List().Select(Set)], [.. root["spars"].List().Select(spar => Spar(spar, axes)).OfType<Spar>()]);
    }

    public static Windage Windage(YamlValue value, Axes axes)
    {
        WindageRow[] table = [.. value["table"].List().Select(WindageRow).OfType<WindageRow>().OrderBy(row => row.Draught)];
        if (table.DistinctBy(row => row.Draught).Count() < table.Length || table.Any(row => row.Height <= row.Draught))
        {
            value["table"].Error(
                "the windage table repeats a draught, or has a centre under water",
                "give each draught once, with `height` above the baseline");
        }

        return new Windage
        {
            Outlines =
            [
                .. value["outlines"].List().Select(outline => new Outline(
                    outline["name"].Text() ?? "", outline["points"].Required("its corners as [x, z]").Polygon(axes) ?? [])),
            ],
            Table = table,
            Bilge = value["bilge"].Choice<Bilge>(),
            BilgeKeelArea = value["bilge_keel_area"].Number(Bounds.NotNegative),
            Pressure = value["pressure_pa"].Number(Bounds.Between(100, 5000)),
        };
    }

    /// <summary>Reads a sail. A stated area or centre governs over that of the outline, which may leave out the roach.</summary>
    private static Sail? Sail(YamlValue value, Axes axes)
    {
        string? name = value["name"].Required("what the sail is called").Text();
        IReadOnlyList<ProfilePoint>? outline = value["points"].Polygon(axes);
        if (!value["points"].IsGiven)
        {
            value["area"].Required("the area in m², or give the sail's corners as `points`");
            value["centre"].Required("its centre of effort as [x, z], or give the sail's corners as `points`");
        }

        (double SignedArea, ProfilePoint Centre)? measured = outline is null ? null : Outline.Measure(outline);
        double? area = value["area"].Number(Bounds.Positive) ?? measured?.SignedArea;
        ProfilePoint? centre = value["centre"].ProfilePoint(axes) ?? measured?.Centre;
        return name is not null && area is not null && centre is not null
            ? new Sail(name, Math.Abs(area.Value), centre.Value, outline ?? [])
            : null;
    }

    private static WindageRow? WindageRow(YamlValue row)
    {
        double? draught = row["draught"].Required("the draught amidships").Number(Bounds.Positive);
        double? area = row["area"].Required("the area above water in m²").Number(Bounds.Positive);
        double? height = row["height"].Required("the height of its centre above the baseline").Number(Bounds.Positive);
        return draught is null || area is null || height is null ? null : new WindageRow(draught.Value, area.Value, height.Value);
    }

    private static Spar? Spar(YamlValue value, Axes axes)
    {
        string? name = value["name"].Required("what the spar is called").Text();
        ProfilePoint? from = value["from"].Required("one end as [x, z]").ProfilePoint(axes);
        ProfilePoint? to = value["to"].Required("the other end as [x, z]").ProfilePoint(axes);
        double? width = value["width"].Required("its mean width seen from abeam, in metres").Number(Bounds.Positive);
        double? mass = value["mass"].Number(Bounds.Positive);
        return name is null || from is null || to is null || width is null ? null : new Spar(name, from.Value, to.Value, width.Value, mass);
    }
}
