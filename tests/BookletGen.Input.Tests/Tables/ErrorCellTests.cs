namespace BookletGen.Input.Tests.Tables;

public sealed class ErrorCellTests
{
    private static readonly Csv Openings = new(
    [
        ["id", "name", "x", "y", "z", "weathertight"],
        ["V1", "Engine room vent", "20", "3", "8", "no"],
        ["V2", "Lazarette vent", "2", "4", "6.2", "no"],
        ["D1", "Door", "18", "2", "6.5", "yes"],
    ]);

    public static TheoryData<string> Keys => [.. TableFiles.Keys];

    [Theory]
    [MemberData(nameof(Keys))]
    public void An_error_in_any_column_of_any_table_is_refused_at_its_cell(string key)
    {
        Csv table = Csv.Of(key);
        foreach ((int index, string heading) in table.Headings.Index())
        {
            Csv broken = table.Cell(3, heading, "#DIV/0!");
            Assert.All([Book(broken), System.Text.Encoding.UTF8.GetBytes(broken.Text())], file =>
            {
                Diagnostic error = TableFiles.Halcyon().With(key, file).Read().HasError("the error '#DIV/0!'");
                Assert.Equal((3, index + 1), (error.Source.Line, error.Source.Column));
            });
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void A_row_of_errors_is_refused_wherever_it_stands(int line) => Assert.Equal(
        line,
        Read(Openings.Headings.Aggregate(Openings, (table, heading) => table.Cell(line, heading, "#REF!"))).HasError("#REF!").Source.Line);

    [Fact]
    public void An_error_in_a_heading_does_not_hide_its_column() => Read(Openings.Cell(1, "y", "#NAME?")).HasError("#NAME?");

    [Fact]
    public void An_error_in_a_title_does_not_make_a_trimmed_table_level() => TableFiles.Box
        .With("hydrostatics", Book(new Csv([["Trim", "#REF!"], .. Csv.Of("hydrostatics").Parts().First().Table.Rows])))
        .Read().HasError("#REF!");

    [Fact]
    public void A_sheet_of_the_table_that_is_all_errors_is_refused() => TableFiles.Box
        .With("openings", Csv.Workbook([("Fore", Openings), ("Aft", Openings.Cells(_ => "#REF!"))])).Read().HasError("Aft", "#REF!");

    [Theory]
    [InlineData("<f>1+1</f>")]
    [InlineData("<f>1+1</f><v/>")]
    [InlineData("<f>1+1</f><v></v>")]
    public void A_formula_with_no_saved_value_is_refused(string cell) =>
        Assert.Equal(3, Read(Openings.Cell(3, "y", cell)).HasError("no saved value").Source.Line);

    [Fact]
    public void A_saved_zero_is_a_value_unless_the_workbook_was_never_calculated()
    {
        Csv table = Openings.Cell(3, "y", "<f>2+2</f><v>0</v>");
        const string Pending = "<calcPr fullCalcOnLoad=\"1\"/>";

        Assert.Equal(0, Read(table).Tables.Openings![1].Y);
        Assert.Equal(0, Read(table.Cell(2, "y", "<f>1+2</f><v>3</v>"), Pending).Tables.Openings![1].Y);
        Read(table, Pending).HasError("no saved value");
    }

    [Fact]
    public void An_error_under_a_heading_that_is_not_read_is_only_warned_of()
    {
        ReadTables read = Read(Openings.Plus("Cost", _ => "#N/A"));

        Assert.Equal(3, read.Tables.Openings!.Count);
        Assert.Contains("`Cost`, is not read", read.Messages, StringComparison.Ordinal);
    }

    private static byte[] Book(Csv table, string settings = "") => Csv.Workbook([("Data", table)], settings: settings);

    private static ReadTables Read(Csv openings, string settings = "") => TableFiles.Box.With("openings", Book(openings, settings)).Read();
}
