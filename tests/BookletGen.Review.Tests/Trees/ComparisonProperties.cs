using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Review.Comparing;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Tests.Trees;

/// <summary>Seeded changes to every sample vessel. BOOKLETGEN_MUTATIONS sets how many are tried in each file.</summary>
public sealed partial class ComparisonProperties
{
    public static TheoryData<string> Vessels =>
        [.. Directory.GetFiles(Repository.File("vessels"), "vessel*.yaml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path)).Order()];

    private static int? AskedTries =>
        int.TryParse(Environment.GetEnvironmentVariable("BOOKLETGEN_MUTATIONS"), out int tries) ? tries : null;

    [Theory]
    [MemberData(nameof(Vessels))]
    public void A_vessel_never_differs_from_itself(string vessel)
    {
        SkipIfSlow(vessel);
        RevisionComparison comparison = Compare.Vessels(Checked.Sample(vessel), Checked.Of(Repository.File(vessel)));

        Assert.True(comparison.Same, $"{comparison.ToJson()}");
        Assert.Empty(comparison.Inputs);
    }

    [Theory]
    [MemberData(nameof(Vessels))]
    public void Any_single_changed_input_is_reported(string vessel)
    {
        SkipIfSlow(vessel);
        VesselInput original = Checked.Sample(vessel).Input;
        ComparedGroup before = TreeOf(original);
        int tries = AskedTries ?? 6;
        var random = new Random(5);
        (var missed, int accepted) = (new List<string>(), 0);
        foreach (InputFile file in original.Files.Where(file => file.Role is FileRole.Record or FileRole.Table or FileRole.Template))
        {
            string text = TextDecoder.Decode(file.Content).Text;
            Match[] values = [.. Value().Matches(text)
                .Where(match => !match.Groups["skipped"].Success && (file.Role != FileRole.Table || match.Index > text.IndexOf('\n')))];
            random.Shuffle(values);
            foreach (Match value in values.Take(file.Role == FileRole.Record ? 4 * tries : tries))
            {
                string changed = Changed(value.Value);
                Dictionary<string, byte[]> files = original.Files.ToDictionary(each => each.Path, each => each.Content);
                files[file.Path] = Encoding.UTF8.GetBytes(text[..value.Index] + changed + text[(value.Index + value.Length)..]);
                if (Checked.Read(new MemorySource(files), Path.GetFileName(vessel)) is not { } edited)
                {
                    continue;
                }

                accepted++;
                if (new Differ(before, TreeOf(edited)).Changes.Count == 0)
                {
                    missed.Add($"{file.Path}:{text.AsSpan(0, value.Index).Count('\n') + 1}: {value.Value} to {changed}");
                }
            }
        }

        TestContext.Current.TestOutputHelper!.WriteLine($"{vessel}: {accepted} changes were read");
        Assert.True(accepted > 0);
        Assert.True(missed.Count == 0, string.Join('\n', missed));
    }

    private static void SkipIfSlow(string vessel) => Assert.SkipWhen(
        AskedTries is null && !Repository.IsUnderCi
            && File.ReadLines(Repository.File(vessel)).Any(line => line.StartsWith("hull:", StringComparison.Ordinal)),
        "a hull model is slow to read so often; .ci/run does it, and so does setting BOOKLETGEN_MUTATIONS");

    private static ComparedGroup TreeOf(VesselInput input) =>
        new InputTree(Composed.ProvenanceOf(input, []) with { Fingerprint = "" }).Of(input);

    /// <summary>Changes a value: a figure by one in its last place, a flag to its opposite, a word by one more letter.</summary>
    private static string Changed(string value) => value switch
    {
        "yes" or "true" => "false",
        "no" or "false" => "true",
        _ when decimal.TryParse(value, CultureInfo.InvariantCulture, out decimal figure) =>
            (figure + new decimal(1, 0, 0, false, Math.Min(figure.Scale, (byte)3))).ToString(CultureInfo.InvariantCulture)
                .PadLeft(value.Length, '0'),
        _ => value + "x",
    };

    /// <summary>Matches a figure or a word, but no comment, key, anchor, or list of which only the greatest figure counts.</summary>
    [GeneratedRegex(@"(?<skipped>#.*|volume_change.*|\w+:|&[\w-]+)|\d+(\.\d+)?|[A-Za-z]\w*")]
    private static partial Regex Value();
}
