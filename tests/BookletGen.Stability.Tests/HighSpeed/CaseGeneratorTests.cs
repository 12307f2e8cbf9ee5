using BookletGen.Stability.Geometry;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules.HighSpeed.Extents;
using BookletGen.Stability.Spaces;
using BookletGen.Stability.Tests.Hulls;

namespace BookletGen.Stability.Tests.HighSpeed;

/// <summary>
/// At 1000 m³ and 40 m: side damage 5.25 m long and 2 m deep; stern 2 m; raking 22 m from forward or 12 m anywhere, 1 m in
/// girth and 0.4 m deep; other bottom damage 5.25 m long, 2 m in girth and 0.2 m deep. The draught is 2.5 m.
/// </summary>
public sealed class CaseGeneratorTests
{
    private const double Draught = 2.5;

    private static readonly DamageExtents Extents = new(1000, 40);

    [Fact]
    public void A_box_with_transverse_bulkheads_gets_the_runs_that_were_listed_by_hand()
    {
        // The compartments A to F are 1.5, 6.5, 5, 7, 16 and 4 m long. A run is opened if those inside it are shorter than the damage.
        FloodSpace[] spaces = [.. Bays([0, 1.5, 8, 13, 20, 36, 40]).Select(bay => Compartment(bay.Name, bay.X, new(-5, 5), new(0, 6)))];
        IReadOnlyList<DamageCase> cases = Generate(Shapes.Barge, spaces, fullRaking: true);
        string Runs(DamageCause cause) =>
            string.Join(' ', cases.Where(damage => damage.Causes.HasFlag(cause))
                .Select(damage => string.Concat(damage.Spaces.Select(s => s.Id))).Order());

        Assert.Equal("A AB B BC BCD C CD D DE E EF F", Runs(DamageCause.Side));
        Assert.Equal("A AB B BC BCD C CD D DE E EF F", Runs(DamageCause.Bottom));
        Assert.Equal("EF F", Runs(DamageCause.Bow));
        Assert.Equal("A AB", Runs(DamageCause.Stern));
        Assert.Equal("D DE DEF E EF F", Runs(DamageCause.ForwardRaking));
        Assert.Equal("A AB ABC ABCD B BC BCD C CD CDE D DE E EF F", Runs(DamageCause.Raking));
        Assert.Equal("ABCDEF", Runs(DamageCause.FullRaking));
        Assert.Equal(17, cases.Count);
    }

    [Fact]
    public void Random_damage_within_the_extents_floods_just_the_sets_that_are_listed()
    {
        FloodSpace[] spaces =
        [
            .. Bays([0, 7, 11, 24, 40]).SelectMany(bay => new[]
            {
                Compartment($"{bay.Name}bp", bay.X, new(-5, 0), new(0, 0.3)), Compartment($"{bay.Name}bs", bay.X, new(0, 5), new(0, 0.3)),
                Compartment($"{bay.Name}wp", bay.X, new(-5, -3.5), new(0.3, 3.5)),
                Compartment($"{bay.Name}ws", bay.X, new(2.5, 5), new(0.3, 3.5)), Compartment(
                    $"{bay.Name}c", bay.X, new(-3.5, 2.5), new(0.3, 3.5)), Compartment($"{bay.Name}u", bay.X, new(-5, 5), new(3.5, 6)),
            }),
        ];
        IReadOnlyList<DamageCase> cases = Generate(Shapes.Barge, spaces);
        var dice = new Dice(2000);
        Interval Outer(double depth) => dice.Next() < 0.5 ? new(5 - dice.UpTo(depth), 5) : new(-5, -5 + dice.UpTo(depth));
        Box Bottom(Interval x, double girth, double depth) => dice.Next() < 0.5
            ? new(x, dice.Span(girth, -5, 5), new(0, dice.UpTo(depth)))
            : new(x, Outer(depth), dice.Span(girth, 0, Draught));

        (DamageCause Cause, Func<Box> Damage)[] kinds =
        [
            (DamageCause.Side, () => new(dice.Span(5.25, 0, 40), Outer(2), dice.Between(0, 0.3, 3.5, 6))),
            (DamageCause.Bow, () => new(new(40 - dice.UpTo(5.25), 40), dice.Between(-5, -3.5, 0, 2.5, 5), dice.Between(0, 0.3, 3.5, 6))),
            (DamageCause.Stern, () => new(new(0, dice.UpTo(2)), dice.Between(-5, -3.5, 0, 2.5, 5), dice.Between(0, 0.3, 3.5, 6))),
            (DamageCause.ForwardRaking, () => Bottom(dice.Span(22, 18, 40), 1, 0.4)),
            (DamageCause.Raking, () => Bottom(dice.Span(12, 0, 40), 1, 0.4)),
            (DamageCause.Bottom, () => Bottom(dice.Span(5.25, 0, 40), 2, 0.2)),
        ];
        foreach ((DamageCause cause, Func<Box> damage) in kinds)
        {
            HashSet<string> flooded = [.. Enumerable.Range(0, 10000).Select(_ => Opened(spaces, damage()))];
            HashSet<string> listed = [.. cases.Where(each => each.Causes.HasFlag(cause)).Select(each => each.Name)];
            Assert.Empty(flooded.Except(listed));

            // The list may be longer only for bottom damage, which can also wrap round the bilge.
            Assert.Empty(cause is DamageCause.Side or DamageCause.Bow or DamageCause.Stern ? listed.Except(flooded) : []);
        }
    }

