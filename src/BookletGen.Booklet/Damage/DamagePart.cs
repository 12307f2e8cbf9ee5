namespace BookletGen.Booklet.Damage;

/// <summary>Her damage cases and their results.</summary>
internal sealed class DamagePart(Assessment assessment, Subdivision subdivision)
{
    private const int MostDetailPages = 5;

    /// <summary>The most cases listed for the master. If there are more, only the worst are listed.</summary>
    private const int MostForMaster = 12;

    private readonly DamageTables tables = new(assessment, subdivision);
    private readonly DamageSummary summary = assessment.Damage;
    private readonly SpaceModel? model = subdivision.Models is [var first, ..] ? first : null;

    public int Count => subdivision.Cases.Count(damage => damage.Lacks is null);

    /// <summary>How many cases fail in some condition.</summary>
    public int Failing => summary.Worst.Count(worst => worst.Result.Status == Status.Fail);

    /// <summary>How many cases neither fail in some condition nor pass in all.</summary>
    public int Undecided => summary.Worst.Count(worst => worst.Result.Status == Status.NotAssessed);

    /// <summary>How many cases sink or capsize her in some condition.</summary>
    public int Fatal => summary.Fatal;

    /// <summary>Whether her damage cases flood each compartment in turn.</summary>
    public bool EachInTurn => subdivision.Cases.Any(damage => damage.Causes.HasFlag(DamageCause.OneCompartment));

    public bool Generated => assessment.Vessel.HighSpeed is { GeneratesCases: true };

    public bool FromHull => model is not null && subdivision.Cases.Any(damage => damage is { Tables: null, Lacks: null });

    public bool FromTables => subdivision.Cases.Any(damage => damage.Tables is not null);

    public bool FloodsTanks => subdivision.Cases.Any(damage => damage.Spaces.Any(space => space.Kind == SpaceKind.Liquids));

    /// <summary>The key to the letters for the causes of damage; null if no case is generated.</summary>
    public string? CauseKey => DamageCauseText.AnyGenerated(subdivision.Cases) ? DamageCauseText.Key(subdivision.Cases) : null;

    /// <summary>The greatest heel once flooding has stopped, with a margin for reading an inclinometer in a seaway.</summary>
    public Number? GreatestHeel => Quantity.WholeHeel.Up(summary.Bounds.Heel?.Degrees);

    /// <summary>The greatest heel while she floods; null unless it exceeds the greatest final heel.</summary>
    public Number? GreatestHeelFlooding =>
        summary.Bounds.HeelWhileFlooding?.Degrees is { } heel && heel > GreatestHeel?.Value ? Quantity.WholeHeel.Up(heel) : null;

    /// <summary>The least freeboard once flooding has stopped; null if her deck edge is then under water in some case.</summary>
    public Number? LeastFreeboard => Quantity.RoughLength.Down(summary.Bounds.Freeboard);

    /// <summary>The per cent of her hull below deck that is in no compartment; null if the compartments cover it all.</summary>
    public Number? Unassessed => subdivision.Cases.Max(damage => damage.Missing?.Share) is { } share
        ? Quantity.Percent.To(share < 0.1 ? 1 : 0).Up(100 * share)
        : null;

    /// <summary>Whether her subdivision is held to a standard that is not assessed, whatever her cases show.</summary>
    public bool InDoubt => subdivision.Findings.Any(finding => finding.Status != Status.Pass);

    /// <summary>Whether some compartment is flooded part by part.</summary>
    public bool FloodsParts => subdivision.Floodings.Any(flooding => flooding.IsConditional);

    /// <summary>Whether some tank on her shell is holed by itself.</summary>
    public bool HolesTanks => subdivision.Cases.Any(
        damage => damage.Causes.HasFlag(DamageCause.OneCompartment) && damage.Spaces.Any(space => space.Tank is not null));

    public IEnumerable<SubdivisionView> Views => model is null ? [] : SubdivisionView.Of(assessment.Vessel, model, [.. Shown]);

    public Table? Spaces => model is null || !Shown.Any() ? null : DamageTables.Spaces(model, Shown);

    /// <summary>Each damage requirement, in the case that leaves the least margin.</summary>
    public Table Governing => FindingsTable.Of([.. summary.Governing.Select(Placed), .. subdivision.Findings], assessment.Vessel.Rules);

    /// <summary>The margins of each case, with a second table for the cases that only category B's raking damage floods.</summary>
    public IEnumerable<Table> Summary => tables.Summaries;

    public Table Limits => tables.Limits;

    public bool ForMasterIsPartial => Count > MostForMaster;

    /// <summary>The heel, draughts and freeboard to expect after each case, in the condition where it is worst.</summary>
    public Table? ForMaster => Count == 0 ? null : tables.ForMaster(MostForMaster);

    /// <summary>A page for each of the worst governing cases that could be worked out.</summary>
    public IEnumerable<DamageCasePart> Details => summary.GoverningWorkedOut.Take(MostDetailPages).Select(
        worst => new DamageCasePart(worst.Condition, worst.Result, tables.NumberOf(worst.Result.Case), tables.NumberOf(worst.Condition)));

    public Table AllResults => tables.AllResults;

    public Table AllLevers => tables.AllLevers;

    /// <summary>Her compartments, and the tanks that some case floods.</summary>
    private IEnumerable<FloodSpace> Shown =>
        subdivision.Spaces.Where(space => model!.Inside(space).Volume > 0)
            .Where(space => space.Tank is null || subdivision.Cases.Any(damage => damage.Spaces.Contains(space)));

    public static DamagePart? Of(Assessment assessment) =>
        assessment is { Vessel.Subdivision: { } subdivision, Conditions.Count: > 0 } ? new DamagePart(assessment, subdivision) : null;

    private Finding Placed(GoverningDamage worst)
    {
        string where = $"case {tables.NumberOf(worst.Result.Case)}, condition {tables.NumberOf(worst.Condition)}";
        return worst.Result.Case.Lacks is not null
            ? worst.Finding
            : worst.Finding with { Note = worst.Finding.Note is { } note ? $"{where}; {note}" : where };
    }
}
