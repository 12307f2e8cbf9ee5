using BookletGen.Booklet.Tabulation;
using BookletGen.Review.Comparing;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Report;

/// <summary>The tables of the comparison report. Each is null where it would have no rows.</summary>
internal sealed class ChangeTables(RevisionComparison comparison)
{
    /// <summary>The most characters shown of any text, so that a long one neither fills pages nor overflows a workbook's cell.</summary>
    private const int LongestText = 2000;

    private static readonly string[] LightshipKeys = ["mass", "lcg", "tcg", "vcg"];
    private static readonly string[] Centres = ["LCG", "TCG", "VCG"];

    private readonly (string Old, string New) names = ComparisonReport.Names(comparison);

    public Table? Lightship => LightshipKeys.Select(comparison.Lightship).ToArray() is var pairs && pairs.Any(pair => pair.Moved)
        ? new Table(
            [Columns.Text("Lightship"), Quantity.Mass.Column("Mass"), .. Centres.Select(centre => Quantity.Length.Column(centre))],
            [
                new Row([Text(names.Old), .. pairs.Select(pair => Of(pair.Old))]),
                new Row([Text(names.New), .. pairs.Select(pair => Of(pair.New))]),
                new Row([Cell.Of("Change"), .. pairs.Select(pair => Signed(pair.By))], RowKind.Total),
            ])
        : null;

