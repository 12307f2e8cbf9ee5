using BookletGen.Booklet.Tabulation;
using static BookletGen.Cli.Printing.TextTable;

namespace BookletGen.Cli.Printing;

/// <summary>Prints the result of an inclining test, or the plan for one.</summary>
internal static class IncliningSummary
{
    public static void Write(VesselModel vessel, Lightship lightship, TextWriter output)
    {
        foreach (LightshipEntry entry in lightship.Surveys)
        {
            Write(vessel, entry, entry.Survey!, output);
        }

        if (lightship.Weight != lightship.Surveys.Last().Weight)
        {
            Weights(output, (lightship.Margin is null ? "Present lightship" : "Present lightship, with margin", lightship.Weight));
        }

        if (lightship.Changes.Any(change => change.CallsForInclining))
        {
            output.WriteLine("The change in her lightship calls for her to be inclined again.");
        }
    }

    public static void Write(VesselModel vessel, IEnumerable<IncliningPlan> plans, double distance, TextWriter output)
    {
        output.WriteLine($"{Terminal.Printable(vessel.Name)}: four equal weights on deck, two a side, each moved {Figure(distance, 2)} m");
        output.WriteLine();
        TextTable.WriteSpaced(output,
        [
            ["Heel deg", "Each weight t", "Moment t·m", "GM m", "Shortest pendulum m"],
            .. plans.Select(plan => new[]
            {
                Figure(plan.Heel.Degrees, 1), Figure(plan.Each), Figure(plan.Moment, 2), Figure(plan.Gm),
                $"{Quantity.RoughLength.Up(plan.Pendulum)}",
            }),
        ]);
    }

    private static void Write(VesselModel vessel, LightshipEntry entry, SurveyResult result, TextWriter output)
    {
        ObservedWaterline waterline = result.Weighing.Waterline;
        string what = result.Inclination is null ? "lightweight check" : "inclining test";
        output.WriteLine($"{Terminal.Printable(vessel.Name)}: {what}{(entry.Date is { } date ? $" of {date:yyyy-MM-dd}" : "")}");
        output.WriteLine(
            $"Draught {Figure(waterline.Draught)} m, trim {Figure(waterline.Trim)} m by the stern, "
            + $"list {Figure(waterline.List.Degrees, 2)}° "
            + $"to starboard{(waterline.Sag is { } sag ? $", {(sag < 0 ? "hog" : "sag")} {Figure(1000 * Math.Abs(sag), 0)} mm" : "")}");
        output.WriteLine();
        List<(string, Weight)> weights = [("As she floated", result.Afloat), ("Lightship", result.Lightship)];
        if (result.Inclination is { } test)
        {
            TextTable.WriteSpaced(output,
            [
                ["Device", "GM m", "Standard error m"],
                .. test.Plots.Select(plot => new[] { plot.Device.Name, Figure(plot.Gm), Figure(plot.GmError, 4) }),
                ["Mean", Figure(test.Gm), Figure(test.GmError, 4)],
            ]);
            if (test.ByKn is { } byKn)
            {
                weights.Add(test.Test.Method == WorkUpMethod.Kn
                    ? ("(classical)", result.Weighing.Lightship(test.Classical))
                    : ("(from KN)", result.Weighing.Lightship(byKn)));
            }
        }

        Weights(output, [.. weights]);
        if (result.KgError is { } error)
        {
            output.WriteLine($"Standard error of the lightship's VCG: {Figure(error, 4)} m");
        }

        int unmet = result.Checks.Count(check => !check.Met);
        output.WriteLine(
            unmet == 0 ? $"All {result.Checks.Count} checks are met." : $"Questioned: {unmet} of {result.Checks.Count} checks.");
        if (entry.Waiver is { } waiver)
        {
            output.WriteLine($"She is {(waiver.Holds ? "within" : "OUTSIDE")} the limits for this check to stand in for an inclining.");
        }

        output.WriteLine();
    }

    private static void Weights(TextWriter output, params (string Label, Weight Weight)[] lines) => TextTable.WriteSpaced(output,
    [
        ["", "Mass t", "LCG m", "TCG m", "VCG m"],
        .. lines.Select(line => new[]
        {
            line.Label, Figure(line.Weight.Mass), Figure(line.Weight.Centre.X), Figure(line.Weight.Centre.Y), Figure(line.Weight.Centre.Z),
        }),
    ]);
}
