using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

internal static class OpeningsReader
{
    private static readonly Field Id = new("id", ColumnQuantity.Text, "openingid code tag ref opening point no");
    private static readonly Field Name = new("name", ColumnQuantity.Text, "openingname description opening");
    private static readonly Field Area = new("area", ColumnQuantity.Area, "openingarea cleararea") { Bounds = Bounds.NotNegative };
    private static readonly Field X = new("x", ColumnQuantity.Longitudinal, "long longl longitudinal longpos longitudinalposition");
    private static readonly Field Y = new("y", ColumnQuantity.Transverse, "trans transverse offset transpos transverseposition");
    private static readonly Field Z = new("z", ColumnQuantity.Length, "vert vertical height vertpos verticalposition");
    private static readonly Field Weathertight = new("weathertight", ColumnQuantity.Text);

    private static readonly Schema Schema = new("table of openings", [[Id], [Name, Area, X, Y, Z]], [Weathertight]) { Id = Id };

    /// <summary>Reads the table of openings, checking that each lies on the vessel; null, with errors, if it cannot be read.</summary>
    public static IReadOnlyList<Opening>? Read(YamlValue entry, ReadContext context)
    {
        var table = InputTable.Load(entry, Schema, context);
        var hull = new HullEnvelope(context.Dimensions);
        var openings = new List<Opening>();
        foreach ((string id, TableRow row) in table.WithIds("opening"))
        {
            TableFigure? area = row.IfGiven(Area), x = row.IfGiven(X), y = row.IfGiven(Y), z = row.IfGiven(Z);
            if (hull.Check($"opening {id}", x, y, z, HullEnvelope.Place.Aboard, table.Report) && z?.Value > hull.Top)
            {
                table.Report.WarnOfData(z.Source, $"{z.Quote}, which puts opening {id} {HullEnvelope.TooHigh}", HullEnvelope.HeightRemedy);
            }

            if (area?.Value > hull.Length * hull.Beam)
            {
                table.Report.Error(
                    area.Source, $"{area.Quote}, more than her whole deck", "give it in m², or say its unit with `units: {area: cm2}`");
            }

            openings.Add(new Opening(id, row.Text(Name) ?? id)
            {
                Area = area?.Value,
                X = x?.Value,
                Y = y?.Value,
                Z = z?.Value,
                Weathertight = row.Flag(Weathertight) ?? false,
                Source = row.Source,
            });
        }

        if (table.Report.Failed)
        {
            return null;
        }

        table.Describe(context, $"openings {TableDescription.List(openings.Select(opening => opening.Id))}");
        return openings;
    }
}
