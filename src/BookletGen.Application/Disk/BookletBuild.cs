using BookletGen.Application.Common;
using BookletGen.Application.Jobs;
using BookletGen.Review.Evidence;

namespace BookletGen.Application.Disk;

/// <summary>The build of one vessel on disk into a folder.</summary>
/// <remarks><paramref name="Superseded"/> is a copy of the booklet that the change bars are measured from, if it is replaced.</remarks>
internal sealed record BookletBuild(VesselLocation Vessel, string Folder, OutputFile? Superseded = null)
{
    /// <summary>Gives each vessel a folder of her own. Namesakes are told apart by the folders above them, or else by number.</summary>
    public static IEnumerable<BookletBuild> OfFleet(IReadOnlyList<VesselLocation> vessels, string output)
    {
        ILookup<string, VesselLocation> byName = vessels.ToLookup(vessel => vessel.Name, StringComparer.OrdinalIgnoreCase);
        var names = new UniqueNames([], (name, n) => $"{name}-{n}");
        foreach (VesselLocation vessel in vessels)
        {
            string? above = new DirectoryInfo(Path.Combine(".", vessel.Folder)).Parent is { Parent: not null } parent ? parent.Name : null;
            string name = byName[vessel.Name].Count() > 1 && above is not null ? $"{above}-{vessel.Name}" : vessel.Name;
            yield return new BookletBuild(vessel, Path.Combine(output, names.Take(name)));
        }
    }

    /// <summary>Builds the booklet and writes its files. Returns null, with errors, unless all of them were written.</summary>
    public BuildResult? Run(JobContext job) =>
        BuildJob.Run(Vessel.Source, Vessel.Edition, job) is { } built && !job.Refuses(Write(built)) ? built : null;

    public Refusal? Write(BuildResult built) => OutputFolder.Write(Folder, Superseded is null ? built.Files : [Superseded, .. built.Files]);
}
