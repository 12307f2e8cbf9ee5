using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Changes that need attention in one direction only: that in which she gains by them.</summary>
internal static class Gains
{
    private const double Millimetre = 1e-3;

    public static IEnumerable<Alert> Of(RevisionComparison comparison) =>
        Moves(comparison).Concat(Deck(comparison)).Concat(Excuses(comparison)).Concat(Ratings(comparison));

    /// <summary>Whether a small craft's limit is one whose rise is reported here, as it is for results with nothing posted too.</summary>
    public static bool IsRating(string key) => key is "persons" or "useful_load_kg" or "maximum_load_kg" or "power_kw";

    private static IEnumerable<Alert> Moves(RevisionComparison comparison) =>
        from change in comparison.Inputs
        where change.Root == nameof(VesselModel.Openings) || change.IsUnder(nameof(Subdivision.Embarkation))
        let how = (change.Path[^1].Id, change.Old, change.New) switch
        {
            (nameof(Position.Z), ComparedNumber old, ComparedNumber now) when now.Value > old.Value => "raised",
            (nameof(Position.Y), ComparedNumber old, ComparedNumber now) when old.Value * now.Value < 0 => "moved to her other side",
            (nameof(Position.Y), ComparedNumber old, ComparedNumber now) when Math.Abs(now.Value) < Math.Abs(old.Value) => "moved inboard",
            _ => null,
        }
        where how is not null
        select new Alert(AlertKind.Assumption, change.Place, $"{how}: {change.Old} → {change.New}");

    /// <summary>Each point is held against the nearest of the other revision, so that a low one that is dropped counts too.</summary>
    private static IEnumerable<Alert> Deck(RevisionComparison comparison)
    {
        static double Near(IReadOnlyList<Position> deck, Position point) =>
            deck.MinBy(each => (Math.Abs(each.X - point.X), Math.Abs(each.Z - point.Z))).Z;

        const string Subject = "Bulkhead deck";
        if ((comparison.Old.Vessel?.Subdivision?.BulkheadDeck, comparison.New.Vessel?.Subdivision?.BulkheadDeck)
            is not ({ } old, { Count: > 0 } now))
        {
            return [];
        }

        if (old.Count == 0)
        {
            return [new Alert(AlertKind.Assumption, Subject, "is newly given, and her freeboard after damage is now measured to it")];
        }

        double rise = Math.Max(now.Max(point => point.Z - Near(old, point)), old.Max(point => Near(now, point) - point.Z));
        return rise < Millimetre / 2 ? [] : [new Alert(AlertKind.Assumption, Subject, $"raised by up to {new Number(rise, 3)} m")];
    }

    /// <summary>Openings that are newly listed under a compartment, or that come with a new one.</summary>
    private static IEnumerable<Alert> Excuses(RevisionComparison comparison) =>
        from change in comparison.Inputs
        where change is { Kind: ChangeKind.Added, Path: [{ Id: nameof(VesselModel.Subdivision) }, { Id: nameof(Subdivision.Spaces) }, _, ..] }
        from opening in change.Path switch
        {
            [_, _, var added] =>
                comparison.New.Vessel!.Subdivision!.Spaces.Where(space => space.Id == added.Id).SelectMany(space => space.Openings),
            [_, _, _, { Id: nameof(FloodSpace.Openings) }, var listed] => [listed.Id],
            _ => [],
        }
        group opening by change.Path[2].Id into space
        select new Alert(
            AlertKind.Assumption,
            $"Compartment {space.Key}",
            $"openings that no longer count once it is flooded: {string.Join(", ", space)}");

    private static IEnumerable<Alert> Ratings(RevisionComparison comparison) =>
        from change in comparison.AllResults
        where change is { Root: "small_craft_limits", Difference.Value: > 0 }
            && change.Path is [_, var limit, _] && IsRating(limit.Id)
        select new Alert(
            AlertKind.Limit, Vocabulary.Capitalised(Change.Where(change.Path.SkipLast(1))), $"raised: {change.Old} → {change.New}");
}