    [Fact]
    public void Random_raking_of_a_round_hull_stays_within_some_set_that_is_listed()
    {
        Solid hull = Shapes.Yacht(20, 24);
        FloodSpace[] spaces =
        [
            .. Bays([0, 7, 11, 19, 26, 33, 40]).SelectMany(bay => new[]
            {
                Compartment($"{bay.Name}bp", bay.X, new(-5, 0), new(-1, 1)), Compartment($"{bay.Name}bs", bay.X, new(0, 5), new(-1, 1)),
                Compartment($"{bay.Name}u", bay.X, new(-5, 5), new(1, 7)),
            }),
        ];
        DamageCase[] listed = [.. Generate(hull, spaces).Where(damage => damage.Causes.HasFlag(DamageCause.Raking))];
        (double X, List<SectionEdge> Shell)[] stations =
            [.. Enumerable.Range(0, 400).Select(n => (n + 0.5) / 10).Select(x => (x, hull.Station(x)))];
        var dice = new Dice(1994);
        for (int n = 0; n < 1000; n++)
        {
            (Interval x, double y, double depth) = (dice.Span(12, 0, 40), dice.UpTo(8) - 4, dice.UpTo(0.4));
            IEnumerable<Position> pierced = stations.Where(station => x.Contains(station.X)).SelectMany(station => station.Shell)
                .Where(edge => edge.From.Y < y != edge.To.Y < y)
                .Select(
                    edge =>
                        (At: edge.From.Toward(edge.To, (y - edge.From.Y) / (edge.To.Y - edge.From.Y)), Out: edge.Outward with { X = 0 }))
                .SelectMany(shell => Enumerable.Range(0, 5).Select(step => shell.At - (step * depth / 4 / shell.Out.Length() * shell.Out)));
            Position[] under = [.. pierced.Where(point => point.Z < Draught)];
            FloodSpace[] flooded = [.. spaces.Where(space => under.Any(point => Holds(space.Bounds, point)))];
            Assert.Contains(listed, damage => !flooded.Except(damage.Spaces).Any());
        }

        static bool Holds(Box box, Position point) => box.X.Contains(point.X) && box.Y.Contains(point.Y) && box.Z.Contains(point.Z);
    }

    [Theory]
    [InlineData(6.9, true)]
    [InlineData(7.1, false)]
    public void Two_hulls_are_raked_together_only_if_one_obstruction_spans_the_gap(double gap, bool together)
    {
        Interval starboard = new(gap / 2, (gap / 2) + 3), port = new(-starboard.Greatest, -starboard.Least);
        var hull = Solid.Union([.. new[] { port, starboard }.Select(y => Solid.Of(new Box(new(0, 40), y, new(0, 6))))]);
        FloodSpace[] spaces =
        [
            .. Bays([0, 15, 30, 40]).SelectMany(bay => new[]
            {
                Compartment($"{bay.Name}p", bay.X, port, new(0, 6)),
                Compartment($"{bay.Name}s", bay.X, starboard, new(0, 6)),
            }),
        ];
        IReadOnlyList<DamageCase> cases = Generate(hull, spaces);
        string[] both =
        [
            .. cases.Where(damage => damage.Causes.HasFlag(DamageCause.Raking) && damage.Spaces.DistinctBy(s => s.Id[1]).Count() == 2)
                .Select(d => d.Name).Order(),
        ];
        string[] expected = ["Ap + As", "Ap + As + Bp + Bs", "Bp + Bs", "Bp + Bs + Cp + Cs", "Cp + Cs"];
        Assert.Equal(together ? expected : [], both);
        Assert.All(cases.Where(damage => damage.Causes.HasFlag(DamageCause.Side)), damage => Assert.Single(
            damage.Spaces.DistinctBy(s => s.Id[1])));
    }

