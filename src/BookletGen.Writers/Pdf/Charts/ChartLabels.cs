using Segment = (BookletGen.Documents.Point From, BookletGen.Documents.Point To);

namespace BookletGen.Writers.Pdf.Charts;

/// <summary>
/// Places a chart's labels one after another, those with least freedom first. Each label takes its cheapest place: straying from the wanted
/// place costs little, hiding a line more, and touching a label, a marker or the frame most.
/// </summary>
internal sealed class ChartLabels(Chart chart, PageArea frame, Func<Point, Point> onPage)
{
    private const double Collision = 1000;
    private const double MarkerGap = 4;
    private const int Stations = 40;

    private static readonly Font LabelFont = new(8);

    private readonly List<Segment[]> lines = [];
    private readonly List<Segment> obstacles = [];
    private readonly List<Mark> marks = [];

    public IReadOnlyList<Mark> Place()
    {
        Segment[][] curves = [.. chart.Series.Select(series => Visible(series.Points))];
        Segment[][] guides = [.. chart.Guides.Select(guide => Visible(guide.Ends(chart)))];
        lines.AddRange([.. curves, .. guides]);
        Marker[] markers = [.. chart.Markers.Where(marker => frame.Contains(onPage(marker.At)))];
        foreach (Point at in markers.Where(marker => marker.Shape != MarkerShape.None).Select(marker => onPage(marker.At)))
        {
            obstacles.AddRange((new(at.X - 2, at.Y), new(at.X + 2, at.Y)), (new(at.X, at.Y - 2), new(at.X, at.Y + 2)));
        }

        foreach (Marker marker in markers.Where(marker => marker.Label.Length > 0))
        {
            PlaceBest(Around(marker), null);
        }

        foreach ((Guide guide, Segment[] line) in chart.Guides.Zip(guides))
        {
            PlaceBest(Along(guide.Label, line, 1, onLineCost: 60), line);
        }

        foreach ((Series series, Segment[] line) in chart.Series.Zip(curves))
        {
            // In a family of curves a short label is least ambiguous on the line itself.
            PlaceBest(Along(series.Label, line, series.LabelAt, series.Label.Length <= 6 && curves.Length > 2 ? -3 : 12), line);
        }

        foreach (Region region in chart.Regions.Where(region => region.Label.Length > 0))
        {
            PlaceBest(Inside(region), null);
        }

        return marks;
    }

    private Segment[] Visible(IEnumerable<Point> points)
    {
        Point[] all = [.. points.Select(onPage)];
        var area = new PageArea(frame.Left - 0.01, frame.Top - 0.01, frame.Width + 0.02, frame.Height + 0.02);
        return [.. all.Zip(all.Skip(1), area.Clip).OfType<Segment>().Where(segment => segment.From != segment.To)];
    }

    private IEnumerable<LabelPlace> Around(Marker marker)
    {
        Point at = onPage(marker.At), wanted = marker.Placement.Direction();
        bool bare = marker.Shape == MarkerShape.None;
        var label = new LabelBox(marker.Label, LabelFont.Fitting(marker.Label, frame.Width * 0.6) with { Bold = !bare }, at);
        foreach (Placement placement in Enum.GetValues<Placement>().Where(placement => placement != Placement.Centre || bare))
        {
            Point way = placement.Direction();
            yield return new LabelPlace(label.Beside(placement, MarkerGap), 2 * way.DistanceTo(wanted));
            for (double gap = 14; gap < 80 && placement != Placement.Centre; gap += 11)
            {
                double reach = gap / way.DistanceTo(default);
                Segment leader = (at, new Point(at.X + (way.X * reach), at.Y + (way.Y * reach)));
                yield return new LabelPlace(label.Beside(placement, gap), (2 * way.DistanceTo(wanted)) + gap, bare ? null : leader);
            }
        }
    }

    private static IEnumerable<LabelPlace> Along(string text, Segment[] line, double wanted, double onLineCost)
    {
        if (text.Length == 0 || line.Length == 0)
        {
            yield break;
        }

        double length = line.Sum(segment => segment.From.DistanceTo(segment.To));
        Font font = LabelFont.Fitting(text, Math.Max(length - 10, 120));
        double half = Math.Min((font.Width(text) / 2) + 4, length / 2);
        foreach (double share in Enumerable.Range(0, Stations + 1).Select(station => (double)station / Stations).Prepend(wanted))
        {
            double distance = Math.Clamp(share * length, half, length - half), cost = 20 * Math.Abs(share - wanted);
            Point from = PointAlong(line, distance - half), to = PointAlong(line, distance + half), at = PointAlong(line, distance);
            double angle = Math.Abs(to.X - from.X) < 0.01 ? -90 : Math.Atan((to.Y - from.Y) / (to.X - from.X)) * 180 / Math.PI;
            var label = new LabelBox(text, font, at, angle);
            double clear = (label.Height / 2) + 2;
            yield return new LabelPlace(text.Length <= 6 ? new LabelBox(text, font, at) : label, cost + onLineCost) { OnLine = true };
            foreach (int side in new[] { 1, -1 })
            {
                cost += side < 0 ? 2 : 0;
                yield return new LabelPlace(label.Raised(side * clear), cost) { Foot = at };
                yield return new LabelPlace(label.Raised(side * (clear + 3)), cost + 5) { Foot = at };
                foreach (int reach in new[] { 10, 20 })
                {
                    Segment leader = (at, label.Raised(side * reach).Centre);
                    yield return new LabelPlace(label.Raised(side * (reach + (label.Height / 2))), cost + 30 + reach, leader);
                }
            }
        }
    }

