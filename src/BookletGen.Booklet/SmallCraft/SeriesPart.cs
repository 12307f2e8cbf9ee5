using static BookletGen.Booklet.SmallCraft.FormRows;

namespace BookletGen.Booklet.SmallCraft;

/// <summary>Which craft of her series need the full test, and the report of appendix II to the IRS note, parts A to G.</summary>
internal sealed class SeriesPart(VesselModel vessel, IReadOnlyList<SeriesPlace> series)
{
    private static readonly string[] Ordinals = ["Second", "Third", "Fourth", "Fifth"];

    public Table Hulls => series.Tabulate()
        .Add(Columns.Text("Craft"), place => Cell.Of(place.Hull.Name) with { Bold = place.IsThisCraft })
        .Figures("Lightweight", Quantity.Kilograms, place => place.Hull.Lightweight)
        .Figures("Deviation", Quantity.FinePercent, place => place.Comparison?["lightweight_deviation"]?.Value)
        .Text("Full test", Word)
        .Text("Why", place => place.Reason)
        .Figures("Persons", Quantity.Count, place => place.Persons)
        .ToTable();

    /// <summary>The series reports: a sister's own, or for a tested craft one for each sister that is compared with her.</summary>
    public IEnumerable<SeriesReport> Reports => series.Index()
        .Where(each => each.Item is { First: not null, Place: <= SeriesPlace.Group, Hull.Tested: false })
        .Where(each => each.Item.IsThisCraft || each.Item.First!.Name == vessel.Name)
        .Select(each => new SeriesReport(each.Item.Hull.Name, each.Index + 1, Report(each.Item, $"series.{each.Index}")));

    /// <summary>Returns the word for whether a craft's full test is made, needed, excused or undecided.</summary>
    public static string Word(SeriesPlace place) =>
        place.Hull.Tested ? "made" : place.NeedsTest switch { true => "NEEDED", false => "excused", null => "UNDECIDED" };

    private Table Report(SeriesPlace place, string name)
    {
        (SeriesHull first, RuleResult comparison) = (place.First!, place.Comparison!);
        var cells = new FigureCells(name, comparison);
        Row Worked(string label, string key) =>
            QuantityRow(label, comparison[key] is { Value: not null } known ? cells.Home(known) : Cell.Empty, comparison[key]!.Unit.Unit());

        string allowed = Quantity.Percent.WithUnit($"{comparison.Rules["series-lightweight"].Limit}");
        return Form(
        [
            .. Opening(vessel, place.Hull.Name, place.Hull.Date, place.Hull.Place),
            Part("C  The tested craft"),
            Words("Craft", first.Name),
            Dated("Date and place of her test", first.Date, first.Place),
            QuantityRow("Persons allowed on her", first.Persons, Quantity.Persons),
            Part("D  Place in the series"),
            Words(
                "Counted from the tested craft",
                string.Join("\u00A0\u00A0\u00A0\u00A0", Ordinals.Select((word, n) => $"{(n + 2 == place.Place ? '☑' : '☐')}\u00A0{word}"))),
            Part("E  Likeness"),
            YesOrNo("One of the series, as 5.11.1 defines it", Met(comparison, "series-same-series")),
            YesOrNo("Same buoyancy material and layout", Met(comparison, "series-same-buoyancy")),
            YesOrNo("Same persons, equipment and fuel", Met(comparison, "series-same-outfit")),
            Part("F  Lightweight, with any ballast"),
            Worked("The tested craft, W1", "series.lightweight_kg"),
            Worked("This craft, W", "dry_mass_kg"),
            Worked("Deviation, 100 × (W1 − W) / W1", "lightweight_deviation"),
            Check($"Within ± {allowed}", comparison, "series-lightweight"),
            YesOrNo("The full test may be waived", !place.NeedsTest),
            Part("G  Conclusion"),
            QuantityRow(
                "Persons allowed", place.Persons is null ? Cell.Empty : Quantity.Persons.Cell(place.Persons) with { Bold = true },
                "persons, as for the tested craft"),
        ]);
    }
}

/// <param name="Name">The craft's name.</param>
/// <param name="Number">The craft's place in the whole series.</param>
/// <param name="Form">Parts A to G of the report.</param>
internal sealed record SeriesReport(string Name, int Number, Table Form);
