namespace BookletGen.Booklet.Drawings;

/// <summary>The vessel's drawings, generated or supplied by the user. A drawing for which there is no data is null.</summary>
internal sealed class DrawingsPart(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;
    private readonly Lazy<Silhouette> shape = new(() => Silhouette.Of(assessment.Vessel));

    /// <summary>The sail plan; null for a motor vessel.</summary>
    public SailPlanPart? SailPlan => vessel.Rig.Sails.Count > 0 || vessel.Drawings.SailPlan is not null || vessel.IsSailing
        ? new SailPlanPart(vessel, shape.Value)
        : null;

    public DatumsPart Datums => new(vessel, shape.Value);

    public ArrangementPart? Tanks => Arrange(
        vessel.Drawings.Tanks, [.. vessel.Tanks.Select(tank => DrawnItem.AtCentre(tank.Id, tank.Centre) with { Bounds = tank.Bounds })]);

    public ArrangementPart? Openings
    {
        get
        {
            // Under sail an opening is critical once enough area is immersed; under power the first one is.
            string? first = Soonest(figures => figures.FirstFlooding?.FirstOpening);
            string? critical = vessel.HasSteadyHeel ? Soonest(figures => figures.CriticalFlooding?.CriticalOpening) : first;
            string? Remark(string id) => id switch
            {
                _ when id == critical => "critical",
                _ when id == first => "first under",
                _ => null,
            };
            return Arrange(
                vessel.Drawings.Openings,
                [.. vessel.Openings.Select(each => new DrawnItem(each.Id, each.X, each.Y, each.Z) { Remark = Remark(each.Id) })]);
        }
    }

    public ArrangementPart? Ballast =>
        Arrange(vessel.Drawings.Ballast, [.. vessel.FixedBallast.Select(item => DrawnItem.AtCentre(item.Name, item.Weight.Centre))]);

    /// <summary>The drawings that the user appends, and any supplied drawing whose own section this booklet lacks.</summary>
    public IEnumerable<AppendedPart> Appended
    {
        get
        {
            UserDrawings own = vessel.Drawings;
            (string Title, UserFile? File, int Subjects)[] standIns =
            [
                ("Sail plan", own.SailPlan, 1), ("Datums and marks", own.Datums, 1), ("Tanks", own.Tanks, vessel.Tanks.Count),
                ("Openings", own.Openings, vessel.Openings.Count), ("Fixed ballast", own.Ballast, vessel.FixedBallast.Count),
            ];
            return standIns.Where(each => each.File is not null && (each.Subjects == 0 || assessment.Conditions.Count == 0))
                .Select(each => new AppendedDrawing(each.Title, each.File!))
                .Concat(own.Appended)
                .Select(drawing => new AppendedPart(drawing.Title, Picture(drawing.File)!));
        }
    }

    internal static Picture? Picture(UserFile? file) => file is null ? null : new Picture(file.Path, file.Content);

    private string? Soonest(Func<CurveFigures, Immersion?> pick) =>
        assessment.Conditions.Select(condition => pick(condition.Figures)).OfType<Immersion>()
            .MinBy(immersion => immersion.Angle)?.Opening.Id;

    private ArrangementPart? Arrange(UserFile? own, DrawnItem[] items)
    {
        if (Picture(own) is { } picture)
        {
            return new ArrangementPart(picture, []);
        }

        return Arrangement.Of(vessel, shape.Value, items) is { } drawing ? new ArrangementPart(drawing, items) : null;
    }
}

/// <summary>A drawing of where things are, and what its caption has to explain.</summary>
internal sealed class ArrangementPart(Graphic drawing, IReadOnlyList<DrawnItem> items)
{
    public Graphic Drawing => drawing;

    public bool IsOwn => drawing is Picture;

    public bool HasBoxes => items.Any(item => item.Bounds is not null);

    public bool HasCentres => items.Any(item => item is { Bounds: null, IsCentre: true });

    public bool HasRemarks => items.Any(item => item is { IsShown: true, Remark: not null });

    /// <summary>The names of the items that are not drawn, because their positions are not given.</summary>
    public IEnumerable<string> NotShown => items.Where(item => !item.IsShown)
        .Select(item => item.Remark is { } remark ? $"{item.Name} ({remark})" : item.Name);
}

/// <param name="Title">The heading of an appended drawing.</param>
/// <param name="Drawing">The user's file.</param>
internal sealed record AppendedPart(string Title, Graphic Drawing);
