namespace BookletGen.Booklet.Parts;

/// <summary>The steady heel angle or the advised winds for any loading, by displacement and fluid KG.</summary>
internal sealed class SailingTablesPart(Assessment assessment)
{
    /// <summary>A table for each configuration, and for a multihull for each set of sails.</summary>
    public IEnumerable<Table> Tables => assessment.Posted.Sailing!.Tables.Select(table => TableOf(table, assessment));

    /// <summary>Whether the tables run up to a KGmax that is provisional somewhere.</summary>
    public bool IsProvisional => assessment.Sailing.TablesAreProvisional;

    public static SailingTablesPart? Of(Assessment assessment) =>
        assessment.Posted.Sailing?.Tables.Count > 0 ? new SailingTablesPart(assessment) : null;

    /// <summary>Returns a printed sailing table. The first two columns are the ends of each row's range of displacement.</summary>
    internal static Table TableOf(SailingTable table, Assessment assessment)
    {
        Quantity mass = table.Displacements.All(double.IsInteger) ? Quantity.Mass.To(0) : assessment.Vessel.Sized().Mass;
        string what = table.Sails is { } sails
            ? $"{sails.Name}: wind in {Quantity.Speed.Printed.Name}"
            : $"Greatest steady heel, in {Quantity.Heel.Printed.Name}";
        static Number Kg(double metres) => Quantity.RoughLength.Number(metres);
        IEnumerable<Column> kgs = table.Kgs.Zip(table.Kgs.Skip(1), (from, to) =>
            Columns.Figures(from == 0 ? $"to {Kg(to)}" : $"{Kg(from)}–{Kg(to)}") with { Group = Quantity.Length.Label("Fluid KG") });
        return table.Entries.Tabulate()
            .Add(
                Columns.Group(Quantity.Mass.Label("Displ."), Columns.Figures("From"), Columns.Figures("To")),
                (_, n) => [mass.Cell(table.Displacements[n]), mass.Cell(table.Displacements[n + 1])])
            .Add(kgs, entries => entries.Select(entry => Quantity.Count.Cell(entry) with { Bold = true }))
            .ToTable().Keyed(2).Captioned(table.Configuration.Qualify(what), half: table.Sails is not null);
    }
}
