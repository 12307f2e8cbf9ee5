namespace BookletGen.Booklet.HighSpeed;

/// <summary>The craft's particulars and findings under the High-Speed Craft Code.</summary>
internal sealed class HighSpeedPart(Assessment assessment, HighSpeedAssessment own)
{
    private readonly HighSpeedCraft craft = own.Craft;
    private readonly LoadLineMark mark = assessment.LoadLineMark!;

    public bool CarriesPassengers => craft.CarriesPassengers;

    public bool IsHydrofoil => craft.Type == CraftType.Hydrofoil;

    public int Annex => craft.Annex;

    /// <summary>Whether raking and other bottom damage both reach all her shell below the design waterline.</summary>
    public bool SafeRaking => craft.Extents.Vulnerable is null;

    public bool BowByArea => craft.Extents.BowArea is not null;

    /// <summary>The worst intended wind, in knots.</summary>
    public Number? WindSpeed => Quantity.WholeSpeed.Down(assessment.Posted.WindSpeed);

    public Number? WaveHeight => Quantity.WaveHeight.Down(assessment.Posted.WaveHeight);

    public Number? TestedRoll => craft.TestedRoll is { } roll ? Quantity.Heel.Number(roll.Degrees) : null;

    public bool SeatedThroughout => craft.Trials.SeatedThroughout;

    /// <summary>The watertight bodies that her cross curves count; none if the cross curves were supplied.</summary>
    public IEnumerable<string> Bodies =>
        assessment.Vessel.Configurations[0] is { Tables.CrossCurves.Computed: true } configuration
            ? HullModel.Of(configuration)?.Parts.Select(part => part.Name).Distinct() ?? []
            : [];

    public Table Particulars => Tables.Panel(
        "The craft",
        Words("Category", craft.Category switch
        {
            null => Cells.NotStated,
            Category.Cargo => "Cargo craft",
            var known => $"Passenger, {known}",
        }),
        Words("Type", craft.Type switch
        {
            CraftType.AirCushion => "Air-cushion",
            CraftType.AmphibiousAirCushion => "Amphibious air-cushion",
            var type => $"{type}",
        }),
        Quantity.Length.Row("Length L", craft.Design.Length),
        Quantity.Length.Row("Design draught", craft.Design.Draught),
        Quantity.Volume.To(2).Row("Design volume", craft.Design.Volume),
        Quantity.Speed.Row("The Code applies from", craft.Design.HighSpeed / Air.MetresPerSecondPerKnot));

    public Table Service => Tables.Panel(
        "Weather and annex",
        Quantity.MetresPerSecond.StatedRow("Worst intended wind V~w~", craft.WindSpeed),
        Quantity.RoughLength.StatedRow("Significant wave height", craft.WaveHeight),
        Quantity.Length.Row("Fluid GM near that draught", own.Choice.Gm),
        Quantity.Heel.Row("Angle of greatest GZ", Cells.Degrees(own.Choice.Peak)),
        Words("Table 2.3.4 offers", own.Choice.Offered.Count == 0 ? "–" : $"annex {string.Join(" or ", own.Choice.Offered)}"),
        Words("Applied", IsHydrofoil ? $"annexes 6 and {Annex}" : $"annex {Annex}"));

