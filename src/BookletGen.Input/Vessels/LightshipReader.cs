using BookletGen.Input.Common;
using BookletGen.Input.Inclining;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>lightship</c>.</summary>
internal static class LightshipReader
{
    /// <summary>Returns the stated lightship; null if it is not given, has an error, or she has no hull to float it in.</summary>
    public static StatedLightship? Read(YamlValue value, ReadContext context, Vessel vessel)
    {
        if (!value.IsGiven)
        {
            return null;
        }

        IReadOnlyList<LightshipRecord>? history = new HistoryReader(context, vessel).Read(value);
        IReadOnlyList<LoadItem> excludes = value["excludes"].LoadItems(context.Axes);
        GrowthMargin? margin = value["margin"] is { IsGiven: true } given
            ? new GrowthMargin(given["mass"].Number(Bounds.NotNegative) ?? 0, given["vcg"].Number(Bounds.NotNegative) ?? 0)
            : null;
        return history is not null && vessel is { StatedConfigurations.Count: > 0, Dimensions.Lbp: not null }
            ? new StatedLightship(history) { Margin = margin, Excludes = excludes }
            : null;
    }
}
