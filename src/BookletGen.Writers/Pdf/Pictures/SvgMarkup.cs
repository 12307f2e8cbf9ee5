using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace BookletGen.Writers.Pdf.Pictures;

/// <summary>Rewrites an SVG so that the renderer finds nothing in it to fetch from a file or the network.</summary>
internal static partial class SvgMarkup
{
    private const int MostEntityCharacters = 1_000_000;

    /// <summary>The deepest nesting of SVG elements allowed. The renderer recurses, and a stack overflow cannot be caught.</summary>
    private const int DeepestNesting = 100;

    /// <exception cref="UnusablePictureException">The file is no SVG, or shows something that it does not hold.</exception>
    public static string SelfContained(byte[] content)
    {
        XElement root = Parse(content);
        if (root.Name.LocalName != "svg")
        {
            throw new UnusablePictureException("it is not an SVG, PNG, JPEG or PDF file; export it as one of these");
        }

        root.Descendants().Where(element => element.Name.LocalName is "script" or "foreignObject" or "font-face-uri").Remove();
        if (!root.HasElements)
        {
            throw new UnusablePictureException("the SVG draws nothing; export it again");
        }

        root.DescendantNodes().OfType<XProcessingInstruction>().Remove();
        foreach (XElement element in root.DescendantsAndSelf().ToList())
        {
            if (element.Ancestors().Skip(DeepestNesting).Any())
            {
                throw new UnusablePictureException($"the SVG's groups are nested more than {DeepestNesting} deep; ungroup them");
            }

            if (element.Name.LocalName == "style")
            {
                element.Value = WithoutAddresses(AtRule().Replace(element.Value, ""));
            }

            foreach (XAttribute attribute in element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).ToList())
            {
                Confine(attribute, element.Name.LocalName);
            }
        }

        return root.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Returns the words of an SVG's text elements; empty if the file is no SVG.</summary>
    public static string Lettering(ReadOnlyMemory<byte> content)
    {
        try
        {
            IEnumerable<XElement> texts = Parse(content.ToArray()).Descendants().Where(element => element.Name.LocalName == "text");
            return string.Concat(texts.Select(text => text.Value));
        }
        catch (UnusablePictureException)
        {
            return "";
        }
    }

    /// <summary>Parses an SVG. Entities declared in the file are expanded, as drawing programs use them; external ones never are.</summary>
    private static XElement Parse(byte[] content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MostEntityCharacters,
        };
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(content), settings);
            return XDocument.Load(reader, LoadOptions.PreserveWhitespace).Root!;
        }
        catch (XmlException failure)
        {
            throw new UnusablePictureException(
                $"the SVG is not well-formed XML at line {Math.Max(failure.LineNumber, 1)}; export it again");
        }
    }

    private static void Confine(XAttribute attribute, string element)
    {
        string name = attribute.Name.LocalName, value = attribute.Value.Trim();
        if (name == "base" || (name == "href" && element == "a"))
        {
            attribute.Remove();
        }
        else if (name != "href")
        {
            attribute.Value = WithoutAddresses(attribute.Value);
        }
        else if (!EmbeddedImage().IsMatch(value) && (element == "image" || !value.StartsWith('#')))
        {
            throw new UnusablePictureException(value.StartsWith("data:", StringComparison.OrdinalIgnoreCase)
                ? "the SVG embeds a picture that is neither PNG nor JPEG; embed it as one of these"
                : $"the SVG refers to '{value[..Math.Min(value.Length, 80)]}', which is outside it; embed that in the drawing");
        }
    }

    /// <summary>Removes outside addresses from a style. Backslashes are removed first, since they can spell any letter of "url".</summary>
    private static string WithoutAddresses(string style) => OutsideAddress().Replace(style.Replace('\\', ' '), "none");

    [GeneratedRegex(@"url\s*\((?!\s*['""]?#)[^)]*\)?|@import", RegexOptions.IgnoreCase)]
    private static partial Regex OutsideAddress();

    [GeneratedRegex(@"@import\s*(url\s*\([^)]*\))?[^;]*;?|@font-face\s*\{[^}]*\}", RegexOptions.IgnoreCase)]
    private static partial Regex AtRule();

    /// <summary>Matches an embedded PNG or JPEG by its signature as well as its label: the renderer opens an SVG under any label.</summary>
    [GeneratedRegex(@"^data:image/(png|jpe?g);base64,\s*(iVBORw0KGg|/9j/)")]
    private static partial Regex EmbeddedImage();
}
