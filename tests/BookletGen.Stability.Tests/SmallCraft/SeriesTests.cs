using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.SmallCraft.Irs;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class SeriesTests
{
    [Theory]
    [InlineData(510, -2.0, false)]
    [InlineData(511, -2.2, true)]
    [InlineData(490, 2.0, false)]
    [InlineData(489, 2.2, true)]
    public void A_sister_within_two_per_cent_is_excused(double lightweight, double deviation, bool needsTest)
    {
        SeriesPlace sister = Series(Sister(2, lightweight))[1];
        Assert.Equal(deviation, sister.Comparison!["lightweight_deviation"]!.Value!.Value, 9);
        Assert.Equal((needsTest, needsTest ? null : 8), (sister.NeedsTest, sister.Persons));
    }

    [Fact]
    public void The_first_sixth_and_eleventh_are_tested()
    {
        SeriesHull[] hulls = [.. Enumerable.Range(2, 11).Select(n => Sister(n, 500))];
        Assert.Equal([1, 6, 11], Tested(Series(hulls)));
    }

    [Fact]
    public void A_craft_that_differs_starts_a_new_group_which_is_compared_with_her()
    {
        SeriesHull heavy = Sister(3, 530) with { Tested = true, Persons = 7 };
        IReadOnlyList<SeriesPlace> series = Series([Sister(2, 500), heavy, .. Enumerable.Range(4, 5).Select(n => Sister(n, 535))]);
        Assert.Equal([1, 3, 8], Tested(series));
        Assert.Equal([8, 8, 7, 7, 7, 7, 7, null], series.Select(place => place.Persons));
    }

    [Fact]
    public void No_sister_is_excused_before_her_survey_or_before_the_first_craft_has_passed()
    {
        Assert.Null(Series(Sister(2, 500) with { Answers = Craft.Yes(SeriesHull.Questions.SkipLast(1)) })[1].NeedsTest);
        Assert.Null(Series(Sister(2, 530), Sister(3, 530))[2].NeedsTest);
    }

    [Fact]
    public void A_sister_takes_her_persons_from_the_tested_craft_unless_she_is_too_heavy()
    {
        static Craft Following(double firstLightweight) => IrsNoteTests.Survey(irs => irs with
        {
            Attempts = new IrsSurvey().Attempts,
            Series = [Sister(1, firstLightweight) with { Tested = true, Persons = 8 }, Sister(2, 0) with { Name = "Test" }],
        });

        Assert.Equal(Status.Pass, Following(495).Result.Status);
        Following(495).Has("persons", 8);
        Assert.Equal(Status.NotAssessed, Following(480).StatusOf("light-heel"));
    }

    private static SeriesHull Sister(int number, double lightweight) =>
        new($"No. {number}") { Lightweight = lightweight, Answers = Craft.Yes(SeriesHull.Questions) };

    private static IReadOnlyList<SeriesPlace> Series(params SeriesHull[] hulls) =>
        IrsNoteTests.Survey(irs => irs with { Series = hulls }).Assessment.Irs!.Series;

    private static IEnumerable<int> Tested(IReadOnlyList<SeriesPlace> series) =>
        Enumerable.Range(1, series.Count).Where(n => series[n - 1].NeedsTest == true);
}
