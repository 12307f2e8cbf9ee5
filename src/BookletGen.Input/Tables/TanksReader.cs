using System.Text.RegularExpressions;
using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

/// <summary>Reads the capacity table. A tank has its figures, or with a hull model its box, or both, when the figures govern.</summary>
internal static partial class TanksReader
{
    private static readonly Field Id = new("id", ColumnQuantity.Text, "tankid code tag ref tankno tank no");
    private static readonly Field Name = new("name", ColumnQuantity.Text, "tankname description compartment");
    private static readonly Field Contents = new("contents", ColumnQuantity.Text, "content fluid liquid fluidtype");
    private static readonly Field Frames = new("frames", ColumnQuantity.Text, "frame fr framenos location");
    private static readonly Field Consumable = new("consumable", ColumnQuantity.Text, "consumables");
    private static readonly Field Cargo = new("is_cargo", ColumnQuantity.Text, "iscargo cargotank");

    private static readonly Field Sg = new("sg", ColumnQuantity.Density, "density rd ρ rho specificgravity relativedensity spgr")
    {
        Bounds = new Bounds(0.05, 5, "in t/m³, from 0.05 to 5"),
    };

    private static readonly Field[] Sides =
    [
        new("x_aft", ColumnQuantity.Longitudinal, "xmin"), new("x_fwd", ColumnQuantity.Longitudinal, "xmax xforward"),
        new("y_min", ColumnQuantity.Transverse), new("y_max", ColumnQuantity.Transverse),
        new("z_min", ColumnQuantity.Length), new("z_max", ColumnQuantity.Length),
    ];

    private static readonly Schema Schema = new(
        "tank table",
        [[Id], [Sg], [Fields.Volume, Sides[0]]],
        [Name, Contents, Frames, Consumable, Cargo, Fields.Lcg, Fields.Tcg, Fields.Vcg, Fields.Fsm, Fields.Inertia, .. Sides])
    { Id = Id };

    /// <summary>Returns her tanks; null, with errors, if the table cannot be read.</summary>
    public static IReadOnlyList<StatedTank>? Read(YamlValue entry, ReadContext context, bool hasHull)
    {
        var table = InputTable.Load(entry, Schema, context);
        var hull = new HullEnvelope(context.Dimensions);
        StatedTank[] tanks = [.. table.WithIds("tank").Select(line => Read(line.Id, line.Row, hull, hasHull)).OfType<StatedTank>()];
        if (table.Report.Failed)
        {
            return null;
        }

        table.Describe(context, $"tanks {TableDescription.List(tanks.Select(tank => tank.Id))}");
        return tanks;
    }

    private static StatedTank? Read(string id, TableRow row, HullEnvelope hull, bool hasHull)
    {
        TableDiagnostics report = row.Columns.Report;
        TableFigure? sg = row[Sg];
        bool? consumable = row.Flag(Consumable);
        if (!row.IsGiven(Consumable))
        {
            report.Warn(
                row.Has(Consumable) ? row.Place(Consumable) : row.Columns.Block.Source,
                $"{(row.Has(Consumable) ? $"tank {id} is" : "her tanks are")} taken as consumable, and so slack even when full, "
                + "for want of a yes or no",
                "fill in the `consumable` column");
        }

        Box? box = Sides.Any(row.IsGiven) ? BoxOf(id, row) : null;
        bool hasFigures = row.IsGiven(Fields.Volume) || !Sides.Any(row.IsGiven);
        if (!hasFigures && !hasHull)
        {
            report.Error(
                row.Source,
                $"tank {id} is given only as a box, which needs a hull model",
                "add `hull`, or give its volume, lcg, tcg, vcg and fsm");
        }

        TankCapacity? capacity = hasFigures ? Capacity(id, row, sg?.Value ?? 1, hull) : null;
        bool hasSize = hasFigures ? capacity is not null : box is not null;
        return sg is null || !hasSize ? null : new StatedTank(id, row.Text(Name) ?? id)
        {
            Contents = row.Text(Contents),
            Frames = row.Text(Frames),
            Sg = sg.Value,
            Consumable = consumable ?? true,
            HoldsCargo = row.Flag(Cargo) ?? (consumable == false && !IsBallastOrWaste($"{id} {row.Text(Name)} {row.Text(Contents)}")),
            Capacity = capacity,
            Bounds = box,
            Source = row.Source,
        };
    }

    private static TankCapacity? Capacity(string id, TableRow row, double sg, HullEnvelope hull)
    {
        bool byInertia = !row.Has(Fields.Fsm) && row.Has(Fields.Inertia);
        if (All(row, [Fields.Volume, Fields.Lcg, Fields.Tcg, Fields.Vcg, byInertia ? Fields.Inertia : Fields.Fsm])
            is not [var volume, var x, var y, var z, var surface])
        {
            return null;
        }

        double fsm = surface.Value * (byInertia ? sg : 1);
        hull.Check($"tank {id}", x, y, z, HullEnvelope.Place.Within, row.Columns.Report);
        TankAudit.CheckCapacity(volume, surface, fsm / sg, hull, row.Columns.Report);
        return new TankCapacity(volume.Value, new Position(x.Value, y.Value, z.Value), fsm);
    }

    private static Box? BoxOf(string id, TableRow row)
    {
        if (All(row, Sides) is not [_, _, _, _, _, _] sides)
        {
            return null;
        }

        if (sides.Chunk(2).FirstOrDefault(pair => pair[0].Value == pair[1].Value) is [var low, var high])
        {
            row.Columns.Report.Error(high.Source, $"tank {id} has no size: {high.Quote}, and so is `{low.Scale.Heading}`", "check both");
            return null;
        }

        Interval[] ranges = [.. sides.Chunk(2).Select(pair => Interval.Between(pair[0].Value, pair[1].Value))];
        return new Box(ranges[0], ranges[1], ranges[2]);
    }

    /// <summary>Returns the figures of some fields in a row, with an error for each field that the table has no column for.</summary>
    private static TableFigure[] All(TableRow row, Field[] fields)
    {
        foreach (Field field in fields.Where(field => row.Columns.Block.Header.Headings.All(heading => heading.Field != field)))
        {
            row.Columns.Report.Error(
                row.Columns.Block.Source,
                $"the tank table has no column for `{field.Key}`",
                $"add one, or give its heading in the table's entry, as in `columns: {{{field.Key}: \"…\"}}`");
        }

        return [.. fields.Select(field => row[field]).OfType<TableFigure>()];
    }

    /// <summary>
    /// A tank that is not consumable is taken to hold cargo, which keeps its free surface, unless its words show otherwise.
    /// </summary>
    private static bool IsBallastOrWaste(string words) =>
        BallastOrWaste().IsMatch(words) && !words.Contains("cargo", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"ballast|\bwb|(sea|salt) ?water|gr[ea]y|black|waste|sewage|sludge|bilge|dirty|holding", RegexOptions.IgnoreCase)]
    private static partial Regex BallastOrWaste();
}
