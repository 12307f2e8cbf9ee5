using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tables;

internal static class HydrostaticsReader
{
    private static readonly Field Lcb =
        new("lcb", ColumnQuantity.Longitudinal, "xb xc xcb longitudinalcentreofbuoyancy longitudinalcenterofbuoyancy");
    private static readonly Field Lcf =
        new("lcf", ColumnQuantity.Longitudinal, "xf xcf lca longitudinalcentreofflotation longitudinalcenterofflotation");
    private static readonly Field Vcb = new("vcb", ColumnQuantity.Length, "kb zb zc zcb verticalcentreofbuoyancy verticalcenterofbuoyancy");
    private static readonly Field Kmt =
        new("kmt", ColumnQuantity.Length, "km tkm zm zmt zmo transversekm transversemetacentre transversemetacenter");
    private static readonly Field Kml = new("kml", ColumnQuantity.Length, "lkm zml longitudinalkm longitudinalmetacentre longitudinalmetacenter");
    private static readonly Field Bmt = new("bmt", ColumnQuantity.Length, "bm tbm");
    private static readonly Field Bml = new("bml", ColumnQuantity.Length, "lbm");
    private static readonly Field Tpi = new("tpi", ColumnQuantity.MassPerInch, "tp1 tonsperinch") { Bounds = Bounds.NotNegative };
    private static readonly Field Mti =
        new("mti", ColumnQuantity.MomentPerInch, "mt1 mt1in mct1in mcti mt1\" mct1\"") { Bounds = Bounds.NotNegative };

    private static readonly Field Tpc = new("tpc", ColumnQuantity.MassPerCentimetre, "tpcm tp1cm tcp tpci immersion? immersiontpc tonnespercm")
    {
        Bounds = Bounds.NotNegative,
    };

    private static readonly Field Mct = new(
        "mct", ColumnQuantity.MomentPerCentimetre,
        "mctc mtc mtcm mct1 mct1cm mt1cm mtc1cm mctcm momenttochangetrim momenttochangetrim1cm momenttotrim")
    {
        Bounds = Bounds.NotNegative,
    };

    private static readonly Schema Schema = new(
        "hydrostatic table", [Fields.Draughts, [Fields.Displacement], [Lcb], [Lcf], [Kmt, Bmt], [Mct, Mti, Kml, Bml]],
        [Fields.Trim, Vcb, Tpc, Tpi]);

    /// <summary>Null, with errors, if it cannot be read or no hull could have it.</summary>
    public static HydrostaticTable? Read(YamlValue entry, ReadContext context)
    {
        var table = InputTable.Load(entry, Schema, context);
        double lbp = context.Axes.Lbp;
        HydrostaticRow Merge(HydrostaticRow[] same)
        {
            foreach (HydrostaticRow again in same.Skip(1))
            {
                // One error is enough for a row, but a doubt must not hide an error further along it.
                _ = same[0].Figures.Zip(again.Figures)
                    .OrderByDescending(pair => Math.Abs((pair.First?.Value / pair.Second?.Value) - 1 ?? 0))
                    .All(pair => pair is not ({ } a, { } b) || Layers.Agree(a, b, again.Draught, table.Report));
            }

            return same[0];
        }

        List<Layer<HydrostaticRow>> layers = Layers.Sort(
            from line in table.WithTrims()
            let row = Read(line.Row, line.Trim.Value, context)
            where row is not null
            select new TrimmedRow<HydrostaticRow>(line.Trim, row),
            row => row.Draught,
            Merge,
            table.Report);
        if (layers.Count == 0 || lbp <= 0)
        {
            if (!context.Diagnostics.HasErrors)
            {
                entry.Error("the hydrostatic table has no row at which she floats", "check the file, and that `dimensions` gives `lbp`");
            }

            return null;
        }

        HydrostaticsAudit.Check(layers, context, table.Report);
        if (layers.Count > 1 && layers.Exists(layer => layer.Rows[0].Vcb is null))
        {
            table.Report.Warn(
                table.Rows[0].Columns.Block.Source,
                "with no `vcb` column, her trim is found from LCG = LCB, which leaves out the height of G above B",
                "add the VCB (KB) if it is to be had");
        }

        table.Describe(context, Layers.Summary(layers) + (layers[0].Rows[0].Mct is null ? "; MCT is Δ·(KML − VCB)/(100·LBP)" : ""));
        return table.Report.Failed
            ? null
            : new HydrostaticTable([.. layers.Select(layer => layer.ToTrimLayer(row => Values(row, layer.Trim.Value, lbp)))], lbp);
    }

    private static HydrostaticRow? Read(TableRow row, double trim, ReadContext context)
    {
        (TableFigure? draught, bool atLcf) = row.Draught(context.Dimensions);
        TableFigure? displacement = row[Fields.Displacement];
        if (displacement?.Value == 0)
        {
            // Some tables open with the keel just touching the water, where no centre is defined.
            return null;
        }

        TableFigure? vcb = row.IfTabulated(Vcb);
        TableFigure? Metacentre(Field height, Field radius) =>
            row.Has(height) ? row[height] : row.Has(radius) && vcb is not null ? row[radius]?.Plus(vcb.Value) : null;

        (TableFigure? lcb, TableFigure? lcf, TableFigure? kmt, TableFigure? kml) = (row[Lcb], row[Lcf], Metacentre(Kmt, Bmt), Metacentre(Kml, Bml));
        (TableFigure? mct, TableFigure? tpc) = (row.Has(Mct) ? row[Mct] : row.IfTabulated(Mti), row.Has(Tpc) ? row[Tpc] : row.IfTabulated(Tpi));
        Source header = row.Columns.Block.Source;
        if (!row.Has(Kmt) && !(row.Has(Bmt) && row.Has(Vcb)))
        {
            row.Columns.Report.Error(header, "the hydrostatic table gives no `kmt`", "add it, or both `bmt` and `vcb`");
        }

        if (!row.Has(Mct) && !row.Has(Mti) && !((row.Has(Kml) || row.Has(Bml)) && row.Has(Vcb)))
        {
            row.Columns.Report.Error(
                header, "the hydrostatic table gives no `mct`", "add it, or both `kml` and `vcb`, from which it follows");
        }

        return draught is null || displacement is null || lcb is null || lcf is null || kmt is null
            || (mct is null && (kml is null || vcb is null))
            ? null
            : new HydrostaticRow(
                draught.Plus(atLcf ? Waterlines.MidshipsLessLcf(trim, lcf.Value, context.Axes.Lbp) : 0), displacement, lcb, lcf, kmt)
            {
                Mct = mct,
                Vcb = vcb,
                Tpc = tpc,
                Kml = kml,
            };
    }

    private static Hydrostatics Values(HydrostaticRow row, double trim, double lbp) => new()
    {
        Draught = row.Draught.Value,
        Trim = trim,
        Displacement = row.Displacement.Value,
        Lcb = row.Lcb.Value,
        Lcf = row.Lcf.Value,
        Kmt = row.Kmt.Value,
        Mct = row.Mct?.Value ?? row.MctFromKml(lbp)!.Value,
        Vcb = row.Vcb?.Value,
        Tpc = row.Tpc?.Value,
        Kml = row.Kml?.Value,
    };
}
