using System.Text;
using BookletGen.Input.Tables;

namespace BookletGen.Input.Tests.Tables;

/// <summary>Whatever is done to a table, the outcome is a table that the engine can trust, or an error.</summary>
public sealed class MutationTests
{
    public static TheoryData<string> Keys => [.. TableFiles.Keys];

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_spoilt_table_gives_a_result_or_a_diagnostic(string key)
    {
        var random = new Random(3);
        var table = Csv.Of(key);
        string[] forms =
        [
            table.Text(), table.Text(";"), table.Aligned(2, right: true), table.Transposed().Text(),
            string.Concat(table.Parts().Select(part => $"Trim {part.Name}\n{part.Table.Text()}")),
        ];
        TableFiles vessel = key switch
        {
            "cross_curves" => TableFiles.Halcyon("hydrostatics"),
            "tank_calibrations" => TableFiles.Halcyon("tanks"),
            "immersion_angles" => TableFiles.Halcyon("hydrostatics", "cross_curves", "openings"),
            _ => TableFiles.Halcyon(key),
        };
        for (int round = 0; round < Mutation.Rounds; round++)
        {
            byte[] spoilt = Mutation.Of(forms[round % forms.Length], random);

            Exception? thrown = Record.Exception(() => AssertSound(key, vessel.With(key, spoilt).Read()));

            Assert.True(thrown is null, $"{thrown}\nin round {round}, reading:\n{Encoding.UTF8.GetString(spoilt)}");
        }
    }

    [Fact]
    public void A_spoilt_workbook_gives_a_result_or_a_diagnostic()
    {
        var random = new Random(5);
        byte[] workbook = Csv.Workbook(Csv.Of("hydrostatics").Parts());
        for (int round = 0; round < Mutation.Rounds; round++)
        {
            byte[] spoilt = [.. workbook];
            spoilt[random.Next(spoilt.Length)] = (byte)random.Next(256);

            AssertSound("hydrostatics", TableFiles.Halcyon("hydrostatics").With("hydrostatics", spoilt).Read());
        }
    }

    private static void AssertSound(string key, ReadTables read)
    {
        static void Rises(IEnumerable<double> values) =>
            Assert.True(values.Any() && values.All(double.IsFinite) && values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second));

        if (read.Diagnostics.HasErrors)
        {
            return;
        }

        NamedTables tables = read.Tables;
        Assert.NotNull(key switch
        {
            "hydrostatics" => tables.Hydrostatics,
            "cross_curves" => tables.CrossCurves,
            "immersion_angles" => tables.Immersion,
            "openings" => tables.Openings,
            _ => (object?)tables.Tanks,
        });
        Assert.All(tables.Hydrostatics?.Layers ?? [], layer => Rises(layer.Rows.Select(row => row.Displacement)));
        Assert.All(tables.CrossCurves?.Grid.Layers ?? [], layer => Rises(layer.Rows.Select(row => row.Key)));
        Assert.All(tables.Immersion?.Grid.Layers ?? [], layer => Rises(layer.Rows.Select(row => row.Key)));
        Assert.All(tables.Tanks ?? [], tank => Rises(tank.Calibration.Select(level => level.Volume).DefaultIfEmpty()));
        Rises(tables.CrossCurves?.Heels.Select(heel => heel.Degrees) ?? [0]);
    }
}
