using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace BookletGen.Input.Yaml;

/// <summary>Reads a YAML value as a number, a date or a choice: null if the value is missing, or with an error if it is wrong.</summary>
internal static partial class YamlScalars
{
    public static double? Number(this YamlValue value, Bounds? bounds = null)
    {
        value.Expected.Bounds = bounds;
        if (value.Text(ValueForms.Number) is not { } written)
        {
            if (value.Node is YamlScalar)
            {
                value.Error($"`{value.Key}` is blank", "give a number");
            }

            return null;
        }

        string text = (ReferenceEquals(bounds, Bounds.Percent) ? written.TrimEnd('%', ' ') : written).Replace('−', '-');
        if (CommaOfEitherKind().IsMatch(text))
        {
            value.Error(
                $"`{value.Key}: {written}` could have a decimal comma or a thousands separator",
                $"write {text.Replace(',', '.')} or {text.Replace(",", "", StringComparison.Ordinal)}");
            return null;
        }

        if (!double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            || !double.IsFinite(number))
        {
            value.Error(
                $"`{value.Key}` is '{written}', which is not a number", "write digits with a decimal point and no unit, such as 12.5");
            return null;
        }

        bounds ??= Bounds.Any;
        if (!bounds.Contains(number))
        {
            value.Error(
                $"`{value.Key}` is {written}, but must be {(Bounds.Any.Contains(number) ? bounds : Bounds.Any).Words}",
                "check the figure, its sign and its unit");
            return null;
        }

        return number;
    }

    /// <summary>Reads a whole number, which must be zero or more unless the bounds say otherwise.</summary>
    public static int? Count(this YamlValue value, Bounds? bounds = null)
    {
        double? number = value.Number(bounds ?? Bounds.NotNegative);
        if (number is { } given && !double.IsInteger(given))
        {
            value.Error($"`{value.Key}` is {given}, but must be a whole number", "check the figure");
            return null;
        }

        return (int?)number;
    }

    public static bool? Flag(this YamlValue value)
    {
        switch (value.Text(ValueForms.Flag)?.ToUpperInvariant())
        {
            case null:
                return null;
            case "YES" or "TRUE" or "Y" or "ON":
                return true;
            case "NO" or "FALSE" or "N" or "OFF":
                return false;
            default:
                value.Error($"`{value.Key}` is '{value.Text()}', which is neither yes nor no", "write yes or no");
                return null;
        }
    }

    /// <summary>Reads a declaration: yes or no, or "n/a" where the requirement may not apply to every vessel.</summary>
    public static Declared? Declaration(this YamlValue value, bool mayNotApply)
    {
        if (value.Text()?.ToUpperInvariant() is not ("N/A" or "NA" or "NOT APPLICABLE" or "NOT-APPLICABLE"))
        {
            return value.Flag() switch { true => Declared.Yes, false => Declared.No, null => null };
        }

        if (mayNotApply)
        {
            return Declared.NotApplicable;
        }

        value.Error($"`{value.Key}` applies to every such craft, and cannot be set aside", "write yes or no, or leave it out");
        return null;
    }

    /// <summary>Whether a value is <c>none</c> or <c>[]</c>. Any other value is an error, which offers the given alternative.</summary>
    public static bool DeclaresNone(this YamlValue value, string otherwise)
    {
        value.Expected.Choices = ["none"];
        bool none = value.IsList ? value.List().Count == 0 : "none".Equals(value.Text(), StringComparison.OrdinalIgnoreCase);
        if (value.IsGiven && !none)
        {
            value.Error($"`{value.Key}` can only say that there are none", $"write `{value.Key}: none`, or {otherwise}");
        }

        return none;
    }

    /// <summary>Reads a member of an enumeration, written in any letter case with hyphens between its words.</summary>
    public static T? Choice<T>(this YamlValue value)
        where T : struct, Enum
    {
        string[] names = [.. Enum.GetNames<T>().Select(JsonNamingPolicy.KebabCaseLower.ConvertName)];
        return value.OneOf(names) is { } name ? Enum.GetValues<T>()[Array.IndexOf(names, name)] : null;
    }

    /// <summary>Reads one of the program's own names, in any letter case, and records the choices for the schema.</summary>
    public static string? OneOf(this YamlValue value, IReadOnlyCollection<string> known)
    {
        value.Expected.Choices = known;
        return value.NameAmong(known);
    }

    /// <summary>Reads one of the known names, written in any letter case, and returns its known spelling.</summary>
    public static string? NameAmong(this YamlValue value, IReadOnlyCollection<string> known)
    {
        static string Plain(string name) => name.ToUpperInvariant().Replace('_', '-').Replace(' ', '-');

        if (value.Text() is not { } text)
        {
            return null;
        }

        string? match = known.FirstOrDefault(name => name == text) ?? known.FirstOrDefault(name => Plain(name) == Plain(text));
        if (match is null)
        {
            value.Error($"`{value.Key}` cannot be '{text}'", Spelling.Suggest(text, known));
        }

        return match;
    }

    public static DateOnly? Date(this YamlValue value)
    {
        if (value.Text() is not { } text)
        {
            return null;
        }

        switch (WrittenDate.Readings(text))
        {
            case [var only]:
                return only;
            case [var one, var other, ..]:
                value.Error($"`{value.Key}: {text}` could put the day or the month first", $"write {one:yyyy-MM-dd} or {other:yyyy-MM-dd}");
                return null;
            default:
                value.Error($"`{value.Key}` is '{text}', which is not a date", "write it as year-month-day, such as 2026-03-02");
                return null;
        }
    }

    /// <summary>A list of texts, or a single text as a list of one.</summary>
    public static IReadOnlyList<string> Texts(this YamlValue value) => [.. value.OneOrMore().Select(item => item.Text()).OfType<string>()];

    /// <summary>The items of a list, or a lone value as a list of one.</summary>
    public static IReadOnlyList<YamlValue> OneOrMore(this YamlValue value) => value.IsList || !value.IsGiven ? value.List() : [value];

    /// <summary>Reads a list that must hold exactly one number for each name, such as "x" and "z".</summary>
    public static double[]? Numbers(this YamlValue value, params string[] names)
    {
        double[] numbers = [.. value.List().Select(item => item.Number()).OfType<double>()];
        if (value.IsList && value.List().Count(item => item.IsGiven) != names.Length)
        {
            value.Error($"`{value.Key}` needs {names.Length} numbers here", $"write it as [{string.Join(", ", names)}]");
            return null;
        }

        return numbers.Length == names.Length ? numbers : null;
    }

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex CommaOfEitherKind();
}
