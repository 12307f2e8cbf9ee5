using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>The form on which the master works out a condition: blank, and filled in for the first condition.</summary>
internal sealed class HandFormPart(Assessment assessment)
{
    private const int SpareRows = 3;

    private readonly VesselModel vessel = assessment.Vessel;
    private readonly ConditionResult first = assessment.Conditions[0];
    private readonly HandForm form = assessment.HandForm;
    private readonly SizedQuantities sized = assessment.Vessel.Sized();

    /// <summary>The trim of the hydrostatic table that the form uses, in words.</summary>
    public string TableTrim => OutsideTable.Words(form.TableTrim);

    public bool TableIsLevel => form.TableTrim == 0;

    /// <summary>The trim by the stern of the hydrostatic table that the form uses.</summary>
    public Number TableTrimMetres => Quantity.Length.Number(form.TableTrim);

    /// <summary>The blank table of weights, with her own items and tanks printed in.</summary>
    public Table BlankWeights
    {
        get
        {
            static Row Line(string name, Position? centre, Cell? fsm = null) => new(centre is { } at
                ? [
                      Cell.Of(name), Cell.Empty, Cell.Empty, Cells.Length(at.X), Cell.Empty, Cells.Length(at.Y), Cell.Empty,
                      Cells.Length(at.Z), Cell.Empty, fsm ?? Cell.Empty,
                  ]
                : [Cell.Of(name)]);

            Row Light(ConfigurationFigures figures)
            {
                (Configuration configuration, Weight ship) = (figures.Configuration, figures.Lightship);
                return new Row(
                [
                    Cell.Of(configuration.Name is { } name ? $"Lightship ({name})" : "Lightship"), Cell.Empty, sized.Mass.Cell(ship.Mass),
                    Cells.Length(ship.Centre.X), sized.Moment.Cell(ship.Moment.X), Cells.Length(ship.Centre.Y),
                    sized.Moment.Cell(ship.Moment.Y),
                    Cells.Length(ship.Centre.Z), sized.Moment.Cell(ship.Moment.Z),
                ]);
            }

            // A centre is printed in only where it is the same whenever the item is aboard.
            IEnumerable<Row> items = vessel.Conditions.SelectMany(condition => condition.Items).GroupBy(item => item.Name)
                .Select(
                    same => Line(same.Key, same.Select(item => item.Weight.Centre).Distinct().ToArray() is [var centre] ? centre : null));
            return new Table(
                WeightsTable.Layout,
                [
                    .. items,
                    .. Cells.BlankRows(SpareRows),
                    .. vessel.Tanks.Select(tank => Line(tank.Name, tank.Calibration.Count == 0 ? tank.Centre : null)),
                    new Row([Cell.Of("Deadweight")], RowKind.Total),
                    .. assessment.ByConfiguration.Select(Light),
                    new Row([Cell.Of("Displacement")], RowKind.Total),
                ])
            {
                Form = true,
            };
        }
    }

    public IEnumerable<Table> BlankWorking => Working(null, null).Select(table => table with { Form = true });

    public string ExampleName => first.Name;

    public Table ExampleWeights => WeightsTable.Of("example", first.Weights, sized);

    /// <summary>The example's draughts and stability; null if the form's one table does not reach its displacement.</summary>
    public IEnumerable<Table>? ExampleWorking => form.Calculations[0] is { } hand ? Working(hand, first.Weights) : null;

    /// <summary>Whether the example's fluid KG is within the KGmax read from the table; null if the table gives none.</summary>
    public bool? ExampleWithinLimit => form.ExampleIsWithinLimit;

    /// <summary>Whether the limit that the example reads from the table is provisional.</summary>
    public bool ExampleLimitIsProvisional => form.ExampleLimit?.Provisional is not null;

    /// <summary>The form's draughts beside the full calculation's, in every condition.</summary>
    public Table Agreement => new(
        [
            Columns.Figures("No"), Columns.Text("Condition"), Quantity.Length.Column("Trim"),
            .. Columns.Group("By the form", Quantity.Length.Column("Aft"), Quantity.Length.Column("Fwd")),
            .. Columns.Group("In full", Quantity.Length.Column("Aft"), Quantity.Length.Column("Fwd")),
            Quantity.SmallLength.Column("Difference"),
        ],
        [
            .. assessment.Conditions.Select((result, n) => new Row(
            [
                Quantity.Count.Cell(n + 1), Cell.Of(result.Name), Cells.Length(result.Upright.Trim),
                Cells.Length(form.Calculations[n]?.DraughtAft), Cells.Length(form.Calculations[n]?.DraughtForward),
                Cells.Length(result.Upright.DraughtAft), Cells.Length(result.Upright.DraughtForward),
                Quantity.SmallLength.Cell(form.Difference(n)),
            ])),
        ]);

    /// <summary>The numbers of the conditions in which the form is more than a centimetre out.</summary>
    public IEnumerable<int> Disagreeing => Enumerable.Range(1, assessment.Conditions.Count).Where(number => form.Disagrees(number - 1));

    private Table[] Working(HandCalculation? hand, WeightSheet? weights)
    {
        Row Line(string label, Cell cell, Quantity? quantity = null) =>
            (quantity ?? Quantity.Length).Row(label, hand is null ? Cell.Empty : cell);
        static Table Part(string caption, params Row[] rows) =>
            new(Columns.OfQuantities, rows) { Caption = Inline.Plain(caption), Half = true };

        return
        [
            Part(
                "Draughts and trim",
                Line("Draught at the LCF, D~M~", Cells.Length(hand?.DraughtAtLcf)),
                Line("LCB", Cells.Length(hand?.Lcb)),
                Line("LCF", Cells.Length(hand?.Lcf)),
                Line("MCT", sized.MomentToTrim.Cell(hand?.Table.Mct), sized.MomentToTrim),
                Line("Trim, + by the stern", Cells.Length(hand?.Trim)),
                Line("Draught aft, D~A~", Cells.Length(hand?.DraughtAft)),
                Line("Draught forward, D~F~", Cells.Length(hand?.DraughtForward))),
            Part(
                "Stability",
                Line("Solid KG", Cells.Length(weights?.Total.Centre.Z)),
                Line("FSC = FSM ÷ displacement", Cells.Length(weights?.FreeSurfaceCorrection)),
                Line("Fluid KG = solid KG + FSC", Cells.Length(weights?.FluidKg)),
                Line("KG~max~ at the worst trim", KgLimitCells.Of(form.ExampleLimit)),
                Line("In hand = KG~max~ − fluid KG", Cell.Of(Quantity.Length.Down(form.ExampleMargin))),
                Line("KM~T~", Cells.Length(hand?.Kmt)),
                Line("Fluid GM = KM~T~ − fluid KG", Cells.Length(form.ExampleFluidGm))),
        ];
    }
}
