namespace BookletGen.Booklet.Drawings;

/// <summary>Her datums and marks, and the way from readings at the marks to draughts at the perpendiculars.</summary>
internal sealed class DatumsPart(VesselModel vessel, Silhouette shape)
{
    public Graphic Drawing => DrawingsPart.Picture(vessel.Drawings.Datums) ?? (Graphic)DatumDrawing.Of(vessel, shape);

    public bool IsOwn => vessel.Drawings.Datums is not null;

    public bool HasSummerDraught => vessel.Dimensions.SummerDraught is not null;

    /// <summary>Whether no draught marks are listed, so that scales are taken to stand at the perpendiculars.</summary>
    public bool MarksAreAssumed => vessel.HasAssumedMarks();

    /// <summary>The positions of her draught marks; null if she has none.</summary>
    public Table? Marks => vessel.DraughtMarks.Tabulate()
        .Text(MarksAreAssumed ? "Draught marks, assumed" : "Draught marks", mark => mark.Name)
        .Figures("From AP", Quantity.Length, mark => mark.X)
        .Figures("Zero below the baseline", Quantity.Length, mark => mark.ZeroBelowBaseline)
        .ToTable().UnlessEmpty();

    /// <summary>Her aftmost and foremost draught marks; null unless she has marks at two stations.</summary>
    public MarkPairPart? Pair => vessel.DraughtMarks.OrderBy(mark => mark.X).ToArray() is [var aft, .., var forward] && forward.X > aft.X
        ? new MarkPairPart(aft, forward, vessel.Dimensions.Lbp!.Value)
        : null;
}

/// <summary>Her aftmost and foremost marks, through which the waterline is drawn.</summary>
internal sealed class MarkPairPart(DraughtMark aft, DraughtMark forward, double lbp)
{
    public string Aft => aft.Name;

    public string Forward => forward.Name;

    /// <summary>The trim for each metre by which the draughts at the two marks differ.</summary>
    public Number TrimFactor => Quantity.Fraction.Number(lbp / (forward.X - aft.X));

    /// <summary>How far the aft marks are from the aft perpendicular, as a share of LBP.</summary>
    public Number AftShare => Quantity.Fraction.Number(Math.Abs(aft.X) / lbp);

    public bool AtPerpendiculars => aft.X == 0 && forward.X == lbp;

    public bool AbaftAp => aft.X < 0;
}
