namespace BookletGen.Booklet.Calculator;

/// <summary>
/// The calculator's verdict in words. It says "complies" only when no reason against it applies. The KGmax table errs on the safe side, so
/// a KG above it is merely not shown to comply. Distances are in whole millimetres, which read alike in every locale.
/// </summary>
internal sealed class VerdictFormulas(Assessment assessment, Func<Func<ConfigurationFormulas, object>, string> pick)
{
    public const string OutsideTables = "outside tables";

    private const string Passes = "Complies: ", Fails = "DOES NOT COMPLY: ", Unproved = "NOT SHOWN TO COMPLY: ";

    private const string PassesButTender = "Complies, BUT THE POSTED SAILING LIMITS DO NOT HOLD: ";

    private readonly VesselModel vessel = assessment.Vessel;

    /// <summary>The cell that holds the words shown in place of figures from the tables; empty if the figures may be shown.</summary>
    public static CellReference Placeholder => LoadingSheet.Root["obstacle"];

    public SailingExclusions Sailing { get; } = new(assessment, pick);

    public Table Working => Tables.OfFigures(
        Cells.Row("Tables that do not reach her", Outside.Is(pick(each => each.Outside), Quantity.Count)),
        Cells.Row(Quantity.Length.Label("Over her summer draught by"), Overdraught.Is(
            vessel.Dimensions.SummerDraught is { } summer ? $"{pick(DraughtAtLoadLine)}-{summer}" : "0", Quantity.Length)),
        Cells.Row(Quantity.Length.Label("Doubt in that draught"), Doubt.Is(pick(each => each.DraughtDoubt), Quantity.Length)),
        Cells.Row("Shown in place of figures", Placeholder.Is(
            $"IF({LoadingSheet.Faults}>0,\"check entries\",IF({Outside}>0,\"{OutsideTables}\","
            + $"IF({Overdraught}-{Doubt}>{LoadLine.Slack},\"overloaded\",\"\")))", quantity: null))).Captioned("Checks");

    public Table Verdict
    {
        get
        {
            string kg = $"{LoadingSheet.FluidKg}", kgMax = pick(each => each.Limit.KgMax), held = pick(each => each.Limit.AllowedKg);
            string overloaded = vessel.SummerDisplacement is { } tonnes
                ? $"\"&IF({LoadingSheet.Mass}>{tonnes},\", and she is too heavy for her summer draught\",\"\")&\""
                : "";
            (string When, string Words)[] reasons =
            [
                ($"{LoadingSheet.Faults}>0", Unproved + "correct each entry that has a note beside it."),
                ($"{Outside}>0", Unproved + $"her displacement or trim is outside the tables{overloaded}."),
                ($"{Overdraught}-{Doubt}>{LoadLine.Slack}",
                    Fails + $"she is {Millimetres($"{Overdraught}", "UP")} over her summer draught. Lighten her."),
                ($"{Overdraught}+{Doubt}>{LoadLine.Slack}", Unproved + "she is too near her summer draught to be sure. Lighten her."),
                ($"{kgMax}=\"{OutsideTables}\"", Unproved + "her displacement or trim is outside the tables of limiting KG."),
                ($"NOT(ISNUMBER({kgMax}))", Unproved + "the booklet has no KGmax at this displacement and trim."),
                (pick(each => each.Limit.IsProvisional), Unproved + "KGmax is provisional here, because a criterion is not assessed."),
                ($"{kg}>{kgMax}", Unproved
                    + $"her fluid KG is {Millimetres($"{kg}-{kgMax}", "UP")} above KGmax. Lower weights, or press up slack tanks."),
                ($"NOT(ISNUMBER({held}))", Unproved + "her weights are too far off the centreline. Bring her upright."),
                ($"{kg}>{held}", Unproved + "her fluid KG is too near KGmax to be sure. Take off any list, and lower weights."),
                ($"{kg}<{pick(each => each.Limit.LeastKg)}", Unproved + "her fluid KG is lower than the limits hold for. Check the VCGs."),
                .. assessment.HasFailuresBeyondLoading
                    ? []
                    : Sailing.Reasons.Select(each => (each.When, PassesButTender + each.Why + " Use those below.")),
            ];
            string clear = assessment.HasFailuresBeyondLoading
                ? Unproved + "her KG is within the limit, but the booklet lists other requirements that are still to be met."
                : Passes + $"her fluid KG is {Millimetres($"{held}-{kg}", "DOWN")} under the limit for this loading.";
            string formula = reasons.Where(each => each.When != "FALSE").Reverse()
                .Aggregate($"\"{clear}\"", (otherwise, each) => $"IF({each.When},\"{each.Words}\",{otherwise})");

            // The text only tells the writer how much room to leave.
            string longest = reasons.Select(each => each.Words).Where(words => !words.Contains('&')).MaxBy(words => words.Length)!;
            Cell verdict = Cell.Of(longest) with { Formula = formula, DefinedName = "Verdict", Approval = Passes, Bold = true };
            return new Table(
                [.. LoadingSheet.Layout.Select(_ => new Column([]))], [new Row([verdict with { Span = LoadingSheet.Layout.Count }])]);
        }
    }

    private static CellReference Outside => LoadingSheet.Root["outside"];

    private static CellReference Overdraught => LoadingSheet.Root["overdraught"];

    private static CellReference Doubt => LoadingSheet.Root["draught doubt"];

    /// <summary>Returns a distance in metres as whole millimetres, to be spliced into a formula's string.</summary>
    private static string Millimetres(string metres, string rounding) =>
        Quantity.SmallLength.WithUnit($"\"&ROUND{rounding}({Quantity.SmallLength.Printed.Factor}*({metres}),0)&\"");

    private string DraughtAtLoadLine(ConfigurationFormulas working) => FlotationFormulas.DraughtAt(
        LoadLine.Place(vessel), $"{working.Flotation.Draught}", $"{working.Flotation.Trim}", vessel.Dimensions.Lbp);
}
