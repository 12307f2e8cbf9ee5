namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>Judges what the IRS note requires of every craft, tested or not: 5.1 to 5.5, 5.9 and 5.10.</summary>
internal static class IrsOutfit
{
    private const double FastKnots = 15;

    private static readonly Interval UsualFoam = new(30, 90);

    public static void Judge(Worksheet sheet, Boat boat, IrsFigures figures)
    {
        Seats(sheet, boat, figures);
        sheet.Declare("non-return-drains", "non-skid", "handholds");
        Foam(sheet, boat.Irs);
        sheet.Declare("spaces-drain");
        Ballast(sheet, boat.Irs);
        sheet.Declare("integrity", "signboard");
        if (boat.Engine != EngineKind.None)
        {
            sheet.Declare("sea-trial");
        }
    }

    private static void Seats(Worksheet sheet, Boat boat, IrsFigures figures)
    {
        IrsSurvey survey = boat.Irs;
        sheet.Judge("seats", figures.Seats, figures.Persons);
        if (boat.Benches is not null)
        {
            sheet.Part = "The craft";
            SheetFigure places = sheet.Work(
                "bench_places", "5.1.2", "n~b~", "Places of the recommended size", Quantity.Persons, sheet.Places(boat, 0.45, 0.68));
            if (places.Value < boat.Persons)
            {
                sheet.Warn(
                    $"her benches hold {places.Value} places of the 450 × 680 mm that {IrsRules.Id} recommends, for {boat.Persons} persons",
                    "enlarge them, or have the surveyor accept them");
            }
        }

        bool mayBeFast = survey.Speed > FastKnots || (survey.Speed is null && boat.Engine != EngineKind.None);
        if (mayBeFast && survey.Declarations["seat-protection"] == Declared.Yes)
        {
            sheet.Declare("seat-protection");
        }
        else if (mayBeFast)
        {
            // A shallow seat fails only if she is known to be fast.
            bool isDeepEnough = survey.SeatBelowRail >= sheet.Rules["seat-height"].Limit;
            bool needsSpeed = survey.Speed is null && !isDeepEnough;
            sheet.Judge("seat-height", needsSpeed ? null : survey.SeatBelowRail, needsSpeed ? "speed" : "seat_below_rail_mm");
        }

        sheet.Declare("seating");
    }

    private static void Foam(Worksheet sheet, IrsSurvey survey)
    {
        if (survey.Foam.Fitted == false)
        {
            sheet.Declare("light-materials");
            sheet.Remark(
                "She has no buoyancy material. The note admits such a craft under 2.2, and every freeboard and test is applied to her.");
            return;
        }

        sheet.Declare("foam-fitted", "foam-resistant");
        if (survey.Declarations["foam-msc81"] == Declared.Yes)
        {
            sheet.Declare("foam-msc81");
        }
        else
        {
            sheet.Judge("foam-absorption", survey.Foam.Absorption, "buoyancy_material.absorption");
        }

        sheet.Declare("foam-spaces");
        if (survey.Foam.Density is { } density && !UsualFoam.Contains(density))
        {
            sheet.Warn(
                $"her buoyancy material weighs {density} kg/m³, where foam usually weighs {UsualFoam.Least} to {UsualFoam.Greatest}",
                "check the figure, which is in kg/m³ and not g/cm³");
        }
    }

    private static void Ballast(Worksheet sheet, IrsSurvey survey)
    {
        if (survey.BallastMass is null)
        {
            sheet.Conclude("ballast-secured", Status.NotAssessed, "not given: ballast.mass_kg, which is 0 for none");
        }
        else if (survey.BallastMass > 0)
        {
            sheet.Declare("ballast-secured", "ballast-harmless");
            if (survey.BallastIsCement != false)
            {
                sheet.Declare("ballast-cement");
            }
        }
    }
}
