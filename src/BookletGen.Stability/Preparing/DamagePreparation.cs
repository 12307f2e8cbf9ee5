namespace BookletGen.Stability.Preparing;

/// <summary>Cuts her spaces from the hull, and lists the damage cases that her rules and her file call for.</summary>
internal static class DamagePreparation
{
    /// <summary>More cases than this would take many minutes, and come of spaces drawn finer than the rules need.</summary>
    private const int MostCases = 5000;

    /// <summary>Returns the vessel with her subdivision, if her rules flood her. Her spaces are checked even if they do not.</summary>
    public static VesselModel Subdivide(VesselModel vessel, DiagnosticList diagnostics)
    {
        bool floods = vessel.Rules.Any(rules => rules.Subject is RuleSubject.Damage or RuleSubject.HighSpeed);
        if (!floods && vessel.Compartments.Count + vessel.DamageCases.Count == 0)
        {
            return vessel;
        }

        HullModel[] hulls = [.. vessel.Configurations.Select(HullModel.Of).OfType<HullModel>().Distinct()];
        FloodSpace[] spaces =
        [
            .. vessel.Compartments.Select(FloodSpace.Of),
            .. vessel.Tanks.Where(tank => tank.Bounds is not null || hulls.Length == 0)
                .Select(tank => FloodSpace.Of(tank, tank.Bounds ?? VectorAlgebra.Everywhere)),
        ];
        SpaceModel[] models = [.. hulls.Select(hull => new SpaceModel(hull, spaces, LightestDraught(hull, vessel)))];
        if (models is [var first, ..])
        {
            SubdivisionAudit.CheckSpaces(first, diagnostics);
        }

        if (!floods || diagnostics.HasErrors || vessel.Lightship is null || vessel.Conditions.Count == 0)
        {
            return vessel;
        }

        vessel = CraftPreparation.WithCraft(vessel, diagnostics);
        return diagnostics.HasErrors ? vessel : WithCases(vessel, spaces, models, diagnostics);
    }

    private static VesselModel WithCases(VesselModel vessel, FloodSpace[] spaces, SpaceModel[] models, DiagnosticList diagnostics)
    {
        IReadOnlyList<DamageCase> cases = CaseList.Of(vessel, spaces, models);
        if (vessel.HighSpeed is { GeneratesCases: false } craft && CraftPreparation.CanGenerateCases(vessel))
        {
            // Listed cases cannot show that she survives the Code's extents, so they replace those only when there would be too many.
            VesselModel generating = vessel with { HighSpeed = craft with { GeneratesCases = true } };
            if (CaseList.Of(generating, spaces, models) is { Count: <= MostCases } all)
            {
                (vessel, cases) = (generating, all);
                diagnostics.Warn(
                    vessel.KeySources.GenerateCases, "the Code's cases are generated all the same, and her `damage_cases` add to them",
                    "remove `generate_cases`");
            }
        }

        if (cases.Count > MostCases)
        {
            diagnostics.Error(
                vessel.KeySources.Compartments, $"her spaces make {cases.Count} damage cases, over the limit of {MostCases}",
                "join small spaces that flood together");
            return vessel;
        }

        var subdivision = new Subdivision(spaces, models, cases)
        {
            BulkheadDeck = vessel.BulkheadDeck,
            Embarkation = vessel.Embarkation,
            Findings = [.. DamageRules.OfLength(vessel)],
        };
        WarnOfMissingCases(subdivision, vessel.KeySources.Compartments, diagnostics);
        SubdivisionAudit.Check(subdivision, vessel, diagnostics);
        return vessel with { Subdivision = subdivision };
    }

    private static double LightestDraught(HullModel hull, VesselModel vessel) =>
        vessel.Lightship is { } lightship && hull.AtDisplacement(lightship.Weight.Mass, 0).Value is { } upright
            ? upright.Draught
            : double.NegativeInfinity;

    /// <summary>Warns of each damage case that is not assessed, and says how to supply it.</summary>
    private static void WarnOfMissingCases(Subdivision subdivision, Source source, DiagnosticList diagnostics)
    {
        if (subdivision.Cases.All(damage => damage.Lacks is not null)
            || (subdivision.Models.Count == 0 && subdivision.Cases.Any(damage => damage is { Tables: null, Lacks: null })))
        {
            diagnostics.Warn(
                source, "her damage stability cannot be worked out",
                "give a `hull` and her `compartments`, or `damage_cases` each with its `cross_curves`");
            return;
        }

        foreach (MissingCase missing in subdivision.Cases.Select(damage => damage.Missing).OfType<MissingCase>())
        {
            diagnostics.Warn(source, $"her damage stability is not assessed in full: {missing.Why}", missing.Remedy);
        }
    }
}
