namespace BookletGen.Stability.Rules.SmallCraft.Worksheets;

/// <summary>Gathers the figures and findings of one rule set as they are worked out.</summary>
internal sealed class Worksheet(RuleSet rules, Declarations declarations)
{
    private readonly List<SheetFigure> figures = [];
    private readonly List<FigureTable> tables = [];
    private readonly List<Finding> findings = [];
    private readonly List<string> remarks = [];
    private readonly List<Refusal> warnings = [];
    private string? outside;

    public RuleSet Rules => rules;

    /// <summary>The heading on the sheet for the figures that are added next.</summary>
    public string Part { get; set; } = "";

    public IReadOnlyList<Finding> Findings => findings;

    public bool InScope => outside is null;

    /// <summary>Returns an input from the vessel file, and adds it to the sheet the first time that it is used.</summary>
    public SheetFigure Given(string key, string symbol, string title, Quantity unit, double? value) =>
        figures.Find(figure => figure.IsGiven && figure.Key == key) ?? Keep(SheetFigure.Given(key, symbol, title, unit, value, Part));

    public SheetFigure Work(string key, string clause, string symbol, string title, Quantity unit, Term formula) =>
        Keep(new SheetFigure(key, symbol, title, unit, formula) { Clause = clause, Part = Part });

    /// <summary>Adds a requirement's limit to the sheet, by the rule's formula unless the vessel file overrides the limit.</summary>
    public SheetFigure Limit(string id, string key, string symbol, string title, Term formula, string? clause = null) => Work(
        key, clause ?? rules[id].Clause, symbol, title, rules[id].Quantity,
        rules[id] is { Override: not null, Limit: { } limit } ? new Constant(limit).Called("overridden in the vessel file") : formula);

    public void Tabulate(string key, string title, string subject, IReadOnlyList<FigureRow> rows) =>
        tables.AddRange(rows.Count == 0 ? [] : [new FigureTable(key, title, subject, rows)]);

    /// <summary>Judges a value against a requirement's own or overridden limit, or if it has none, against the value required.</summary>
    public void Judge(string id, Term actual, Term? required = null)
    {
        Requirement requirement = rules[id];
        Term limit = requirement.Limit is { } figure ? figure : required ?? throw new ArgumentNullException(nameof(required));
        Reading reading = Gap.Among([limit, actual]) is { } gap ? new Absent(gap).Reading : actual.Reading;
        findings.Add(Finding.Judge(rules.Id, requirement, limit.Value, reading) with { Actual = actual.Value });
    }

    /// <summary>Judges a measurement that takes no part in a formula.</summary>
    public void Judge(string id, double? actual, string key, Term? required = null) =>
        Judge(id, actual is { } known ? known : Term.Needs(key), required);

    /// <summary>Judges each of the given yes-or-no requirements by what the vessel file declares.</summary>
    public void Declare(params string[] ids)
    {
        foreach (string id in ids)
        {
            Declare(id, declarations[id], Declarations.KeyOf(id));
        }
    }

    public void Declare(string id, Declared? answer, string key)
    {
        (Status status, string note) = answer switch
        {
            null => (Status.NotAssessed, $"not recorded: {key}"),
            Declared.No => (Status.Fail, "declared not to be so"),
            Declared.NotApplicable => (Status.Pass, "declared not to apply"),
            _ => (Status.Pass, "declared"),
        };
        Conclude(id, status, note);
    }

    public void Conclude(string id, Status status, string? note = null) =>
        findings.Add(new Finding(rules.Id, rules[id], rules[id].Limit, null, status) { Note = note });

    /// <summary>Changes the latest finding.</summary>
    public void Amend(Func<Finding, Finding> change) => findings[^1] = change(findings[^1]);

    /// <summary>If the latest finding failed, marks the craft as outside the rule set's scope and not assessed, and warns of it.</summary>
    public void EndScopeIfFailed(string why)
    {
        if (findings[^1].Status == Status.Fail)
        {
            outside ??= why;
            Amend(finding => finding with { Status = Status.NotAssessed, Note = "she is outside the scope of these rules" });
            Warn($"she is outside the scope of {rules.Id}: {why}", $"take {rules.Id} out of `rules`, and use rules that cover her");
        }
    }

    /// <summary>Adds a sentence to be printed under the sheet.</summary>
    public void Remark(string sentence) => remarks.Add(sentence);

    /// <summary>Warns of something that a reviewer would want to know, although no requirement fails by it.</summary>
    public void Warn(string cause, string remedy) => warnings.Add(new Refusal(cause, remedy));

    public RuleResult Close() => new(rules, [.. figures], [.. findings])
    {
        Tables = [.. tables],
        Remarks = [.. remarks],
        Warnings = [.. warnings],
        OutOfScopeReason = outside,
    };

    private SheetFigure Keep(SheetFigure figure)
    {
        figures.Add(figure);
        return figure;
    }
}

/// <summary>Short ways to list a rule set's requirements. A limit is null where the rule gives it by formula.</summary>
internal static class Requirements
{
    public static Requirement AtLeast(string id, string clause, string title, double? limit, Quantity quantity) =>
        new(id, clause, title, Comparison.AtLeast, limit, quantity);

    public static Requirement AtMost(string id, string clause, string title, double? limit, Quantity quantity) =>
        new(id, clause, title, Comparison.AtMost, limit, quantity);

    public static Requirement YesOrNo(string id, string clause, string title) =>
        new(id, clause, title, Comparison.AtLeast, null, Quantity.None);
}
