namespace BookletGen.Tests.Support;

/// <summary>
/// A fictional vessel drawn from a seed, with the features that have hidden false passes: stepped decks, sponsons, twin hulls,
/// deckhouses, list, trim, wing tanks and openings near the centreline. She has one condition, with her wing tanks slack.
/// </summary>
/// <param name="Seed">The seed that she was drawn from, which is also in her name.</param>
/// <param name="Hull">Her shape.</param>
/// <param name="Draught">The draught near which she floats.</param>
internal sealed record AwkwardVessel(int Seed, AwkwardHull Hull, double Draught)
{
    private const double Density = 1.025;

    public required string Rules { get; init; }

    public required double Mass { get; init; }

    public required double Lcg { get; init; }

    public required double Tcg { get; init; }

    /// <summary>The VCG of her lightship. A test moves it to put her near a limit.</summary>
    public required double Vcg { get; init; }

    /// <summary>The rows of her table of openings, without its header.</summary>
    public required IReadOnlyList<string> Openings { get; init; }

    /// <summary>The rows of her tank table, without its header; none for some vessels.</summary>
    public required IReadOnlyList<string> Tanks { get; init; }

    /// <summary>
    /// The seeds that a property is tried on: a handful, a few dozen under CI, or as many as <c>BOOKLETGEN_VESSELS</c> says, from
    /// <c>BOOKLETGEN_FIRST_VESSEL</c>.
    /// </summary>
    public static IEnumerable<int> Seeds =>
        Enumerable.Range(Setting("BOOKLETGEN_FIRST_VESSEL") ?? 1, Setting("BOOKLETGEN_VESSELS") ?? (Repository.IsUnderCi ? 36 : 4));

    public static AwkwardVessel Of(int seed)
    {
        // Neighbouring seeds of the framework's generator start alike, so the seed is scattered first.
        var random = new Random(unchecked((int)((uint)seed * 2654435761u >> 1)) ^ (seed * seed));
        double Between(double least, double greatest) => Math.Round(double.Lerp(least, greatest, random.NextDouble()), 3);
        bool Sometimes(double chance) => random.NextDouble() < chance;

        bool twin = Sometimes(0.25);
        double length = Between(20, 60);
        double beam = Math.Round(length * (twin ? Between(0.28, 0.4) : Between(0.17, 0.28)), 2);
        double depth = Math.Round(beam * (twin ? Between(0.3, 0.45) : Between(0.45, 0.7)), 2);
        double draught = Math.Round(depth * Between(0.3, 0.58), 3);
        var hull = new AwkwardHull(length, beam, depth)
        {
            TunnelRoof = twin ? Math.Round(depth * Between(0.55, 0.7), 2) : null,
            SponsonBottom = !twin && Sometimes(0.3) ? Math.Round(draught * Between(0.8, 1.2), 2) : null,
            AftDeck = Sometimes(0.3) ? Math.Round(depth * Between(0.74, 0.9), 2) : null,
            DeckhouseTop = Sometimes(0.4) ? Math.Round(depth + Between(1.8, 2.6), 2) : null,
            BowTaper = Sometimes(0.75) ? Between(0.3, 0.85) : 0,
            Flare = Sometimes(0.6) ? Between(0.05, twin ? 0.15 : 0.4) : 0,
            SternFlare = !twin && Sometimes(0.5) ? Between(0.1, 0.4) : 0,
        };

        IEnumerable<string> Pair(string id, double x, double offset, double height)
        {
            double area = Between(0.02, 0.4);
            string Row(string side, int sign) => $"{id}{side},Opening {id}{side},{area},{x:0.###},{sign * offset:0.###},{height:0.###}";
            return Sometimes(0.8) ? [Row("P", -1), Row("S", 1)] : [Row("S", 1)];
        }

        double ventX = length * Between(0.1, 0.8);
        double hatchX = length * Between(0.22, 0.33);
        string Wing(string side, double from, double to) =>
            $"W{side},Wing tank {side},0.85,yes,{0.4 * length:0.###},{0.55 * length:0.###},{from:0.###},{to:0.###},0,{0.5 * depth:0.###}";
        (double volume, double lcb, double km) = hull.Upright(draught);
        string[] rules = twin
            ? ["ly2-motor-multihull", "ly2-motor-short-range"]
            : ["is2008-general", "is2008-general, is2008-weather", "ly2-motor-short-range", "ly2-sailing"];
        string chosen = rules[random.Next(rules.Length)];
        return new AwkwardVessel(seed, hull, draught)
        {
            Rules = chosen,
            Mass = Math.Round(Density * volume, 1),
            Lcg = Math.Round(lcb + (Sometimes(0.6) ? length * Between(-0.02, 0.012) : 0), 3),
            Tcg = Sometimes(0.3) ? Math.Round(beam * Between(-0.004, 0.004), 3) : 0,
            Vcg = Math.Round(Math.Min(km - 0.3, depth * (chosen == "ly2-sailing" ? Between(0.3, 0.45) : Between(0.5, 0.8))), 3),
            Openings =
            [
                .. Pair("V", ventX, hull.HalfBreadth(ventX, depth) * Between(0.4, 0.9), hull.DeckAt(ventX) + Between(0.8, 2.4)),
                .. Sometimes(0.6) ? Pair("H", hatchX, beam * Between(0.01, 0.09), depth + Between(0.1, 0.6)) : [],
            ],
            Tanks = Sometimes(0.5) ? [Wing("P", -beam / 2, -0.28 * beam), Wing("S", 0.28 * beam, beam / 2)] : [],
        };
    }

