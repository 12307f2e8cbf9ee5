using System.Text;
using BookletGen.Input.Files;
using BookletGen.Review.Evidence;

namespace BookletGen.Cli.Tests.Revisions;

public sealed class EvidenceTests
{
    private const string Logo = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><rect width='40' height='20'/></svg>";

    [Fact]
    public void Another_program_finds_the_file_sound_and_reads_its_attachments()
    {
        using var scratch = new ScratchFolder();
        string pdf = scratch.Write("booklet.pdf", Halcyon.PdfA);

        Assert.Equal(0, ExternalTool.Run("qpdf", "--check", pdf).Status);
        Assert.Equal(
            File.ReadAllText(Path.Combine(Halcyon.Folder, "tanks.csv")),
            ExternalTool.Run("qpdf", "--show-attachment=tanks.csv", pdf).Output);
    }

    [Fact]
    public void Files_from_outside_her_folder_are_extracted_inside_it_and_build_the_same_booklet()
    {
        using var scratch = new ScratchFolder();
        Array.ForEach(
            Directory.GetFiles(Halcyon.Folder), file => scratch.Write($"office/yacht/{Path.GetFileName(file)}", File.ReadAllBytes(file)));
        string logo = scratch.Write("office/art/λογότυπο.svg", Logo);
        scratch.Write("office/house/beaufort.md", "# Beaufort scale {#beaufort}\n\nOur own words.\n");
        scratch.Write("office/house/calculator.md", "");
        scratch.Edit(
            "office/yacht/vessel-inclined.yaml", "water_density:", $"style: {{templates: ../house, logo: '{logo}'}}\nwater_density:");
        byte[] built = Halcyon.Build(scratch["office/yacht/vessel-inclined.yaml"], "--since", scratch.Write("a.pdf", Halcyon.PdfA));
        Directory.Delete(scratch["office"], recursive: true);

        Assert.Equal(0, Run.Of("extract", scratch.Write("b.pdf", built), "-o", scratch["out"]).Status);

        Assert.Equal(["a.pdf", "b.pdf", "out"], Directory.GetFileSystemEntries(scratch.Root).Select(Path.GetFileName).Order());
        Assert.Equal(built, Halcyon.Build(scratch["out"]));
        Assert.Equal(0, built.Verify().Status);
        Assert.Contains("is not empty", Run.Of("extract", scratch["a.pdf"], "-o", scratch["out"]).Error);
    }

    [Fact]
    public void A_withheld_file_leaves_its_hash_and_must_be_supplied_to_verify()
    {
        using var copy = ScratchFolder.CopyOf(Halcyon.Folder);
        copy.Write("logo.svg", Logo);
        copy.Edit("vessel.yaml", "water_density:", "style: {logo: logo.svg}\nwater_density:");

        byte[] built = Halcyon.Build(copy.Root, "--withhold", "drawings");

        ListedFile withheld = Assert.Single(IssuedBooklet.Open(built, "").Value!.Evidence.Withheld);
        Assert.Equal(("logo.svg", InputFiles.Sha256(Encoding.UTF8.GetBytes(Logo))), (withheld.Path, withheld.Sha256));
        Assert.Equal((1, 0), (built.Verify().Status, built.Verify("--with", copy["logo.svg"]).Status));
        Assert.Equal(0, Run.Of("diff", copy.Write("out/booklet.pdf", built), copy.Root).Status);
        Assert.Contains("did you mean 'logo.svg'", Run.Of("build", copy.Root, "--withhold", "logo.sgv", "-o", copy["none"]).Error);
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
    public void A_bad_file_is_refused_by_every_command_and_nothing_is_written(string kind, string message)
    {
        using var scratch = new ScratchFolder();
        byte[] good = Halcyon.PdfA;
        string path = scratch.Write("booklet.pdf", kind switch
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
        });

        string[][] commands =
        [
            ["verify", path], ["extract", path, "-o", scratch["out"]], ["diff", path, path, "-o", scratch["out"]],
            ["build", Halcyon.Folder, "--since", path, "-o", scratch["out"]],
        ];
        Assert.All(commands.Select(Run.Of), run => Assert.True(run.Status == 2 && run.Error.Contains(message), run.Error));
        Assert.Single(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void No_damage_to_the_bytes_is_a_fault_of_the_program()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 150; trial++)
        {
            byte[] damaged = [.. Halcyon.PdfA];
            int reach = trial % 2 == 0 ? damaged.Length : 1500;
            for (int n = 0; n < 3; n++)
            {
                damaged[^random.Next(1, reach)] = (byte)"09 -[]<>(/R\xFF"[random.Next(12)];
            }

            Exception? thrown = Record.Exception(() =>
                IssuedBooklet.Open(damaged, "").Value?.Pdf is { } pdf ? (pdf.Annotations, trial < 20 ? pdf.Prints() : null) : default);
            Assert.True(thrown is null or Review.Pdf.UnreadablePdfException, $"trial {trial}: {thrown}");
        }
    }

    private static Review.Pdf.Attachment Manifest(Func<byte[], byte[]> edit) =>
        new(Review.Evidence.Manifest.Name, "", edit(IssuedBooklet.Open(Halcyon.PdfA, "").Value!.Evidence.Manifest.Bytes()));
}
