using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Raises alerts for changes that need attention only in the direction in which she gains by them.</summary>
internal static class FavourableChanges
{
    private const double Millimetre = 1e-3;

    public static IEnumerable<Alert> Of(RevisionComparison comparison) =>
        [.. MovedPoints(comparison), .. RaisedDeck(comparison), .. ExemptedOpenings(comparison), .. RaisedRatings(comparison)];

    /// <summary>Whether a key is a small craft's rating, whose rise is reported here even for results with no posted limits.</summary>
    public static bool IsRating(string key) => key is "persons" or "useful_load_kg" or "maximum_load_kg" or "power_kw";

    private static IEnumerable<Alert> MovedPoints(RevisionComparison comparison) =>
        from change in comparison.Inputs
        where change.Root is "openings" or "embarkation"
        let how = (change.Path[^1].Id, change.Old, change.New) switch
        {
            ("z", ComparedNumber old, ComparedNumber now) when now.Value > old.Value => "raised",
            ("y", ComparedNumber old, ComparedNumber now) when old.Value * now.Value < 0 => "moved to her other side",
            ("y", ComparedNumber old, ComparedNumber now) when Math.Abs(now.Value) < Math.Abs(old.Value) => "moved inboard",
            _ => null,
        }
        where how is not null
        select new Alert(AlertKind.Assumption, change.Place, $"{how}: {change.Old} → {change.New}");

    /// <summary>Holds each point of the bulkhead deck against the other revision's nearest, so a dropped low point counts.</summary>
    private static IEnumerable<Alert> RaisedDeck(RevisionComparison comparison)
    {
        static double HeightNear(IReadOnlyList<Position> deck, Position point) =>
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

        double rise = Math.Max(now.Max(point => point.Z - HeightNear(old, point)), old.Max(point => HeightNear(now, point) - point.Z));
        return rise < Millimetre / 2 ? [] : [new Alert(AlertKind.Assumption, Subject, $"raised by up to {new Number(rise, 3)} m")];
    }

    /// <summary>Returns an alert for each compartment that newly lists openings, which stop counting once it is flooded.</summary>
    private static IEnumerable<Alert> ExemptedOpenings(RevisionComparison comparison) =>
        from change in comparison.Inputs
        where change is { Kind: ChangeKind.Added, Root: "compartments" }
        from opening in change.Path switch
        {
            [_, var added] => comparison.New.Vessel!.Compartments.Where(space => space.Id == added.Id).SelectMany(space => space.Openings),
            [_, _, { Id: "openings" }, var listed] => [listed.Id],
            _ => [],
        }
        group opening by change.Path[1].Id into space
        select new Alert(
            AlertKind.Assumption,
            $"Compartment {space.Key}",
            $"openings that no longer count once it is flooded: {string.Join(", ", space)}");

    private static IEnumerable<Alert> RaisedRatings(RevisionComparison comparison) =>
        from change in comparison.AllResults
        where change is { Root: "small_craft_limits", Difference.Value: > 0 }
            && change.Path is [_, var limit, _] && IsRating(limit.Id)
        select new Alert(
            AlertKind.Limit, Vocabulary.Capitalised(Change.Where(change.Path.SkipLast(1))), $"raised: {change.Old} → {change.New}");
}
