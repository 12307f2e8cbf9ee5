namespace BookletGen.Booklet.Hulls;

/// <summary>One hull model: what is in it, its proportions, and how it floats as it heels.</summary>
internal sealed class HullModelPart(VesselModel vessel, HullModelFigures figures)
{
    private const int MostBodiesListed = 12;

    private readonly HullBuoyancy hull = figures.Hull;
    private readonly SizedQuantities sized = vessel.Sized();

    /// <summary>The names of the configurations that use the model; null if all do.</summary>
    public string? Configurations => figures.Configurations.Count == vessel.Configurations.Count
        ? null
        : string.Join(", ", figures.Configurations.Select(configuration => configuration.Name));

    /// <summary>Whether some of her tables were supplied, and so govern over the model.</summary>
    public bool TablesGovern => !hull.IsModelAlone;

    /// <summary>The KG about which she trims in the computed cross curves; null where they were supplied.</summary>
    public Number? TrimKg => hull is { SuppliedCrossCurves: null, Ranges.Kg: { } kg } ? Quantity.RoughLength.Number(kg) : null;

    public Drawing Envelope => HullDrawings.Envelope(vessel, hull.Model);

    public Table Bodies
    {
        get
        {
            IReadOnlyList<HullPart> parts = hull.Model.Parts;
            Row[] listed = parts.Count <= MostBodiesListed ? [.. parts.Select(part => BodyRow(part.Name, part.Solid))] : [];
            Row together = BodyRow("Together, with any overlap counted once", hull.Model.Solid) with { Kind = RowKind.Total };
            return new Table(
                [
                    Columns.Text("Watertight body"), Quantity.Volume.Column("Volume"),
                    .. Columns.Group("Centre", Quantity.Length.Column("x"), Quantity.Length.Column("y"), Quantity.Length.Column("z")),
                    Quantity.Length.Column("Bottom"), Quantity.Length.Column("Top"),
                ],
                parts.Count == 1 ? [BodyRow("Hull", hull.Model.Solid)] : [.. listed, together]);
        }
    }

    public Table Form => figures.Forms().Tabulate()
        .Figures("Draught", Quantity.Length, at => at.Draught)
        .Figures("L~WL~", Quantity.Length, at => at.Length)
        .Figures("B~WL~", Quantity.Length, at => at.Breadth)
        .Figures("Volume", sized.Volume, at => at.Volume)
        .Figures("Waterplane", sized.Area, at => at.WaterplaneArea)
        .Figures("C~B~", Quantity.Factor, at => at.Block)
        .Figures("C~P~", Quantity.Factor, at => at.Prismatic)
        .Figures("C~M~", Quantity.Factor, at => at.Midship)
        .Figures("C~WP~", Quantity.Factor, at => at.Waterplane)
        .ToTable();

    /// <summary>The name of the deepest condition, which the heeled sections show.</summary>
    public string? Condition => figures.Deepest?.Name;

    /// <summary>The side toward which the sections are heeled.</summary>
    public string Side => (figures.Deepest?.Curve.Side ?? default).Word();

    public Drawing? Sections => figures.Sections() is [{ Section.Outlines.Count: > 0 }, ..] all ? HullDrawings.Heeled(all) : null;

    private Row BodyRow(string name, Solid solid) => new(
    [
        Cell.Of(name), sized.Volume.Cell(solid.Volume), .. Cells.Centre(solid.Centre),
        Cells.Length(solid.Bounds.Z.Least), Cells.Length(solid.Bounds.Z.Greatest),
    ]);
}
