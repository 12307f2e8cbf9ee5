namespace BookletGen.Stability.Limits;

/// <summary>
/// Makes a KGmax table that is safe to read by straight lines. The limit steps where a sponson or a chine reaches the water, and dips
/// between the rows of supplied cross curves. So it is probed between the rows and the trims, rows are added where a straight line
/// follows it worst, and the points are lowered by whatever is left.
/// </summary>
internal sealed class KgLimitTabulator(VesselModel vessel, Configuration configuration, double kg, IReadOnlyList<Flooding>? floodings)
{
    private const int MostRows = 30, MostAddedRows = 10;

    /// <summary>With more than <see cref="ManyFloodings"/> the KGmax table has fewer rows, since each point tries every flooding.</summary>
    private const int MostRowsWithManyFloodings = 12, MostAddedRowsWithDamage = 3, ManyFloodings = 50;

    /// <summary>The roughest patches of the KGmax table are halved in rounds. Fewer leave wider margins and a lower limit.</summary>
    private const int HalvingsInARound = 6, Rounds = 18, RoundsWithDamage = 2;

    /// <summary>Without damage, each round halves one patch for this many cells of the KGmax table, if that is more than usual.</summary>
    private const int CellsForEachHalving = 12;

    /// <summary>The weight of a patch's margin against its undershoot, in choosing patches: no halving narrows a step's margin.</summary>
    private const double MarginWeight = 0.2;

    /// <summary>A row is added to the KGmax table where a straight line misses the limit by more than this share of it.</summary>
    private const double WorthARow = 0.004;

    private readonly KgLimitSampler sampler = new(vessel, configuration, kg, floodings);
    private readonly IReadOnlyList<double> trims = KgLimitTrims.Of(configuration.Tables);
    private readonly bool hasDamage = floodings is not null;
    private readonly double precision = Precision(vessel, configuration);
    private readonly Interval working = WorkingRange.Of(vessel, configuration, KgLimitTrims.Of(configuration.Tables));
    private readonly SortedList<double, KgLimitPoint?[]> rows = [];

    /// <summary>
    /// Tabulates KGmax for a configuration, trimming about a KG as she heels. The floodings are null where damage is not assessed. The step
    /// is called as each of the <see cref="Size"/> points at round displacements is done.
    /// </summary>
    public static KgLimitTable Tabulate(
        VesselModel vessel, Configuration configuration, double kg, IReadOnlyList<Flooding>? floodings = null, Action? step = null)
    {
        var tabulator = new KgLimitTabulator(vessel, configuration, kg, floodings);
        tabulator.AddRows(Displacements(vessel, configuration), step);
        tabulator.sampler.PrepareProbes([.. tabulator.rows.Values.SelectMany(points => points).OfType<KgLimitPoint>()]);
        tabulator.AddRowsWhereNeeded();
        return tabulator.Lowered();
    }

    /// <summary>Returns how many points the KGmax table has at its round displacements.</summary>
    public static int Size(VesselModel vessel, Configuration configuration) =>
        Displacements(vessel, configuration).Length * KgLimitTrims.Of(configuration.Tables).Count;

    private static double Step(VesselModel vessel, Interval range) =>
        Steps.Round(range.Length, vessel.Subdivision?.Floodings.Count > ManyFloodings ? MostRowsWithManyFloodings : MostRows);

    /// <summary>Returns the precision of the table's displacements, in tonnes: no finer than her booklet prints them.</summary>
    private static double Precision(VesselModel vessel, Configuration configuration) =>
        configuration.Tables.Displacements is { Length: > 0 } range && Step(vessel, range) < 1
            ? Math.Pow(10, -SizedQuantities.For(vessel.Lightship?.Weight.Mass).Decimals)
            : 0.1;

