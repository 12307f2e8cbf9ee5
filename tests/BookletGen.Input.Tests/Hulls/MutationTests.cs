using System.Text;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;

namespace BookletGen.Input.Tests.Hulls;

/// <summary>Damaged files, from fixed seeds: each is refused with an error, or gives a closed solid. None may throw.</summary>
public sealed class MutationTests : IDisposable
{
    private static readonly string[] Words =
        ["0", "-1", "1e9", "1e-30", "NaN", "2147483648", "\n", ",", "*", "\n**\n", "é", "\0", " ", "-"];

    private readonly Yard yard = new();

    public void Dispose() => yard.Dispose();

    [Theory]
    [InlineData("binary.stl")]
    [InlineData("text.stl")]
    [InlineData("hull.obj")]
    [InlineData("hull.gf")]
    [InlineData("hull.csv")]
    public void A_damaged_file_is_refused_or_still_encloses_a_volume(string name)
    {
        Triangle[] faces = [.. Yard.Barge, .. Yard.Block(18, 22, -0.5, 0.5, -1, 1)];
        byte[] sound = name switch
        {
            "binary.stl" => MeshFiles.BinaryStl(faces),
            "text.stl" => Encoding.UTF8.GetBytes(MeshFiles.TextStl(faces)),
            "hull.obj" => Encoding.UTF8.GetBytes(MeshFiles.Obj(faces, "Hull")),
            "hull.gf" => Encoding.UTF8.GetBytes(GhsTests.Barge),
            _ => File.ReadAllBytes(Repository.File("vessels/whimbrel/hull.csv")),
        };
        int refused = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            if (yard.With(name, Mutated(sound, new Random(seed))).Read($"file: {name}, {Yard.FewRanges}") is { } vessel)
            {
                Solid solid = HullModel.Of(vessel.Configurations[0])!.Solid;
                Assert.True(solid.Volume > 0 && SolidChecks.IsClosed(solid), $"seed {seed}");
            }
            else
            {
                Assert.True(yard.Diagnostics.HasErrors && yard.Diagnostics.All(found => found.Remedy.Length > 0), $"seed {seed}");
                refused++;
            }
        }

        Assert.NotEqual(0, refused);
    }

    [Fact]
    public void A_file_that_claims_more_than_the_limits_is_refused_before_anything_is_set_aside_for_it()
    {
        yard.With("huge.gf", "*\nS\n1000000000\n****\n").With("huge.stl", [.. new byte[80], 0xFF, 0xFF, 0xFF, 0xFF]);

        Assert.EndsWith("must be a whole number from 2 to 2000", yard.Refused("file: huge.gf").Cause);
        Assert.EndsWith("promises 4,294,967,295 triangles but holds 0", yard.Refused("file: huge.stl").Cause);
    }

    [Fact]
    public void A_model_of_too_many_shells_is_refused()
    {
        yard.With("gravel.stl", MeshFiles.BinaryStl([.. Enumerable.Range(0, 501).SelectMany(n => Yard.Block(n, n + 0.5, 0, 1, 0, 1))]));

        Assert.Equal("the model has 501 separate shells, over the limit of 500", yard.Refused("file: gravel.stl").Cause);
    }

    private static byte[] Mutated(byte[] content, Random random)
    {
        for (int n = random.Next(1, 4); n > 0 && content.Length > 0; n--)
        {
            int at = random.Next(content.Length);
            int end = Math.Min(content.Length, at + random.Next(1, 120));
            content = random.Next(8) switch
            {
                0 => content[..at],
                1 => [.. content[..at], .. content[end..]],
                2 => [.. content[..end], .. content[at..]],
                3 or 4 => [.. content[..at], .. Encoding.UTF8.GetBytes(Words[random.Next(Words.Length)]), .. content[(at + 1)..]],
                5 => [.. content[..at], (byte)random.Next(256), .. content[(at + 1)..]],
                _ => [.. content[..at], (byte)('0' + random.Next(10)), .. content[(at + 1)..]],
            };
        }

        return content;
    }
}
