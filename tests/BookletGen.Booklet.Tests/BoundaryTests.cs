using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace BookletGen.Booklet.Tests;

/// <summary>The booklet only prints: its units come from the table of quantities, and its figures from the assessment.</summary>
public sealed partial class BoundaryTests
{
    private const string Units = "m|mm|t|kg|kn|deg|kW|hp|m²|m³|t·m|t/cm|t·m/cm|t/m³|kg/m²|kN·m|m/s|m·rad|Pa|%|metres|tonnes|knots|degrees";

    /// <summary>The methods that float a hull or judge a criterion, whichever type has them.</summary>
    private static readonly string[] Calculations = ["Equilibrium", "AtDraught", "AtDisplacement", "Heel", "Judge", "IsMet", "Tabulate"];

    [Theory]
    [InlineData("Columns.Figures(\"GZ\", \"m\")", true)]
    [InlineData("Cell.Of(\"Displacement (t)\")", true)]
    [InlineData("$\"{speed} kn squall\"", true)]
    [InlineData("$\"{heel:0.#}°\"", true)]
    [InlineData("Quantity.Length.Column(\"GZ\")", false)]
    [InlineData("Check(\"75 kg in place for each person\")", false)]
    public void A_unit_is_recognised_unless_it_is_quoted_from_a_rule(string line, bool isUnit) =>
        Assert.Equal(isUnit, UnitInText().IsMatch(line));

    [Fact]
    public void No_part_spells_a_unit() => Assert.DoesNotContain(LinesOfParts(), line => UnitInText().IsMatch(line.Text));

    [Fact]
    public void No_part_makes_a_number_without_its_quantity() =>
        Assert.DoesNotContain(LinesOfParts(), line => BareNumber().IsMatch(line.Text));

    [Fact]
    public void The_booklet_starts_no_calculation()
    {
        (string Type, string Member)[] used = [.. StabilityMembersUsed()];

        Assert.Contains(("Assessment", "get_Conditions"), used);
        Assert.DoesNotContain(used, each => Calculations.Contains(each.Member));
        Assert.DoesNotContain(used, each => each.Type is "SailingLimits" or "ResidualMeasures");

        // A calculation's factory is named Of. HullModel's only fetches a model that is already built.
        Assert.DoesNotContain(used, each => each is { Member: "Of", Type: not "HullModel" });
    }

    /// <summary>The lines of code that make printed output. results.json is always metric, and its keys are not printed.</summary>
    private static IEnumerable<(string File, string Text)> LinesOfParts() =>
        from file in Directory.EnumerateFiles(Repository.File("src/BookletGen.Booklet"), "*.cs", SearchOption.AllDirectories)
        where !file.Split(Path.DirectorySeparatorChar).TakeLast(4).Intersect(["obj", "Results"]).Any()
        where Path.GetFileName(file) != "Printing.cs"
        from line in File.ReadLines(file)
        where !line.TrimStart().StartsWith("//", StringComparison.Ordinal)
        select (Path.GetFileName(file), line.Trim());

    private static IEnumerable<(string Type, string Member)> StabilityMembersUsed()
    {
        using var image = new PEReader(File.OpenRead(typeof(StabilityBooklet).Assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        foreach (MemberReference member in metadata.MemberReferences.Select(metadata.GetMemberReference))
        {
            if (member.Parent.Kind != HandleKind.TypeReference)
            {
                continue;
            }

            TypeReference type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent);
            if (metadata.GetString(type.Namespace).StartsWith("BookletGen.Stability", StringComparison.Ordinal))
            {
                yield return (metadata.GetString(type.Name), metadata.GetString(member.Name));
            }
        }
    }

    /// <summary>Matches a unit that is a whole string, stands in brackets after a label, or follows an interpolated figure.</summary>
    [GeneratedRegex($$"""
        "({{Units}})"|\w \(({{Units}})\)\\?"|\S\} ({{Units}})[" ,]|\}°
        """)]
    private static partial Regex UnitInText();

    [GeneratedRegex(@"new Number\(|Number\.(Up|Down)\(|Number\?? \w+ .*new\(.*, \d\)|Cell\.Of\([^""]*, \d\)")]
    private static partial Regex BareNumber();
}
