using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>Turns the cell ids in formulas into references, and checks each formula's result against the printed figure.</summary>
internal sealed partial class SheetFormulas(XLWorkbook workbook)
{
    private readonly Dictionary<string, IXLCell> ids = [];
    private readonly List<(Cell Cell, IXLCell Place)> formulas = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    public static string Reference(IXLRange range) =>
        $"{Quoted(range.Worksheet)}!{range.RangeAddress.ToStringFixed(XLReferenceStyle.A1, includeSheet: false)}";

    public void Register(Cell cell, IXLCell place)
    {
        if (cell.Id is not null && !ids.TryAdd(cell.Id, place))
        {
            throw new InvalidOperationException($"Two cells have the id '{cell.Id}'.");
        }

        if (cell.Formula is not null)
        {
            formulas.Add((cell, place));
        }

        if (cell.DefinedName is not null)
        {
            string name = NotInNames().Replace(cell.DefinedName, "_");
            while (!names.Add(name))
            {
                name += "_";
            }

            workbook.DefinedNames.Add(name, $"{Quoted(place.Worksheet)}!{place.Address.ToStringFixed(XLReferenceStyle.A1)}");
        }
    }

    /// <summary>Returns the range between the cells with two ids. The referrer is named in the error if an id is unknown.</summary>
    public IXLRange Range(string first, string last, string referrer)
    {
        IXLCell from = Find(first, referrer), to = Find(last, referrer);
        return from.Worksheet == to.Worksheet
            ? from.Worksheet.Range(from, to)
            : throw new InvalidOperationException($"{referrer} refers to a range from '{first}' to '{last}', on two sheets.");
    }

    public void Resolve()
    {
        foreach ((Cell cell, IXLCell place) in formulas)
        {
            place.FormulaA1 =
                StringOrIds().Replace(cell.Formula!, match => match.Groups["first"].Success ? Reference(match, cell, place) : match.Value);
        }

        foreach ((Cell cell, IXLCell place) in formulas)
        {
            XLCellValue value = Evaluate(cell, place);
            if (value.IsError)
            {
                throw new InvalidOperationException($"{Name(cell, place)} gives {value}: ={cell.Formula}");
            }

            if (cell.Number is { } number
                && !(value.IsNumber && Math.Abs(value.GetNumber() - number.Value) <= 1.000001 * Math.Pow(10, -number.Decimals)))
            {
                throw new InvalidOperationException($"{Name(cell, place)} gives {value}, but {number} is printed: ={cell.Formula}");
            }
        }
    }

    private static XLCellValue Evaluate(Cell cell, IXLCell place)
    {
        try
        {
            return place.Value;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            throw new InvalidOperationException($"{Name(cell, place)} cannot be evaluated: ={cell.Formula}", failure);
        }
    }

    private static string Quoted(IXLWorksheet sheet) => $"'{sheet.Name.Replace("'", "''", StringComparison.Ordinal)}'";

    private static string Name(Cell cell, IXLCell place) =>
        $"The formula in {Quoted(place.Worksheet)}!{place.Address}" + ((cell.Id ?? cell.DefinedName) is { } id ? $" ({id})" : "");

    private string Reference(Match ids, Cell cell, IXLCell place)
    {
        string first = ids.Groups["first"].Value, referrer = Name(cell, place);
        IXLCell from = Find(first, referrer);
        string sheet = from.Worksheet == place.Worksheet ? "" : Quoted(from.Worksheet) + "!";
        return ids.Groups["last"] is { Success: true } last
            ? sheet + Range(first, last.Value, referrer).RangeAddress.ToStringRelative(includeSheet: false)
            : sheet + from.Address.ToStringRelative(includeSheet: false);
    }

    private IXLCell Find(string id, string referrer) =>
        ids.GetValueOrDefault(id) ?? throw new InvalidOperationException($"{referrer} refers to '{id}', which is no cell of the workbook.");

    /// <summary>Matches a cell id or a range of ids in a formula. Quoted strings match too, so that braces in them stay text.</summary>
    [GeneratedRegex("""
        "[^"]*"|\{(?<first>[^{}]*)\}(:\{(?<last>[^{}]*)\})?
        """)]
    private static partial Regex StringOrIds();

    [GeneratedRegex(@"[^\p{L}\p{Nd}_.]")]
    private static partial Regex NotInNames();
}
