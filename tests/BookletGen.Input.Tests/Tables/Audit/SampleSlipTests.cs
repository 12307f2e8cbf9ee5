using BookletGen.Input.Vessels;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules.SmallCraft;

namespace BookletGen.Input.Tests.Tables.Audit;

/// <summary>Slips of the pen in the sample vessels, each of which would flatter her.</summary>
public sealed class SampleSlipTests
{
    private const string Shift =
        "  shifts:\n  - {name: Keel, mass: 62, from: {lcg: 21.6, tcg: 0, vcg: -3.5}, to: {lcg: 21.6, tcg: 0, vcg: -0.7}}";

    private const string Stations = "stations: [{area: 0}, {area: 0.4}, {area: 0.7}, {area: 0.9}, {area: 0.92}, ";

    [Theory]
    [InlineData("avocet", Shift, "", "its weight stays down")]
    [InlineData("avocet", "vcg: -0.7", "vcg: -6.3", "do not raise her centre of gravity")]
    [InlineData("coot", "length: 5.5", "length: 18", "`pontoons.length` is more than `loa`")]
    [InlineData("coot", "diameter: 0.6", "diameter: 2", "wider than `beam`")]
    [InlineData("coot", "diameter: 0.6", "diameter: 1.1", "hold far more than their `volume`")]
    [InlineData("coot", "volume: 3.0", "volume: 6.0", "more than three pontoons")]
    [InlineData("coot", "seats: 8", "demi_hull_breadth: 0.6\n  hull_gap: 1.79", "two hulls and their gap")]
    [InlineData("petrel", "volume: 1.35", "volume: 13.5", "`tubes.volume` is over 4.5 m³")]
    [InlineData("petrel", "hull_volume: 0.15", "hull_volume: 15", "`tubes.hull_volume` is over 4.5 m³")]
    [InlineData("petrel", "dry_mass_kg: 180", "dry_mass_kg: 80", "the 180 kg of hull")]
    [InlineData("tern", "volume: 3.9", "volume: 8.5", "more than the 8.1 m³")]
    [InlineData("tern", "volume: 3.9", "sections: {length: 16, " + Stations + "{area: 0.85}]}", "`sections.length` is more than `loa`")]
    [InlineData("tern", "volume: 3.9", "sections: {length: 4.8, " + Stations + "{area: 8.5}]}", "station")]
    [InlineData("dunlin", "deflection_mm: 152", "deflection_mm: 0", "heeled 0.0° in the loaded test, but her tables")]
    [InlineData("dunlin", "deflection_mm: 66", "deflection_mm: 6.6", "heeled 0.4° in the light test")]
    [InlineData("dunlin", "offset_mm: 800", "offset_mm: 8000", "stood 8 m off centre")]
    [InlineData("whimbrel", "deckhouse.csv}", "deckhouse.csv, units: mm}", "'Deckhouse' measures only")]
    [InlineData("whimbrel", "deckhouse.csv}", "deckhouse.csv, offset: [0, 0, 3.8]}", "touches no other")]
    [InlineData("whimbrel/hull.csv", "3.258,3.422", "3.258,8.422", "16.84 m wide, but `beam` is 7.4 m")]
    [InlineData("whimbrel/hull.csv", "\n-1.5,1.5,", "\n-15,1.5,", "m long, but `loa` is 33.9 m")]
    [InlineData("whimbrel/tanks.csv", "11,17,0,2.4", "11,17,-2.4,0", "tanks FO1P and FO1S")]
    [InlineData("whimbrel/openings.csv", "-2.6,5.3", "-2.6,53", "opening ERP higher than")]
    [InlineData("fulmar", "y: -5.5, z: 4.2", "y: -5.5, z: 42", "'Port slide' is 42 m above")]
    [InlineData("fulmar", "mass: 19.5", "mass: 1.95", "360 passengers weigh 27 t, but no condition has more than the 14.05 t")]
    [InlineData("fulmar", "\nembarkation:", "\nbulkhead_deck: [[0, 5.5, 4.2], [40, 5, 42]]\nembarkation:", "rises to 42 m")]
    [InlineData("fulmar", "\nembarkation:", "\nbulkhead_deck: [[10, 5.5, 4.2], [14, 5.5, 4.2]]\nembarkation:", "deck is not known")]
    [InlineData("fulmar", "id: H2P,", "id: H2P, permeability: 0.085,", "H2P floods to only 8.5 %")]
    [InlineData("fulmar", "id: H2P,", "id: H2P, openings: [FHP],", "FHP is listed under H2P, but lies 23 m")]
    [InlineData("fulmar", "id: H2P,", "id: H2P, openings: [EVS],", "EVS is listed under H2P, but lies 6.9 m")]
    [InlineData("fulmar", "port\", kind: machinery,", "port\", kind: machinery, openings: [SDP],", "SDP is listed under both H1P and H2P")]
    public void A_slip_is_doubted_at_its_line(string file, string from, string to, string cause) =>
        Assert.Contains(Doubts(file, (from, to)), doubt => doubt.Source.Line > 0 && doubt.Cause.Contains(cause, StringComparison.Ordinal));

    [Theory]
    [InlineData("avocet", Shift, "  shifts: []")]
    [InlineData("coot", "volume: 3.0", "volume: 4.66")]
    [InlineData("coot", "seats: 8", "demi_hull_breadth: 0.6\n  hull_gap: 1.2")]
    [InlineData("tern", "12                    # Degrees, amidships\n  volume: 3.9", "0\n  volume: 9.12")]
    [InlineData("fulmar", "id: H2P,", "id: H2P, openings: [EVP],")]
    [InlineData("fulmar", "id: B1P,", "id: B1P, permeability: 0.05, unvented: yes,")]
    public void What_is_only_unusual_is_not(string file, string from, string to) => Assert.Empty(Doubts(file, (from, to)));

    /// <summary>By GM, tan θ = 0.03 × 720 / 150. As a raft, tan θ = 720 / (1025 × 7.5 × 2.6³ / 12).</summary>
    [Theory]
    [InlineData("deflection_mm: 152", "deflection_mm: 15.2", "her test for GM gives about 8.2°")]
    [InlineData("length_mm: 1000}", "length_mm: 10000}", "a raft of her length and beam would heel 3.7°")]
    public void A_heel_is_doubted_without_her_tables_too(string from, string to, string cause) =>
        Assert.Contains(Doubts("dunlin", (from, to), ("\ntables:", "\n#")), doubt => doubt.Cause.Contains(cause, StringComparison.Ordinal));

    private static Diagnostic[] Doubts(string file, params (string From, string To)[] edits)
    {
        string[] path = file.Split('/');
        using var copy = ScratchFolder.CopyOf(Repository.File($"vessels/{path[0]}"));
        Array.ForEach(edits, edit => copy.Edit(path.ElementAtOrDefault(1) ?? "vessel.yaml", edit.From, edit.To));
        var diagnostics = new DiagnosticList();
        VesselModel? vessel = VesselReader.Read(copy.Root, diagnostics)?.Prepare(diagnostics);
        Assert.True(vessel is not null, string.Join('\n', diagnostics));
        SmallCraftAssessment.Of(vessel, [], diagnostics);
        return [.. diagnostics.Where(diagnostic => diagnostic.DoubtsData)];
    }
}
