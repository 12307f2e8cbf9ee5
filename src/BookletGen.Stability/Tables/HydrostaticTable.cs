using BookletGen.Stability.Flotation;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Tables;

/// <summary>
/// Upright hydrostatics, linear in displacement and in trim. A table of a single trim serves every trim: the waterline
/// turns about the centre of flotation, against the moment to change trim.
/// </summary>
/// <param name="Layers">At least one, rising in trim.</param>
/// <param name="Lbp">The length over which trim is measured.</param>
internal sealed record HydrostaticTable(IReadOnlyList<TrimLayer<Hydrostatics>> Layers, double Lbp)
{
    public const string Name = "hydrostatics";

    private const double TrimAccuracy = 1e-10;

    /// <summary>Made from the hull model, not supplied.</summary>
    public bool Computed { get; init; }

    public Answer<Hydrostatics> AtDisplacement(double displacement, double trim) => At(TableKey.Displacement, displacement, trim);

    public Answer<Hydrostatics> AtDraught(double draught, double trim) => At(TableKey.Draught, draught, trim);

    /// <summary>The waterline at which the centres of buoyancy and gravity share a vertical.</summary>
    public Answer<Hydrostatics> Equilibrium(Weight ship)
    {
        double Excess(Hydrostatics at) => at.BalancingLcg(ship.Centre.Z, Lbp) - ship.Centre.X;
        double TrimByMct(Hydrostatics at) => at.Trim + (ship.Mass * Excess(at) / (100 * at.Mct));

        Answer<Hydrostatics>[] answers = [.. Layers.Select(layer => Within(layer.Rows, TableKey.Displacement, ship.Mass, layer.Trim))];
        if (answers is [var only])
        {
            return only.Then<Hydrostatics>(level => Turned(level, TrimByMct(level)));
        }

        for (int n = 0; n < answers.Length; n++)
        {
            if (answers[n].Value is not { } lower)
            {
                continue;
            }

            if (Math.Abs(Excess(lower)) <= Bracket.Slack)
            {
                return lower;
            }

            if (n + 1 < answers.Length && answers[n + 1].Value is { } upper && Excess(lower) * Excess(upper) < 0)
            {
                double fraction = Brent.FindRoot(f => Excess(Hydrostatics.Between(lower, upper, f)), 0, 1, TrimAccuracy);
                return Hydrostatics.Between(lower, upper, fraction);
            }
        }

        return answers.FirstOrDefault(answer => answer.Refused).Refusal ?? TrimRefusal(
            $"a trim of about "
                + $"{OutsideTable.Words(Math.Round(TrimByMct(answers.Select(a => a.Value!).MinBy(at => Math.Abs(Excess(at)))!), 3))}");
    }

    /// <summary>The waterline for which a row of a grid stands; null outside this table.</summary>
    public Hydrostatics? Near(TableKey key, double value, double trim) => At(key, value, trim).Value;

    private Answer<Hydrostatics> At(TableKey key, double value, double trim)
    {
        if (Layers is [var only])
        {
            return Within(only.Rows, key, value, trim, row => Turned(row, trim));
        }

        if (Bracket.Find(Layers, layer => layer.Trim, trim) is not (var lower, var upper, var fraction))
        {
            return TrimRefusal(OutsideTable.Words(trim));
        }

        return Within(lower.Rows, key, value, lower.Trim).Then(
            a => Within(upper.Rows, key, value, upper.Trim).Then<Hydrostatics>(b => Hydrostatics.Between(a, b, fraction)));
    }

    /// <summary>Where rows are turned to another trim, that is done after interpolating, as in <see cref="Equilibrium"/>.</summary>
    private static Answer<Hydrostatics> Within(
        IReadOnlyList<Hydrostatics> rows, TableKey key, double value, double trim, Func<Hydrostatics, Hydrostatics>? turn = null)
    {
        double Key(Hydrostatics row) => key == TableKey.Draught ? (turn?.Invoke(row) ?? row).Draught : row.Displacement;

        if (Bracket.Find(rows, Key, value) is not (var lower, var upper, var fraction))
        {
            return OutsideTable.Key(Name, key, value, Key(rows[0]), Key(rows[^1]), trim);
        }

        // Turning moves the draught in proportion to the LCF, so the fraction between two rows is the same before and after.
        Hydrostatics between = Hydrostatics.Between(lower, upper, fraction);
        return turn?.Invoke(between) ?? between;
    }

    /// <summary>The same displacement at another trim. The LCB is put where the MCT, taken at face value, balances her.</summary>
    private Hydrostatics Turned(Hydrostatics row, double trim)
    {
        double change = trim - row.Trim;
        return row with
        {
            Trim = trim,
            Draught = row.Draught + (change * ((row.Lcf / Lbp) - 0.5)),
            Lcb = row.Lcb - (change == 0 ? 0 : 100 * row.Mct * change / row.Displacement),
        };
    }

    private Refusal TrimRefusal(string trim) => OutsideTable.Trim(Name, trim, Layers[0].Trim, Layers[^1].Trim);
}
