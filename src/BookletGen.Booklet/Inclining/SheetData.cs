namespace BookletGen.Booklet.Inclining;

/// <summary>The entries of the inclining record sheet that are known before the test.</summary>
internal sealed class SheetData(VesselModel vessel)
{
    private const int Stations = 5;

    /// <summary>The form for the waterline: her own draught marks, and blank rows for other stations.</summary>
    public Table Waterline => vessel.DraughtMarks.Tabulate()
        .Text("Station or marks", mark => mark.Name)
        .Figures("From AP", Quantity.Length, mark => mark.X)
        .Blank(Quantity.Length.Column("Breadth"), Quantity.Length.Column("Port"), Quantity.Length.Column("Starboard"))
        .Blank(Columns.Text("Measured from"))
        .ToTable(Cells.BlankRows(Stations)).AsForm();

    /// <summary>The form for sounding her tanks; null if she has none.</summary>
    public Table? Tanks => vessel.Tanks.Tabulate()
        .Text("Tank", tank => tank.Id)
        .Text("Name", tank => tank.Name)
        .Blank(Quantity.Length.Column("Sounding"), Quantity.Percent.Column("Fill"), Columns.Text("Valves shut"))
        .ToTable().AsForm().UnlessEmpty();
}
