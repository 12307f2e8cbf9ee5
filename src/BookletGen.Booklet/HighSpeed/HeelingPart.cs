namespace BookletGen.Booklet.HighSpeed;

/// <summary>What heels a high-speed craft: her passengers, the wind and a turn.</summary>
internal sealed class HeelingPart(Assessment assessment, HighSpeedCraft craft)
{
    private readonly Crowd? crowd = craft.CarriesPassengers ? craft.Crowds?.Both.MaxBy(each => each.Moment) : null;

    /// <summary>The passengers on each deck, crowded to the side of the greater moment; null if the decks are not given.</summary>
    public Table? Crowding => crowd is not { Decks.Count: > 0 } ? null : new Table(
        [Columns.Text("Deck"), Columns.Figures("Seated"), Columns.Figures("Standing"), Quantity.RoughMoment.Column("Heeling moment")],
        [
            .. crowd.Decks.Select(deck => DeckRow(deck.Name, deck.Seated, deck.Standing, deck.Moment)),
            DeckRow("All", crowd.Decks.Sum(d => d.Seated), crowd.Decks.Sum(d => d.Standing), crowd.Moment) with { Kind = RowKind.Total },
        ]);

    /// <summary>The vertical moment that the passengers add by crowding, in t·m; null if their centre of gravity does not rise.</summary>
    public Number? CrowdRise => crowd is { Rise: > 0.005 } ? Quantity.RoughMoment.Number(crowd.Rise) : null;

    /// <summary>The windage at the lightest service waterline, in words; null unless annex 7 uses it.</summary>
    public string? Lightest => craft is { Annex: 7, LightestWindage: { } side }
        ? $"{Quantity.WindArea.Text(side.Area)} on an arm of {Quantity.Length.Text(side.Arm)}"
        : null;

    /// <summary>The heeling levers and moments in each condition, toward the side of the list.</summary>
    public Table Levers => assessment.Conditions.Tabulate().Numbered("Condition")
        .Add(
            HighSpeedAssessment.Heeling(assessment.Conditions[0]).Select(figure => figure.Quantity.Column(figure.Name)),
            result => HighSpeedAssessment.Heeling(result).Select(figure => figure.Quantity.Cell(figure.Value)))
        .ToTable();

    private static Row DeckRow(string name, int seated, int standing, double moment) =>
        new([Cell.Of(name), Quantity.Count.Cell(seated), Quantity.Count.Cell(standing), Quantity.RoughMoment.Cell(moment)]);
}
