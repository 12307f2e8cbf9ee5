using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;
using BookletGen.Writers.Excel;

namespace BookletGen.Booklet.Tests.Calculator;

/// <summary>A way of loading her, and the configuration that she is in.</summary>
internal sealed record Loading(Condition Condition, Configuration Configuration);

/// <summary>A vessel's workbook, and the engine to hold it against.</summary>
internal sealed class Trial
{
    private readonly IReadOnlyList<KgLimitTable> limits;

    public Trial(string path)
        : this(Composed.Of(path))
    {
    }

    private Trial(Composed booklet)
    {
        (Vessel, Workbook) = (booklet.Assessment.Vessel, WorkbookWriter.Write(booklet.Document));
        limits = booklet.Assessment.KgLimits;
        First = new Loading(booklet.Assessment.Conditions[0].Condition, Vessel.Configurations[0]);
    }

    public static Trial Halcyon => field ??= new Trial(Composed.Halcyon);

    public VesselModel Vessel { get; }

    public byte[] Workbook { get; }

    /// <summary>The loading that the calculator starts with.</summary>
    public Loading First { get; }

    /// <summary>The engine's result for a loading; null if the engine refuses the loading.</summary>
    public ConditionResult? Engine(Loading loading)
    {
        ConditionResult? intact = ConditionResult.Of(Vessel, loading.Configuration, loading.Condition).Value;
        return intact is null || Vessel.Subdivision is not { } subdivision ? intact : intact.Damaged(() => { }) with
        {
            KgLimit = DamageLimit.Lowered(intact.KgLimit, IntactState.Of(intact.Waterline, intact.Weights), subdivision.Floodings),
        };
    }

    /// <summary>A random loading: any fill in each tank, each item at 50 to 100 % of its mass, and one extra weight.</summary>
    public Loading Random(Random random, Weight extra)
    {
        double Fill() => random.Next(8) switch { 0 => 0, 1 => 100, 2 => 98, _ => Math.Round(100 * random.NextDouble(), 1) };
        LoadItem Varied(LoadItem item) =>
            item with { Weight = item.Weight with { Mass = item.Weight.Mass * (0.5 + (random.NextDouble() / 2)) } };

        return new Loading(
            First.Condition with
            {
                Fills = Vessel.Tanks.ToDictionary(tank => tank.Id, _ => Fill()),
                Items = [.. First.Condition.Items.Select(Varied), new LoadItem("Extra", extra)],
                FreeSurface = Vessel.Conditions[random.Next(Vessel.Conditions.Count)].FreeSurface,
            },
            Vessel.Configurations[random.Next(Vessel.Configurations.Count)]);
    }

    /// <summary>
    /// The loading with its last weight raised or lowered, until the fluid KG is the given margin under the engine's upright KGmax.
    /// </summary>
    public Loading WithMargin(Loading loading, double margin)
    {
        if (Engine(loading) is not { KgLimit.KgMax: { } kgMax } result)
        {
            return loading;
        }

        LoadItem last = loading.Condition.Items[^1];
        double rise = (kgMax - margin - result.Weights.FluidKg) * result.Weights.Total.Mass / last.Weight.Mass;
        LoadItem moved = last with { Weight = last.Weight with { Centre = last.Weight.Centre + new Position(0, 0, rise) } };
        return loading with { Condition = loading.Condition with { Items = [.. loading.Condition.Items.SkipLast(1), moved] } };
    }

    /// <summary>What the master types, by the name of each cell.</summary>
    public IEnumerable<(string Name, object Value)> Entries(Loading loading) =>
    [
        .. Vessel.Tanks.Select(tank => ($"Fill_{tank.Id}", (object)loading.Condition.Fills.GetValueOrDefault(tank.Id))),
        .. loading.Condition.Items.SelectMany((item, n) => new (string, object)[]
        {
            ($"Item_{n + 1}_mass", item.Weight.Mass), ($"Item_{n + 1}_LCG", item.Weight.Centre.X),
            ($"Item_{n + 1}_TCG", item.Weight.Centre.Y),
            ($"Item_{n + 1}_VCG", item.Weight.Centre.Z), ($"Item_{n + 1}_FSM", item.Fsm),
        }),
        .. new (string Name, object Value, bool Offered)[]
        {
            ("Configuration", loading.Configuration.Name ?? "", Vessel.Configurations.Count > 1),
            ("Free_surface", $"{loading.Condition.FreeSurface}".ToLowerInvariant(), Vessel.Tanks.Count > 0),
        }.Where(choice => choice.Offered).Select(choice => (choice.Name, choice.Value)),
    ];

