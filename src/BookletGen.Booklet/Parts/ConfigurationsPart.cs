using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>The vessel's named configurations, and how each affects her stability.</summary>
internal sealed class ConfigurationsPart(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;

    public IEnumerable<ConfigurationPart> Each =>
        vessel.Configurations.Select(configuration => new ConfigurationPart(configuration.Name!, configuration.Use!));

    /// <summary>The worst figures of the conditions in each configuration.</summary>
    public Table Effects => new(
        [
            Columns.Text("Configuration"), Quantity.Length.Column("Lightship KG"), Quantity.Length.Column("Fluid GM"),
            Quantity.Length.Column("Greatest GZ"),
            Quantity.Heel.Column("Range"), .. vessel.HasSteadyHeel ? [Quantity.Heel.Column("Steady heel")] : Array.Empty<Column>(),
            Columns.Text("Status"),
        ],
        [.. assessment.ByConfiguration.Select(RowOf)]);

    /// <summary>The weights that each configuration moves; null if none moves.</summary>
    public Table? Shifts => vessel.Configurations.All(configuration => configuration.Shifts.Count == 0) ? null : new Table(
        [
            Columns.Text("Configuration"), Columns.Text("What moves"), Quantity.Mass.Column("Mass"),
            .. Columns.Group("From", Columns.Centre), .. Columns.Group("To", Columns.Centre),
        ],
        [
            .. vessel.Configurations.SelectMany(configuration => configuration.Shifts.Select(shift => new Row(
                [
                    Cell.Of(configuration.Name!), Cell.Of(shift.Name), vessel.Sized().Mass.Cell(shift.Mass),
                    .. Cells.Centre(shift.From), .. Cells.Centre(shift.To),
                ]))),
        ]);

    private Row RowOf(ConfigurationFigures figures)
    {
        Cell steadyHeel = Quantity.Heel.Cell(figures.Least(result => result.Figures.Squalls?.SteadyHeel.Degrees));
        return new Row(
        [
            Cell.Of(figures.Configuration.Name!),
            Cells.Length(figures.Lightship.Centre.Z),
            Cells.Length(figures.Least(result => result.FluidGm)),
            Cells.Length(figures.Least(result => result.Figures.GreatestGz)),
            Quantity.Heel.Cell(figures.Least(result => result.Figures.Range)),
            .. vessel.HasSteadyHeel ? [steadyHeel] : Array.Empty<Cell>(),
            FindingsTable.StatusCell(figures.Status),
        ]);
    }
}

/// <param name="Name">What the configuration is called.</param>
/// <param name="Use">When the configuration applies.</param>
internal sealed record ConfigurationPart(string Name, string Use);
