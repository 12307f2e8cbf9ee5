namespace BookletGen.Booklet.Calculator;

/// <summary>
/// The natural cubic spline through her KN at the tabulated heels. Its second derivatives solve a tridiagonal system, which
/// takes one sweep down the table and one back up.
/// </summary>
/// <param name="at">The prefix of the cell ids.</param>
/// <param name="heels">The tabulated heels, in degrees, rising from zero.</param>
/// <param name="levers">The reading of KN at each heel.</param>
internal sealed class SplineFormulas(CellReference at, IReadOnlyList<double> heels, TableLookup levers)
{
    private readonly CellReference heel = at["heel"], kn = at["kn-lever"], sweep = at["sweep"], bend = at["bend"];

    public Table Working(string caption)
    {
        var rows = new List<Row>();
        double carried = 0;
        for (int n = 0; n < heels.Count; n++)
        {
            Cell[] solution = [sweep[n].Is(Quantity.Factor.To(6).Cell(0)), bend[n].Is(Quantity.Factor.To(6).Cell(0))];
            if (n > 0 && n < heels.Count - 1)
            {
                (double before, double after) = (heels[n] - heels[n - 1], heels[n + 1] - heels[n]);
                double pivot = (2 * (before + after)) - (before * carried);
                carried = after / pivot;
                string kink = $"({kn[n + 1]}-{kn[n]})/{after}-({kn[n]}-{kn[n - 1]})/{before}";
                solution[0] = sweep[n].Is($"(6*({kink})-{before}*{sweep[n - 1]})/{pivot}", Quantity.Factor.To(6));
                solution[1] = bend[n].Is($"{sweep[n]}-{carried}*{bend[n + 1]}", Quantity.Factor.To(6));
            }

            rows.Add(new Row([heel[n].Is(Quantity.Heel.Cell(heels[n])), kn[n].Is($"{levers[n]}", Quantity.Length), .. solution]));
        }

        return new Table(
            [Quantity.Heel.Column("Heel"), Quantity.Length.Column("KN"), Columns.Figures("Sweep"), Columns.Figures("Second derivative")],
            rows).Captioned(caption);
    }

    /// <summary>Returns the formula of KN at a fixed heel within the table.</summary>
    public string At(double degrees)
    {
        ((int n, double from), (int next, double to), double b) = Bracket.Find([.. heels.Index()], knot => knot.Item, degrees)!.Value;
        double a = 1 - b, sixth = (to - from) * (to - from) / 6;
        return n == next
            ? $"{kn[n]}"
            : $"{a}*{kn[n]}+{b}*{kn[next]}-{(a - (a * a * a)) * sixth}*{bend[n]}-{(b - (b * b * b)) * sixth}*{bend[next]}";
    }

    /// <summary>Returns the cells that find KN at the heel in another cell: the row, the step, the fraction and KN itself.</summary>
    public Cell[] At(CellReference degrees, CellReference lever)
    {
        CellReference row = lever["row"], step = lever["step"], b = lever["fraction"];
        string Of(CellReference column, string next = "") => $"INDEX({column.Over(heels.Count)},{row}{next})";
        string curvature = $"{b}*(1-{b})*((2-{b})*{Of(bend)}+(1+{b})*{Of(bend, "+1")})*{step}^2/6";

        return
        [
            row.Is($"MIN(MATCH(MAX({degrees},0),{heel.Over(heels.Count)},1),{heels.Count - 1})", Quantity.Count),
            step.Is($"{Of(heel, "+1")}-{Of(heel)}", Quantity.Heel),
            b.Is($"({degrees}-{Of(heel)})/{step}", Quantity.Fraction),
            lever.Is($"(1-{b})*{Of(kn)}+{b}*{Of(kn, "+1")}-{curvature}", Quantity.Length),
        ];
    }
}