    /// <summary>Writes <c>vessel.yaml</c>, her hull model, her openings and her tanks.</summary>
    /// <param name="more">Lines to add to her vessel file.</param>
    public ScratchFolder Write(string more = "")
    {
        var folder = new ScratchFolder();
        folder.Write("vessel.yaml", Yaml("hull: {file: hull.obj}", []) + more);
        folder.Write("hull.obj", Hull.Obj());
        folder.Write("openings.csv", string.Join('\n', Openings.Prepend("id,name,area,x,y,z")) + "\n");
        folder.Write("tanks.csv", string.Join('\n', Tanks.Prepend("id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max")) + "\n");
        return folder;
    }

    /// <summary>The text of her vessel file.</summary>
    /// <param name="hull">Her <c>hull</c> line; empty where she is known by tables.</param>
    /// <param name="tables">Entries of <c>tables</c> besides her openings and tanks, such as <c>cross_curves: kn.csv</c>.</param>
    public string Yaml(string hull, IEnumerable<string> tables)
    {
        string[] entries = [.. tables, "openings: openings.csv", .. Tanks.Count > 0 ? ["tanks: tanks.csv"] : Array.Empty<string>()];
        (double length, double depth) = (Hull.Length, Hull.Depth);
        string Outline(double aft, double forward, double top) =>
            $"[[{aft:0.##}, 0], [{forward:0.##}, 0], [{forward:0.##}, {top:0.##}], [{aft:0.##}, {top:0.##}]]";
        return $$"""
            format: 1
            name: Awkward {{Seed}} (fictional)
            rules: [{{Rules}}]
            dimensions: {loa: {{length}}, lbp: {{length}}, beam: {{Hull.Beam}}, depth: {{depth}}, summer_draught: {{1.2 * Draught:0.###}}}
            {{hull}}
            tables: {{{string.Join(", ", entries)}}}
            lightship: {mass: {{Mass}}, lcg: {{Lcg}}, tcg: {{Tcg}}, vcg: {{Vcg:0.####}}}
            windage:
              bilge: sharp
              outlines:
              - {name: Hull, points: {{Outline(0, length, depth)}}}
              - {name: House, points: {{Outline(0.35 * length, 0.7 * length, Hull.DeckhouseTop ?? depth + 1)}}}
            conditions:
            - {name: Departure{{(Tanks.Count > 0 ? ", tanks: {WP: 50, WS: 50}" : "")}}}

            """;
    }

    private static int? Setting(string name) => int.TryParse(Environment.GetEnvironmentVariable(name), out int value) ? value : null;
}
