namespace BookletGen.Booklet.Drawings;

/// <summary>Her sails and spars, drawn and listed.</summary>
internal sealed class SailPlanPart(VesselModel vessel, Silhouette shape)
{
    private readonly Rig rig = vessel.Rig;

    /// <summary>The sail plan, supplied or generated; null if neither a drawing nor a sail is given.</summary>
    public Graphic? Drawing => DrawingsPart.Picture(vessel.Drawings.SailPlan) ?? (Graphic?)(rig.Sails.Count > 0 ? Draw() : null);

    public bool IsOwn => vessel.Drawings.SailPlan is not null;

    /// <summary>The name of her largest set of sails, if some sails are not in that set and so are drawn dashed.</summary>
    public string? ShadedSet => rig.Sails.Any(sail => sail.Outline.Count > 0 && !IsCarried(sail)) ? Largest?.Name : null;

    public Table? Sails => rig.Sails.Tabulate()
        .Text("Sail", sail => sail.Name).Add(AreaColumns, sail => AreaCells(sail.Area, sail.Centre)).ToTable().UnlessEmpty();

    public Table? Sets => rig.Sets.Tabulate()
        .Text("Set", set => set.Name)
        .Text("Sails", set => string.Join(", ", set.Sails.Select(sail => sail.Name)))
        .Add(AreaColumns, set => AreaCells(set.Area, CentreOf(set)))
        .ToTable().UnlessEmpty();

    public Table? Spars => rig.Spars.Tabulate()
        .Text("Spar", spar => spar.Name)
        .Figures("Length", Quantity.RoughLength, spar => spar.Length)
        .Figures("Mass", vessel.Sized().Mass, spar => spar.Mass)
        .Figures("Area", Quantity.WindArea, spar => spar.Area)
        .Figures("Height", Quantity.RoughLength, spar => spar.CentreHeight)
        .ToTable().UnlessEmpty();

    private static Column[] AreaColumns =>
        [Quantity.Area.Column("Area"), Quantity.Length.Column("From AP"), Quantity.Length.Column("Height")];

    private SailSet? Largest => rig.Sets.Where(set => set.Area > 0).MaxBy(set => set.Area);

    private static ProfilePoint? CentreOf(SailSet set) =>
        set.Area > 0 ? new ProfilePoint(set.Sails.Sum(sail => sail.Area * sail.Centre.X) / set.Area, set.Moment / set.Area) : null;

    private static Cell[] AreaCells(double area, ProfilePoint? centre) =>
        [Quantity.WindArea.Cell(area), Quantity.RoughLength.Cell(centre?.X), Quantity.RoughLength.Cell(centre?.Z)];

    private static string Named(string name, double area) =>
        $"{DrawingSheet.Short(name, 28)} {Quantity.WindArea.To(area < 50 ? 1 : 0).Text(area)}";

    private bool IsCarried(Sail sail) => Largest?.Sails.Contains(sail) ?? true;

    private Drawing Draw()
    {
        const double SailCentre = 1.1, SetCentre = 1.9;
        IEnumerable<ProfilePoint> aloft = rig.Sails.SelectMany(sail => sail.Outline.Append(sail.Centre))
            .Concat(rig.Spars.SelectMany(spar => new[] { spar.From, spar.To }));
        var views = new Views(vessel, shape, [.. aloft.Select(point => new Position(point.X, 0, point.Z))], tallest: 122);
        DrawingScale scale = views.Scale;
        DrawingSheet sheet = views.Profile(behind => DrawRig(behind, scale));
        foreach (Sail sail in rig.Sails)
        {
            sheet.Centre(scale.At(sail.Centre), SailCentre);
        }

        if (Largest is { Sails.Count: > 1 } set && CentreOf(set) is { } centre)
        {
            sheet.Centre(scale.At(centre), SetCentre);
            sheet.Name(scale.At(centre), Named(set.Name, set.Area), SetCentre, bold: true);
        }

        foreach (Sail sail in rig.Sails)
        {
            sheet.Name(scale.At(sail.Centre), IsCarried(sail) ? Named(sail.Name, sail.Area) : DrawingSheet.Short(sail.Name), SailCentre);
        }

        return DrawingSheet.Stack([.. shape.Profile.Count > 0 ? Array.Empty<DrawingSheet>() : [views.ProfileTitle], sheet, views.Ruler]);
    }

    private void DrawRig(DrawingSheet sheet, DrawingScale scale)
    {
        ILookup<bool, Point[]> outlines = rig.Sails.Where(sail => sail.Outline.Count > 0)
            .ToLookup(IsCarried, sail => sail.Outline.Select(scale.At).ToArray());
        foreach ((bool carried, Pen? pen, Shade shade) in new (bool, Pen?, Shade)[]
            { (true, null, Shade.Light), (true, default(Pen), Shade.None), (false, new Pen(Dash.Dashed, LineWeight.Fine), Shade.None) })
        {
            foreach (Point[] outline in outlines[carried])
            {
                sheet.Area(outline, pen, shade);
            }
        }

        foreach (Spar spar in rig.Spars.Where(spar => spar.Length > 0))
        {
            double half = spar.Width / 2 / spar.Length;
            (double x, double z) = (half * (spar.From.Z - spar.To.Z), half * (spar.To.X - spar.From.X));
            Point Edge(ProfilePoint end, int side) => scale.At(end.X + (side * x), end.Z + (side * z));
            sheet.Area([Edge(spar.From, 1), Edge(spar.To, 1), Edge(spar.To, -1), Edge(spar.From, -1)], DrawingSheet.Fine, Shade.Medium);
        }
    }
}
