using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Tables;

/// <summary>
/// Upright hydrostatics, linear in displacement and in trim. A table of a single trim serves every trim: the waterline
/// turns about the centre of flotation, against the moment to change trim.
/// </summary>
/// <param name="Layers">The rows of each trim: at least one layer, rising in trim.</param>
/// <param name="Lbp">The length over which trim is measured.</param>
internal sealed record HydrostaticTable(IReadOnlyList<TrimLayer<Hydrostatics>> Layers, double Lbp)
{
    public const string Name = "hydrostatics";

    private const double TrimAccuracy = 1e-10;

    /// <summary>Whether the hydrostatics were computed from the hull model, and not supplied.</summary>
    public bool Computed { get; init; }

    public Answer<Hydrostatics> AtDisplacement(double displacement, double trim) => At(TableKey.Displacement, displacement, trim);

    public Answer<Hydrostatics> AtDraught(double draught, double trim) => At(TableKey.Draught, draught, trim);

    /// <summary>Finds the waterline at which the centres of buoyancy and gravity share a vertical.</summary>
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

        if (answers.FirstOrDefault(answer => answer.Refused).Refusal is { } refusal)
        {
            return refusal;
        }

        Hydrostatics nearest = answers.Select(answer => answer.Value!).MinBy(at => Math.Abs(Excess(at)))!;
        return TrimRefusal($"a trim of about {OutsideTable.Words(Math.Round(TrimByMct(nearest), 3))}");
    }

    /// <summary>Returns the waterline at a draught or displacement, as for a row of another table; null outside the hydrostatics.</summary>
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

    /// <summary>Interpolates among the rows of one trim. Any turn to another trim comes after, as in <see cref="Equilibrium"/>.</summary>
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

    /// <summary>Turns a waterline to another trim at equal displacement. The LCB goes where the MCT, as given, balances her.</summary>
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
