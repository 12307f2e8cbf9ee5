using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>style</c>, and the templates that override the built-in ones.</summary>
internal static class StyleReader
{
    /// <summary>The folder beside the vessel file whose templates override all others, with no mention in the file.</summary>
    public const string HouseFolder = "house-style";

    public static HouseStyle Read(YamlValue style, ReadContext context)
    {
        var templates = new Dictionary<string, UserText>(StringComparer.OrdinalIgnoreCase);
        string? named = style["templates"].Text();
        int added = named is null ? 0 : AddTemplates(named, style["templates"].Source);
        if (named is not null && added == 0)
        {
            style["templates"].Error(
                $"there are no templates in '{named}'", "name a folder of .md files; `bookletgen templates` writes a set");
        }

        AddTemplates(HouseFolder, style.Source);
        return new HouseStyle
        {
            Company = style["company"].Text(),
            Logo = Picture(style["logo"], context),
            Paper = style["paper"].Choice<PaperSize>() ?? PaperSize.A4,
            Templates = templates,
            Sections = [.. style["sections"].List().Select(section => Section(section, context))],
        };

        int AddTemplates(string folder, Source namedAt)
        {
            string[] names =
                [.. context.Files.List(folder, namedAt).Where(name => name.EndsWith(".md", StringComparison.OrdinalIgnoreCase))];
            foreach (string name in names)
            {
                if (Text(context.Files.Open($"{folder}/{name}", FileRole.Template, namedAt)) is { } text)
                {
                    templates[name] = text;
                }
            }

            return names.Length;
        }
    }

    /// <summary>The picture or drawing that a value names.</summary>
    public static UserFile? Picture(YamlValue path, ReadContext context) =>
        context.Open(path, FileRole.Drawing) is { } file ? new UserFile(file.Path, file.Content, path.Source) : null;

    private static ExtraSection Section(YamlValue value, ReadContext context)
    {
        YamlValue text = value["file"].IsGiven ? value["text"] : value["text"].Required("its paragraphs, or give a Markdown `file`");
        return new ExtraSection(
            value["title"].Required("its heading").Text() ?? "", text.Texts(), Text(context.Open(value["file"], FileRole.Template)));
    }

    private static UserText? Text(InputFile? file) => file is null ? null : new UserText(file.Path, TextDecoder.Decode(file.Content).Text);
}