    [Fact]
    public void With_the_figure_given_raking_stays_under_a_deck_that_other_bottom_damage_passes()
    {
        // The limit falls from 2.5 m at the bow to 0.75 m amidships, and passes the deck at 1 m at x = 22.86.
        FloodSpace[] spaces =
        [
            Compartment("Low", new(0, 40), new(-5, 5), new(0, 1)), Compartment("Aft", new(0, 22), new(-5, 5), new(1, 6)),
            Compartment("Fore", new(22, 40), new(-5, 5), new(1, 6)),
        ];
        IReadOnlyList<DamageCase> cases = Generate(Shapes.Barge, spaces, extents: Extents with { Vulnerable = new(1, 0.3, 0.5) });
        Assert.Equal(["Fore", "Low", "Low + Fore"], cases.Where(damage => damage.Causes.HasFlag(DamageCause.Raking))
            .Select(damage => damage.Name).Order());
        Assert.Contains(cases, damage => damage.Name == "Low + Aft" && damage.Causes.HasFlag(DamageCause.Bottom));
    }

    [Fact]
    public void An_unvented_void_beside_the_damage_is_taken_both_flooded_and_dry()
    {
        FloodSpace[] spaces =
        [
            Compartment("Wing", new(0, 40), new(2.5, 5), new(0, 6)), Compartment("Rest", new(0, 40), new(-5, 0), new(0, 6)),
            new("Void", "Void", new Box(new(0, 40), new(0, 2.5), new(0, 6)), 0.95) { Unvented = true },
        ];
        string[] side =
        [
            .. Generate(Shapes.Barge, spaces).Where(damage => damage.Causes.HasFlag(DamageCause.Side)).Select(damage => damage.Name)
                .Order(),
        ];
        Assert.Equal(["Rest", "Rest + Void", "Wing", "Wing + Void"], side);
    }

    private static IEnumerable<(string Name, Interval X)> Bays(double[] bulkheads) =>
        bulkheads.Skip(1).Select((forward, n) => ($"{(char)('A' + n)}", new Interval(bulkheads[n], forward)));

    private static FloodSpace Compartment(string id, Interval x, Interval y, Interval z) => new(id, id, new Box(x, y, z), 0.95);

    private static IReadOnlyList<DamageCase> Generate(
        Solid hull, FloodSpace[] spaces, bool fullRaking = false, DamageExtents? extents = null) =>
        CaseGenerator.Cases(new SpaceModel(Shapes.Model(40, hull), spaces), extents ?? Extents, Draught, fullRaking);

    private static string Opened(FloodSpace[] spaces, Box damage) =>
        DamageCase.KeyOf(spaces.Where(space => space.Bounds.Common(damage).Size() is { X: > 0, Y: > 0, Z: > 0 }));

    /// <summary>A linear congruential sequence, the same on every platform.</summary>
    private sealed class Dice(ulong state)
    {
        public double Next() => ((state = unchecked((state * 6364136223846793005) + 1442695040888963407)) >> 11) / (double)(1UL << 53);

        public double UpTo(double greatest) => greatest * Next();

        /// <summary>Between two random places, each as likely to lie in a thin layer as in a thick one.</summary>
        public Interval Between(params double[] layers)
        {
            double Place(int layer) => double.Lerp(layers[layer], layers[layer + 1], Next());
            return Interval.Between(Place((int)UpTo(layers.Length - 1)), Place((int)UpTo(layers.Length - 1)));
        }

        /// <summary>Of any length up to the greatest, anywhere between two ends; it may overhang them.</summary>
        public Interval Span(double greatest, double from, double to)
        {
            (double middle, double half) = (double.Lerp(from, to, Next()), (Next() < 0.5 ? greatest : UpTo(greatest)) / 2);
            return new Interval(Math.Max(middle - half, from), Math.Min(middle + half, to));
        }
    }
}
