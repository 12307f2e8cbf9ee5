namespace BookletGen.Stability.Findings;

/// <summary>How a finding was reached on one GZ curve: the figures and formulas in order, and the levers and areas to draw.</summary>
/// <remarks>
/// A measure is given a null working when only the verdict is wanted, so it writes <c>working?.Input(…)</c>, which then costs nothing.
/// In symbols and formulas, <c>~x~</c> is a subscript and <c>^x^</c> a superscript.
/// </remarks>
internal sealed class Working(Side side, Func<Angle, double> gz, Angle end)
{
    private readonly List<WorkingStep> steps = [];
    private readonly List<WorkingLever> levers = [];
    private readonly List<WorkingArea> areas = [];

    /// <summary>The side toward which the vessel heels.</summary>
    public Side Side => side;

    public Func<Angle, double> Gz => gz;

    /// <summary>The last heel at which GZ is known.</summary>
    public Angle End => end;

    public IReadOnlyList<WorkingStep> Steps => steps;

    public IReadOnlyList<WorkingLever> Levers => levers;

    public IReadOnlyList<WorkingArea> Areas => areas;

    /// <summary>Whether the working has no input and no heeling lever, so that the GZ curve alone is enough to check it.</summary>
    public bool IsPlain => levers.Count == 0 && steps.All(step => step.Kind != StepKind.Input);

    /// <summary>Adds a figure that is taken from the vessel's files, her loading condition or the rule.</summary>
    public Working Input(string name, string symbol, double value, Quantity quantity) =>
        Add(new WorkingStep(StepKind.Input, name, symbol, "", value, quantity));

    /// <summary>Adds a figure that is calculated from the inputs. A formula that varies with heel has a null value.</summary>
    public Working Formula(string name, string symbol, string formula, double? value, Quantity quantity) =>
        Add(new WorkingStep(StepKind.Formula, name, symbol, formula, value, quantity));

    /// <summary>Adds a figure that depends on the GZ curve. It is left out if the requirement is not assessed.</summary>
    public Working Result(string name, string symbol, string formula, double value, Quantity quantity) =>
        Add(new WorkingStep(StepKind.Result, name, symbol, formula, value, quantity));

    /// <summary>Adds a heel as a result, and marks that heel on the GZ curve.</summary>
    public Working Mark(string name, string symbol, string formula, Angle heel) =>
        Add(new WorkingStep(StepKind.Mark, name, symbol, formula, heel.Degrees, Quantity.Heel));

    /// <summary>Adds a heeling lever to be drawn over the GZ curve.</summary>
    public Working Lever(string symbol, Func<Angle, double> lever)
    {
        levers.Add(new WorkingLever(symbol, lever));
        return this;
    }

    /// <summary>Adds an area to be shaded between GZ and a heeling lever, or under GZ if the lever is null.</summary>
    public Working Shade(string symbol, Angle from, Angle to, Func<Angle, double>? lever = null)
    {
        if (to > from)
        {
            areas.Add(new WorkingArea(symbol, from, to, lever));
        }

        return this;
    }

    /// <summary>Returns a copy that has the inputs and formulas only: nothing to draw, and no figure to mistake for a verdict.</summary>
    public Working WithoutResults()
    {
        var copy = new Working(side, gz, end);
        copy.steps.AddRange(steps.Where(step => step.Kind is StepKind.Input or StepKind.Formula));
        return copy;
    }

    private Working Add(WorkingStep step)
    {
        // A figure that a measure has calculated may be taken as an input by the next, and is listed once.
        if (!steps.Any(earlier => earlier.Name == step.Name && earlier.Symbol == step.Symbol && earlier.Value == step.Value))
        {
            steps.Add(step);
        }

        return this;
    }
}

/// <summary>One line of a working.</summary>
internal sealed record WorkingStep(StepKind Kind, string Name, string Symbol, string Formula, double? Value, Quantity Quantity);

/// <summary>A heeling lever of a working, in metres at each heel.</summary>
internal sealed record WorkingLever(string Symbol, Func<Angle, double> At);

/// <summary>An area that a measure took between two heels: between GZ and a heeling lever, or under GZ if the lever is null.</summary>
internal sealed record WorkingArea(string Symbol, Angle From, Angle To, Func<Angle, double>? Lever);

internal enum StepKind
{
    Input,
    Formula,
    Result,
    Mark,
}
