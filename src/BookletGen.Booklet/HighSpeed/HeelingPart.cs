using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.HighSpeed;

namespace BookletGen.Booklet.HighSpeed;

/// <summary>What heels a high-speed craft: her passengers, the wind and a turn.</summary>
internal sealed class HeelingPart(Assessment assessment, HighSpeedCraft craft)
{
    private readonly Crowd? crowd = craft.CarriesPassengers ? craft.Crowds?.Both.MaxBy(each => each.Moment) : null;

    /// <summary>Toward the side on which the moment is greater; null where her decks are not given.</summary>
    public Table? Crowding => crowd is not { Decks.Count: > 0 } ? null : new Table(
        [Columns.Text("Deck"), Columns.Figures("Seated"), Columns.Figures("Standing"), Columns.Figures("Heeling moment", "t·m")],
        [
            .. crowd.Decks.Select(
                deck => new Row([Cell.Of(deck.Name), Cell.Of(deck.Seated, 0), Cell.Of(deck.Standing, 0), Cell.Of(deck.Moment, 2)])),
            new Row(
                [
                    Cell.Of("All"), Cell.Of(crowd.Decks.Sum(deck => deck.Seated), 0), Cell.Of(crowd.Decks.Sum(deck => deck.Standing), 0),
                    Cell.Of(crowd.Moment, 2),
                ],
                RowKind.Total),
        ]);

    /// <summary>In t·m; null where their centre of gravity does not rise.</summary>
    public Number? CrowdRise => crowd is { Rise: > 0.005 } ? new Number(crowd.Rise, 2) : null;

    /// <summary>Her windage at her lightest service waterline, where annex 7 uses it.</summary>
    public string? Lightest =>
        craft is { Annex: 7, LightestWindage: { } side }
            ? $"{new Number(side.Area, 1)} m² on an arm of {new Number(side.Arm, 3)} m"
            : null;

    /// <summary>For each condition, toward the side of her list.</summary>
    public Table Levers
    {
        get
        {
            (Column Column, Func<HeelCase, Cell> Cell)[] columns = [.. Intact(), .. Damaged()];
            return new Table(
                [Columns.Figures("Condition"), .. columns.Select(column => column.Column)],
                [
                    .. assessment.Conditions.Select(HighSpeedAssessment.Listed)
                        .Select((heel, n) => new Row([Cell.Of(n + 1, 0), .. columns.Select(c => c.Cell(heel))])),
                ]);
        }
    }

    private static (Column, Func<HeelCase, Cell>) Arm(string name, Func<HeelCase, AnnexLever?> lever) =>
        (Columns.Figures(name, "m"), heel => Cell.Of(lever(heel)?.Level, 4));

    private static (Column, Func<HeelCase, Cell>) Moment(string name, string unit, Func<HeelCase, double?> moment) =>
        (Columns.Figures(name, unit), heel => Cell.Of(moment(heel), 2));

    private static ResidualStability AsIntact(HeelCase heel) =>
        new(IntactState.Of(heel.Waterline, weights: null), heel.Curve, Angle.Zero, Angle.Never);

    private IEnumerable<(Column, Func<HeelCase, Cell>)> Intact()
    {
        if (craft.CarriesPassengers)
        {
            yield return Arm("PL", heel => AnnexLever.OfCrowd(craft, heel.Curve.Side, heel.Upright.Displacement));
        }

        if (craft.CarriesPassengers || craft.Type == CraftType.Hydrofoil)
        {
            yield return Moment("M~v~", "kN·m", heel => HydrofoilAnnex.WindMoment(heel.Waterline));
        }

        if (craft.Type == CraftType.Hydrofoil)
        {
            yield return Moment("M~R~", "kN·m", HydrofoilAnnex.TurningMoment);
        }
        else if (craft.Annex == 7)
        {
            yield return Arm("HL~2~", MultihullAnnex.GustLever);
            yield return Arm("TL", MultihullAnnex.TurningLever);
            yield return Arm("HTL", MultihullAnnex.Total);
            yield return (Columns.Figures("Heel under HTL", "deg"), heel => Cell.Of(
                HighSpeedAssessment.HeelUnder(MultihullAnnex.Total(heel), heel.Curve), 1));
        }
    }

    private (Column, Func<HeelCase, Cell>)[] Damaged() => craft.Annex == 7
        ?
        [
            Arm("HL~3~", heel => MultihullAnnex.DamagedWind(AsIntact(heel))),
            Arm("HL~4~", heel => MultihullAnnex.DamagedTotal(AsIntact(heel))),
        ]
        :
        [
            Moment("Wind after damage", "t·m", heel => MonohullAnnex.WindMoment(AsIntact(heel).Intact)),
            Moment("Davits", "t·m", _ => craft.DavitMoment),
            Arm("Greatest after damage", heel => MonohullAnnex.HeelingLever(AsIntact(heel))),
        ];
}
