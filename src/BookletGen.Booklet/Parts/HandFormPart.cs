namespace BookletGen.Booklet.Parts;

/// <summary>The form on which the master works out a loading by hand, in two copies: one blank, and one worked as an example.</summary>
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
    public Table BlankWeights => new Table(
        WeightsTable.Layout,
        [
            // A centre is printed in only where it is the same whenever the item is aboard.
            .. vessel.Conditions.SelectMany(condition => condition.Items).GroupBy(item => item.Name, item => item.Weight.Centre)
                .Select(centres => BlankLine(centres.Key, centres.Distinct().ToArray() is [var centre] ? centre : null)),
            .. Cells.BlankRows(SpareRows),
            .. vessel.Tanks.Select(tank => BlankLine(tank.Name, tank.Calibration.Count == 0 ? tank.Centre : null)),
            Cells.Total("Deadweight"),
            .. assessment.ByConfiguration.Select(each => LightshipLine(each.Configuration, each.Lightship)),
            Cells.Total("Displacement"),
        ]).AsForm();

    public IEnumerable<Table> BlankWorking => Working(null, null).Select(table => table.AsForm());

    public string ExampleName => first.Name;

    public Table ExampleWeights => WeightsTable.Of(new CellReference("example"), first.Weights, sized);

    /// <summary>The example's draughts and stability; null if the form's one table does not reach its displacement.</summary>
    public IEnumerable<Table>? ExampleWorking => form.Calculations[0] is { } hand ? Working(hand, first.Weights) : null;

    /// <summary>Whether the example's fluid KG is within the KGmax read from the table; null if the table gives none.</summary>
    public bool? ExampleWithinLimit => form.ExampleIsWithinLimit;

    /// <summary>Whether the limit that the example reads from the table is provisional.</summary>
    public bool ExampleLimitIsProvisional => form.ExampleLimit?.Provisional is not null;

    /// <summary>The form's draughts beside the full calculation's, in every condition.</summary>
    public Table Agreement => assessment.Conditions.Index().Tabulate().Numbered("No")
        .Text("Condition", each => each.Item.Name)
        .Figures("Trim", Quantity.Length, each => each.Item.Upright.Trim)
        .Figures("Aft", Quantity.Length, each => form.Calculations[each.Index]?.DraughtAft, "By the form")
        .Figures("Fwd", Quantity.Length, each => form.Calculations[each.Index]?.DraughtForward, "By the form")
        .Figures("Aft", Quantity.Length, each => each.Item.Upright.DraughtAft, "In full")
        .Figures("Fwd", Quantity.Length, each => each.Item.Upright.DraughtForward, "In full")
        .Figures("Difference", Quantity.SmallLength, each => form.Difference(each.Index))
        .ToTable();

    /// <summary>The numbers of the conditions in which the form is more than a centimetre out.</summary>
    public IEnumerable<int> Disagreeing => Enumerable.Range(1, assessment.Conditions.Count).Where(number => form.Disagrees(number - 1));

    private static Row BlankLine(string name, Position? centre) => centre is { } at
        ? Cells.Row(name, [Cell.Empty, Cell.Empty, .. Cells.Centre(at).SelectMany(lever => new[] { lever, Cell.Empty }), Cell.Empty])
        : Cells.Row(name);

    private Row LightshipLine(Configuration configuration, Weight ship) => Cells.Row(
        configuration.Qualify("Lightship"), Cell.Empty, sized.Mass.Cell(ship.Mass),
        Cells.Length(ship.Centre.X), sized.Moment.Cell(ship.Moment.X),
        Cells.Length(ship.Centre.Y), sized.Moment.Cell(ship.Moment.Y),
        Cells.Length(ship.Centre.Z), sized.Moment.Cell(ship.Moment.Z));

    private Table[] Working(HandCalculation? hand, WeightSheet? weights)
    {
        Row Line(string label, Cell cell, Quantity? quantity = null) =>
            (quantity ?? Quantity.Length).Row(label, hand is null ? Cell.Empty : cell);

        return
        [
            Tables.Panel(
                "Draughts and trim",
                Line("Draught at the LCF, D~M~", Cells.Length(hand?.DraughtAtLcf)),
                Line("LCB", Cells.Length(hand?.Lcb)),
                Line("LCF", Cells.Length(hand?.Lcf)),
                Line("MCT", sized.MomentToTrim.Cell(hand?.Table.Mct), sized.MomentToTrim),
                Line("Trim, + by the stern", Cells.Length(hand?.Trim)),
                Line("Draught aft, D~A~", Cells.Length(hand?.DraughtAft)),
                Line("Draught forward, D~F~", Cells.Length(hand?.DraughtForward))),
            Tables.Panel(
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
