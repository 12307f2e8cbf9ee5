using System.Collections;
using System.Reflection;
using System.Text;
using System.Xml.Linq;
using BookletGen.Booklet.Templating;
using BookletGen.Documents;

namespace BookletGen.Booklet.Tests.Templating;

/// <summary>What templates can see is an interface that users write against: it is listed in the manual, and nothing leaves it.</summary>
public sealed class TemplateDataTests
{
    private static readonly XDocument Comments = XDocument.Load(Path.ChangeExtension(typeof(BookletData).Assembly.Location, ".xml"));

    [Fact]
    public void The_manual_lists_every_name()
    {
        var page = new StringBuilder(
            "# What a template can use\n\n"
                + "Every name that the booklet's [templates](templates.md) can see. `[]` marks an item of a list.\n\n");
        page.Append("| Name | Kind | Note |\n|---|---|---|\n");
        foreach ((string name, string kind, string note) in Names(typeof(BookletData), "", []))
        {
            page.Append("| `").Append(name).Append("` | ").Append(kind).Append(" | ").Append(note).Append(" |\n");
        }

        Recorded.AssertCurrent("docs/template-data.md", page.ToString());
    }

    [Fact]
    public void No_name_that_a_template_may_use_has_gone() =>
        Recorded.AssertPromiseKept(
            "template-data.txt",
            Names(typeof(BookletData), "", null).Select(each => $"{each.Name}: {each.Kind}").Concat(TemplateSet.BuiltIn.Keys));

    /// <param name="part">The type whose properties are listed.</param>
    /// <param name="prefix">The way to it.</param>
    /// <param name="listed">Where each type has been spelt out, so that it is only once; null to spell it out everywhere.</param>
    private static IEnumerable<(string Name, string Kind, string Note)> Names(Type part, string prefix, Dictionary<Type, string>? listed)
    {
        foreach ((string key, PropertyInfo property) in TemplateData.Properties(part))
        {
            Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            Type? item = type != typeof(string) && type.IsAssignableTo(typeof(IEnumerable))
                ? type.GetElementType() ?? type.GetGenericArguments()[0]
                : null;
            string name = prefix + key;
            string kind = KindOf(item ?? type);
            bool repeats = kind == "part" && listed?.TryAdd(item ?? type, name) == false;
            yield return (
                name,
                item is null ? kind : kind == "table" ? "tables" : $"list of {kind}s",
                repeats ? $"As `{listed![item ?? type]}`." : Note(property));
            foreach (var inner in kind == "part" && !repeats ? Names(item ?? type, name + (item is null ? "." : "[]."), listed) : [])
            {
                yield return inner;
            }
        }
    }

    private static string KindOf(Type type) => type switch
    {
        _ when type == typeof(string) => "text",
        _ when type == typeof(bool) => "flag",
        _ when type == typeof(int) || type == typeof(Number) => "number",
        _ when type == typeof(DateOnly) => "date",
        _ when type.IsAssignableTo(typeof(Block)) => "table",
        _ when type.IsAssignableTo(typeof(Graphic)) => "figure",
        _ when type.Assembly == typeof(BookletData).Assembly && !type.IsEnum => "part",
        _ => throw new InvalidOperationException($"A template cannot be shown a {type.Name}."),
    };

    private static string Note(PropertyInfo property)
    {
        XElement? summary = Comments.Descendants("member")
            .FirstOrDefault(member => (string?)member.Attribute("name") == $"P:{property.DeclaringType!.FullName}.{property.Name}")
                ?.Element("summary");
        string words = string.Concat(
            summary?.Nodes().Select(node => node is XElement { IsEmpty: true } see
                ? see.FirstAttribute!.Value.Split('.')[^1]
                : (node as XElement)?.Value ?? ((XText)node).Value) ?? []);
        return string.Join(' ', words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Replace("|", "\\|", StringComparison.Ordinal);
    }
}
