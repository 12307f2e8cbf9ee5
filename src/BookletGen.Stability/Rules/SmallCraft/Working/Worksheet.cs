namespace BookletGen.Stability.Rules.SmallCraft.Working;

/// <summary>Gathers the figures and findings of one rule set as they are worked out.</summary>
internal sealed class Worksheet(RuleSet rules, Declarations declarations)
{
    private readonly List<SheetFigure> figures = [];
    private readonly List<FigureTable> tables = [];
    private readonly List<Finding> findings = [];
    private readonly List<string> remarks = [];
    private readonly List<Refusal> cautions = [];
    private string? outside;

    public RuleSet Rules => rules;

    /// <summary>The heading for the figures that follow.</summary>
    public string Part { get; set; } = "";

    public IReadOnlyList<Finding> Findings => findings;

    public bool InScope => outside is null;

    /// <summary>An input, which enters the sheet where it is first used.</summary>
    public SheetFigure Given(string key, string symbol, string title, Quantity unit, double? value) =>
        figures.Find(figure => figure.IsGiven && figure.Key == key) ?? Keep(SheetFigure.Given(key, symbol, title, unit, value, Part));

    public SheetFigure Work(string key, string clause, string symbol, string title, Quantity unit, Term formula) =>
        Keep(new SheetFigure(key, symbol, title, unit, formula) { Clause = clause, Part = Part });

    /// <summary>The limit of a requirement, by the rule's formula unless the vessel file overrides it.</summary>
    public SheetFigure Limit(string id, string key, string symbol, string title, Term formula, string? clause = null) => Work(
        key, clause ?? rules[id].Clause, symbol, title, rules[id].Quantity,
        rules[id] is { Override: not null, Limit: { } limit } ? new Constant(limit).Called("overridden in the vessel file") : formula);

    public void Tabulate(string key, string title, string subject, IReadOnlyList<FigureRow> rows) =>
        tables.AddRange(rows.Count == 0 ? [] : [new FigureTable(key, title, subject, rows)]);

    /// <param name="id">Of the requirement.</param>
    /// <param name="actual">What she has.</param>
    /// <param name="required">The limit, where the rule gives it by formula. An override comes first.</param>
    public Finding Judge(string id, Term actual, Term? required = null)
    {
        Requirement requirement = rules[id];
        Term limit = requirement.Limit is { } figure ? figure : required ?? throw new ArgumentNullException(nameof(required));
        Reading reading = Gap.Among([limit, actual]) is { } gap ? new Absent(gap).Reading : actual.Reading;
        return Keep(Finding.Judge(rules.Id, requirement, limit.Value, reading) with { Actual = actual.Value });
    }

    /// <summary>Judges a measurement that takes no part in a formula.</summary>
    public Finding Judge(string id, double? actual, string key, Term? required = null) =>
        Judge(id, actual is { } known ? known : Term.Needs(key), required);

    /// <summary>Judges each of these by what the vessel file declares.</summary>
    public void Declare(params string[] ids)
    {
        foreach (string id in ids)
        {
            Declare(id, declarations[id], Declarations.KeyOf(id));
        }
    }

    public void Declare(string id, Declared? answer, string key) => Conclude(
        id,
        answer switch { null => Status.NotAssessed, Declared.No => Status.Fail, _ => Status.Pass },
        answer switch
        {
            null => $"not recorded: {key}",
            Declared.NotApplicable => "declared not to apply",
            Declared.No => "declared not to be so",
            _ => "declared",
        });

    public void Conclude(string id, Status status, string? note = null) =>
        Keep(new Finding(rules.Id, rules[id], rules[id].Limit, null, status) { Note = note });

    /// <summary>Changes the latest finding.</summary>
    public void Amend(Func<Finding, Finding> change) => findings[^1] = change(findings[^1]);

    /// <summary>If the latest finding failed, the rule has nothing to say of her: she is told so, and is not assessed.</summary>
    public void BoundsScope(string why)
    {
        if (findings[^1].Status == Status.Fail)
        {
            outside ??= why;
            Amend(finding => finding with { Status = Status.NotAssessed, Note = "she is outside the scope of these rules" });
            Caution($"she is outside the scope of {rules.Id}: {why}", $"take {rules.Id} out of `rules`, and use rules that cover her");
        }
    }

    /// <summary>A sentence that is printed under the sheet.</summary>
    public void Remark(string sentence) => remarks.Add(sentence);

    /// <summary>Something that a reviewer would question, although no requirement fails by it.</summary>
    public void Caution(string cause, string remedy) => cautions.Add(new Refusal(cause, remedy));

    public RuleResult Close() => new(rules, [.. figures], [.. findings])
    {
        Tables = [.. tables],
        Remarks = [.. remarks],
        Cautions = [.. cautions],
        Outside = outside,
    };

    private SheetFigure Keep(SheetFigure figure)
    {
        figures.Add(figure);
        return figure;
    }

    private Finding Keep(Finding finding)
    {
        findings.Add(finding);
        return finding;
    }
}
