using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Inclining;

/// <summary>Reads the entries of a lightship's history, and chains them in order of date.</summary>
/// <param name="context">The vessel's files and axes.</param>
/// <param name="vessel">All of her but the lightship.</param>
/// <param name="statedLength">L of the high-speed code, where her file states it.</param>
internal sealed class HistoryReader(ReadContext context, Vessel vessel, double? statedLength = null)
{
    /// <summary>The keys that make an entry of each kind.</summary>
    private static readonly (LightshipOrigin Origin, string[] Keys)[] Kinds =
    [
        (LightshipOrigin.Stated, ["mass", "lcg", "tcg", "vcg"]),
        (LightshipOrigin.Inclining, ["inclining"]),
        (LightshipOrigin.LightweightCheck, ["lightweight_check"]),
        (LightshipOrigin.Alteration, ["add", "remove", "relocate"]),
    ];

    private DiagnosticList Diagnostics => context.Diagnostics;

    /// <summary>Oldest first. Null after an error, or where she has no hull to work from.</summary>
    /// <param name="lightship">May be an entry itself, and may list others under <c>history</c>.</param>
    public IReadOnlyList<LightshipEntry>? Read(YamlValue lightship)
    {
        int errors = Diagnostics.ErrorCount;
        IReadOnlyList<YamlValue> listed = lightship["history"].List();
        List<Step> steps = [.. listed.Select(value => Entry(value, value["reason"].Required("why the lightship was found anew")))];
        Step? own = Given(lightship).Length > 0 || listed.Count == 0 ? Entry(lightship, lightship["basis"]) : null;
        if (own is not null)
        {
            steps.ForEach(step => RefuseIfItSupplants(step, own));
            steps.Insert(0, own);
        }

        var history = new List<LightshipEntry>();
        bool broken = steps.Any(step => step.Next is null);
        foreach (Step step in steps.Where(step => steps.Count > 1 && step is { Date: null, Next: not null }))
        {
            step.Value["date"].Required("its date, which puts the history in order");
            broken = true;
        }

        foreach (Step step in broken ? [] : steps.OrderBy(step => step.Date).ToArray())
        {
            if (step.Next!(history.LastOrDefault()) is not { } entry)
            {
                return null;
            }

            Source source = step.Value.Source with { Column = 0 };
            history.Add(entry with { Date = step.Date, Reason = step.Reason, Approved = step.Approved, Source = source });
        }

        return broken || Diagnostics.ErrorCount > errors ? null : history;
    }

    /// <summary>
    /// Alterations and checks build on the entry before them, and a later inclining is better evidence. But with one wrong date,
    /// mere figures would set aside the inclining that the user put on <c>lightship</c>.
    /// </summary>
    private static void RefuseIfItSupplants(Step step, Step own)
    {
        if (step.Date >= own.Date
            && (Given(step.Value), Given(own.Value)) is ([(LightshipOrigin.Stated, _)], [(LightshipOrigin.Inclining, _)]))
        {
            step.Value.Error(
                $"this entry of `history` is dated {step.Date:yyyy-MM-dd}, and so would take the place of the inclining on `lightship`, "
                + $"dated {own.Date:yyyy-MM-dd}",
                "check both dates, in any record too; if this one is the later, put it on `lightship` and the other in `history`");
        }
    }

    /// <summary>One key of each kind of entry that a mapping holds.</summary>
    private static (LightshipOrigin Origin, string Key)[] Given(YamlValue value) =>
        [.. Kinds.SelectMany(kind => kind.Keys.Where(key => value[key].IsGiven).ToArray().Take(1).Select(key => (kind.Origin, key)))];

    private Step Entry(YamlValue value, YamlValue reason)
    {
        var step = new Step(value, value["date"].Date(), reason.Text(), value["approved"].Flag() ?? false);
        (LightshipOrigin Origin, string Key)[] given = Given(value);
        if (given.Length > 1)
        {
            value[given[1].Key].Error(
                $"`{given[1].Key}` is given as well as `{given[0].Key}`, and each would set the lightship",
                "keep one here, and make the other an entry of `history`, with its `date` and `reason`");
            return step;
        }

        return given.FirstOrDefault().Origin switch
        {
            LightshipOrigin.Inclining => Inclined(step),
            LightshipOrigin.LightweightCheck => Checked(step),
            LightshipOrigin.Alteration => Altered(step),
            _ => value.Weight(context.Axes, Bounds.Positive) is { } weight
                ? step with { Next = _ => new(LightshipOrigin.Stated, weight) }
                : step,
        };
    }

