namespace BookletGen.Stability.Quantities;

/// <summary>
/// The key that an input has in the user's files, where that is not its property's name in snake case. A dot parts nested keys.
/// Several keys name the parts of the value, in order. On a get-only property, a key makes the property an input.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal class KeyAttribute(params string[] keys) : Attribute
{
    public IReadOnlyList<string> Keys => keys;

    /// <summary>Whether the input is a list whose items have no names, and whose order means nothing.</summary>
    public bool Unordered { get; init; }

    /// <summary>Whether the input is a mapping in which an entry of zero means the same as no entry.</summary>
    public bool ZeroIsOmitted { get; init; }
}

/// <summary>Marks an input with no key of its own: its parts are written directly in the mapping that holds it.</summary>
internal sealed class FlattenedAttribute() : KeyAttribute;

/// <summary>Marks a position that is written as <c>lcg</c>, <c>tcg</c> and <c>vcg</c>, under the given prefix.</summary>
internal sealed class CentreAttribute(string prefix = "") : KeyAttribute($"{prefix}lcg", $"{prefix}tcg", $"{prefix}vcg");

/// <summary>Marks the input by which a record is known in a list.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal sealed class IdentifierAttribute : Attribute;

/// <summary>Marks a property or type that is stored among the inputs, but only locates or repeats what other inputs say.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class NotInputAttribute : Attribute;

/// <summary>The quantity of an input figure, or of each figure in a list or pair. A figure is stored in the unit that is typed.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal abstract class UnitAttribute(Quantity quantity) : Attribute
{
    public Quantity Quantity => quantity;
}

internal sealed class MetresAttribute() : UnitAttribute(Quantity.Length);
internal sealed class MillimetresAttribute() : UnitAttribute(Quantity.WholeMillimetres);
internal sealed class SquareMetresAttribute() : UnitAttribute(Quantity.WindArea);
internal sealed class CubicMetresAttribute() : UnitAttribute(Quantity.Volume);
internal sealed class LitresAttribute() : UnitAttribute(Quantity.Litres);
internal sealed class MetresToTheFourthAttribute() : UnitAttribute(Quantity.Inertia);
internal sealed class TonnesAttribute() : UnitAttribute(Quantity.RoughMass);
internal sealed class KilogramsAttribute() : UnitAttribute(Quantity.Kilograms);
internal sealed class TonneMetresAttribute() : UnitAttribute(Quantity.RoughMoment);
internal sealed class KilonewtonMetresAttribute() : UnitAttribute(Quantity.RightingMoment);
internal sealed class TonnesPerCentimetreAttribute() : UnitAttribute(Quantity.MassToImmerse);
internal sealed class TonneMetresPerCentimetreAttribute() : UnitAttribute(Quantity.MomentToTrim);
internal sealed class TonnesPerCubicMetreAttribute() : UnitAttribute(Quantity.Density);
internal sealed class KilogramsPerCubicMetreAttribute() : UnitAttribute(Quantity.MaterialDensity);
internal sealed class DegreesAttribute() : UnitAttribute(Quantity.Heel);
internal sealed class KnotsAttribute() : UnitAttribute(Quantity.WholeSpeed);
internal sealed class MetresPerSecondAttribute() : UnitAttribute(Quantity.MetresPerSecond);
internal sealed class PascalsAttribute() : UnitAttribute(Quantity.Pressure);
internal sealed class KilowattsAttribute() : UnitAttribute(Quantity.Kilowatts);
internal sealed class MinutesAttribute() : UnitAttribute(Quantity.Minutes);
internal sealed class HoursAttribute() : UnitAttribute(Quantity.Hours);
internal sealed class PercentAttribute() : UnitAttribute(Quantity.Percent);
internal sealed class UnitlessAttribute() : UnitAttribute(Quantity.Count);
