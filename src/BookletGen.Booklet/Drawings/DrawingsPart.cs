using BookletGen.Stability.Assessing;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Drawings;

/// <summary>Her drawings: ours, or the user's in their place. One for which there is no data is null.</summary>
internal sealed class DrawingsPart(Assessment assessment)
{
    private readonly Vessel vessel = assessment.Vessel;
    private readonly Lazy<Silhouette> shape = new(() => Silhouette.Of(assessment.Vessel));

    /// <summary>Null for a motor vessel.</summary>
    public SailPlanPart? SailPlan => vessel.Rig.Sails.Count > 0 || vessel.Drawings.SailPlan is not null || vessel.IsSailing
        ? new SailPlanPart(vessel, shape.Value)
        : null;

    public DatumsPart Datums => new(vessel, shape.Value);

    public ArrangementPart? Tanks =>
        Arrange(
            vessel.Drawings.Tanks,
            [.. vessel.Tanks.Select(tank => DrawnItem.AtCentre(tank.Id, tank.Centre) with { Bounds = tank.Bounds })]);

    public ArrangementPart? Openings
    {
        get
        {
            // Under sail an opening is critical once enough area is immersed; under power the first one is.
            string? first = Soonest(figures => figures.FirstFlooding?.FirstOpening);
            string? critical = vessel.HasSteadyHeel ? Soonest(figures => figures.CriticalFlooding?.CriticalOpening) : first;
            return Arrange(vessel.Drawings.Openings,
            [
                .. vessel.Openings.Select(opening => new DrawnItem(opening.Id, opening.X, opening.Y, opening.Z)
                {
                    Remark = opening.Id == critical ? "critical" : opening.Id == first ? "first under" : null,
                }),
            ]);
        }
    }

    public ArrangementPart? Ballast =>
        Arrange(vessel.Drawings.Ballast, [.. vessel.FixedBallast.Select(item => DrawnItem.AtCentre(item.Name, item.Weight.Centre))]);

    /// <summary>With them, any drawing of the user's whose own section this booklet does not have.</summary>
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

    private ArrangementPart? Arrange(UserFile? own, DrawnItem[] fittings) =>
        Picture(own) is { } picture ? new ArrangementPart(picture, [])
        : Arrangement.Of(vessel, shape.Value, fittings) is { } drawing ? new ArrangementPart(drawing, fittings)
        : null;
}

/// <summary>A drawing of where things are, and what its caption has to explain.</summary>
internal sealed class ArrangementPart(Graphic drawing, IReadOnlyList<DrawnItem> fittings)
{
    public Graphic Drawing => drawing;

    public bool IsOwn => drawing is Picture;

    public bool HasBoxes => fittings.Any(fitting => fitting.Bounds is not null);

    public bool HasCentres => fittings.Any(fitting => fitting is { Bounds: null, IsCentre: true });

    public bool HasRemarks => fittings.Any(fitting => fitting is { IsShown: true, Remark: not null });

    /// <summary>Those whose place is not given.</summary>
    public IEnumerable<string> NotShown => fittings.Where(fitting => !fitting.IsShown)
        .Select(fitting => fitting.Remark is { } remark ? $"{fitting.Name} ({remark})" : fitting.Name);
}

/// <param name="Title">Its heading.</param>
/// <param name="Drawing">The user's file.</param>
internal sealed record AppendedPart(string Title, Graphic Drawing);
