using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>build</c>: writes the booklet of one vessel, or of a fleet.</summary>
internal sealed class BuildCommand(Terminal terminal)
{
    private readonly Argument<string[]> vessels = new("vessel") { Description = CommandParts.VesselHelp, Arity = ArgumentArity.OneOrMore };

    private readonly Option<string?> output =
        CommandParts.Output("Where to write; by default output/<vessel>. Several vessels get a folder each under it.");

    private readonly Option<string?> templates =
        CommandParts.Valued<string?>("--templates", "DIR", "A folder of templates that override the built-in ones.");

    private readonly Option<string?> since = CommandParts.Valued<string?>(
        "--since", "OLD", "Mark what differs from an earlier booklet.pdf, vessel or git revision, and list the changed sections.");

    private readonly Option<string[]> withhold = CommandParts.Valued<string[]>(
        "--withhold", "hull|drawings|FILE",
        "Embed only the hash of her hull model, of her drawings, or of one such file. May be repeated.");

    private readonly Option<bool> watch =
        CommandParts.Flag("--watch", "Build again whenever one of her files is saved, and say what changed.");

    public Command Create() => new Verb("build", "Write booklet.pdf, booklet.xlsx, booklet.md and results.json.", "build my-yacht")
        { vessels, output, templates, since, withhold, watch }.Does(Run);

    private ExitStatus Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(vessels), withheld = parsed.GetValue(withhold) ?? [];
        string? earlier = parsed.GetValue(since), folder = parsed.GetValue(output);
        if (paths.Length > 1 && (earlier is not null || parsed.GetValue(watch)))
        {
            string option = earlier is null ? watch.Name : since.Name;
            return terminal.Refuse(new Refusal($"{option} is for one vessel, and several were given", "build them one at a time"));
        }

        if (terminal.Run(job => BuildChoices.Of(parsed.GetValue(templates), withheld, earlier, job)) is not { } choices)
        {
            return ExitStatus.BadInput;
        }

        VesselLocation[] fleet = [.. paths.Select(choices.Locate)];
        if (fleet is not [var only])
        {
            return Fleet.Build([.. BookletBuild.OfFleet(fleet, folder ?? CommandParts.UsualOutput())], terminal);
        }

        BookletBuild build = choices.Into(folder ?? CommandParts.UsualOutput(only.Name), only);
        return parsed.GetValue(watch)
            ? new Watch(build, terminal).Run()
            : CommandParts.StatusOf(BuildText.Run(build, terminal)?.Vessel.Assessment);
    }
}
