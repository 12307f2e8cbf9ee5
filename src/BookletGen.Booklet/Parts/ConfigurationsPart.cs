namespace BookletGen.Booklet.Parts;

/// <summary>The vessel's named configurations, and how each affects her stability.</summary>
internal sealed class ConfigurationsPart(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;

    public IEnumerable<ConfigurationPart> Each =>
        vessel.Configurations.Select(configuration => new ConfigurationPart(configuration.Name!, configuration.Use!));

    /// <summary>The worst figures of the conditions in each configuration.</summary>
    public Table Effects => assessment.ByConfiguration.Tabulate()
        .Text("Configuration", figures => figures.Configuration.Name!)
        .Figures("Lightship KG", Quantity.Length, figures => figures.Lightship.Centre.Z)
        .Figures("Fluid GM", Quantity.Length, figures => figures.Least(result => result.FluidGm))
        .Figures("Greatest GZ", Quantity.Length, figures => figures.Least(result => result.Figures.GreatestGz))
        .Figures("Range", Quantity.Heel, figures => figures.Least(result => result.Figures.Range))
        .If(vessel.HasSteadyHeel, table => table
            .Figures("Steady heel", Quantity.Heel, figures => figures.Least(result => result.Figures.Squalls?.SteadyHeel.Degrees)))
        .Add(Columns.Text("Status"), figures => FindingsTable.StatusCell(figures.Status))
        .ToTable();

    /// <summary>The weights that each configuration moves; null if none moves.</summary>
    public Table? Shifts => vessel.Configurations.SelectMany(each => each.Shifts.Select(shift => (each.Name, Shift: shift))).Tabulate()
        .Text("Configuration", each => each.Name!)
        .Text("What moves", each => each.Shift.Name)
        .Figures("Mass", vessel.Sized().Mass, each => each.Shift.Mass)
        .Centre(each => each.Shift.From, "From")
        .Centre(each => each.Shift.To, "To")
        .ToTable().UnlessEmpty();
}

/// <param name="Name">What the configuration is called.</param>
/// <param name="Use">When the configuration applies.</param>
internal sealed record ConfigurationPart(string Name, string Use);
