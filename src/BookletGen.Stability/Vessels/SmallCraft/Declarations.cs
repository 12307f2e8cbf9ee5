namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>What a surveyor or builder has answered, by the id of the requirement.</summary>
internal sealed class Declarations(IReadOnlyDictionary<string, Declared> answers)
{
    public static Declarations None { get; } = new(new Dictionary<string, Declared>());

    public IReadOnlyDictionary<string, Declared> ById => answers;

    /// <summary>The answer to the requirement with an id; null if none is recorded.</summary>
    public Declared? this[string id] => answers.TryGetValue(id, out Declared answer) ? answer : null;

    /// <summary>The key under which the vessel file answers a requirement.</summary>
    public static string KeyOf(string id) => id.Replace('-', '_');

    public static Declared? Of(bool? answer) => answer switch { true => Declared.Yes, false => Declared.No, _ => null };
}
