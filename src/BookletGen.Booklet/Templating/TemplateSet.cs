using System.Reflection;

namespace BookletGen.Booklet.Templating;

/// <summary>The templates that one document may use: the user's own, then the built-in ones. Nothing else can be included.</summary>
internal sealed class TemplateSet(IReadOnlyDictionary<string, UserText> overrides)
{
    private const string Folder = "templates/";

    /// <summary>The built-in templates, by file name.</summary>
    public static IReadOnlyDictionary<string, UserText> BuiltIn { get; } = Embedded();

    public IEnumerable<string> Names => overrides.Keys.Concat(BuiltIn.Keys).Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns a vessel's overrides, and her extra sections under the names that <see cref="NameOfSection"/> gives.</summary>
    public static TemplateSet Of(HouseStyle style)
    {
        var templates = new Dictionary<string, UserText>(style.Templates, StringComparer.OrdinalIgnoreCase);
        foreach (UserText text in style.Sections.Select(section => section.Template).OfType<UserText>())
        {
            templates[NameOfSection(style, text)] = text;
        }

        return new TemplateSet(templates);
    }

    /// <summary>Returns an extra section's template name. It is letters and digits only, so that escaping leaves it alone.</summary>
    public static string NameOfSection(HouseStyle style, UserText template) =>
        $"section{style.Sections.TakeWhile(section => section.Template != template).Count() + 1}";

    public UserText? Find(string name) => overrides.GetValueOrDefault(name) ?? BuiltIn.GetValueOrDefault(name);

    /// <summary>Returns the first line of any template, the user's first, that holds some text, to locate a Markdown mistake.</summary>
    public Source? Locate(string text) => overrides.Values.Concat(BuiltIn.Values)
        .Select(template => (template, At: template.Text.IndexOf(text, StringComparison.Ordinal)))
        .Where(found => found.At >= 0)
        .Select(found => (Source?)new Source(found.template.Path, found.template.Text.AsSpan(0, found.At).Count('\n') + 1))
        .FirstOrDefault();

    /// <summary>Returns the overrides that replace no built-in template and that no template names, and so are likely misspelt.</summary>
    public IEnumerable<(string Name, UserText Template)> Unused(HouseStyle style) => style.Templates
        .Where(pair => !BuiltIn.ContainsKey(pair.Key) && !pair.Key.Equals("README.md", StringComparison.OrdinalIgnoreCase))
        .Where(pair => Locate(pair.Key) is null && style.Sections.All(section => section.Template?.Path != pair.Value.Path))
        .Select(pair => (pair.Key, pair.Value));

    private static SortedDictionary<string, UserText> Embedded()
    {
        Assembly assembly = typeof(TemplateSet).Assembly;
        var templates = new SortedDictionary<string, UserText>(StringComparer.OrdinalIgnoreCase);
        foreach (string resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            templates[resource[Folder.Length..]] = new UserText($"(built-in) {resource}", reader.ReadToEnd().ReplaceLineEndings("\n"));
        }

        return templates;
    }
}