    /// <summary>Returns the table's first rows: round displacements, and the two ends rounded inward as they are printed.</summary>
    private static double[] Displacements(VesselModel vessel, Configuration configuration)
    {
        Interval range = configuration.Tables.Displacements;
        if (range.Length <= 0)
        {
            return range.Length == 0 ? [range.Least] : [];
        }

        double precision = Precision(vessel, configuration);
        double[] ends =
        [
            Steps.Within(range.Least, range.Greatest, precision).FirstOrDefault(range.Least),
            Steps.Within(range.Greatest - precision, range.Greatest, precision).Last(),
        ];
        return [.. Steps.Within(range.Least, range.Greatest, Step(vessel, range)).Concat(ends).Distinct().Order()];
    }

    private static Interval[] Gaps(IList<double> places) =>
        places.Count == 1 ? [new Interval(places[0], places[0])] : [.. places.Zip(places.Skip(1), (a, b) => new Interval(a, b))];

    /// <summary>Whether she can be loaded to a displacement between two rows. Other gaps get no added row, nor damage probes.</summary>
    private bool IsWorking(Interval gap) => gap.Greatest > working.Least && gap.Least < working.Greatest;

    private void AddRows(double[] masses, Action? step = null)
    {
        KgLimitPoint?[] points = ParallelWork.Map([.. masses.SelectMany(mass => trims.Select(trim => (mass, trim)))], place =>
        {
            KgLimitPoint? point = sampler.Point(place.mass, place.trim);
            step?.Invoke();
            return point;
        });
        foreach ((double mass, KgLimitPoint?[] row) in masses.Zip(points.Chunk(trims.Count)))
        {
            if (row.Any(point => point is not null))
            {
                rows.Add(mass, row);
            }
        }
    }

    private void AddRowsWhereNeeded()
    {
        for (int n = 0; n < (hasDamage ? MostAddedRowsWithDamage : MostAddedRows) && rows.Count > 1; n++)
        {
            (double Mass, double Need)[] wanted = ParallelWork.Map([.. Gaps(rows.Keys).Where(IsWorking)], RowFor);
            if (!wanted.Any(row => row.Need > 0))
            {
                return;
            }

            AddRows([wanted.MaxBy(row => row.Need).Mass]);
        }
    }

    /// <summary>Returns the row that would halve a gap, and the need for it: the gap in tonnes times the share of KGmax at stake.</summary>
    private (double Mass, double Need) RowFor(Interval gap)
    {
        if (KgLimitPatch.Middle(gap, precision) is not { } middle)
        {
            return default;
        }

        double AtStake(double trim)
        {
            double[] masses = [gap.Least, middle, gap.Greatest];
            KgLimit?[] three = [.. masses.Select(mass => sampler.Probe(mass, trim)?.Exact)];
            if (three is not [{ } first, { } between, { } last])
            {
                return 0;
            }

            if (first.KgStatus() != between.KgStatus() || between.KgStatus() != last.KgStatus())
            {
                bool gainsGround = three.Any(limit => limit!.KgStatus() == KgLimitStatus.Shown);
                return gainsGround ? 2 * WorthARow : 0;
            }

            return Math.Abs(KgLimitPatch.AboveLine(masses, three)) / KgLimitPatch.Scale(masses.Select(mass => sampler.Probe(mass, trim)));
        }

        double share = trims.Max(AtStake);
        return (middle, share > WorthARow ? share * gap.Length : 0);
    }

    /// <summary>Makes the table, with each point lowered as far as any cell that it is a corner of requires.</summary>
    private KgLimitTable Lowered()
    {
        KgLimitCell[] cells =
        [
            .. from masses in Gaps(rows.Keys)
               where !hasDamage || IsWorking(masses)
               from range in Gaps([.. trims])
               from cell in Cell(masses, range).Readable
               select cell,
        ];
        ILookup<(double, double), KgLimit> lowered = cells
            .Zip(CoveringPatches(cells), (cell, patches) => cell.Lowered([.. patches.SelectMany(patch => patch.Bounds)]))
            .SelectMany(corners => corners).ToLookup(corner => (corner.Mass, corner.Trim), corner => corner.Limit);

        KgLimitPoint Tabulated(KgLimitPoint point)
        {
            KgLimit lowest = KgLimitExtensions.Worst([point.Exact, .. lowered[(point.Displacement, point.Trim)]]);
            bool leavesNoBand = lowest.Figure < (lowest.KgMin ?? 0);
            return point with { Limit = leavesNoBand ? lowest.Withheld(lowest.Governing) : lowest };
        }

        KgLimitRow[] tabulated =
            [.. rows.Select(row => new KgLimitRow(row.Key, [.. row.Value.Select(point => point is null ? null : Tabulated(point))]))];
        return new KgLimitTable(configuration, trims, tabulated) { Samples = sampler.Samples, ShiftMoment = sampler.ShiftMoment };
    }

