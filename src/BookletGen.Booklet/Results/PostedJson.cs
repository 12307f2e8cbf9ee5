using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary><c>posted</c> in results.json: the limits that the master is given, exactly as they are printed.</summary>
internal static class PostedJson
{
    public static JsonObject Of(Assessment assessment)
    {
        PostedLimits posted = assessment.Posted;
        (LoadingLimits loading, PostedSailing? sailing) = (posted.Loading, posted.Sailing);
        var json = new JsonObject().WithKgMax(loading.KgMax, loading.KgStatus).With("kg_min", Json.Of(loading.KgMin));
        json["displacement_min"] = Json.Of(loading.LeastDisplacement);
        json["displacement_max"] = Json.Of(loading.GreatestDisplacement);
        json["steady_heel_angle"] = Json.Of(sailing?.SteadyHeel);
        return json
            .With("steady_heel_is_estimated", sailing is { IsEstimate: true, SteadyHeel: not null } ? true : null)
            .With("level_displacement_max", Json.Of(loading.GreatestLevelDisplacement))
            .With("trim_min", Json.Of(loading.Trims?.Least))
            .With("trim_max", Json.Of(loading.Trims?.Greatest))
            .With("draught_max", Json.Of(posted.Draught))
            .With("passengers_max", posted.Passengers)
            .With("vanishing_angle", Json.Of(posted.Vanishing))
            .With("wind_speed_max", Json.Of(posted.WindSpeed))
            .With("wave_height_max", Json.Of(posted.WaveHeight))
            .With("heel_after_damage", Json.Of(posted.HeelAfterDamage))
            .With("freeboard_after_damage", Json.Of(posted.FreeboardAfterDamage))
            .With("lightship_is_estimated", posted.LightshipIsEstimate ? true : null)
            .With("openings", Rows(posted.Openings.Listed.Select(Opening)))
            .With("wind_speeds", sailing is null ? null : Rows(WindSpeeds(sailing)))
            .With("advised_wind", sailing is null ? null : Rows(sailing.AdvisedWinds.Select(Advice)))
            .With("sailing_tables", sailing is null ? null : Rows(sailing.Tables.Select(Table)))
            .With("small_craft", Rows(assessment.SmallCraft?.Limits.Select(SmallCraftLimit) ?? []));
    }

    private static JsonArray? Rows(IEnumerable<JsonObject> rows) => new JsonArray([.. rows]) is [_, ..] array ? array : null;

    /// <summary>Starts a JSON row. Comparisons identify a row by its name, so the name includes the configuration's.</summary>
    private static JsonObject Named(string name, Configuration configuration) => new() { ["name"] = configuration.Qualify(name) };

    private static JsonObject Opening(PostedOpening opening) =>
        new JsonObject { ["id"] = opening.Opening.Id, ["name"] = opening.Opening.Name, ["angle"] = Json.Of(opening.Degrees) }
            .With("is_estimated", opening.IsEstimate ? true : null);

    private static IEnumerable<JsonObject> WindSpeeds(PostedSailing sailing) =>
        from each in sailing.WindSpeeds
        from speeds in each.Speeds
        select Named(speeds.Sails.Name, each.Configuration)
            .With("steady_heel_kn", Json.Of(speeds.SteadyHeel))
            .With("downflooding_kn", Json.Of(speeds.Downflooding))
            .With("capsize_kn", Json.Of(speeds.Capsize));

    private static JsonObject Advice(PostedWind wind) => Named(wind.Sails.Name, wind.Configuration).With("advised_kn", Json.Of(wind.Knots));

    private static JsonObject Table(SailingTable table)
    {
        IEnumerable<JsonObject> boxes =
            from row in table.Entries.Index()
            from column in row.Item.Index()
            where column.Item is not null
            select new JsonObject
            {
                ["displacement_from"] = Json.Of(table.Displacements[row.Index]),
                ["displacement_to"] = Json.Of(table.Displacements[row.Index + 1]),
                ["vcg_from"] = Json.Of(table.Kgs[column.Index]),
                ["vcg_to"] = Json.Of(table.Kgs[column.Index + 1]),
                [table.Sails is null ? "steady_heel_angle" : "advised_kn"] = Json.Of(column.Item),
            };
        return Named(table.Sails?.Name ?? "Steady heel", table.Configuration).With("boxes", Rows(boxes));
    }

    private static JsonObject SmallCraftLimit(GoverningLimit limit) =>
        new JsonObject { ["name"] = limit.Key, ["value"] = Json.Of(PostedSmallCraft.Figure(limit)) }
            .With("is_provisional", limit.IsProvisional ? true : null);
}
