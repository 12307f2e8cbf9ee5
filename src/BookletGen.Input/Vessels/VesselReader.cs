using BookletGen.Input.Audit;
using BookletGen.Input.Common;
using BookletGen.Input.Damage;
using BookletGen.Input.Files;
using BookletGen.Input.SmallCraft;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads a vessel's main file, and through it all her others.</summary>
internal static class VesselReader
{
    public const string MainFile = "vessel.yaml";

    /// <summary>The folder and the main file that a path on the command line stands for.</summary>
    public static (string Folder, string File) Locate(string path) =>
        Directory.Exists(path) ? (path, MainFile) : (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));

    /// <summary>Reads a YAML file, or a folder that holds <c>vessel.yaml</c>; null if any error was found.</summary>
    public static VesselInput? Read(string path, DiagnosticList diagnostics)
    {
        (string folder, string file) = Locate(path);
        return Read(new FolderSource(folder), file, diagnostics);
    }

    /// <summary>Reads a vessel from any source of files; null if any error was found.</summary>
    /// <remarks>An <c>unloaded</c> vessel need have no rules, lightship or conditions yet: she is a hull to tabulate or incline.</remarks>
    public static VesselInput? Read(IFileSource source, string mainFile, DiagnosticList diagnostics, bool unloaded = false) =>
        Read(new InputFiles(source, diagnostics), mainFile, diagnostics, unloaded);

    /// <summary>Reads a vessel for a caller that wants to know which files were opened, even when some are bad.</summary>
    public static VesselInput? Read(InputFiles files, string mainFile, DiagnosticList diagnostics, bool unloaded)
    {
        int errors = diagnostics.ErrorCount;
        if (OtherKind(mainFile) is { } other)
        {
            diagnostics.Error(new Source(mainFile), other.Cause, other.Remedy);
            return null;
        }

        VesselInput? input = files.Open(mainFile, FileRole.Record, new Source(mainFile)) is { } main
            ? YamlValue.Read(main, diagnostics, root => Read(root, files, unloaded))
            : null;
        return diagnostics.ErrorCount == errors ? input : null;
    }

    private static Refusal? OtherKind(string mainFile) => Path.GetExtension(mainFile).ToUpperInvariant() switch
    {
        ".PDF" => new("this is a PDF, not a vessel file", "`verify` checks a booklet, and `extract` gives its files"),
        ".XLSX" or ".XLS" => new(
            "this is a workbook, not a vessel file", $"name her {MainFile}; or to compare or verify a booklet, its PDF"),
        _ => null,
    };

    private static VesselInput? Read(YamlValue root, InputFiles files, bool unloaded)
    {
        if (!FileFormat.IsReadable(root))
        {
            return null;
        }

        if (root.Node is YamlMapping { Entries: var entries } && entries.Any(entry => entry.Key is "shifts" or "criteria")
            && !root["name"].IsGiven)
        {
            root.Error("this is an inclining record or a rule set, not a vessel file", "name the vessel file that points to it");
            root.Abandon();
            return null;
        }

        IReadOnlyList<RuleSet> rules = unloaded && !root["rules"].IsGiven ? [] : RulesReader.Read(root, files);
        bool floats = root["tables"].IsGiven | root["hull"].IsGiven;
        bool needsConditions = rules.Any(set => set.Subject != RuleSubject.SmallCraft) || root["conditions"].IsGiven;
        ReadContext context = Context(root, files, needsLbp: floats || needsConditions);
        rules = RulesReader.WithReducedRange(rules, root["reduced_range"], context.Dimensions);
        HullInput? hull = floats || needsConditions ? BuoyancyReader.Read(root, context) : null;
        Rig rig = RigReader.Rig(root, context.Axes);

        var vessel = new Vessel(root["name"].Required("the vessel's name").Text() ?? "", context.Dimensions)
        {
            Source = new Source(root.Source.File),
            Issue = ParticularsReader.Issue(root["booklet"]),
            Particulars = ParticularsReader.Particulars(root["particulars"]),
            Notes = ParticularsReader.Notes(root["notes"]),
            Style = StyleReader.Read(root["style"], context),
            Drawings = DrawingsReader.Read(root["drawings"], context),
            DraughtMarks = DimensionsReader.DraughtMarks(root["draught_marks"], context),
            WaterDensity = context.WaterDensity,
            Hull = hull?.Main?.Hull,
            StatedConfigurations = hull is null ? [] : ConfigurationsReader.Read(root, context, hull, rig),
            StatedTanks = hull?.Tanks ?? [],
            Openings = hull?.Openings ?? [],
            DeclaresNoOpenings = DeclaresNoOpenings(root["openings"], hull?.Openings ?? []),
            Conditions = ConditionsReader.Read(root, context.Axes, hull?.Tanks, hasHull: root["hull"].IsGiven),
            FixedBallast = root["fixed_ballast"].LoadItems(context.Axes),
            Rig = rig,
            Multihull = ServiceReader.Multihull(root["multihull"], context.Axes),
            Service = ServiceReader.Service(root, context.Axes),
            RangeRestriction = root["reduced_range"]["restriction"].Text(),
            Windage = RigReader.Windage(root["windage"], context.Axes),
        };

        if (needsConditions && !unloaded)
        {
            root["lightship"].Required("her mass and centres, or an inclining record");
            if (root["conditions"].Required("her loading conditions") is { IsList: true } conditions && conditions.List().Count == 0)
            {
                conditions.Error("there are no loading conditions", "add at least a departure and an arrival condition");
            }

            ParticularsReader.WarnOfGaps(root);
        }

        vessel = vessel with { StatedLightship = LightshipReader.Read(root["lightship"], context, vessel) };
        LengthAudit.Check(vessel, root.Diagnostics, root["dimensions"]["lbp"].Source);
        vessel = vessel with
        {
            HasLiftingKeel = ConfigurationsReader.HasLiftingKeel(root, vessel),
            SmallCraft = SmallCraftReader.Read(root, context, vessel, rules),
        };
        vessel = DamageReader.Read(root, context, vessel, rules);
        var keys = new KeySources(
            root["lightship"].Source, root["fixed_ballast"].Source, root["hull"].Source, root["compartments"].Source,
            root["bulkhead_deck"].Source, root["high_speed"].Source, root["high_speed"]["generate_cases"].Source);
        return new VesselInput(vessel with { KeySources = keys }, rules, files.All, context.Axes);
    }

    private static bool DeclaresNoOpenings(YamlValue value, IReadOnlyList<Opening> listed)
    {
        bool none = value.DeclaresNone("list her openings in a table, as `tables: {openings: openings.csv}`");
        if (none && listed.Count > 0)
        {
            value.Error($"`openings: none` contradicts her table, which lists {listed[0].Id}", "remove the line, or the table");
        }

        return none;
    }

    private static ReadContext Context(YamlValue root, InputFiles files, bool needsLbp)
    {
        Axes axes = DimensionsReader.Axes(root["axes"], new Axes(XOrigin.Ap, XPositive.Forward, Side.Starboard, TrimPositive.Stern, 0));
        Dimensions dimensions = DimensionsReader.Dimensions(root["dimensions"], needsLbp || axes.Origin != XOrigin.Ap);
        double density = root["water_density"].Number(Bounds.WaterDensity) ?? Vessel.SeaWater;
        return new ReadContext(files, root.Diagnostics, axes with { Lbp = dimensions.Lbp ?? 0 }, dimensions, density);
    }
}