    private Step Inclined(Step step) => Record(step.Value["inclining"], IncliningReader.Read) is not { } test
        ? step
        : Dated(step, test.Survey) with
        {
            Next = _ => SurveyResult.OfTest(test, vessel, Diagnostics) is { } result
                ? new LightshipEntry(LightshipOrigin.Inclining, result.Lightship) { Survey = result }
                : null,
        };

    private Step Checked(Step step)
    {
        int errors = Diagnostics.ErrorCount;
        (YamlValue sister, YamlValue calculated) = (step.Value["sister"], step.Value["calculated"]);
        string? name = sister.IsGiven ? sister["name"].Required("the name of the sister that was inclined").Text() : null;
        Weight? reference = (sister.IsGiven ? sister : calculated) is { IsGiven: true } like
            ? like.Weight(context.Axes, Bounds.Positive)
            : null;
        if (sister.IsGiven && calculated.IsGiven)
        {
            calculated.Error(
                "`calculated` is given as well as `sister`", "keep one; her own estimate can be an earlier entry of `history`");
        }

        if (Record(step.Value["lightweight_check"], SurveyReader.Read) is not { } survey || Diagnostics.ErrorCount > errors)
        {
            return step;
        }

        LightshipEntry? Next(LightshipEntry? before)
        {
            // A sister's KG is taken only if her own calculated one is no higher (MSC/Circ.1158).
            double? kg = name is null
                ? (reference ?? before?.Weight)?.Centre.Z
                : new[] { reference?.Centre.Z, before?.Weight.Centre.Z }.Max();
            if (kg is null)
            {
                step.Value["lightweight_check"].Error(
                    "a lightweight check cannot find her KG, and nothing before it gives one",
                    "add an earlier entry to `history`, or give a `sister` or a `calculated` lightship beside it");
                return null;
            }

            return SurveyResult.OfCheck(survey, kg.Value, vessel, Diagnostics) is not { } result
                ? null
                : new LightshipEntry(LightshipOrigin.LightweightCheck, result.Lightship)
                {
                    Survey = result,
                    Waiver = reference is not { } other ? null
                        : name is null ? Waiver.OfCalculation(other, result, vessel, statedLength)
                        : Waiver.OfSister(name, other, result.Lightship, vessel, statedLength),
                };
        }

        return Dated(step, survey) with { Next = Next };
    }

    private Step Altered(Step step)
    {
        Alteration alteration =
            SurveyReader.Alteration(step.Value, context.Axes, SurveyReader.Solids(step.Value["remove"], "name", context.Axes));
        LightshipEntry? Next(LightshipEntry? before)
        {
            if (before is null)
            {
                step.Value.Error(
                    "this alteration is the earliest entry, so there is no lightship to alter", "check the dates, or add what came before");
                return null;
            }

            Weight after = Weight.Sum(alteration.Changes.Prepend(before.Weight));
            if (after.Mass <= 0)
            {
                step.Value.Error(
                    $"this alteration leaves a negative lightship, of {after.Mass:0.###} t", "check the masses, which are in tonnes");
                return null;
            }

            return new LightshipEntry(LightshipOrigin.Alteration, after) { Alteration = alteration };
        }

        return step with { Next = Next };
    }

    private static Step Dated(Step step, Survey survey)
    {
        if (step.Date is { } own && survey.Date is { } recorded && own != recorded)
        {
            step.Value["date"].Error(
                $"`date` is {own:yyyy-MM-dd}, but its record says {recorded:yyyy-MM-dd}", "remove this one, or correct the record");
        }

        return step with { Date = survey.Date ?? step.Date };
    }

    /// <summary>The record that a value names. Null if it has an error, or if there is no hull to work it up on.</summary>
    private T? Record<T>(YamlValue path, Func<YamlValue, ReadContext, Vessel, T> reader)
        where T : class
    {
        int errors = Diagnostics.ErrorCount;
        T? record = context.Open(path, FileRole.Record) is { } file
            ? YamlValue.Read(file, Diagnostics, root => FileFormat.IsReadable(root) ? reader(root, context, vessel) : null)
            : null;
        bool floats = vessel is { Configurations.Count: > 0, Dimensions.Lbp: not null };
        if (!Diagnostics.HasErrors && (record is null || !floats))
        {
            path.Error(
                $"`{path.Key}` {(floats ? "names no record" : "needs her hydrostatics")}",
                floats ? "give the path of its YAML file" : "give `tables` or a `hull`");
        }

        return floats && Diagnostics.ErrorCount == errors ? record : null;
    }

    /// <summary>An entry that has been read, and waits for the one before it.</summary>
    private sealed record Step(YamlValue Value, DateOnly? Date, string? Reason, bool Approved)
    {
        /// <summary>Gives null after an error. Is null if the entry could not be read.</summary>
        public Func<LightshipEntry?, LightshipEntry?>? Next { get; init; }
    }
}
