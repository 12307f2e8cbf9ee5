using BookletGen.Input.Yaml;

namespace BookletGen.Input.Damage;

/// <summary>Reads a high-speed craft's trials, foils, air pipes, wells and declarations.</summary>
internal static class FittingsReader
{
    private static readonly Bounds Heel = Bounds.Between(0, 90);

    public static Trials Trials(YamlValue value) => new()
    {
        Passengers = value["passengers"].Number(Heel),
        Wind = value["wind"].Number(Heel),
        Turning = value["turning"].Number(Heel),
        TurningInWind = value["turning_in_wind"].Number(Heel),
        Transition = value["transition"].Number(Heel),
        SeatedThroughout = value["seated_throughout"].Flag() ?? false,
        PassengersWithWind = value["passengers_with_wind"].Flag() ?? false,
    };

    public static Foils? Foils(YamlValue value)
    {
        if (!value.IsGiven)
        {
            return null;
        }

        int errors = value.Diagnostics.ErrorCount;
        Foil Read(string key)
        {
            YamlValue foil = value[key].Required("its `share`, `width` and `dihedral`");
            return !foil.IsGiven ? new Foil(0, 0, default) : new Foil(
                foil["share"].Required("the share of her weight that it carries").Number(Bounds.Between(0, 1)) ?? 0,
                foil["width"].Required("its width at the surface").Number(Bounds.Positive) ?? 0,
                Angle.FromDegrees(foil["dihedral"].Required("its angle to the horizontal").Number(Bounds.Between(1, 89)) ?? 0));
        }

        var foils = new Foils(
            Read("forward"), Read("aft"), value["height"].Required("that of G above the water, foil-borne").Number(Bounds.Positive) ?? 0);
        if (value.Diagnostics.ErrorCount == errors && Math.Abs(foils.Each.Sum(foil => foil.Share) - 1) > 1e-3)
        {
            value.Error("the shares of the two foils do not add up to 1", "give each as a fraction of her weight");
        }

        return foils;
    }

    /// <summary>Reads the air pipes; null if they are not given, while an empty list says that the craft has none.</summary>
    public static IReadOnlyList<AirPipe>? AirPipes(YamlValue list, Axes axes) => !list.IsGiven ? null :
    [
        .. list.List().Select(pipe => new AirPipe(
            pipe["name"].Required("what the pipe is called").Text() ?? "",
            DamageReader.Point(pipe, axes),
            pipe["in_side"].Flag() == true
                ? null
                : pipe["deck"].Required("the height of its deck above the baseline, or `in_side: yes`").Number() ?? 0)),
    ];

    /// <summary>Reads the wells on deck; null if they are not given, while an empty list says that the craft has none.</summary>
    public static IReadOnlyList<Well>? Wells(YamlValue list) => !list.IsGiven ? null :
    [
        .. list.List().Select(well =>
        {
            double Size(string key, string what) =>
                (well["open_aft_breadth"].IsGiven ? well[key] : well[key].Required(what)).Number(Bounds.Positive) ?? 0;

            return new Well(
                well["name"].Required("what the well is called").Text() ?? "",
                well["port_area"].Required("that of the freeing ports on each side, in m²").Number(Bounds.NotNegative) ?? 0)
            {
                Length = Size("length", "that of its bulwark"),
                BulwarkHeight = Size("bulwark_height", "its average height"),
                OpenAftBreadth = well["open_aft_breadth"].Number(Bounds.Positive),
                PortTop = well["port_top"].Number(Bounds.NotNegative),
                PortSill = well["port_sill"].Number(Bounds.NotNegative),
            };
        }),
    ];

    public static IReadOnlyDictionary<string, Declared> Declarations(YamlValue map)
    {
        var declared = new Dictionary<string, Declared>();
        foreach (Declaration declaration in Declaration.All.Where(declaration => declaration.IsDeclarable))
        {
            if (map[declaration.Requirement.Id].Declaration(declaration.IsConditional) is { } answer)
            {
                declared[declaration.Requirement.Id] = answer;
            }
        }

        return declared;
    }

    public static string? Authority(YamlValue value)
    {
        if (value.Text() is { } initials && (initials.Length > 4 || !initials.All(char.IsLetter)))
        {
            value.Error($"`{value.Key}` is '{initials}', but the mark has room for four initials", "give up to four letters");
        }

        return value.Text();
    }
}
