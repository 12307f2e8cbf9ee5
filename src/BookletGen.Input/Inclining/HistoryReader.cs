using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Inclining;

/// <summary>Reads the entries of a lightship's history, with the records that they name, and puts them in order of date.</summary>
internal sealed class HistoryReader(ReadContext context, Vessel vessel)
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

    /// <summary>Returns the history, oldest first; null after an error, or where she has no hull to work a record up on.</summary>
    /// <param name="lightship">A mapping that may be an entry itself, and may list others under <c>history</c>.</param>
    public IReadOnlyList<LightshipRecord>? Read(YamlValue lightship)
    {
        int errors = Diagnostics.ErrorCount;
        IReadOnlyList<YamlValue> listed = lightship["history"].List();
        List<WrittenEntry> entries =
            [.. listed.Select(value => Entry(value, value["reason"].Required("why the lightship was found anew")))];
        if (GivenKinds(lightship).Length > 0 || listed.Count == 0)
        {
            WrittenEntry own = Entry(lightship, lightship["basis"]);
            entries.ForEach(entry => RefuseIfItSupplants(entry, own));
            entries.Insert(0, own);
        }

        foreach (WrittenEntry undated in entries.Where(entry => entries.Count > 1 && entry.Record is { Date: null }))
        {
            undated.Value["date"].Required("its date, which puts the history in order");
        }

        if (Diagnostics.ErrorCount > errors || entries.Any(entry => entry.Record is null))
        {
            return null;
        }

        WrittenEntry[] history = [.. entries.OrderBy(entry => entry.Record!.Date)];
        RefuseIfItNeedsAnEarlierEntry(history[0]);
        return Diagnostics.ErrorCount > errors ? null : [.. history.Select(entry => entry.Record!)];
    }

    /// <summary>
    /// Refuses stated figures that are dated after the inclining on <c>lightship</c>, since one wrong date would set that inclining
    /// aside. Alterations and checks build on the entry before them, and a later inclining is better evidence, so those may follow it.
    /// </summary>
    private static void RefuseIfItSupplants(WrittenEntry entry, WrittenEntry own)
    {
        if (entry.Record is { Weight: not null, Date: { } date } && own.Record is { Inclining: not null, Date: { } inclined }
            && date >= inclined)
        {
            entry.Value.Error(
                $"this entry of `history` is dated {date:yyyy-MM-dd}, and so would take the place of the inclining on `lightship`, "
                + $"dated {inclined:yyyy-MM-dd}",
                "check both dates, in any record too; if this one is the later, put it on `lightship` and the other in `history`");
        }
    }

    private static void RefuseIfItNeedsAnEarlierEntry(WrittenEntry first)
    {
        if (first.Record is { LightweightCheck: not null, Sister: null, Calculated: null })
        {
            first.Value["lightweight_check"].Error(
                "a lightweight check cannot find her KG, and nothing before it gives one",
                "add an earlier entry to `history`, or give a `sister` or a `calculated` lightship beside it");
        }
        else if (first.Record is { Alteration: not null })
        {
            first.Value.Error(
                "this alteration is the earliest entry, so there is no lightship to alter", "check the dates, or add what came before");
        }
    }

    /// <summary>The kinds of entry that a mapping holds, each with the first of its keys that is given.</summary>
    private static (LightshipOrigin Origin, string Key)[] GivenKinds(YamlValue value) =>
        [.. Kinds.SelectMany(kind => kind.Keys.Where(key => value[key].IsGiven).ToArray().Take(1).Select(key => (kind.Origin, key)))];

    /// <summary>Gives an entry the date of its survey, with an error if the entry states another.</summary>
    private static LightshipRecord DatedBy(StatedSurvey survey, LightshipRecord record, YamlValue value)
    {
        if (record.Date is { } own && survey.Date is { } recorded && own != recorded)
        {
            value["date"].Error(
                $"`date` is {own:yyyy-MM-dd}, but its record says {recorded:yyyy-MM-dd}", "remove this one, or correct the record");
        }

        return record with { Date = survey.Date ?? record.Date };
    }

    private WrittenEntry Entry(YamlValue value, YamlValue reason)
    {
        var record = new LightshipRecord
        {
            Date = value["date"].Date(),
            Reason = reason.Text(),
            Approved = value["approved"].Flag() ?? false,
            Source = value.Source with { Column = 0 },
        };
        (LightshipOrigin Origin, string Key)[] given = GivenKinds(value);
        if (given.Length > 1)
        {
            value[given[1].Key].Error(
                $"`{given[1].Key}` is given as well as `{given[0].Key}`, and each would set the lightship",
                "keep one here, and make the other an entry of `history`, with its `date` and `reason`");
            return new WrittenEntry(value, null);
        }

        return new WrittenEntry(value, given.FirstOrDefault().Origin switch
        {
            LightshipOrigin.Inclining => ReadFile(value["inclining"], IncliningReader.Read) is { } test
                ? DatedBy(test.Survey, record with { Inclining = test }, value)
                : null,
            LightshipOrigin.LightweightCheck => Checked(value, record),
            LightshipOrigin.Alteration => record with
            {
                Alteration = SurveyReader.Alteration(value, context.Axes, SurveyReader.Solids(value["remove"], "name", context.Axes)),
            },
            _ => value.Weight(context.Axes, Bounds.Positive) is { } weight ? record with { Weight = weight } : null,
        });
    }

    private LightshipRecord? Checked(YamlValue value, LightshipRecord record)
    {
        (YamlValue sister, YamlValue calculated) = (value["sister"], value["calculated"]);
        if (sister.IsGiven)
        {
            string name = sister["name"].Required("the name of the sister that was inclined").Text() ?? "";
            record = record with { Sister = new SisterShip(name, sister.Weight(context.Axes, Bounds.Positive) ?? default) };
        }
        else if (calculated.IsGiven)
        {
            record = record with { Calculated = calculated.Weight(context.Axes, Bounds.Positive) };
        }

        if (sister.IsGiven && calculated.IsGiven)
        {
            calculated.Error(
                "`calculated` is given as well as `sister`", "keep one; her own estimate can be an earlier entry of `history`");
        }

        return ReadFile(value["lightweight_check"], SurveyReader.Read) is { } survey
            ? DatedBy(survey, record with { LightweightCheck = survey }, value)
            : null;
    }

    /// <summary>Reads the record file that a value names; null if it has an error, or if there is no hull to work it up on.</summary>
    private T? ReadFile<T>(YamlValue path, Func<YamlValue, ReadContext, Vessel, T> reader)
        where T : class
    {
        int errors = Diagnostics.ErrorCount;
        T? record = context.Open(path, FileRole.Record) is { } file
            ? YamlValue.Read(file, Diagnostics, root => FileFormat.IsReadable(root) ? reader(root, context, vessel) : null)
            : null;
        bool floats = vessel is { StatedConfigurations.Count: > 0, Dimensions.Lbp: not null };
        if (!Diagnostics.HasErrors && (record is null || !floats))
        {
            path.Error(
                $"`{path.Key}` {(floats ? "names no record" : "needs her hydrostatics")}",
                floats ? "give the path of its YAML file" : "give `tables` or a `hull`");
        }

        return floats && Diagnostics.ErrorCount == errors ? record : null;
    }

    /// <summary>An entry as it is written, and what was read from it; the record is null if the entry could not be read.</summary>
    private sealed record WrittenEntry(YamlValue Value, LightshipRecord? Record);
}
