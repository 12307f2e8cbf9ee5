using System.Text;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Input.Files;
using BookletGen.Review.Evidence;
using static BookletGen.Application.Tests.VesselInMemory;

namespace BookletGen.Application.Tests.Reviewing;

public sealed class EvidenceTests
{
    private const string Logo = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><rect width='40' height='20'/></svg>";

    [Fact]
    public void Another_program_finds_the_file_sound_and_reads_its_attachments()
    {
        using var scratch = new ScratchFolder();
        string pdf = scratch.Write("booklet.pdf", PdfA);

        Assert.Equal(0, ExternalTool.Run("qpdf", "--check", pdf).Status);
        Assert.Equal(
            Encoding.UTF8.GetString(Halcyon.Files["tanks.csv"]),
            ExternalTool.Run("qpdf", "--show-attachment=tanks.csv", pdf).Output);
    }

    [Fact]
    public void Files_from_outside_her_folder_are_extracted_inside_it_and_build_the_same_booklet()
    {
        using var scratch = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"), into: "office/yacht");
        string logo = scratch.Write("office/art/λογότυπο.svg", Logo);
        scratch.Write("office/house/beaufort.md", "# Beaufort scale {#beaufort}\n\nOur own words.\n");
        scratch.Write("office/house/calculator.md", "");
        scratch.Edit(
            "office/yacht/vessel-inclined.yaml", "water_density:", $"style: {{templates: ../house, logo: '{logo}'}}\nwater_density:");
        byte[] built = BuildFromDisk(scratch["office/yacht/vessel-inclined.yaml"], since: scratch.Write("a.pdf", PdfA));
        Directory.Delete(scratch["office"], recursive: true);

        ExtractResult extracted = ExtractJob.Run(built, "b.pdf", [], new JobContext())!;
        Assert.Null(OutputFolder.WriteIntoEmpty(scratch["out"], extracted.Files));

        Assert.Equal(["a.pdf", "out"], Directory.GetFileSystemEntries(scratch.Root).Select(Path.GetFileName).Order());
        Assert.Equal(built, BuildFromDisk(scratch["out"]));
        Assert.True(IsVerified(built));
        Assert.Contains("is not empty", OutputFolder.WriteIntoEmpty(scratch["out"], extracted.Files)?.Cause);
    }

    [Fact]
    public void A_withheld_file_leaves_its_hash_and_must_be_supplied_to_verify()
    {
        byte[] logo = Encoding.UTF8.GetBytes(Logo);
        VesselInMemory vessel = Halcyon.With("logo.svg", logo).Edited("water_density:", "style: {logo: logo.svg}\nwater_density:");

        byte[] built = vessel.Pdf(withheld: ["drawings"]);

        ListedFile withheld = Assert.Single(IssuedBooklet.Open(built, "").Value!.Evidence.Withheld);
        Assert.Equal(("logo.svg", InputFiles.Sha256(logo)), (withheld.Path, withheld.Sha256));
        Assert.Equal((false, true), (IsVerified(built), IsVerified(built, logo)));
        Assert.True(CompareJob.Run(RevisionOf(built), vessel.Revision, [], new JobContext())!.Same);
        JobAssert.Refused(job => BuildJob.Run(vessel.Source, new Edition(["logo.sgv"], null), job), "did you mean 'logo.svg'");
    }

    [Theory]
    [InlineData("text", "is not a PDF")]
    [InlineData("foreign", "is not a booklet of BookletGen's")]
    [InlineData("truncated", "damaged or cut short")]
    [InlineData("encrypted", "is encrypted")]
    [InlineData("huge", "too large")]
    [InlineData("escaping name", "would lead out of a folder")]
    [InlineData("escaping path", "would lead out of a folder")]
    [InlineData("later", "use a later release")]
    [InlineData("nested", "damaged or cut short")]
    public void A_bad_file_is_refused_by_every_job(string kind, string message)
    {
        byte[] good = PdfA;
        byte[] bad = kind switch
        {
            "text" => "Dear Sirs"u8.ToArray(),
            "foreign" => Tampering.Pages(good),
            "truncated" => good[..^2000],
            "encrypted" => good.Edited(pdf => pdf.SecuritySettings.UserPassword = "secret"),
            "huge" => good.Attached(new("tanks.csv", "", new byte[InputFiles.MostBytes(FileRole.Table) + 1])),
            "escaping name" => good.Attached(new("../evil.txt", "", [1])),
            "escaping path" => good.Attached(Manifest(text => text.Replacing("\"path\": \"tanks.csv\"", "\"path\": \"a/../../evil.txt\""))),
            "later" => good.Attached(Manifest(text => text.Replacing("\"format\": 1", "\"format\": 2"))),
            _ => Encoding.ASCII.GetBytes($"%PDF-1.7\nxref\n0 0\ntrailer\n<</Root {new string('[', 100_000)}\nstartxref\n9\n%%EOF"),
        };

        JobAssert.Refused(job => VerifyJob.Run(bad, "booklet.pdf", [], job), message);
        JobAssert.Refused(job => ExtractJob.Run(bad, "booklet.pdf", [], job), message);
        JobAssert.Refused(job => CompareJob.Run(RevisionOf(good), RevisionOf(bad), [], job), message);
        JobAssert.Refused(job => OpenedRevision.Open(RevisionOf(bad), job), message);
    }

    [Fact]
    public void No_damage_to_the_bytes_is_a_fault_of_the_program()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 150; trial++)
        {
            byte[] damaged = [.. PdfA];
            int reach = trial % 2 == 0 ? damaged.Length : 1500;
            for (int n = 0; n < 3; n++)
            {
                damaged[^random.Next(1, reach)] = (byte)"09 -[]<>(/R\xFF"[random.Next(12)];
            }

            Exception? thrown = Record.Exception(() =>
                IssuedBooklet.Open(damaged, "").Value?.Pdf is { } pdf ? (pdf.Annotations, trial < 20 ? pdf.PageHashes() : null) : default);
            Assert.True(thrown is null or Review.Pdf.UnreadablePdfException, $"trial {trial}: {thrown}");
        }
    }

    private static bool IsVerified(byte[] booklet, params byte[][] atHand) =>
        VerifyJob.Run(booklet, "booklet.pdf", atHand, new JobContext())!.Outcome(strict: false) == VerificationOutcome.Verified;

    private static byte[] BuildFromDisk(string path, string? since = null)
    {
        var job = new JobContext();
        VesselLocation vessel = BuildChoices.Of(null, [], since, job)!.Locate(path);
        return BuildJob.Run(vessel.Source, vessel.Edition, job)!.Files.Single(file => file.Name == "booklet.pdf").Content;
    }

    private static Review.Pdf.Attachment Manifest(Func<byte[], byte[]> edit) =>
        new(Review.Evidence.Manifest.Name, "", edit(IssuedBooklet.Open(PdfA, "").Value!.Evidence.Manifest.Bytes()));
}
