namespace BookletGen.Booklet.SmallCraft;

/// <summary>The results of the two IRS intact heeling tests, as predicted from her tables.</summary>
internal sealed class PredictionPart(HeelPrediction prediction)
{
    private static readonly Column[] Layout =
    [
        Columns.Text("Test"), Quantity.Kilograms.Column("Weight"), Quantity.Length.Column("LCG"), Quantity.Length.Column("Off centre"),
        Quantity.Length.Column("VCG"), Quantity.Heel.Column("Heel"), Quantity.Heel.Column("Water in at"), Columns.Text("Prediction"),
    ];

    public bool HasMostPersons => prediction.MostPersons is not null;

    public int? MostPersons => prediction.MostPersons;

    /// <summary>Whether more persons might pass, but her tables do not reach that displacement.</summary>
    public bool TablesEnd => prediction.TablesEnd;

    public Table Tests => new(Layout, [RowOf("Light", prediction.Light), RowOf("Loaded", prediction.Loaded)]);

    private static Row RowOf(string name, Answer<PredictedHeel> answer) => answer.Value is not { } test
        ? new Row([Cell.Of(name), Cell.Of($"No prediction: {answer.Refusal!.Cause}") with { Span = Layout.Length - 1 }])
        : new Row(
        [
            Cell.Of(name), Quantity.Kilograms.Cell(test.Weight), .. Cells.Centre(test.At with { Y = Math.Abs(test.At.Y) }),
            test.Heel is null ? Cell.Of("capsizes") : Cells.Degrees(test.Heel), Cells.Degrees(test.WaterIn),
            Cell.Of(test.Passes ? "likely to pass" : "LIKELY TO FAIL") with { Bold = !test.Passes },
        ]);
}