    private KgLimitCell Cell(Interval masses, Interval range)
    {
        IEnumerable<KgLimitCell.Corner> corners =
            from mass in new[] { masses.Least, masses.Greatest }.Distinct()
            from point in rows[mass].OfType<KgLimitPoint>()
            where range.Contains(point.Trim)
            select new KgLimitCell.Corner(mass, point.Trim, point.Exact);
        return new KgLimitCell(masses, range, [.. corners]);
    }

    /// <summary>Returns the patches that cover each cell. A provisional limit proves nothing, so its patches are not halved.</summary>
    private List<KgLimitPatch>[] CoveringPatches(KgLimitCell[] cells)
    {
        List<KgLimitPatch>[] patches = ParallelWork.Map(cells, FirstPatches);
        int halvings = hasDamage ? HalvingsInARound : Math.Max(HalvingsInARound, cells.Length / CellsForEachHalving);
        for (int round = 0; round < (hasDamage ? RoundsWithDamage : Rounds); round++)
        {
            (int Cell, KgLimitPatch Patch)[] roughest =
            [
                .. cells.Index().Where(cell => IsWorking(cell.Item.Masses) && cell.Item.Corners[0].Limit.KgMax is not null)
                    .SelectMany(cell => patches[cell.Index].Select(patch => (cell.Index, patch)))
                    .Where(each => !each.patch.IsFlat)
                    .OrderByDescending(each => each.patch.Undershoot + (MarginWeight * each.patch.Margin)).Take(halvings),
            ];
            KgLimitPatch[][] halved = ParallelWork.Map(roughest, each => each.Patch.Halves());
            foreach (((int cell, KgLimitPatch whole), KgLimitPatch[] halves) in roughest.Zip(halved))
            {
                patches[cell].Remove(whole);
                patches[cell].AddRange(halves);
            }
        }

        return patches;
    }

    /// <summary>
    /// Cuts a cell into patches at each row of supplied cross curves, lest every probe fall on a row and miss the dips between. Cross
    /// curves of only one or two trims have an error that changes quickly with trim, so the cell is then halved in trim too.
    /// </summary>
    private List<KgLimitPatch> FirstPatches(KgLimitCell cell)
    {
        TableSet tables = configuration.Tables;
        TrimLayer<GridRow> nearest = tables.CrossCurves.Grid.Layers.MinBy(layer => Math.Abs(layer.Trim - cell.Trims.Least))!;
        IEnumerable<double> knots =
            from row in tables.CrossCurves.Computed ? [] : nearest.Rows
            let mass = tables.Displacement(tables.CrossCurves.Grid.Key, row.Key, nearest.Trim)
            where mass > cell.Masses.Least + precision && mass < cell.Masses.Greatest - precision
            select mass.Value;
        double[] cuts = [.. knots.Append(cell.Masses.Least).Append(cell.Masses.Greatest).Distinct().Order()];
        bool isWide = !tables.CrossCurves.Computed && tables.CrossCurves.Grid.Layers.Count <= 2 && cell.Trims.Length > 0;
        Interval[] ranges = isWide ? Gaps([cell.Trims.Least, cell.Trims.Middle, cell.Trims.Greatest]) : [cell.Trims];
        return [.. Gaps(cuts).SelectMany(masses => ranges.Select(range => new KgLimitPatch(sampler, masses, range, precision)))];
    }
}
