using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Hulls;

/// <summary>One hull model: what is in it, its proportions, and how it floats as it heels.</summary>
/// <param name="assessment">Of the vessel.</param>
/// <param name="configurations">Those that share the model.</param>
internal sealed class HullModelPart(Assessment assessment, IReadOnlyList<Configuration> configurations)
{
    private const int MostFormRows = 5;
    private const int MostBodiesListed = 12;

    private readonly HullBuoyancy hull = (HullBuoyancy)configurations[0].Buoyancy;
    private readonly MassScale scale = MassScale.Of(assessment.Vessel);

    private readonly ConditionResult? deepest =
        assessment.Conditions.Where(result => configurations.Contains(result.Configuration)).MaxBy(result => result.Upright.Displacement);

    /// <summary>The configurations that the model is for; null where it is for all.</summary>
    public string? Configurations =>
        configurations.Count == assessment.Vessel.Configurations.Count ? null : string.Join(", ", configurations.Select(c => c.Name));

    /// <summary>Some of her tables were supplied, and govern.</summary>
    public bool TablesGovern => !hull.IsModelAlone;

    /// <summary>The KG about which she trims in the computed cross curves; null where they were supplied.</summary>
    public Number? TrimKg => hull is { SuppliedCrossCurves: null, Ranges.Kg: { } kg } ? new Number(kg, 2) : null;

    public Drawing Envelope => HullDrawings.Envelope(assessment.Vessel, hull.Model);

    public Table Bodies
    {
        get
        {
            Row Of(string name, Solid solid) => new(
            [
                Cell.Of(name), scale.Of(solid.Volume), .. Cells.Centre(solid.Centre),
                Cells.Metres(solid.Bounds.Z.Least), Cells.Metres(solid.Bounds.Z.Greatest),
            ]);

            IReadOnlyList<HullPart> parts = hull.Model.Parts;
            return new Table(
                [
                    Columns.Text("Watertight body"), Columns.Figures("Volume", "m³"), Columns.Figures("x", "m") with { Group = "Centre" },
                    Columns.Figures("y", "m") with { Group = "Centre" }, Columns.Figures("z", "m") with { Group = "Centre" },
                    Columns.Figures("Bottom", "m"), Columns.Figures("Top", "m"),
                ],
                parts.Count == 1 ? [Of("Hull", hull.Model.Solid)] :
                [
                    .. parts.Take(parts.Count <= MostBodiesListed ? parts.Count : 0).Select(part => Of(part.Name, part.Solid)),
                    Of("Together, with any overlap counted once", hull.Model.Solid) with { Kind = RowKind.Total },
                ]);
        }
    }

    public Table Form
    {
        get
        {
            IReadOnlyList<double> draughts = hull.Ranges.Draughts ?? [];
            int every = (draughts.Count + MostFormRows - 1) / MostFormRows;
            return new Table(
                [
                    Columns.Figures("Draught", "m"), Columns.Figures("L~WL~", "m"), Columns.Figures("B~WL~", "m"),
                    Columns.Figures("Volume", "m³"), Columns.Figures("Waterplane", "m²"), Columns.Figures("C~B~"),
                    Columns.Figures("C~P~"), Columns.Figures("C~M~"), Columns.Figures("C~WP~"),
                ],
                [
                    .. HullForm.Of(hull.Model, draughts.Where((_, n) => n % every == 0)).Select(at => new Row(
                    [
                        Cells.Metres(at.Draught), Cells.Metres(at.Length), Cells.Metres(at.Breadth), scale.Of(at.Volume),
                        scale.Of(at.WaterplaneArea), Cell.Of(at.Block, 3), Cell.Of(at.Prismatic, 3), Cell.Of(at.Midship, 3),
                        Cell.Of(at.Waterplane, 3),
                    ])),
                ]);
        }
    }

    /// <summary>The name of the condition that <see cref="Sections"/> shows: her deepest.</summary>
    public string? Condition => deepest?.Name;

    /// <summary>Toward which she heels in them.</summary>
    public string Side => (deepest?.Curve.Side ?? default).Word();

    public Drawing? Sections
    {
        get
        {
            if (deepest is not { Curve: var curve, Weights: var weights })
            {
                return null;
            }

            double[] degrees = assessment.Vessel.HasSteadyHeel ? [20, 40, 60, 90] : [15, 30, 45, 60];
            Angle[] heels = [.. degrees.Select(Angle.FromDegrees).Where(heel => heel <= curve.End)];
            Weight ship = weights.Total with { Centre = weights.Total.Centre with { Z = weights.FluidKg } };
            HeeledSection[] sections = [.. HeeledSection.Of(hull.Model, ship, heels.Select(heel => curve.Side.Sign() * heel))];
            return sections is [{ Outlines.Count: > 0 }, ..]
                ? HullDrawings.Heeled([.. sections.Zip(heels, (at, heel) => (at with { Heel = heel }, new Number(curve.At(heel), 3)))])
                : null;
        }
    }

    /// <summary>One for each model that she has.</summary>
    public static IEnumerable<HullModelPart> Of(Assessment assessment) => assessment.Vessel.Configurations
        .GroupBy(HullModel.Of).Where(sharing => sharing.Key is not null).Select(sharing => new HullModelPart(assessment, [.. sharing]));
}
