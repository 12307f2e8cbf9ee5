namespace BookletGen.Input.Tables.Rows;

/// <summary>One row of a sounding table as it was written.</summary>
internal sealed record SoundingRow(
    TableFigure Sounding, TableFigure Volume, TableFigure Lcg, TableFigure Tcg, TableFigure Vcg, TableFigure Inertia)
{
    public IEnumerable<TableFigure> Figures => [Volume, Lcg, Tcg, Vcg, Inertia];

    public TankLevel Level => new(Sounding.Value, Volume.Value, new Position(Lcg.Value, Tcg.Value, Vcg.Value), Inertia.Value);
}
