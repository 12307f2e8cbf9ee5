namespace BookletGen.Input.Hulls.Formats;

/// <summary>Reads the displacing parts of a GHS geometry file, whose format fixes feet, x aft and y to starboard.</summary>
internal sealed class GhsReader(HullFile file, BodyFilter filter)
{
    private const int DisplacingPartType = 1;

    private readonly Dictionary<string, Position[][]> shapes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Component> components = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<HullPart> bodies = [];
    private int points;

    /// <summary>Returns a body for each component of each displacing part, in the vessel's axes; null after an error.</summary>
    public List<HullPart>? Read(HullPlacement placement)
    {
        double foot = HullPlacement.Units["ft"];
        placement = placement with { Scale = new Position(-foot, foot, foot) };
        if (GhsRecord.Split(file) is not { } records)
        {
            return null;
        }

        foreach (GhsRecord record in records)
        {
            Action<GhsRecord>? read = record.Mark switch { "*" => ReadShape, "**" => ReadComponent, "***" => ReadPart, _ => null };
            read?.Invoke(record);
            if (record.Failed)
            {
                return null;
            }
        }

        file.Note($"GHS geometry in feet, x aft; {bodies.Count} displacing component{(bodies.Count == 1 ? "" : "s")}");
        return bodies.Count == 0 && !filter.HasLeftOut
            ? file.Refuse<List<HullPart>>(0, "the file has no displacing part", "it needs a part (***) of type 1, such as HULL")
            : [.. bodies.Select(body => body with { Solid = placement.PlaceWhole(body.Solid) })];
    }

    private void ReadShape(GhsRecord record)
    {
        string name = record.Name("the shape's name");
        var sections = new Position[record.Count(2, HullFile.MostStations, "the number of sections")][];
        for (int n = 0; n < sections.Length; n++)
        {
            double[] head = record.Numbers(2, "a section's x and its number of points");
            sections[n] = new Position[record.Count(head[1], 1, HullFile.MostPointsInSection, "the number of points")];
            for (int k = 0; k < sections[n].Length; k++)
            {
                double[] point = record.Numbers(2, "a point's y and z");
                sections[n][k] = new Position(head[0], point[0], point[1]);
            }

            points += sections[n].Length;
        }

        if (points > HullFile.MostOffsets)
        {
            record.Fail($"the file has more than {HullFile.MostOffsets:N0} points", "thin the sections");
        }

        // An optional line of three numbers gives the shell's thickness; a line of two would start another section.
        double[] next = record.Failed ? [] : record.Optional();
        if (next.Length == 2 && record.HasMore)
        {
            record.Fail($"shape {name} has more than the {sections.Length} sections that it counts", "correct the number of its sections");
        }
        else if (next.Any(thickness => thickness != 0))
        {
            file.WarnOfData(record.Line, $"the shell thickness of shape {name} is not added", "check that her moulded lines will do");
        }

        shapes[name] = sections;
    }

    private void ReadComponent(GhsRecord record)
    {
        string name = record.Name("the component's name");
        int line = record.Line;
        int side = record.Count(-1, 1, "the side");
        double effectiveness = record.Numbers(1, "the effectiveness")[0];
        double[] shift = record.Numbers(3, "the shift of origin, x, y and z");
        string shape = record.Name("the name of its shape");
        if (shapes.TryGetValue(shape, out Position[][]? sections))
        {
            components[name] = new Component(name, line, side, effectiveness, new Position(shift[0], shift[1], shift[2]), sections);
        }
        else
        {
            record.Fail($"no shape '{shape}' comes before component {name}");
        }
    }

    private void ReadPart(GhsRecord record)
    {
        string name = record.Name("the part's name");
        record.Text("its fluid", mayBeBlank: true);
        if (record.Numbers(1, "the part's type")[0] != DisplacingPartType || !filter.Keeps(name))
        {
            file.Note($"part {name} is not counted as buoyant");
            return;
        }

        record.Numbers(1, "the specific gravity");
        record.Numbers(3, "the reference point");
        int count = record.Count(1, HullFile.MostBodies - bodies.Count, "the number of components");
        var own = new List<Component>();
        for (int n = 0; n < count; n++)
        {
            string wanted = record.Name("the name of a component");
            if (!filter.Keeps(wanted))
            {
                continue;
            }

            if (!components.TryGetValue(wanted, out Component? component))
            {
                record.Fail($"no component '{wanted}' comes before part {name}");
            }
            else if (Math.Abs(component.Effectiveness) != 1)
            {
                record.Fail(
                    $"component {wanted} displaces with an effectiveness of {component.Effectiveness}, and only 1 and -1 are read",
                    $"make it 1, or add `leave_out: [{wanted}]`");
            }
            else if (component.Side == 0 && new GhsSections(component.Sections).Unclosed(isMirrored: true) is { } open)
            {
                record.Fail(
                    $"the section of {wanted} at x = {open[0].X} neither starts on the centreline nor closes on itself",
                    "start a half section at y = 0, or repeat the first point of an outline at its end");
            }
            else
            {
                own.Add(component);
            }
        }

        Solid[] hollows = [.. own.Where(component => component.Effectiveness < 0).Select(Build)];
        bodies.AddRange(own.Where(component => component.Effectiveness > 0)
            .Select(component => new HullPart(component.Name, hollows.Aggregate(Build(component), (solid, hollow) => solid.Less(hollow)))));
    }

    private Solid Build(Component component)
    {
        (string name, int line, int side, _, Position shift, Position[][] sections) = component;
        if (side != 1 && shift.Y != 0)
        {
            file.WarnOfData(
                line, $"component {name} is reflected first and then shifted sideways", "check its place in the booklet's sections");
        }

        if (side != 0 && new GhsSections(sections).Unclosed(isMirrored: false) is { } open)
        {
            file.WarnOfData(
                line, $"the section of {name} at x = {open[0].X} is closed by a straight line from its deck edge to its keel",
                "if it is half of a hull, add the point of its deck on the centreline");
        }

        Solid solid = side == 0 ? new GhsSections(sections).Mirrored() : Loft.Whole(sections);
        return (side < 0 ? solid.Mirrored() : solid).Moved(shift);
    }

    private sealed record Component(string Name, int Line, int Side, double Effectiveness, Position Shift, Position[][] Sections);
}
