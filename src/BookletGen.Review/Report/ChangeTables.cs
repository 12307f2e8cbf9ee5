using BookletGen.Booklet.Tabulation;
using BookletGen.Review.Comparing;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Report;

/// <summary>The tables of the comparison report. Each is null where it would have no rows.</summary>
internal sealed class ChangeTables(RevisionComparison comparison)
{
    /// <summary>Keeps a text that someone pasted whole from filling pages, and within what a workbook's cell can hold.</summary>
    private const int LongestText = 2000;

    private static readonly string[] LightshipKeys = ["mass", "lcg", "tcg", "vcg"];
    private static readonly string[] Centres = ["LCG", "TCG", "VCG"];

    private readonly (string Old, string New) names = ComparisonReport.Names(comparison);

    public Table? Lightship => LightshipKeys.Select(comparison.Lightship).ToArray() is var shifts && shifts.Any(shift => shift.Moved)
        ? new Table(
            [Columns.Text("Lightship"), Columns.Figures("Mass", "t"), .. Centres.Select(centre => Columns.Figures(centre, "m"))],
            [
                new Row([Text(names.Old), .. shifts.Select(shift => Of(shift.Old))]),
                new Row([Text(names.New), .. shifts.Select(shift => Of(shift.New))]),
                new Row([Cell.Of("Change"), .. shifts.Select(shift => Signed(shift.By))], RowKind.Total),
            ])
        : null;

    /// <summary>Each condition's new figures and what they moved by.</summary>
    public Table? Effects(IEnumerable<ConditionChange> conditions)
    {
        string[] keys = [.. ConditionChange.Headlines.Where(key => comparison.Conditions.Any(condition => condition[key].New is not null))];
        Column Heading(string key) => Columns.Figures(
            key switch
            {
                "displacement" => "Displ.",
                "kg_max" => "KG~max~",
                "steady_heel_angle" => "Steady heel",
                _ => Vocabulary.Capitalised(Vocabulary.Label(key)),
            },
            Vocabulary.Measure(key, 0).Unit.Replace("°", "deg", StringComparison.Ordinal));

        return Of(
            [Columns.Text(""), .. keys.Select(Heading), Columns.Figures("Tightest margin"), Columns.Text("Status")],
            conditions.SelectMany(c =>
            {
                FigurePair[] shifts = [.. keys.Select(key => c[key])];
                static Cell Status(bool? complies) => Cell.Of(complies == true ? "Complies" : "NOT MET") with { Bold = complies != true };
                static Cell Margin(string? text) => Cell.Of(text?.Replace('-', '−') ?? "–");
                Row Side(string name, bool? complies, Func<FigurePair, ComparedNumber?> pick) =>
                    new([Text(name), .. shifts.Select(shift => Of(pick(shift))), Margin(pick(c.Margin)?.ToString()), Status(complies)]);

                return new[]
                {
                    Naming(c, keys.Length + 3),
                    Side(names.Old, c.Old.Flag("complies"), shift => shift.Old),
                    Side(names.New, c.New.Flag("complies"), shift => shift.New),
                    new Row(
                    [
                        Cell.Of("Change"), .. shifts.Select(shift => Signed(shift.By) with { Bold = true }),
                        Margin(c.Margin.By is { } by ? FigurePair.Signed(by) : null) with { Bold = true },
                    ]),
                };
            }));
    }

    public static Table? Alerts(IEnumerable<Alert> alerts) => Of(
        [Columns.Text("Kind"), Columns.Text("Concerns"), Columns.Text("What happened")],
        alerts.Select(alert => new Row([Cell.Of($"{alert.Kind}") with { Bold = true }, Text(alert.Subject), Text(alert.Text)])));

    public Table? Margins(int most) => Of(
        [
            Columns.Text("Criterion"), Columns.Text("Clause"), Columns.Figures("Required"),
            .. OldAndNew.Select(column => column with { Group = "Margin" }), Columns.Text("Unit"), Columns.Text("Status"),
        ],
        comparison.Shrunk.Take(most).GroupBy(criterion => criterion.Subject).SelectMany(subject => subject.Select(c => new Row(
        [
            Text(c.Title), Text(c.Clause), Of(c.Figure(c.New, "required")), Of(c.OldMargin), Of(c.NewMargin),
            Signed(c.NewMargin!.Less(c.OldMargin!)),
            Text(c.New.Text("unit") ?? ""),
            Cell.Of(Vocabulary.Capitalised(CriterionChange.Status(c.New))) with { Bold = c.New.Text("status") != "pass" },
        ])).Prepend(Cells.Subheading(Cut(subject.Key), 8))));

    public Table? Inputs => Changes(
        "Input", comparison.Inputs.GroupBy(change => Vocabulary.Capitalised(InputGroups.Of(change).Words()), change => (change, 0)));