    private static Point PointAlong(Segment[] line, double distance)
    {
        foreach ((Point from, Point to) in line)
        {
            double length = from.DistanceTo(to);
            if (distance <= length)
            {
                return new Point(double.Lerp(from.X, to.X, distance / length), double.Lerp(from.Y, to.Y, distance / length));
            }

            distance -= length;
        }

        return line[^1].To;
    }

    private IEnumerable<LabelPlace> Inside(Region region)
    {
        Point[] outline = [.. region.Outline.Select(onPage)];
        Point[] inside = Geometry.Samples(outline, new(frame.Left, frame.Top), new(frame.Right, frame.Bottom));
        inside = inside.Length > 0 ? inside : [.. outline.Where(corner => frame.Contains(corner))];
        if (inside.Length == 0)
        {
            return [];
        }

        Point middle = new(inside.Average(point => point.X), inside.Average(point => point.Y));
        Font font = LabelFont.Fitting(region.Label, frame.Width * 0.9) with { Italic = true };
        return inside.Prepend(middle).Select(point => new LabelBox(region.Label, font, point)).Select(label => new LabelPlace(
            label, (label.Centre.DistanceTo(middle) / 10) + (40 * label.Corners.Count(corner => !Geometry.Encloses(outline, corner)))));
    }

    private void PlaceBest(IEnumerable<LabelPlace> candidates, Segment[]? own)
    {
        LabelPlace? best = null;
        double least = double.MaxValue;
        foreach (LabelPlace candidate in candidates.OrderBy(candidate => candidate.Cost))
        {
            if (!(candidate.Cost < least))
            {
                break;
            }

            double cost = candidate.Cost + Penalty(candidate, own);
            (best, least) = cost < least ? (candidate, cost) : (best, least);
        }

        if (best is null)
        {
            return;
        }

        Point[] corners = best.Label.Corners;
        obstacles.AddRange([.. Geometry.Edges(corners), (corners[0], corners[2]), (corners[1], corners[3])]);
        if (best.Leader is { } leader)
        {
            marks.Insert(0, new PathMark([leader.From, leader.To], new Stroke(0.35)));
            lines.Add([leader]);
        }

        marks.AddRange(best.Label.Marks(masked: true));
    }

    private double Penalty(LabelPlace candidate, Segment[]? own)
    {
        LabelBox label = candidate.Label;
        double penalty = 2 * Collision * label.Corners.Count(corner => !frame.Contains(corner, -1));
        penalty += Collision * obstacles.Count(edge => label.Covers(edge.From, edge.To, 0.8) > 0);
        foreach (Segment[] line in lines.Where(line => line != own || !candidate.OnLine))
        {
            double hidden = 0, near = 0;
            foreach ((Point from, Point to) in line)
            {
                double within = label.Covers(from, to, 4);
                near += within;
                hidden += within > 0 ? label.Covers(from, to, 0.5) : 0;
            }

            // A label that lies close along another line, or nearer to it than to its own, would seem to name that line.
            penalty += line != own && near > 0 && candidate.Foot is { } foot && IsAsNear(line, label.Centre, foot) ? 80 : 0;
            penalty += (hidden > 0 ? 25 + (2 * hidden) : 0) + (line == own || own is null ? 0 : near / 3);
        }

        return penalty;
    }

    /// <summary>Whether a line comes about as near to a label's centre as the point that the label names.</summary>
    private static bool IsAsNear(Segment[] line, Point centre, Point foot)
    {
        double reach = centre.DistanceTo(foot) + 1.5;
        var around = new PageArea(centre.X - reach, centre.Y - reach, 2 * reach, 2 * reach);
        return line.Any(segment => around.Clip(segment.From, segment.To) is not null);
    }

    private sealed record LabelPlace(LabelBox Label, double Cost, Segment? Leader = null)
    {
        public bool OnLine { get; init; }

        /// <summary>The point on a curve that its label stands beside; null if the label lies on the curve or has a leader line.</summary>
        public Point? Foot { get; init; }
    }
}
