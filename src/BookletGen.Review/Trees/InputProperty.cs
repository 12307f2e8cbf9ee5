using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace BookletGen.Review.Trees;

/// <summary>A property of an input record, with what its attributes say of it.</summary>
/// <param name="Info">The property.</param>
/// <param name="Key">How the property is written in the user's files.</param>
/// <param name="Quantity">The quantity of the property's figures; null if the property declares none.</param>
/// <param name="IsIdentifier">Whether the record is known in a list by this property.</param>
internal sealed record InputProperty(PropertyInfo Info, KeyAttribute Key, Quantity? Quantity, bool IsIdentifier)
{
    private static readonly ConcurrentDictionary<Type, InputProperty[]> Known = new();

    /// <summary>Returns the inputs of a record in the order declared: each public property that can be set or has a key.</summary>
    public static IReadOnlyList<InputProperty> Of(Type record) => Known.GetOrAdd(record, type =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance).OrderBy(property => property.MetadataToken)
            .Select(Of).OfType<InputProperty>(),
    ]);

    private static InputProperty? Of(PropertyInfo property)
    {
        // The attributes of a positional record's property stand on its parameter.
        ParameterInfo[] parameters = [.. property.DeclaringType!.GetConstructors().SelectMany(constructor => constructor.GetParameters())];
        Attribute[] attributes =
        [
            .. property.GetCustomAttributes(),
            .. parameters.Where(parameter => parameter.Name == property.Name).SelectMany(parameter => parameter.GetCustomAttributes()),
            .. property.PropertyType.GetCustomAttributes<NotInputAttribute>(),
        ];
        KeyAttribute? key = attributes.OfType<KeyAttribute>().SingleOrDefault();
        if ((key is null && !property.CanWrite) || attributes.OfType<NotInputAttribute>().Any())
        {
            return null;
        }

        return new InputProperty(
            property,
            key ?? new KeyAttribute(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name)),
            attributes.OfType<UnitAttribute>().SingleOrDefault()?.Quantity,
            attributes.OfType<IdentifierAttribute>().Any());
    }
}