    /// <summary>Holds the calculator's figures and verdict against the engine's.</summary>
    /// <param name="loading">What was typed.</param>
    /// <param name="cell">Gives the number or the text in a named cell.</param>
    /// <returns>The verdict.</returns>
    public string AssertAgrees(Loading loading, Func<string, object> cell)
    {
        void AssertNear(string name, double expected, double tolerance) => Assert.True(
            cell(name) is double value && Math.Abs(value - expected) <= tolerance, $"{name} is {cell(name)}; the engine has {expected}");
        void AssertNoFigures() =>
            Assert.All(["GM_fluid", "KG_max", "Draught_aft", "Draught_fwd"], name => Assert.IsType<string>(cell(name)));

        var weights = new WeightSheet(Vessel.Lightship!.Weight, loading.Configuration.Shifts, Vessel.Tanks, loading.Condition);
        AssertNear("Displacement", weights.Total.Mass, 0.01);
        AssertNear("KG_fluid", weights.FluidKg, 0.002);

        string verdict = Assert.IsType<string>(cell("Verdict"));
        ConditionResult? result = Engine(loading);
        bool complies = verdict.Contains("complies", StringComparison.OrdinalIgnoreCase);
        Assert.Equal(complies, verdict.StartsWith("Complies", StringComparison.Ordinal));
        Assert.False(complies && result?.Complies != true, $"the engine does not find that she complies: {verdict}");

        // A hull model answers beyond the tables that are printed from it.
        bool isComputed = loading.Configuration.Tables.Hydrostatics.Computed;
        if (result is null || (isComputed && cell("GM_fluid") is "outside tables"))
        {
            AssertNoFigures();
            Assert.Contains("outside the tables", verdict, StringComparison.Ordinal);
            return verdict;
        }

        if (AssessmentWarnings.IsOverSummerDraught(result) || (isComputed && cell("GM_fluid") is string))
        {
            AssertNoFigures();
            Assert.Contains("over her summer draught", verdict, StringComparison.Ordinal);
            Assert.True(LoadLine.Draught(Vessel, result.Upright) > Vessel.Dimensions.SummerDraught - 0.002);
            return verdict;
        }

        AssertNear("GM_fluid", result.FluidGm, 0.01);
        AssertNear("Draught_aft", result.Upright.DraughtAft, 0.01);
        AssertNear("Draught_fwd", result.Upright.DraughtForward, 0.01);
        if (result.KgLimit?.KgMax is not { } kgMax || cell("KG_max") is string)
        {
            Assert.StartsWith("NOT SHOWN", verdict, StringComparison.Ordinal);
            return verdict;
        }

        // The table says what it took off its points; with damage it is for the worst filling of each tank, and may be far lower.
        double lowered = limits.Where(table => ReferenceEquals(table.Configuration, loading.Configuration))
            .Select(table => Bracket.Find(table.Rows, row => row.Displacement, weights.Total.Mass)!.Value)
            .SelectMany(rows => rows.Lower.Points.Concat(rows.Upper.Points)).Max(point => point?.Exact.KgMax - point?.Limit.KgMax) ?? 0;

        // The table also allows for the worst shift of her liquids, while the true shift may spare her some of their moments.
        lowered += LiquidShift.BeyondMoments(Vessel.Conditions, Vessel.Tanks) / weights.Total.Mass;
        lowered += loading.Condition.FreeSurface == FreeSurfaceMethod.Shift ? weights.FreeSurfaceCorrection : 0;
        Assert.InRange((double)cell("KG_max"), Vessel.Subdivision is null ? kgMax - 0.03 - lowered : 0, kgMax + 0.002);
        if (result is { Complies: true, Heel: { } heel, Condition.FreeSurface: not FreeSurfaceMethod.Shift })
        {
            AssertNear("List_angle", Math.Abs(heel.Degrees), 0.2);
            if (result.Figures.Gust is { } gust)
            {
                AssertNear("Steady_heel", gust.SteadyHeel.Degrees, 0.2);
                AssertNear("First_opening", result.Figures.FirstFlooding!.First.Degrees, 0.2);
            }
        }

        return verdict;
    }
}
