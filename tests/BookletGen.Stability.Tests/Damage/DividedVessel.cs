using BookletGen.Stability.Assessing;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>An awkward vessel with bulkheads from end to end, some with a wing on one side, and her deck edge typed.</summary>
internal sealed record DividedVessel(AwkwardVessel Ship, IReadOnlyList<DividedVessel.Room> Compartments, IReadOnlyList<Position> DeckEdge)
{
    /// <summary>More lines of her vessel file.</summary>
    public string Keys { get; init; } = "";

    public static DividedVessel Of(int seed)
    {
        AwkwardVessel ship = AwkwardVessel.Of(seed);
        AwkwardHull hull = ship.Hull;
        var random = new Random(seed * 7919);
        int count = random.Next(7, 12);
        double Bulkhead(int n) =>
            Math.Round(hull.Length * (0.5 - (0.3 * Math.Cos(Math.PI * n / count)) + (0.4 * (((double)n / count) - 0.5))), 2);

        var rooms = new List<Room>();
        for (int n = 0; n < count; n++)
        {
            string along = $"x: [{(n == 0 ? -1 : Bulkhead(n))}, {(n == count - 1 ? hull.Length + 1 : Bulkhead(n + 1))}]";
            double wing = Math.Round(0.1 * hull.Beam, 2);
            string[] boxes = n < count - 2 && random.NextDouble() < 0.12
                ? [$"{along}, y: [-99, {wing}]", $"{along}, y: [{wing}, 99]"]
                : [along];
            rooms.AddRange(boxes.Select(box => new Room(box, random.NextDouble() < 0.5 ? 0.1 * random.Next(3, 9) : null)));
        }

        (double Share, double Side)[] corners = [(0, 1), (0.2, -1), (0.2, 1), (0.35, 1), (0.5, 1), (0.7, 1), (0.85, 1), (1, 1)];
        Position Corner(double x, double side) =>
            hull.DeckAt(x + (1e-6 * side)) is var z ? new Position(x, hull.HalfBreadth(x, z), z) : default;
        return new DividedVessel(
            ship with { Rules = seed % 3 == 0 ? $"{ship.Rules}, ly2-damage" : "ly2-damage", Vcg = 0.85 * ship.Vcg },
            rooms,
            [.. corners.Select(corner => Corner(corner.Share * hull.Length, corner.Side))]);
    }

    public bool Differs(DividedVessel other) =>
        Yaml() != other.Yaml() || Ship.Openings.Count != other.Ship.Openings.Count;

    public Assessment Assessed()
    {
        using ScratchFolder folder = Ship.Write();
        folder.Write("vessel.yaml", Yaml());
        return Checked.Of(folder.Root).Assessment;
    }

    private string Yaml()
    {
        string deck = string.Join(", ", DeckEdge.Select(point => $"[{point.X:0.######}, {point.Y:0.######}, {point.Z}]"));
        string ranges = $"{{displacements: [{Ship.Mass:0}, {Ship.Mass + 1:0}], trims: [0], heels: [0, 10, 20, 30, 40, 60, 90]}}";
        string yaml = Ship.Yaml($"hull: {{file: hull.obj, ranges: {ranges}{(deck.Length > 0 ? $", deck_edge: [{deck}]" : "")}}}", []);
        IEnumerable<string> rooms = Compartments.Select(
            (room, n) => $"- {{id: C{n}, {room.Box}, kind: void{(room.Permeability is { } p ? $", permeability: {p:0.0}" : "")}}}\n");
        return $"{(Ship.Openings.Count > 0 ? yaml : yaml.Replace("openings: openings.csv, ", "").Replace("openings: openings.csv", ""))}"
            + $"compartments:\n{string.Concat(rooms)}{Keys}\n";
    }

    /// <summary>A void compartment: its ranges as her file gives them, and any permeability that replaces a void's.</summary>
    internal sealed record Room(string Box, double? Permeability);
}
