using BookletGen.Input.Common;
using BookletGen.Input.Inclining;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>lightship</c>.</summary>
internal static class LightshipReader
{
    /// <param name="value">The mapping.</param>
    /// <param name="context">The vessel's files and axes.</param>
    /// <param name="vessel">
    /// All of her but the lightship. Her tanks and configurations are empty where they could not be read, and errors then stand.
    /// </param>
    /// <param name="statedLength">The length of a high-speed craft, where her file gives it.</param>
    public static Lightship? Read(YamlValue value, ReadContext context, Vessel vessel, double? statedLength)
    {
        IReadOnlyList<LightshipEntry>? history = new HistoryReader(context, vessel, statedLength).Read(value);
        IReadOnlyList<LoadItem> excludes = value["excludes"].LoadItems(context.Axes);
        GrowthMargin? margin = value["margin"] is { IsGiven: true } given
            ? new GrowthMargin(given["mass"].Number(Bounds.NotNegative) ?? 0, given["vcg"].Number(Bounds.NotNegative) ?? 0)
            : null;
        if (history is null || vessel is not { Configurations.Count: > 0, Dimensions.Lbp: not null })
        {
            return null;
        }

        var lightship = new Lightship(margin?.AddedTo(history[^1].Weight) ?? history[^1].Weight)
        {
            History = history,
            Changes = LightshipChange.Of(history, vessel, statedLength),
            Margin = margin,
            Excludes = excludes,
        };
        LightshipChange.Question(lightship, vessel, context.Diagnostics);
        return lightship;
    }
}
