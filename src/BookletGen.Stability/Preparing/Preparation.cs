namespace BookletGen.Stability.Preparing;

/// <summary>Prepares the model of a vessel from what her files say, and checks what only calculation can show.</summary>
internal static class Preparation
{
    /// <summary>Returns the model, or null with errors among the diagnostics. Progress is the share of her tables computed.</summary>
    public static VesselModel? Prepare(
        Vessel stated, IReadOnlyList<RuleSet> rules, DiagnosticList diagnostics, IProgress<double>? progress = null)
    {
        int errors = diagnostics.ErrorCount;
        Func<VesselModel, VesselModel>[] steps =
        [
            vessel => vessel with { Tanks = MeasureTanks(vessel, diagnostics), Configurations = HullPreparation.Float(vessel) },
            vessel => vessel with { Lightship = LightshipWorkUp.Of(vessel, diagnostics) },
            vessel => AuditWeights(vessel, diagnostics),
            vessel => vessel with { Configurations = HullPreparation.Tabulate(vessel, diagnostics, progress) },
            vessel => DamagePreparation.Subdivide(vessel, diagnostics),
        ];

        var model = new VesselModel(stated, rules);
        foreach (Func<VesselModel, VesselModel> step in steps)
        {
            model = step(model);
            if (diagnostics.ErrorCount > errors)
            {
                return null;
            }
        }

        CapacityAudit.CheckTanks(model, diagnostics);
        CapacityAudit.CheckPassengers(model, diagnostics);
        return model;
    }

    /// <summary>The hydrostatics that her first configuration will have; null if she has a fault, which preparing her reports.</summary>
    public static HydrostaticTable? ComputedHydrostatics(Vessel stated) =>
        Prepare(stated with { Compartments = [], StatedHighSpeed = null }, [], [])?.Configurations[0].Tables.Hydrostatics;

    private static List<Tank> MeasureTanks(Vessel vessel, DiagnosticList diagnostics)
    {
        var tanks = new List<Tank>();
        foreach (StatedTank stated in vessel.StatedTanks)
        {
            Answer<Tank> tank = Tank.Of(stated, vessel.Hull);
            if (tank.Refused)
            {
                diagnostics.Error(stated.Source, tank.Refusal.Cause, tank.Refusal.Remedy);
            }
            else
            {
                tanks.Add(tank.Value);
            }
        }

        return tanks;
    }

    private static VesselModel AuditWeights(VesselModel vessel, DiagnosticList diagnostics)
    {
        WeightAudit.Check(vessel, diagnostics);
        LightshipAudit.Check(vessel, diagnostics);
        return vessel;
    }
}
