namespace BookletGen.Stability.Assessing.Figures;

/// <summary>The proportions of the hull model that some configurations share, and how it floats as it heels.</summary>
internal sealed class HullModelFigures(Assessment assessment, IReadOnlyList<Configuration> configurations)
{
    private const int MostForms = 5;

    public IReadOnlyList<Configuration> Configurations => configurations;

    public HullBuoyancy Hull { get; } = (HullBuoyancy)configurations[0].Buoyancy;

    /// <summary>The deepest condition that uses the model; null if no condition does.</summary>
    public ConditionResult? Deepest { get; } =
        assessment.Conditions.Where(result => configurations.Contains(result.Configuration)).MaxBy(result => result.Upright.Displacement);

    /// <summary>Returns the figures of each hull model that the vessel has.</summary>
    public static IEnumerable<HullModelFigures> Of(Assessment assessment) => assessment.Vessel.Configurations
        .GroupBy(HullModel.Of).Where(sharing => sharing.Key is not null).Select(sharing => new HullModelFigures(assessment, [.. sharing]));

    /// <summary>Returns the form coefficients at a few of the tabulated draughts.</summary>
    public IReadOnlyList<HullForm> Forms()
    {
        IReadOnlyList<double> draughts = Hull.Ranges.Draughts ?? [];
        int every = (draughts.Count + MostForms - 1) / MostForms;
        return HullForm.Of(Hull.Model, draughts.Where((_, n) => n % every == 0));
    }

    /// <summary>Returns the deepest condition's section and GZ at a few heels, which are positive toward her list.</summary>
    public IReadOnlyList<(HeeledSection Section, double Gz)> Sections()
    {
        if (Deepest is not { Curve: var curve, Weights: var weights })
        {
            return [];
        }

        double[] degrees = assessment.Vessel.HasSteadyHeel ? [20, 40, 60, 90] : [15, 30, 45, 60];
        Angle[] heels = [.. degrees.Select(Angle.FromDegrees).Where(heel => heel <= curve.End)];
        Weight ship = weights.Total with { Centre = weights.Total.Centre with { Z = weights.FluidKg } };
        IEnumerable<HeeledSection> sections = HeeledSection.Of(Hull.Model, ship, heels.Select(heel => curve.Side.Sign() * heel));
        return [.. sections.Zip(heels, (section, heel) => (section with { Heel = heel }, curve.At(heel)))];
    }
}
