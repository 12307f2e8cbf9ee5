namespace BookletGen.Stability.Limits;

/// <summary>The immersion angles of openings that her own table leaves out, at the points of her KGmax table.</summary>
/// <param name="Grid">The angles by displacement, with a column for each opening: its angle on the side where it immerses sooner.</param>
/// <param name="IsEstimate">Whether some angle is estimated from the cross curves.</param>
internal sealed record OpeningAngles(TrimGrid Grid, bool IsEstimate)
{
    /// <summary>Tabulates the immersion angles of the openings; null where the angle of any opening is not known.</summary>
    public static OpeningAngles? Of(KgLimitTable limits, IReadOnlyList<Opening> openings)
    {
        bool isEstimate = false;
        var layers = new List<TrimLayer<GridRow>>();
        foreach ((int n, double trim) in limits.Trims.Index())
        {
            var rows = new List<GridRow>();
            foreach (KgLimitRow row in limits.Rows)
            {
                if (row.Points[n] is not { Waterline.Heeling: var heeling })
                {
                    continue;
                }

                Immersion[][] each =
                    [.. openings.Select(opening => heeling.Immersions.Where(i => i.Opening.Id == opening.Id && !i.IsFarSide).ToArray())];
                if (each.Any(sides => sides.Any(i => i.IsUnknown)))
                {
                    return null;
                }

                isEstimate |= each.Any(sides => sides.Any(i => i.IsEstimate));
                rows.Add(new GridRow(row.Displacement, [.. each.Select(sides => sides.Min(i => i.Angle ?? Angle.Never).Degrees)]));
            }

            layers.Add(new TrimLayer<GridRow>(trim, rows));
        }

        return layers.Any(layer => layer.Rows.Count == 0) ? null : new(new TrimGrid(TableKey.Displacement, layers), isEstimate);
    }
}
