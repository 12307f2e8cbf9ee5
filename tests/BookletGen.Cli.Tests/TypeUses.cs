using System.Reflection;
using Mono.Cecil;

namespace BookletGen.Cli.Tests;

/// <summary>Reads from a compiled project which types each of its own types uses, in signatures and in code.</summary>
internal static class TypeUses
{
    /// <summary>Each top-level type of the project, paired with each top-level type of ours that it or its nested types use.</summary>
    public static IReadOnlyList<(TypeReference User, TypeReference Used)> In(string project) =>
    [
        .. from type in TypesOf(project)
           from used in UsedBy(type).SelectMany(Parts).Select(Outermost).DistinctBy(each => each.FullName)
           where used.Namespace.StartsWith("BookletGen", StringComparison.Ordinal)
           select ((TypeReference)type, used),
    ];

    public static IEnumerable<TypeDefinition> TypesOf(string project) =>
        ModuleDefinition.ReadModule(Assembly.Load(project).Location, new ReaderParameters { InMemory = true }).Types
            .Where(type => type.Namespace.StartsWith("BookletGen", StringComparison.Ordinal));

    private static IEnumerable<TypeReference?> UsedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(each => each.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(UsedBy),
        .. type.NestedTypes.SelectMany(UsedBy),
    ];

    private static IEnumerable<TypeReference?> UsedBy(MethodDefinition method) =>
    [
        method.ReturnType,
        .. method.Parameters.Select(parameter => parameter.ParameterType),
        .. (method.Body?.Instructions ?? []).Select(instruction => instruction.Operand).OfType<MemberReference>()
            .Select(member => member as TypeReference ?? member.DeclaringType),
    ];

    /// <summary>A type taken apart into the plain types that it is made of, such as a list into the list and its element.</summary>
    private static IEnumerable<TypeReference> Parts(TypeReference? type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
        TypeSpecification other => Parts(other.ElementType),
        _ => [type],
    };

    private static TypeReference Outermost(TypeReference type) => type.DeclaringType is { } outer ? Outermost(outer) : type;
}
