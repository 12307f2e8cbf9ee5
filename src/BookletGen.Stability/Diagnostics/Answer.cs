using System.Diagnostics.CodeAnalysis;

namespace BookletGen.Stability.Diagnostics;

/// <summary>Why a question has no answer, worded as a <see cref="Diagnostic"/> is.</summary>
internal record Refusal(string Cause, string Remedy);

/// <summary>A value, or the reason that there is none. Tables and solvers return this in place of a guess.</summary>
internal readonly struct Answer<T>
    where T : class
{
    private Answer(T? value, Refusal? refusal)
    {
        Value = value;
        Refusal = refusal;
    }

    public T? Value { get; }

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool Refused => Value is null;

    public static implicit operator Answer<T>(T value) => new(value, null);

    public static implicit operator Answer<T>(Refusal refusal) => new(null, refusal);

    /// <summary>Passes the value to the next calculation, or passes the refusal on in place of its result.</summary>
    public Answer<TNext> Then<TNext>(Func<T, Answer<TNext>> next)
        where TNext : class => Refused ? Refusal : next(Value);
}
