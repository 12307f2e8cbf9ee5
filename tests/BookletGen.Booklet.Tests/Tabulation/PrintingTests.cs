using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Tests.Tabulation;

public sealed class PrintingTests
{
    /// <summary>A length printed in another unit. One metre is 3.28084 ft.</summary>
    private static readonly Quantity Feet = Quantity.Length.To(2) with { Printed = new("ft", "feet", 1 / 0.3048) };

    [Fact]
    public void A_figure_and_its_column_follow_the_printed_unit()
    {
        Assert.Equal("10.00 ft", Feet.Text(3.048));
        Assert.Equal("ft", Feet.Column("GZ").Unit);
        Assert.Equal("Draught (ft)", Feet.Label("Draught"));
        Assert.Equal("m", Feet.Symbol);
    }

    [Fact]
    public void A_limit_is_rounded_to_its_safe_side_after_it_is_converted()
    {
        // 3 m is 9.8425 ft, and 3.001 m is 9.8458 ft.
        Assert.Equal("9.84", $"{Feet.Down(3.001)}");
        Assert.Equal("9.85", $"{Feet.Up(3.0)}");
    }
}