    /// <summary>Returns the table of each condition's old and new figures, and what they moved by.</summary>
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
            Vocabulary.QuantityOf(key).Symbol);

        return Of(
            [Columns.Text(""), .. keys.Select(Heading), Columns.Figures("Tightest margin"), Columns.Text("Status")],
            conditions.SelectMany(c =>
            {
                FigurePair[] pairs = [.. keys.Select(key => c[key])];
                static Cell Status(bool? complies) => Cell.Of(complies == true ? "Complies" : "NOT MET") with { Bold = complies != true };
                static Cell Margin(string? text) => Cell.Of(text?.Replace('-', '−') ?? "–");
                Row Side(string name, bool? complies, Func<FigurePair, ComparedNumber?> pick) =>
                    new([Text(name), .. pairs.Select(pair => Of(pick(pair))), Margin(pick(c.Margin)?.ToString()), Status(complies)]);

                return new[]
                {
                    Subheading(c, keys.Length + 3),
                    Side(names.Old, c.Old.Flag("complies"), pair => pair.Old),
                    Side(names.New, c.New.Flag("complies"), pair => pair.New),
                    new Row(
                    [
                        Cell.Of("Change"), .. pairs.Select(pair => Signed(pair.By) with { Bold = true }),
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
        comparison.ShrunkMargins.Take(most).GroupBy(criterion => criterion.Subject).SelectMany(subject => subject.Select(c => new Row(
        [
            Text(c.Title), Text(c.Clause), Of(c.Figure(c.New, "required")), Of(c.OldMargin), Of(c.NewMargin),
            Signed(c.NewMargin!.Less(c.OldMargin!)),
            Text(c.New.Text("unit") ?? ""),
            Cell.Of(Vocabulary.Capitalised(CriterionChange.Status(c.New))) with { Bold = c.New.Text("status") != "pass" },
        ])).Prepend(Cells.Subheading(Shortened(subject.Key), 8))));

    public Table? Inputs =>
        Changes("Input", comparison.Inputs.GroupBy(change => Vocabulary.Capitalised(InputGroups.Of(change).Words())), _ => 0);

    /// <summary>Returns a table of changed results: the vessel's own, then the rest under the condition or part that each is in.</summary>
    public Table? Results(IEnumerable<Change> changes)
    {
        static int LevelsInHeading(Change change) =>
            Math.Min(change.Path[0].Content is ComparedGroup { Kind: GroupKind.Entries } ? 2 : 1, change.Path.Count - 1);
        static string Heading(Change change) => CriterionChange.SubjectOf(change.Path.Take(LevelsInHeading(change))) switch
        {
            _ when change.Path.Count == 1 => "The vessel",
            "" => "Conditions",
            var subject => subject,
        };

        return Changes("Figure", changes.OrderBy(change => change.Path.Count > 1).GroupBy(Heading), LevelsInHeading);
    }

    public Table? Causes => Of(
        [
            Columns.Text("Cause"), Quantity.Length.Column("Fluid KG"), Quantity.Length.Column("Fluid GM"),
            Columns.Figures("Tightest margin"), Columns.Text("Unit"),
        ],
        comparison.Causes.SelectMany(cause =>
        {
            Cell unit = Text(cause.Condition.Tightest?.New.Text("unit") ?? "");
            Row RowOf(string label, KeyFigures change, RowKind kind) =>
                new([Cell.Of(Vocabulary.Capitalised(label)), .. cause.Figures(change).Select(Signed), unit], kind);

            return cause.Shares.Select(share => RowOf(share.Cause, share.Change, RowKind.Body))
                .Prepend(Subheading(cause.Condition, 5)).Append(RowOf("whole change", cause.Total, RowKind.Total));
        }));

    public Table? Wording => Of(
        [new Column(Inline.Plain(names.Old)), new Column(Inline.Plain(names.New))],
        comparison.Wording.GroupBy(change => change.IsSection ? "Whole sections" : change.Section).SelectMany(section => section
            .Select(change =>
                new Row([Marked(change.Phrases.Where(phrase => phrase.InOld)), Marked(change.Phrases.Where(phrase => phrase.InNew))]))
            .Prepend(Cells.Subheading(Shortened(section.Key), 2))));

    private Column[] OldAndNew =>
        [.. new[] { names.Old, names.New, "Change" }.Select(name => new Column(Inline.Plain(name)) { Alignment = Alignment.Right })];

    private static Table? Of(Column[] columns, IEnumerable<Row> rows) => rows.ToArray() is [_, ..] all ? new Table(columns, all) : null;

    private static string Shortened(string text) =>
        string.Concat(text.Take(LongestText).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c));

    private static Cell Text(string text) => Cell.Of(Shortened(text));

    private static Cell Of(ComparedValue? content) => content is ComparedNumber figure
        ? Cell.Of(figure.Number) with { Prefix = figure.IsProvisional ? "provisional" : null }
        : Text(content?.ToString() ?? "–");

    private static Cell Signed(ComparedNumber? figure) => Of(figure) with { Prefix = figure?.Number.Printed > 0 ? "+" : null };

    private static Cell Marked(IEnumerable<Phrase> phrases) => phrases.Any()
        ? new Cell
        {
            Text =
            [
                .. phrases.Select(
                    phrase => new TextRun(Shortened(phrase.Text) + " ", phrase.InOld && phrase.InNew ? TextStyle.None : TextStyle.Bold)),
            ],
        }
        : Cell.Of("–");

    /// <summary>Returns a condition's subheading, with the number that it has on the charts and its tightest criterion.</summary>
    private Row Subheading(ConditionChange condition, int span)
    {
        var name = new TextRun(Shortened($"{comparison.Conditions.TakeWhile(other => other != condition).Count() + 1}. {condition.Name}"));
        string flooded = condition.Tightest?.Case is { } damage ? $", with {damage} flooded" : "";
        Inline[] text = condition.Tightest is { } tightest
            ? [name, new TextRun(Shortened($" – tightest: {tightest.Title}{flooded}"), TextStyle.Italic)]
            : [name];
        return new Row([new Cell { Text = text, Span = span }], RowKind.Subheading);
    }

    private Table? Changes(string heading, IEnumerable<IGrouping<string, Change>> groups, Func<Change, int> levelsInHeading) => Of(
        [Columns.Text(heading), .. OldAndNew, Columns.Text("Unit")],
        groups.SelectMany(group => group.Select(change => RowOf(change, levelsInHeading(change)))
            .Prepend(Cells.Subheading(Shortened(group.Key), 5))));

    private static Row RowOf(Change change, int levelsInHeading)
    {
        string place = Vocabulary.Capitalised(Change.Where(change.Path.Skip(levelsInHeading)));
        var what = new Cell
        {
            Text =
            [
                new TextRun(Shortened(place.Length > 0 ? place : change.Place)),
                .. change.Summary is { } summary ? [new TextRun($": {Shortened(summary)}", TextStyle.Italic)] : Array.Empty<Inline>(),
            ],
        };
        Cell how = change.Difference is { } by
            ? Signed(by)
            : Cell.Of(change.Kind == ChangeKind.Changed ? "" : $"{change.Kind}".ToLowerInvariant());
        string unit = (change.New ?? change.Old) is ComparedNumber figure ? figure.Quantity.Symbol : "";
        return new Row([what, Of(change.Old), Of(change.New), how with { Bold = change.Kind == ChangeKind.Removed }, Text(unit)]);
    }
}
