using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Inclining;

/// <summary>The entries of the inclining record sheet that are known before the test.</summary>
internal sealed class SheetData(VesselModel vessel)
{
    private const int Stations = 5;

    /// <summary>The form for the waterline: her own draught marks, and blank rows for other stations.</summary>
    public Table Waterline => new(
        [
            Columns.Text("Station or marks"), Quantity.Length.Column("From AP"), Quantity.Length.Column("Breadth"),
            Quantity.Length.Column("Port"), Quantity.Length.Column("Starboard"), Columns.Text("Measured from"),
        ],
        [
            .. vessel.DraughtMarks.Select(mark => new Row([Cell.Of(mark.Name), Cells.Length(mark.X)])),
            .. Cells.BlankRows(Stations),
        ])
    {
        Form = true,
    };

    /// <summary>The form for sounding her tanks; null if she has none.</summary>
    public Table? Tanks => vessel.Tanks.Count == 0 ? null : new Table(
        [
            Columns.Text("Tank"), Columns.Text("Name"), Quantity.Length.Column("Sounding"), Quantity.Percent.Column("Fill"),
            Columns.Text("Valves shut"),
        ],
        [.. vessel.Tanks.Select(tank => new Row([Cell.Of(tank.Id), Cell.Of(tank.Name)]))])
    {
        Form = true,
    };
}
