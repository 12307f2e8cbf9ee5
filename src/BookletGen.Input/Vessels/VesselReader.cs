using BookletGen.Input.Audit;
using BookletGen.Input.Common;
using BookletGen.Input.Damage;
using BookletGen.Input.Files;
using BookletGen.Input.SmallCraft;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Vessels;

/// <summary>Reads a vessel's main file, and through it all her others.</summary>
internal static class VesselReader
{
    public const string MainFile = "vessel.yaml";

    /// <summary>The folder and the main file that a path on the command line stands for.</summary>
    public static (string Folder, string File) Locate(string path) =>
        Directory.Exists(path) ? (path, MainFile) : (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));

    /// <param name="path">A YAML file, or a folder that holds <c>vessel.yaml</c>.</param>
    /// <param name="diagnostics">Receives every problem found.</param>
    /// <param name="progress">Told how far the work on a hull model has come.</param>
    public static VesselInput? Read(string path, DiagnosticList diagnostics, IProgress<double>? progress = null)
    {
        (string folder, string file) = Locate(path);
        return Read(new FolderSource(folder), file, diagnostics, progress);
    }

    /// <summary>Null if any error was found.</summary>
    /// <remarks>
    /// With <c>unloaded</c> she need have no rules, lightship or conditions yet: she is a hull to tabulate or to incline.
    /// </remarks>
    public static VesselInput? Read(
        IFileSource source, string mainFile, DiagnosticList diagnostics, IProgress<double>? progress = null, bool unloaded = false) =>
        Read(new InputFiles(source, diagnostics), mainFile, diagnostics, progress, unloaded);

    /// <summary>For a caller that wants to know which files were read even when some are bad.</summary>
    public static VesselInput? Read(
        InputFiles files, string mainFile, DiagnosticList diagnostics, IProgress<double>? progress, bool unloaded)
    {
        int errors = diagnostics.ErrorCount;
        if (OtherKind(mainFile) is { } other)
        {
            diagnostics.Error(new Source(mainFile), other.Cause, other.Remedy);
            return null;
        }

        VesselInput? input = files.Open(mainFile, FileRole.Record, new Source(mainFile)) is { } main
            ? YamlValue.Read(main, diagnostics, root => Read(root, files, progress, unloaded))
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

    private static VesselInput? Read(YamlValue root, InputFiles files, IProgress<double>? progress, bool unloaded)
    {
        if (!FileFormat.IsReadable(root))
        {
            return null;
        }

        if (root.Node is YamlMapping { Entries: var keys } && keys.Any(key => key.Key is "shifts" or "criteria") && !root["name"].IsGiven)
        {
            root.Error("this is an inclining record or a rule set, not a vessel file", "name the vessel file that points to it");
            root.Abandon();
            return null;
        }

        IReadOnlyList<RuleSet> rules = unloaded && !root["rules"].IsGiven ? [] : RulesReader.Read(root, files);
        bool hasHull = root["tables"].IsGiven | root["hull"].IsGiven;
        bool needsConditions = rules.Any(set => set.Subject != RuleSubject.SmallCraft) || root["conditions"].IsGiven;
        ReadContext context = Context(root, files, needsLbp: hasHull || needsConditions) with { Progress = progress };
        rules = RulesReader.WithReducedRange(rules, root["reduced_range"], context.Dimensions);
        Buoyant? buoyant = hasHull || needsConditions ? BuoyancyReader.Read(root, context) : null;
        Rig rig = RigReader.Rig(root, context.Axes);

        var vessel = new Vessel(root["name"].Required("the vessel's name").Text() ?? "", context.Dimensions, rules)
        {
            Source = new Source(root.Source.File),
            Issue = ParticularsReader.Issue(root["booklet"]),
            Particulars = ParticularsReader.Particulars(root["particulars"]),
            Notes = ParticularsReader.Notes(root["notes"]),
            Style = StyleReader.Read(root["style"], context),
            Drawings = DrawingsReader.Read(root["drawings"], context),
            DraughtMarks = DimensionsReader.DraughtMarks(root["draught_marks"], context),
            WaterDensity = context.WaterDensity,
            Configurations = buoyant is null ? [] : ConfigurationsReader.Read(root, context, buoyant, rig),
            Tanks = buoyant?.Tanks ?? [],
            Openings = buoyant?.Openings ?? [],
            DeclaresNoOpenings = DeclaresNoOpenings(root["openings"], buoyant?.Openings ?? []),
            Conditions = ConditionsReader.Read(root, context.Axes, buoyant?.Tanks),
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

        if (root["lightship"].IsGiven)
        {
            double? statedLength = HighSpeedReader.StatedLength(root["high_speed"]);
            vessel = vessel with { Lightship = LightshipReader.Read(root["lightship"], context, vessel, statedLength) };
        }

        WeightAudit.Check(vessel, root.Diagnostics, root["lightship"].Source);
        LightshipAudit.Check(vessel, root.Diagnostics, root["lightship"].Source, root["fixed_ballast"].Source);
        vessel = BuoyancyReader.Complete(vessel, context);
        LengthAudit.Check(vessel, root.Diagnostics, root["dimensions"]["lbp"].Source);
        vessel = vessel with
        {
            HasLiftingKeel = ConfigurationsReader.HasLiftingKeel(root, vessel),
            SmallCraft = SmallCraftReader.Read(root, context, vessel),
        };
        vessel = DamageReader.Read(root, context, vessel);
        if (!root.Diagnostics.HasErrors)
        {
            CapacityAudit.CheckTanks(vessel, root.Diagnostics);
            CapacityAudit.CheckPassengers(vessel, root.Diagnostics);
        }

        return new VesselInput(vessel, files.All, context.Axes);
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
