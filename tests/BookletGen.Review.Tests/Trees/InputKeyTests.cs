using System.Reflection;
using BookletGen.Input.Tables.Layout;
using BookletGen.Review.Trees;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Review.Tests.Trees;

/// <summary>Every stored input has the key that the user types, and every figure its quantity, whether or not a sample uses it.</summary>
public sealed class InputKeyTests
{
    /// <summary>The records that are written as a list of numbers, such as <c>[x, z]</c>, and so have no keys.</summary>
    private static readonly Type[] Positional = [typeof(ProfilePoint), typeof(Interval), typeof(HalfBreadth), typeof(BySide<double>)];

    /// <summary>The values that are compared as a whole.</summary>
    private static readonly Type[] Whole =
    [
        typeof(string), typeof(bool), typeof(int), typeof(DateOnly), typeof(Angle), typeof(UserText), typeof(UserFile), typeof(HullShape),
        typeof(CrossCurveTable), typeof(ImmersionTable), typeof(Declarations),
    ];

    private static readonly Type[] OwnMeasures =
    [
        typeof(AreaUnderCurve), typeof(AreaToPeak), typeof(GreatestLever), typeof(LeverAt), typeof(PositiveRange), typeof(HeelUnder),
        typeof(ResidualArea),
    ];

    private static readonly Type[] OwnLevers = [typeof(FixedLever), typeof(MomentLever), typeof(ForceMomentLever), typeof(WindLever)];

    /// <summary>The keys of each input, at every place where its record is used.</summary>
    private readonly Dictionary<string, List<string[]>> places = [];
    private readonly HashSet<string> withoutQuantity = [];

    public InputKeyTests()
    {
        Visit(typeof(Vessel), "");
        Array.ForEach(OwnMeasures, measure => Visit(measure, "rules.criteria."));
        Array.ForEach(OwnLevers, lever => Visit(lever, "rules.criteria.lever."));
    }

    [Fact]
    public void Every_input_has_a_key_of_the_users_files()
    {
        HashSet<string> known = [.. FileKeys(), .. ColumnKeys()];

        Assert.True(places.Count > 300, $"only {places.Count} inputs were found");
        Assert.All(places, input => Assert.True(
            input.Value.Any(keys => keys.All(known.Contains)), $"{input.Key}: no key {string.Join(", ", input.Value[0])}"));
    }

    [Fact]
    public void Every_figure_has_a_quantity() => Assert.Empty(withoutQuantity);

    [Theory]
    [InlineData(typeof(RuleSet), "Id Title Edition Criteria Subject Family OtherRequirements Checked")]
    [InlineData(typeof(Criterion), "Requirement Measure MovingLimit AppliesTo")]
    [InlineData(typeof(Requirement), "Id Clause Title Comparison Limit Confirmed Override")]
    [InlineData(typeof(IncliningShift), "Moves Readings")]
    [InlineData(typeof(Move), "Weight Mass Distance")]
    [InlineData(typeof(HeelReading), "Value Excluded")]
    [InlineData(typeof(HullShape), "Parts GivenDeckEdge")]
    public void A_record_whose_tree_is_built_by_hand_has_gained_no_property(Type record, string properties) =>
        Assert.Equal(properties.Split(' '), InputProperty.Of(record).Select(input => input.Info.Name));

    /// <summary>The keys of the schemas, with those of a record or a file of rules under the key that names that file.</summary>
    private static IEnumerable<string> FileKeys() =>
        from line in File.ReadLines(Repository.File("tests/Promises/file-keys.txt"))
        let parts = line.Split(": ")
        let prefix = parts[0] switch { "vessel" => "", "rules" => "rules.", _ => "lightship." }
        select prefix + parts[1].Replace("tables.", "", StringComparison.Ordinal).Replace("history.", "", StringComparison.Ordinal);

    private static IEnumerable<string> ColumnKeys() =>
        from type in typeof(Field).Assembly.GetTypes().Where(type => type.Namespace?.Contains(".Tables", StringComparison.Ordinal) == true)
        from member in type.GetFields(BindingFlags.Static | BindingFlags.NonPublic)
        where member.FieldType == typeof(Field) || member.FieldType == typeof(Field[])
        from column in member.GetValue(null) as Field[] ?? [(Field)member.GetValue(null)!]
        from table in (string[])["configurations.hydrostatics", "openings", "tanks", "tanks.tank_calibrations"]
        from key in (string[])[table, $"{table}.{column.Key}"]
        select key;

    private void Visit(Type record, string prefix, Quantity? inherited = null, bool hasKeys = true)
    {
        foreach (InputProperty input in InputProperty.Of(record))
        {
            string name = $"{input.Info.DeclaringType!.Name}.{input.Info.Name}";
            string[] keys = [.. input.Key.Keys.Select(key => prefix + key.Split(':')[0])];
            if (hasKeys && !Positional.Contains(record))
            {
                places[name] = [.. places.GetValueOrDefault(name) ?? [], keys];
            }

            // Several keys name the parts of a value, whose own keys are then not used.
            string inner = keys is [var only] ? $"{only}." : prefix;
            VisitValue(name, input.Info.PropertyType, inner, input.Quantity ?? inherited, hasKeys && keys.Length < 2);
        }
    }

    private void VisitValue(string name, Type type, string prefix, Quantity? quantity, bool hasKeys)
    {
        if (type == typeof(double) && quantity is null)
        {
            withoutQuantity.Add(name);
        }
        else if (type == typeof(HydrostaticTable))
        {
            Visit(typeof(Hydrostatics), prefix);
        }
        else if (type == typeof(ILookup<IrsTest, Attempt>))
        {
            Array.ForEach(Enum.GetNames<IrsTest>(), test => Visit(typeof(Attempt), $"{prefix}{test.ToLowerInvariant()}."));
        }
        else if (type.IsGenericType && type.Assembly != typeof(Vessel).Assembly)
        {
            Assert.False(type.Name.StartsWith("ValueTuple", StringComparison.Ordinal), $"{name} is a tuple, whose parts have no names");
            VisitValue(name, type.GetGenericArguments()[^1], prefix, quantity, hasKeys);
        }
        else if (!type.IsEnum && type != typeof(double) && !Whole.Contains(type))
        {
            Assert.True(InputProperty.Of(type).Count > 0, $"{name} is of a type that has no inputs to compare");
            Visit(type, prefix, quantity, hasKeys);
        }
    }
}
