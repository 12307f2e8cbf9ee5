using System.Reflection;

namespace BookletGen.Review.Trees;

/// <summary>
/// The values that a part of a vessel keeps. Whatever is not listed here as worked out counts as an input, so that forgetting this
/// list can make a comparison say too much, but never too little.
/// </summary>
internal static class StoredInputs
{
    private static readonly HashSet<Type> WorkedOutTypes =
    [
        typeof(Source), typeof(Stability.Hulls.TankSpace), typeof(Finding), typeof(LightshipChange), typeof(TestCheck), typeof(ChangeLimit),
        typeof(DevicePlot), typeof(ObservedWaterline), typeof(SpaceModel), typeof(Flooding), typeof(DamageCriterion), typeof(WindArea),
    ];

    private static readonly HashSet<(Type, string)> WorkedOut =
    [
        (typeof(SurveyResult), nameof(SurveyResult.Afloat)),
        (typeof(Inclination), nameof(Inclination.Weighing)),
        (typeof(Inclination), nameof(Inclination.ByKn)),
        (typeof(Weighing), nameof(Weighing.Upright)),
        (typeof(Weighing), nameof(Weighing.Displacement)),
        (typeof(Weighing), nameof(Weighing.LeverTrim)),
        (typeof(IncliningTest), nameof(IncliningTest.Survey)),
        (typeof(TankLoad), nameof(TankLoad.Weight)),
        (typeof(TankLoad), nameof(TankLoad.Fsm)),
        (typeof(HighSpeedCraft), nameof(HighSpeedCraft.Extents)),
        (typeof(HighSpeedCraft), nameof(HighSpeedCraft.Design)),
        (typeof(HighSpeedCraft), nameof(HighSpeedCraft.Crowds)),
    ];

    /// <summary>In the order declared.</summary>
    public static IEnumerable<(string Name, object? Value)> Of(object owner) =>
        from field in Fields(owner.GetType())
        let name = Vocabulary.Capitalised(field.Name[1..field.Name.IndexOf('>', StringComparison.Ordinal)])
        where !WorkedOut.Contains((owner.GetType(), name))
            && !field.FieldType.GetGenericArguments().Append(field.FieldType).Any(WorkedOutTypes.Contains)
        where !IsCache(owner.GetType(), name)
        select (name, field.GetValue(owner));

    /// <summary>
    /// Those that the compiler makes, and names in angle brackets, for a property or for a parameter of a primary constructor.
    /// </summary>
    private static IEnumerable<FieldInfo> Fields(Type? type) => type?.Assembly != typeof(VesselModel).Assembly ? [] :
    [
        .. Fields(type.BaseType),
        .. type.GetFields(BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .Where(field => field.Name[0] == '<').OrderBy(field => field.MetadataToken),
    ];

    /// <summary>A record's property that cannot be set keeps what it has worked out from the others.</summary>
    private static bool IsCache(Type type, string name) =>
        type.GetProperty(name) is { CanWrite: false } && type.GetMethod("<Clone>$") is not null;
}
