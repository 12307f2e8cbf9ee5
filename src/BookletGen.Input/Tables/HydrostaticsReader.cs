using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

/// <summary>Reads the hydrostatic table, deriving KM from BM and MCT from KML where they are not given.</summary>
internal static class HydrostaticsReader
{
    private static readonly Field Lcb =
        new("lcb", ColumnQuantity.Longitudinal, "xb xc xcb longitudinalcentreofbuoyancy longitudinalcenterofbuoyancy");
    private static readonly Field Lcf =
        new("lcf", ColumnQuantity.Longitudinal, "xf xcf lca longitudinalcentreofflotation longitudinalcenterofflotation");
    private static readonly Field Vcb = new("vcb", ColumnQuantity.Length, "kb zb zc zcb verticalcentreofbuoyancy verticalcenterofbuoyancy");
    private static readonly Field Kmt =
        new("kmt", ColumnQuantity.Length, "km tkm zm zmt zmo transversekm transversemetacentre transversemetacenter");
    private static readonly Field Kml =
        new("kml", ColumnQuantity.Length, "lkm zml longitudinalkm longitudinalmetacentre longitudinalmetacenter");
    private static readonly Field Bmt = new("bmt", ColumnQuantity.Length, "bm tbm");
    private static readonly Field Bml = new("bml", ColumnQuantity.Length, "lbm");
    private static readonly Field Tpi = new("tpi", ColumnQuantity.MassPerInch, "tp1 tonsperinch") { Bounds = Bounds.NotNegative };
    private static readonly Field Mti =
        new("mti", ColumnQuantity.MomentPerInch, "mt1 mt1in mct1in mcti mt1\" mct1\"") { Bounds = Bounds.NotNegative };
    private static readonly Field Tpc =
        new("tpc", ColumnQuantity.MassPerCentimetre, "tpcm tp1cm tcp tpci immersion? immersiontpc tonnespercm")
        { Bounds = Bounds.NotNegative };
    private static readonly Field Mct = new(
        "mct", ColumnQuantity.MomentPerCentimetre,
        "mctc mtc mtcm mct1 mct1cm mt1cm mtc1cm mctcm momenttochangetrim momenttochangetrim1cm momenttotrim")
    { Bounds = Bounds.NotNegative };

    private static readonly Schema Schema = new(
        "hydrostatic table", [Fields.Draughts, [Fields.Displacement], [Lcb], [Lcf], [Kmt, Bmt], [Mct, Mti, Kml, Bml]],
        [Fields.Trim, Vcb, Tpc, Tpi]);

    /// <summary>Reads and audits a hydrostatic table; null, with errors, if it cannot be read or no hull could have it.</summary>
    public static HydrostaticTable? Read(YamlValue entry, ReadContext context)
    {
        var table = InputTable.Load(entry, Schema, context);
        double lbp = context.Axes.Lbp;
        var rows = new List<TrimmedRow<HydrostaticRow>>();
        foreach ((StatedTrim trim, TableRow written) in table.WithTrims())
        {
            if (Read(written, trim.Value, context) is { } row)
            {
                rows.Add(new(trim, row));
            }
        }

        List<Layer<HydrostaticRow>> layers = Layers.Sort(rows, row => row.Draught, same => Merge(same, table.Report), table.Report);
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
                table.Rows[0].HeaderSource,
                "with no `vcb` column, her trim is found from LCG = LCB, which leaves out the height of G above B",
                "add the VCB (KB) if it is to be had");
        }

        table.Describe(context, Layers.Summary(layers) + (layers[0].Rows[0].Mct is null ? "; MCT is Δ·(KML − VCB)/(100·LBP)" : ""));
        return table.Report.Failed
            ? null
            : new HydrostaticTable([.. layers.Select(layer => layer.ToTrimLayer(row => Values(row, layer.Trim.Value, lbp)))], lbp);
    }

    /// <summary>Returns the first of several rows for one draught and trim, reporting where each other row differs most.</summary>
    private static HydrostaticRow Merge(HydrostaticRow[] same, TableDiagnostics report)
    {
        foreach (HydrostaticRow again in same.Skip(1))
        {
            // One report is enough for a row. The greatest difference goes first, so that a warning does not hide an error.
            foreach ((TableFigure? first, TableFigure? second) in same[0].Figures.Zip(again.Figures)
                .OrderByDescending(pair => Math.Abs((pair.First?.Value / pair.Second?.Value) - 1 ?? 0)))
            {
                if (first is not null && second is not null && !Layers.Agree(first, second, again.Draught, report))
                {
                    break;
                }
            }
        }

        return same[0];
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
        TableFigure? FromRadius(Field radius) => vcb is null ? null : row.IfTabulated(radius)?.Plus(vcb.Value);

        (TableFigure? lcb, TableFigure? lcf) = (row[Lcb], row[Lcf]);
        TableFigure? kmt = row.Has(Kmt) ? row[Kmt] : FromRadius(Bmt);
        TableFigure? kml = row.Has(Kml) ? row[Kml] : FromRadius(Bml);
        TableFigure? mct = row.Has(Mct) ? row[Mct] : row.IfTabulated(Mti);
        TableFigure? tpc = row.Has(Tpc) ? row[Tpc] : row.IfTabulated(Tpi);
        if (!row.Has(Kmt) && !(row.Has(Bmt) && row.Has(Vcb)))
        {
            row.Report.Error(row.HeaderSource, "the hydrostatic table gives no `kmt`", "add it, or both `bmt` and `vcb`");
        }

        if (!row.Has(Mct) && !row.Has(Mti) && !((row.Has(Kml) || row.Has(Bml)) && row.Has(Vcb)))
        {
            row.Report.Error(
                row.HeaderSource, "the hydrostatic table gives no `mct`", "add it, or both `kml` and `vcb`, from which it follows");
        }

        bool hasMct = mct is not null || (kml is not null && vcb is not null);
        if (draught is null || displacement is null || lcb is null || lcf is null || kmt is null || !hasMct)
        {
            return null;
        }

        TableFigure midships = draught.Plus(atLcf ? Waterlines.MidshipsLessLcf(trim, lcf.Value, context.Axes.Lbp) : 0);
        return new HydrostaticRow(midships, displacement, lcb, lcf, kmt, mct, vcb, tpc, kml);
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
