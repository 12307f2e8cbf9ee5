using System.Runtime.ExceptionServices;
using System.Text.RegularExpressions;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace BookletGen.Booklet.Templating;

/// <summary>Runs Scriban templates to Markdown, with no reach beyond their data and each other.</summary>
internal static partial class TemplateRenderer
{
    /// <summary>Returns the Markdown; or null, with an error at the template's file and line, if a template has a mistake.</summary>
    public static string? Render(TemplateSet templates, string name, TemplateData data, DiagnosticList diagnostics)
    {
        using var timeout = new CancellationTokenSource(BoundedContext.MostTime);
        var context = new BoundedContext(Functions(), timeout)
        {
            TemplateLoader = new Loader(templates),
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            AutoIndent = false,
            NewLine = "\n",
        };
        context.PushGlobal(data);
        context.PushGlobal(new ScriptObject());

        UserText root = templates.Find(name) ?? throw new ArgumentException($"There is no template {name}.", nameof(name));
        Template template = Template.Parse(root.Text, root.Path);
        try
        {
            string? markdown = template.HasErrors ? null : template.Render(context);
            Report(template.Messages, diagnostics);
            return markdown;
        }
        catch (ScriptRuntimeException e)
        {
            Report(e, diagnostics);
            return null;
        }
    }

    /// <summary>Returns Scriban's own functions, less those that read the clock, draw random numbers or run text as code.</summary>
    private static ScriptObject Functions()
    {
        ScriptObject functions = TemplateContext.GetDefaultBuiltinObject();
        functions.Remove("date");
        functions.Remove("timespan");
        foreach ((string group, string name) in
            new[] { ("math", "random"), ("math", "uuid"), ("object", "eval"), ("object", "eval_template") })
        {
            (functions[group] as ScriptObject)?.Remove(name);
        }

        int appendices = 0;
        functions.Import("next_appendix", () => appendices < 26 ? $"{(char)('A' + appendices++)}" : $"{++appendices}");
        return functions;
    }

    private static void Report(ScriptRuntimeException outermost, DiagnosticList diagnostics)
    {
        ScriptRuntimeException mistake = outermost;
        for (Exception? cause = outermost; cause is not null; cause = cause.InnerException)
        {
            if (cause is PartFaultException)
            {
                ExceptionDispatchInfo.Throw(cause);
            }

            mistake = cause as ScriptRuntimeException ?? mistake;
        }

        if (mistake is ScriptParserRuntimeException unparsed)
        {
            Report(unparsed.ParserMessages, diagnostics);
            return;
        }

        string message = mistake is ScriptAbortException
            ? $"the template is still running after {BoundedContext.MostTime.TotalSeconds} s"
            : mistake.OriginalMessage;
        bool runaway = mistake is ScriptAbortException || Runaway().IsMatch(message);
        diagnostics.Error(
            At(mistake.Span),
            Sentence(message),
            runaway ? "look for a loop or an include that never ends" : "docs/templates.md lists what a template can use");
    }

    private static void Report(IEnumerable<LogMessage> messages, DiagnosticList diagnostics)
    {
        foreach (LogMessage message in messages.Where(message => message.Type == ParserMessageType.Error))
        {
            diagnostics.Error(
                At(message.Span), Sentence(message.Message), "check the braces here, and that every `if` and `for` has its `end`");
        }
    }

    private static Source At(SourceSpan span) => new(span.FileName ?? "", span.Start.Line + 1, span.Start.Column + 1);

    private static string Sentence(string message) =>
        message.Length == 0 ? message : char.ToLowerInvariant(message[0]) + message[1..].TrimEnd('.');

    [GeneratedRegex("limit|exceed", RegexOptions.IgnoreCase)]
    private static partial Regex Runaway();

    private sealed class Loader(TemplateSet templates) : ITemplateLoader
    {
        private readonly Dictionary<string, string> texts = [];

        public string GetPath(TemplateContext context, SourceSpan callerSpan, string templateName)
        {
            UserText template = templates.Find(templateName) ?? throw new ScriptRuntimeException(
                callerSpan,
                $"there is no template '{templateName}'"
                    + $"{(Spelling.Nearest(templateName, templates.Names) is { } near ? $"; the nearest is '{near}'" : "")}");
            texts[template.Path] = template.Text;
            return template.Path;
        }

        public string Load(TemplateContext context, SourceSpan callerSpan, string templatePath) => texts[templatePath];

        public ValueTask<string?> LoadAsync(TemplateContext context, SourceSpan callerSpan, string templatePath) =>
            ValueTask.FromResult<string?>(Load(context, callerSpan, templatePath));
    }
}
