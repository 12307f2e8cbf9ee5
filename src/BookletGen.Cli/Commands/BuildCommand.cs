using System.CommandLine;
using BookletGen.Cli.Revisions;
using BookletGen.Input.Files;
using BookletGen.Review.Text;

namespace BookletGen.Cli.Commands;

/// <summary><c>build</c>: writes the booklet of one vessel, or of a fleet.</summary>
internal sealed class BuildCommand(Terminal terminal)
{
    private readonly Argument<string[]> vessels = new("vessel") { Description = CommandParts.VesselHelp, Arity = ArgumentArity.OneOrMore };

    private readonly Option<string?> output =
        CommandParts.Output("Where to write; by default output/<vessel>. Several vessels get a folder each under it.");

    private readonly Option<string?> templates = new("--templates")
    {
        Description = "A folder of templates that override the built-in ones.",
        HelpName = "DIR",
    };

    private readonly Option<string?> since = new("--since")
    {
        Description = "Mark what differs from an earlier booklet.pdf, vessel or git revision, and list the changed sections.",
        HelpName = "OLD",
    };

    private readonly Option<string[]> withhold = new("--withhold")
    {
        Description = "Embed only the hash of her hull model, of her drawings, or of one such file. May be repeated.",
        HelpName = "hull|drawings|FILE",
    };

    private readonly Option<bool> watch = new("--watch")
    {
        Description = "Build again whenever one of her files is saved, and say what changed.",
    };

    public static Command Create(Terminal terminal)
    {
        var build = new BuildCommand(terminal);
        string help = CommandParts.Help(
            "Write booklet.pdf, booklet.xlsx, booklet.md and results.json.", "build my-yacht");
        return new Command("build", help) { build.vessels, build.output, build.templates, build.since, build.withhold, build.watch }
            .Does(build.Run);
    }

    private ExitStatus Run(ParseResult parsed)
    {
        (string[] paths, string? house, string? earlier) =
            (parsed.GetRequiredValue(vessels), parsed.GetValue(templates), parsed.GetValue(since));
        if (house is not null && !Directory.Exists(house))
        {
            return terminal.Refuse(new Refusal(
                $"there is no folder '{house}'", $"`bookletgen templates {house}` writes a set of templates there"));
        }

        if (paths.Length > 1 && (earlier is not null || parsed.GetValue(watch)))
        {
            string option = earlier is null ? watch.Name : since.Name;
            return terminal.Refuse(new Refusal($"{option} is for one vessel, and several were given", "build them one at a time"));
        }

        RevisionSource? source = earlier is null ? null : RevisionSource.Open(earlier, terminal);
        Baseline? baseline = source?.Baseline();
        if (earlier is not null && baseline is null)
        {
            return ExitStatus.BadInput;
        }

        VesselLocation[] fleet =
        [
            .. paths.Select(VesselLocation.Of).Select(vessel => vessel with
            {
                Templates = house,
                Edition = new Edition([.. vessel.Edition.Withheld, .. parsed.GetValue(withhold) ?? []], baseline ?? vessel.Edition.Since),
            }),
        ];
        if (fleet is not [var only])
        {
            return Fleet.Build(fleet, parsed.GetValue(output) ?? Outputs.Usual(), terminal);
        }

        var build = new BookletBuild(only, parsed.GetValue(output) ?? Outputs.Usual(only.Name));
        if (source?.BookletPath is { } issued && Outputs.AreOneFile(issued, Path.Combine(build.Folder, "booklet.pdf")))
        {
            byte[] superseded = File.ReadAllBytes(issued);
            build = build with { Superseded = new OutputFile($"superseded-{InputFiles.Sha256(superseded)[..8]}.pdf", superseded) };
        }

        return parsed.GetValue(watch) ? new Watch(build, terminal).Run() : build.Run(terminal).Status;
    }
}
