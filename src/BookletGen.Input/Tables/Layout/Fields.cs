using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Layout;

/// <summary>The columns that several tables have, under the names that the trade gives them.</summary>
internal static class Fields
{
    public static Field Trim { get; } = new("trim", ColumnQuantity.Trim, "tr дифферент") { CarriesDown = true };

    /// <summary>The draught amidships, to the baseline. Words after the name in a heading may make it another kind of draught.</summary>
    public static Field Draught { get; } = new(
        "draught", ColumnQuantity.Length,
        "draft t tm tmid tmld drft draughts drafts meandraught meandraft mouldeddraught mouldeddraft moldeddraft "
        + "midshipdraught midshipdraft midshipsdraught midshipsdraft middraught middraft waterline d? tiefgang calado осадка")
    { CarriesDown = true };

    public static Field DraughtAtLcf { get; } =
        new("draught_lcf", ColumnQuantity.Length, "lcfdraught lcfdraft tlcf truemeandraught truemeandraft tmd");

    public static Field DraughtAft { get; } = new("draught_aft", ColumnQuantity.Length, "aftdraught aftdraft ta tap");

    public static Field DraughtForward { get; } =
        new("draught_fwd", ColumnQuantity.Length, "fwddraught fwddraft forwarddraught forwarddraft tf tfp");

    public static Field DraughtToKeel { get; } =
        new("draught_extreme", ColumnQuantity.Length, "extremedraught extremedraft keeldraught keeldraft tk");

    public static Field[] Draughts { get; } = [Draught, DraughtAtLcf, DraughtAft, DraughtForward, DraughtToKeel];

    public static Field Displacement { get; } = new(
        "displacement", ColumnQuantity.Mass, "disp displ displt dispt dispsw displsw displacements δ delta? mass weight w? m? d? "
        + "deplacement déplacement verdrängung desplazamiento водоизмещение")
    { Bounds = Bounds.NotNegative, CarriesDown = true };

    public static Field Heel { get; } =
        new("heel", ColumnQuantity.Angle, "angle heelangle angleofheel heelingangle angles heelangles phi theta φ θ крен");

    /// <summary>The KN lever, with a heel in its heading or in a column beside it. "KN sin φ" is a common name for KN itself.</summary>
    public static Field Kn { get; } =
        new("kn", ColumnQuantity.Length, "knsin knsinphi knsinφ knsintheta knsinθ knsinheel knvalue knlever lk");

    public static Field Gz { get; } = new("gz", ColumnQuantity.Length, "rightinglever rightingarm");

    /// <summary>The corner of a grid that does not say whether displacements or draughts stand beneath it.</summary>
    public static Field Corner { get; } = new("corner", ColumnQuantity.Length);

    public static Field Tank { get; } = new("tank", ColumnQuantity.Text, "tankid id code tankname name") { CarriesDown = true };

    public static Field Volume { get; } =
        new("volume", ColumnQuantity.Volume, "vol capacity cap netvolume netvol vnet v?") { Bounds = Bounds.NotNegative };

    public static Field Lcg { get; } = new("lcg", ColumnQuantity.Longitudinal, "xg cgx xcg");

    public static Field Tcg { get; } = new("tcg", ColumnQuantity.Transverse, "yg cgy ycg");

    public static Field Vcg { get; } = new("vcg", ColumnQuantity.Length, "kg zg cgz zcg");

    public static Field Fsm { get; } =
        new("fsm", ColumnQuantity.Moment, "maxfsm fsmt freesurfacemoment maxfreesurfacemoment") { Bounds = Bounds.NotNegative };

    public static Field Inertia { get; } =
        new("inertia", ColumnQuantity.Inertia, "it i ix ixx imom fsi momentofinertia maxinertia fsm?") { Bounds = Bounds.NotNegative };
}