    public Table Extents
    {
        get
        {
            DamageExtents extents = craft.Extents;
            static Row Extent(string clause, string damage, params double?[] sizes) =>
                new([Cell.Of(clause), Cell.Of(damage), .. sizes.Select(size => size is null ? Cell.Of("all") : Cells.Length(size))]);

            string side = extents.SideStructure > 0 ? "Side, into the watertight hull" : "Side";
            string bow = extents.BowArea is { } area ? $"Bow, over {Quantity.Area.To(2).Text(area)} in plan" : "Bow";
            Row full = Extent("2.13.2", "Raking from end to end", extents.Length, extents.RakingGirth, extents.RakingPenetration);
            return new Table(
                [
                    Columns.Text("Clause"), Columns.Text("Damage"), Quantity.Length.Column("Length"),
                    Quantity.Length.Column("Girth or height"), Quantity.Length.Column("Penetration"),
                ],
                [
                    Extent("2.6.7", side, extents.SideLength, null, extents.HullPenetration),
                    Extent("2.6.8", bow, extents.BowLength, null, null),
                    Extent("2.6.8", "Stern", extents.SternLength, null, null),
                    Extent("2.6.9", "Raking from forward", extents.ForwardRakingLength, extents.RakingGirth, extents.RakingPenetration),
                    Extent("2.6.9", "Raking anywhere", extents.RakingLength, extents.RakingGirth, extents.RakingPenetration),
                    Extent("2.6.10", "Other bottom", extents.SideLength, extents.BottomGirth, extents.BottomPenetration),
                    .. craft.Category == Category.B ? [full] : Array.Empty<Row>(),
                ]);
        }
    }

    /// <summary>The upper limit of raking damage that her file gives, in words; null if it is taken as the design waterline.</summary>
    public string? RakingArea => craft.Extents.Vulnerable is { } area
        ? $"{Share(area.Bow)} T at the bow, falling to {Share(area.Aft)} T at {Share(area.Knuckle)} L from it"
        : null;

    public HeelingPart Heeling => new(assessment, craft);

    public Drawing LoadLine => LoadLineDrawing.Of(mark, craft.Authority);

    public Number Lcf => Quantity.Length.Number(mark.Lcf);

    public Number DesignDraught => Quantity.Length.Number(mark.Draught);

    /// <summary>The height from the centre of the load line ring to the deck at side; null if it is not known.</summary>
    public Number? ToDeck => Quantity.Length.Number(mark.ToDeck);

    /// <summary>The height from the underside of the keel to the centre of the load line ring.</summary>
    public Number AboveKeel => Quantity.Length.Number(mark.AboveKeel);

    /// <summary>The findings on her air pipes, freeing ports and trials; null where she has none.</summary>
    public Table? Checks => own.Findings.Where(finding => finding.Requirement.Quantity != Quantity.None).ToArray() is [_, ..] figures
        ? FindingsTable.Of(figures, assessment.Vessel.Rules)
        : null;

    /// <summary>Every clause of the Code's stability chapter, with the finding that leaves the least margin.</summary>
    public Table Compliance
    {
        get
        {
            Finding[] findings = [.. assessment.FindingsBySubject.Select(each => each.Finding)];
            return Clause.All.Tabulate()
                .Text("Clause", clause => clause.Number)
                .Text("Subject", clause => clause.Subject)
                .Add([Columns.Text("Shown by"), Columns.Text("Status")], clause => Finding.Tightest(clause.Among(findings)) is { } finding
                    ? [new Cell { Text = Evidence(finding) }, FindingsTable.StatusCell(finding.Status)]
                    : [Cell.Of("Does not apply to her"), Cell.Of("–")])
                .ToTable();
        }
    }

    public static HighSpeedPart? Of(Assessment assessment) => assessment.HighSpeed is { } own ? new HighSpeedPart(assessment, own) : null;

    private static Number Share(double share) => Quantity.Factor.To(2).Number(share);

    private static Row Words(string label, string words) => new([Cell.Of(label), Cell.Of(words) with { Span = 2 }]);

    private static Inline[] Evidence(Finding finding)
    {
        Quantity quantity = finding.Requirement.Quantity.To(FindingsTable.Decimals(finding));
        string? detail = finding is { Actual: { } actual, Required: { } required }
            ? $"{quantity.Number(actual)} {quantity.Unit()} against {quantity.Number(required)}"
            : finding.Note;
        return [new TextRun(finding.Requirement.Title), .. detail is null ? [] : new[] { new TextRun($": {detail}", TextStyle.Italic) }];
    }
}
