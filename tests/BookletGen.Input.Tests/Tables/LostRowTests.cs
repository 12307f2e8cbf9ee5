namespace BookletGen.Input.Tests.Tables;

/// <summary>A row of a list is read or refused, and never passed over as a note.</summary>
public sealed class LostRowTests
{
    private const string First = "id,name,area,x,y,z\nV1,Vent,0.2,20,3,8\n";

    [Theory]
    [InlineData("V2:,Vent,0.2,2,4,6.2", "V2:")]
    [InlineData("Source vent,Vent,0.2,2,4,6.2", "Source vent")]
    [InlineData("Source vent,Vent,,,,", "Source vent")]
    [InlineData("\n\n\nAfter deck\n\nV2,Vent,0.2,2,4,6.2", "V2")]
    public void A_row_that_starts_like_a_note_or_follows_a_gap_is_read(string row, string id) =>
        Assert.Equal(["V1", id], Ids(TableFiles.Box.With("openings", First + row).Read()));

    [Theory]
    [InlineData(",Lazarette vent,,,,6.2")]
    [InlineData(",,,,,,V2,Lazarette vent,0.2,2,4,6.2")]
    [InlineData("V2;Lazarette vent;0.2;2;4;6.2")]
    [InlineData("item,name,area,x,y,z\nV2,Lazarette vent,0.2,2,4,6.2")]
    [InlineData("what,where,area,x,y,z\nV2,Lazarette vent,0.2,2,4,6.2")]
    public void A_row_without_its_id_or_out_of_its_columns_is_refused(string row) => Assert.True(
        TableFiles.Box.With("openings", $"{First}V3,Vent,0.2,20,-3,8\nV4,Vent,0.2,22,-3,8\n{row}\n").Read().Diagnostics.HasErrors);

    [Theory]
    [InlineData("# V2,Lazarette vent,0.2,2,4,6.2")]
    [InlineData("Note 1,see the drawing")]
    [InlineData("Note: sills are 0.3 m above deck 2")]
    [InlineData("\"Those at frames 10, 12, 14, 16 and 18 were plated over.\"")]
    public void A_comment_or_a_sentence_is_still_a_note(string row) =>
        Assert.Equal(["V1"], Ids(TableFiles.Box.With("openings", First + row).Read()));

    [Fact]
    public void Ditto_marks_in_two_rows_do_not_swallow_a_row()
    {
        ReadTables read = TableFiles.Box.With("openings", First + "V2,\",0.2,2,4,6.2\nV3,\",0.2,30,4,9\n").Read();

        Assert.Equal([8, 6.2, 9], read.Tables.Openings!.Select(opening => opening.Z));
    }

    [Fact]
    public void A_second_sheet_with_many_columns_of_its_own_is_part_of_the_list()
    {
        string[] remarks = ["Maker", "Fitted", "Drawing", "Seal", "Paint", "Checked", "Owner"];
        Csv aft = remarks.Aggregate(Sheet("V2"), (table, heading) => table.Plus(heading, _ => "a"));

        Assert.Equal(["V1", "V2"], Ids(TableFiles.Box.With("openings", Csv.Workbook([("Fore", Sheet("V1")), ("Aft", aft)])).Read()));
    }

    [Fact]
    public void A_sheet_that_is_named_must_hold_the_table() => TableFiles.Box
        .With("openings", Csv.Workbook([("Fore", Sheet("V1")), ("Aft", new Csv(Sheet("V2").Body))]), "sheet: [Fore, Aft]")
        .Read().HasError("Aft", "does not have the headings");

    private static Csv Sheet(string id) => new([["id", "x", "y", "z"], [id, "20", "3", "8"]]);

    private static IEnumerable<string> Ids(ReadTables read) => read.Tables.Openings!.Select(opening => opening.Id);
}
