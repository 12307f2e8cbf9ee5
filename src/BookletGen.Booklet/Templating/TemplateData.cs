using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text;
using System.Text.Json;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace BookletGen.Booklet.Templating;

/// <summary>
/// Shows a part of the booklet to a template: its public properties under snake_case names, each worked out when first used.
/// This is the only way in, so it is here that the user's text is escaped and that nothing but data can be reached.
/// </summary>
internal sealed class TemplateData(object part, Exhibits exhibits) : ScriptObject
{
    private readonly Dictionary<string, PropertyInfo> properties = Properties(part.GetType());

    public static Dictionary<string, PropertyInfo> Properties(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .ToDictionary(p => JsonNamingPolicy.SnakeCaseLower.ConvertName(p.Name));

    /// <summary>Escapes text so that Markdown reads it back exactly as it is.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (char c in text.Trim().ReplaceLineEndings("\n"))
        {
            bool isMarkup = char.IsAscii(c) && (char.IsPunctuation(c) || char.IsSymbol(c));
            escaped.Append(isMarkup ? "\\" : "").Append(c switch
            {
                '\n' => Exhibits.LineBreak,
                _ when char.IsControl(c) => ' ',
                _ when Exhibits.IsReserved(c) => '\uFFFD',
                _ => c,
            });
        }

        return escaped.ToString();
    }

    public override bool Contains(string member) => base.Contains(member) || properties.ContainsKey(member);

    public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
    {
        if (!base.Contains(member) && properties.TryGetValue(member, out PropertyInfo? property))
        {
            object? Work() => Convert(property.GetValue(part, BindingFlags.DoNotWrapExceptions, null, null, null));

            try
            {
                SetValue(member, context is BoundedContext bounded ? bounded.Untimed(Work) : Work(), readOnly: true);
            }
            catch (Exception e)
            {
                throw new PartFaultException($"{part.GetType().Name}.{property.Name} failed: {e.Message}", e);
            }
        }

        return base.TryGetValue(context, span, member, out value);
    }

    /// <summary>Returns whether a template may look into a type: a booklet part, or a part from the same project as this one.</summary>
    private bool IsPart(Type type) =>
        !type.IsEnum && (type.Assembly == typeof(TemplateData).Assembly || type.Assembly == part.GetType().Assembly);

    private object? Convert(object? value) => value switch
    {
        null or bool or int => value,
        string text => Escape(text),
        Number number => number.Typeset(),
        DateOnly date => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture),
        Block block => exhibits.Keep(new[] { block }),
        IEnumerable<Block> blocks => exhibits.Keep(blocks.ToArray()),
        Graphic graphic => exhibits.Keep(graphic),
        IEnumerable items => new ScriptArray(items.Cast<object?>().Select(Convert)),
        _ when IsPart(value.GetType()) => new TemplateData(value, exhibits),
        _ => throw new InvalidOperationException($"a template cannot be shown a {value.GetType().Name}"),
    };
}

/// <summary>A bug in a booklet part, met while a template was running, which must not be blamed on the template.</summary>
internal sealed class PartFaultException(string message, Exception inner) : Exception(message, inner);