    /// <summary>Under the condition or other part of the results that each belongs to.</summary>
    public Table? Results(IEnumerable<Change> changes) => Changes("Figure", changes
        .Select(change =>
            (change, Skipped: Math.Min(change.Path is [{ Fact: ComparedGroup { Kind: GroupKind.Entries } }, ..] ? 2 : 1, change.Path.Count - 1)))
        .GroupBy(each => each.Skipped == 0
            ? "The vessel"
            : CriterionChange.SubjectOf(each.change.Path.Take(each.Skipped)) is { Length: > 0 } subject ? subject : "Conditions")
        .OrderBy(group => group.Key != "The vessel"));

    public Table? Causes => Of(
        [
            Columns.Text("Cause"), Columns.Figures("Fluid KG", "m"), Columns.Figures("Fluid GM", "m"), Columns.Figures("Tightest margin"),
            Columns.Text("Unit"),
        ],
        comparison.Causes.SelectMany(cause =>
        {
            Cell unit = Text(cause.Condition.Tightest?.New.Text("unit") ?? "");
            Row RowOf(string label, Effect effect, RowKind kind) =>
                new([Cell.Of(Vocabulary.Capitalised(label)), .. cause.Figures(effect).Select(Signed), unit], kind);

            return cause.Shares.Select(share => RowOf(share.Cause, share.Effect, RowKind.Body))
                .Prepend(Naming(cause.Condition, 5)).Append(RowOf("whole change", cause.Total, RowKind.Total));
        }));

    public Table? Wording => Of(
        [new Column(Inline.Plain(names.Old)), new Column(Inline.Plain(names.New))],
        comparison.Wording.GroupBy(change => change.IsSection ? "Whole sections" : change.Section).SelectMany(section => section
            .Select(change =>
                new Row([Marked(change.Phrases.Where(phrase => phrase.InOld)), Marked(change.Phrases.Where(phrase => phrase.InNew))]))
            .Prepend(Cells.Subheading(Cut(section.Key), 2))));

    private Column[] OldAndNew =>
        [.. new[] { names.Old, names.New, "Change" }.Select(name => new Column(Inline.Plain(name)) { Alignment = Alignment.Right })];

    private static Table? Of(Column[] columns, IEnumerable<Row> rows) => rows.ToArray() is [_, ..] all ? new Table(columns, all) : null;

    private static string Cut(string text) =>
        string.Concat(text.Take(LongestText).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c));

    private static Cell Text(string text) => Cell.Of(Cut(text));

    private static Cell Of(ComparedValue? fact) => fact is ComparedNumber figure
        ? Cell.Of(figure.Number) with { Prefix = figure.IsProvisional ? "provisional" : null }
        : Text(fact?.ToString() ?? "–");

    private static Cell Signed(ComparedNumber? figure) => Of(figure) with { Prefix = figure?.Number.Printed > 0 ? "+" : null };

    private static Cell Marked(IEnumerable<Phrase> phrases) => phrases.Any()
        ? new Cell
        {
            Text =
            [
                .. phrases.Select(
                    phrase => new TextRun(Cut(phrase.Text) + " ", phrase.InOld && phrase.InNew ? TextStyle.None : TextStyle.Bold)),
            ],
        }
        : Cell.Of("–");

    /// <summary>With the number that it has on the charts, and its tightest criterion.</summary>
    private Row Naming(ConditionChange condition, int span)
    {
        var name = new TextRun(Cut($"{comparison.Conditions.TakeWhile(other => other != condition).Count() + 1}. {condition.Name}"));
        string flooded = condition.Tightest?.Case is { } damage ? $", with {damage} flooded" : "";
        Inline[] text = condition.Tightest is { } tightest
            ? [name, new TextRun(Cut($" – tightest: {tightest.Title}{flooded}"), TextStyle.Italic)]
            : [name];
        return new Row([new Cell { Text = text, Span = span }], RowKind.Subheading);
    }

    private Table? Changes(string heading, IEnumerable<IGrouping<string, (Change Change, int Skipped)>> groups) => Of(
        [Columns.Text(heading), .. OldAndNew, Columns.Text("Unit")],
        groups.SelectMany(group => group.Select(each => RowOf(each.Change, each.Skipped)).Prepend(Cells.Subheading(Cut(group.Key), 5))));

    private static Row RowOf(Change change, int skipped)
    {
        string place = Vocabulary.Capitalised(Change.Where(change.Path.Skip(skipped))) is { Length: > 0 } within ? within : change.Place;
        var what = new Cell
        {
            Text =
            [
                new TextRun(Cut(place)),
                .. change.Summary is { } summary ? [new TextRun($": {Cut(summary)}", TextStyle.Italic)] : Array.Empty<Inline>(),
            ],
        };
        Cell how = change.Difference is { } by
            ? Signed(by)
            : Cell.Of(change.Kind == ChangeKind.Changed ? "" : $"{change.Kind}".ToLowerInvariant());
        string unit = (change.New ?? change.Old) is ComparedNumber figure ? figure.Unit.Replace("°", "deg", StringComparison.Ordinal) : "";
        return new Row([what, Of(change.Old), Of(change.New), how with { Bold = change.Kind == ChangeKind.Removed }, Text(unit)]);
    }
}
