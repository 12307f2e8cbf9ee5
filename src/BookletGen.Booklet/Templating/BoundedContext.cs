using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace BookletGen.Booklet.Templating;

/// <summary>The limits within which templates run, so that one that runs away ends with a message.</summary>
internal sealed class BoundedContext : TemplateContext
{
    /// <summary>The longest that templates may run. It stops what no count does, such as a function that calls itself twice.</summary>
    public static readonly TimeSpan MostTime = TimeSpan.FromSeconds(20);

    /// <summary>The most turns of a loop. Scriban adds the turns of nested loops together.</summary>
    private const int MostTurns = 200_000;

    private const int MostCharacters = 16_000_000;

    private readonly CancellationTokenSource timeout;
    private long written;

    /// <param name="functions">What templates may call.</param>
    /// <param name="timeout">Cancels the templates after <see cref="MostTime"/>.</param>
    public BoundedContext(ScriptObject functions, CancellationTokenSource timeout)
        : base(functions)
    {
        this.timeout = timeout;
        CancellationToken = timeout.Token;
        LoopLimit = MostTurns;

        // Scriban meets this limit by cutting the text without a word, so ours must come first.
        LimitToString = 2 * MostCharacters;
    }

    /// <summary>Runs a part's work with the time limit suspended, so that slow calculations do not count against a template.</summary>
    public T Untimed<T>(Func<T> work)
    {
        timeout.CancelAfter(Timeout.InfiniteTimeSpan);
        T result = work();
        timeout.CancelAfter(MostTime);
        return result;
    }

    public override TemplateContext Write(SourceSpan span, object? textAsObject)
    {
        written += (textAsObject as string)?.Length ?? 0;
        return written < MostCharacters ? base.Write(span, textAsObject) : throw TooLong(span);
    }

    /// <summary>Evaluates a node, and stops a string that keeps growing before it takes the machine's memory.</summary>
    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        object? value = base.Evaluate(scriptNode, aliasReturnedFunction);
        return value is string { Length: >= MostCharacters } && scriptNode is not null ? throw TooLong(scriptNode.Span) : value;
    }

    private static ScriptRuntimeException TooLong(SourceSpan span) =>
        new(span, $"the templates exceed the limit of {MostCharacters} characters");
}
