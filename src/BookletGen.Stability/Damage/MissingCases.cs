namespace BookletGen.Stability.Damage;

/// <summary>Finds what her spaces and listed cases leave out.</summary>
internal static class MissingCases
{
    public const string Undivided = "Hull in no compartment";

    /// <summary>
    /// Finds damage that a hull model cannot show: hull that is in no space, and tanks with no box, which may be on the shell. An empty
    /// bulkhead deck means the model's own deck.
    /// </summary>
    public static IEnumerable<MissingCase> OfHull(VesselModel vessel, IReadOnlyList<SpaceModel> models, IReadOnlyList<Position> deck)
    {
        if (models.Select(model => SpaceCoverage.Of(vessel, model, model.Hull.DeckAlong(deck))).OfType<UncoveredVolume>()
            .MaxBy(each => each.Volume) is { } left)
        {
            yield return new MissingCase(
                Undivided,
                FormattableString.Invariant(
                    $"{left.Volume:0.0#} m³ of her hull below deck, {DescribeLength(left.Along)}, is in no compartment"),
                "her rules assume damage anywhere: describe all of her in `compartments`, with a `permeability` of 0 for what is solid")
            {
                Share = left.Share,
            };
        }

        double tolerance = SpaceCoverage.Tolerance(vessel, models[0].Hull);
        if (vessel.Tanks.Where(tank => tank.Bounds is null && tank.Volume > tolerance).Select(tank => tank.Id).ToArray() is [_, ..] ids)
        {
            yield return new MissingCase(
                "Tanks of unknown shape",
                $"{string.Join(", ", ids)} cannot be holed, having no box",
                "give the six sides of each in the table of tanks");
        }
    }

    /// <summary>For a yacht with no hull model: her compartments must span her, and each must have damaged cross curves.</summary>
    public static IEnumerable<MissingCase> OfTables(VesselModel vessel, IReadOnlyList<FloodSpace> spaces, IReadOnlyList<DamageCase> given)
    {
        const string Remedy = "list her `compartments` from end to end, and for each a case with its `cross_curves` and its id in `flood`";
        FloodSpace[] compartments = [.. spaces.Where(space => space.Tank is null)];
        if (SpaceCoverage.Unspanned(compartments, vessel.Dimensions.Lbp!.Value) is { } gap)
        {
            yield return new MissingCase(Undivided, $"no compartment is listed {DescribeLength(gap)}", Remedy);
        }

        bool IsTabulated(FloodSpace space) =>
            given.Any(damage => damage.Tables is not null && damage.Spaces.SequenceEqual(FloodSpace.OpenWith([space], spaces)));

        if (compartments.Where(space => !IsTabulated(space)).Select(space => space.Id).ToArray() is [_, ..] ids)
        {
            yield return new MissingCase(
                "Compartments with no tables", $"no damaged cross curves are given for {string.Join(", ", ids)} alone", Remedy);
        }
    }

    public static string DescribeLength(Interval along) =>
        FormattableString.Invariant($"between {along.Least + 0.0:0.0#} and {along.Greatest:0.0#} m from AP");
}
