using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Mathematics;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Block = BookletGen.Documents.Block;

namespace BookletGen.Booklet.Templating;

/// <summary>Makes any of our documents: runs a template over its data, and reads the Markdown that comes out.</summary>
internal static class Composer
{
    private static readonly MarkdownPipeline Dialect = BuildDialect();

    /// <summary>Returns the document; or null, with errors among the diagnostics, if a template has a mistake.</summary>
    /// <param name="info">The document's title, issue and house style.</param>
    /// <param name="templates">The templates that may be used.</param>
    /// <param name="root">The name of the template to run.</param>
    /// <param name="data">An object whose public properties the templates see; <see cref="TemplateData"/> says how.</param>
    /// <param name="diagnostics">Receives the mistakes.</param>
    public static Document? Compose(DocumentInfo info, TemplateSet templates, string root, object data, DiagnosticList diagnostics)
    {
        void ReportError(string text, string cause, string remedy) =>
            diagnostics.Error(templates.Locate(text) ?? new Source(templates.Find(root)!.Path), cause, remedy);

        int errors = diagnostics.ErrorCount;
        var exhibits = new Exhibits();
        if (TemplateRenderer.Render(templates, root, new TemplateData(data, exhibits), diagnostics) is not { } markdown
            || Parse(markdown, ReportError) is not { } parsed)
        {
            return null;
        }

        HashSet<string> anchors = [.. parsed.Descendants().Select(node => node.TryGetAttributes()?.Id).OfType<string>()];
        var inlines = new InlineReader(anchors);
        var reader = new BlockReader(exhibits, inlines, ReportError);
        var document = new Document(
            info, [.. Split(parsed).Select(nodes => SectionOf(nodes, reader)).Where(section => section.Blocks.Count > 0)]);
        if (document.Sections.All(section => section.WorkbookOnly) || document.Sections.All(section => section.PrintOnly))
        {
            diagnostics.Error(new Source(templates.Find(root)!.Path), "the templates write nothing", "include at least one section");
        }

        CheckAnchors(document, inlines.References, ReportError);
        return diagnostics.ErrorCount == errors ? document.WithoutLooseFormulas() : null;
    }

    private static MarkdownPipeline BuildDialect()
    {
        MarkdownPipelineBuilder builder = new MarkdownPipelineBuilder()
            .DisableHtml()
            .UsePipeTables()
            .UseCustomContainers()
            .UseEmphasisExtras(EmphasisExtraOptions.Subscript | EmphasisExtraOptions.Superscript)
            .UseGenericAttributes();
        builder.BlockParsers.Insert(0, new MathBlockParser());

        // Templates indent their logic freely, so indentation must mean nothing.
        builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
        return builder.Build();
    }

    private static MarkdownDocument? Parse(string markdown, Action<string, string, string> reportError)
    {
        try
        {
            return Markdown.Parse(markdown, Dialect);
        }
        catch (ArgumentException)
        {
            reportError(">>>", "the templates write Markdown that is nested too deeply", "look for a loop that writes '>', '*' or '['");
            return null;
        }
    }

    private static string? SheetName(Markdig.Syntax.Block node) =>
        node.TryGetAttributes()?.Properties?.Where(property => property.Key == "sheet").Select(property => property.Value).FirstOrDefault();

    /// <summary>Splits Markdown into sections, which start at each top heading and at any other heading that names a sheet.</summary>
    private static List<List<Markdig.Syntax.Block>> Split(MarkdownDocument parsed)
    {
        var sections = new List<List<Markdig.Syntax.Block>>();
        foreach (Markdig.Syntax.Block node in parsed)
        {
            if (sections.Count == 0 || (node is HeadingBlock heading && (heading.Level == 1 || SheetName(heading) is not null)))
            {
                sections.Add([]);
            }

            sections[^1].Add(node);
        }

        return sections;
    }

    private static Section SectionOf(List<Markdig.Syntax.Block> nodes, BlockReader reader)
    {
        List<Block> blocks = reader.Read(nodes);
        return new Section(SheetName(nodes[0]) ?? (blocks is [Heading heading, ..] ? heading.Text.PlainText() : "Cover"), blocks)
        {
            WorkbookOnly = BlockReader.HasClass(nodes[0], "workbook-only"),
            PrintOnly = BlockReader.HasClass(nodes[0], "print-only"),
        };
    }

    private static void CheckAnchors(Document document, IEnumerable<string> references, Action<string, string, string> reportError)
    {
        var anchors = new HashSet<string>();
        foreach (string anchor in document.AllBlocks().Select(block => block.Anchor).OfType<string>())
        {
            if (!anchors.Add(anchor))
            {
                reportError(
                    $"{{#{anchor}", $"two places are named '#{anchor}'", "give each heading its own name, and include each section once");
            }
        }

        foreach (string anchor in references.Where(anchor => !anchors.Contains(anchor)))
        {
            reportError(
                $"#{anchor})",
                $"a cross-reference names '#{anchor}', which is not in this document",
                Spelling.Nearest(anchor, anchors) is { } near
                    ? $"did you mean '#{near}'?"
                    : $"keep a heading marked {{#{anchor}}}, or remove the reference");
        }
    }
}
