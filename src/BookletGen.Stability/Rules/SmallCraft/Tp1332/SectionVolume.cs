namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>
/// The volume under the static float plane from six sections: Simpson's first rule over the forward quarter, and his second over
/// the rest. The standard's own worksheet is in an appendix that we could not read.
/// </summary>
internal static class SectionVolume
{
    private static readonly (string Name, string Place, double Weight)[] Stations =
        [("SA", "bow", 4), ("AA", "1/8", 16), ("A", "1/4", 13), ("B", "1/2", 27), ("C", "3/4", 27), ("D", "transom", 9)];

    private static readonly (string Name, double Weight)[] Depths = [("a", 1), ("b", 4), ("c", 2), ("d", 4), ("e", 2), ("f", 2)];

    public static SheetFigure Work(Worksheet sheet, MeasuredHull hull)
    {
        FigureRow[] rows =
            [.. hull.Stations.Zip(Stations, (station, at) => new FigureRow($"{at.Name}, {at.Place}", Section(station, at.Name)))];
        sheet.Tabulate(
            "sections", "Sections under the static float plane: area = beam / 15 × (a + 4b + 2c + 4d + 2e + 2f)", "Station", rows);
        SheetFigure length = sheet.Given("sections.length", "L~s~", "Length over the sections", Quantity.Length, hull.Length);
        Term sum = length / 96 * Term.Sum(rows.Zip(Stations, (row, at) => at.Weight * row.Figures[^1]));
        Term volume = sheet.Work("section_volume", "4.2.1.2", "V~s~", "Volume of the sections", Quantity.BoatVolume, sum);
        volume = hull.Margin ? 0.95 * volume : volume;
        if (hull.AftOfTransom > 0)
        {
            volume += sheet.Given(
                "aft_of_transom", "V~a~", "Integral structure aft of the transom", Quantity.BoatVolume, hull.AftOfTransom);
        }

        if (hull.FloodingChambers > 0)
        {
            volume -= sheet.Given(
                "flooding_chambers", "V~c~", "Chambers that flood by themselves", Quantity.BoatVolume, hull.FloodingChambers);
        }

        if (!sheet.Rules.Checked)
        {
            sheet.Warn(
                "the worksheet for the volume of sections is unconfirmed, and the standard may take a 5 % margin on it",
                $"check it against appendix 1, part A1.5, then add `rules_checked: [{TpRules.Id}]`");
        }

        return sheet.Work("volume", "4.2.3.1", "V~tot~", "Volume under that plane", Quantity.BoatVolume, volume);
    }

    /// <summary>Returns the figures in a section's row of the table: its measurements, and last its area.</summary>
    private static SheetFigure[] Section(Station station, string name)
    {
        if (station.Depths is null)
        {
            return [SheetFigure.Given("area", name, "Area", Quantity.BoatArea, station.Area)];
        }

        var beam = SheetFigure.Given("beam", "", "Beam", Quantity.Length, station.Beam);
        SheetFigure[] depths =
            [.. station.Depths.Zip(Depths, (depth, at) => SheetFigure.Given(at.Name, "", at.Name, Quantity.Length, depth))];
        Term area = beam / 15 * Term.Sum(depths.Zip(Depths, (depth, at) => at.Weight * depth));
        return [beam, .. depths, new SheetFigure("area", name, "Area", Quantity.BoatArea, area)];
    }
}
