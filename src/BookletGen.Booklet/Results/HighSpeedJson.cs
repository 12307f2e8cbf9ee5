using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary><c>hsc</c> in results.json.</summary>
internal static class HighSpeedJson
{
    public static JsonObject Of(HighSpeedAssessment assessment)
    {
        (HighSpeedCraft craft, DamageExtents extents) = (assessment.Craft, assessment.Craft.Extents);
        return new JsonObject
        {
            ["category"] = craft.Category is { } category ? Json.Word(category) : null,
            ["type"] = Json.Word(craft.Type),
            ["annex"] = craft.Annex,
            ["design_draught"] = Json.Of(craft.Design.Draught),
            ["design_volume"] = Json.Of(extents.Volume),
            ["length"] = Json.Of(extents.Length),
            ["side_damage_length"] = Json.Of(extents.SideLength),
            ["side_damage_penetration"] = Json.Of(extents.SidePenetration),
            ["side_damage_hull_penetration"] = Json.Of(extents.HullPenetration),
            ["bow_area"] = Json.Of(extents.BowArea),
            ["bow_damage_length"] = Json.Of(extents.BowLength),
            ["stern_damage_length"] = Json.Of(extents.SternLength),
            ["forward_raking_length"] = Json.Of(extents.ForwardRakingLength),
            ["raking_length"] = Json.Of(extents.RakingLength),
            ["raking_girth"] = Json.Of(extents.RakingGirth),
            ["raking_penetration"] = Json.Of(extents.RakingPenetration),
            ["bottom_damage_length"] = Json.Of(extents.SideLength),
            ["bottom_damage_girth"] = Json.Of(extents.BottomGirth),
            ["bottom_damage_penetration"] = Json.Of(extents.BottomPenetration),
            ["crowding_moment"] = Json.Of(craft.CarriesPassengers ? craft.Crowds?.Both.Max(crowd => crowd.Moment) : null),
            ["load_line_x"] = Json.Of(craft.Design.Upright.Lcf),
            ["criteria"] = Json.Of(assessment.Findings),
        };
    }
}
