using System.Text;
using System.Text.Json.Nodes;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tests.Schema;

/// <summary>
/// Finds every key that the readers know. It watches them read the samples, and wherever one asks for something that is not
/// there, it puts an empty mapping or a list there and watches again.
/// </summary>
internal sealed class Explorer
{
    /// <summary>The keys whose value decides which others belong beside them.</summary>
    private static readonly string[] Deciding = ["measure", "kind"];

    private readonly Queue<Trial> trials = new();

    /// <summary>By kind of file.</summary>
    public SortedDictionary<string, Shape> Shapes { get; } = new(StringComparer.Ordinal);

    /// <param name="folder">A sample's folder.</param>
    /// <param name="main">One of her vessel files.</param>
    public void Explore(string folder, string main)
    {
        trials.Enqueue(new Trial(new FolderSource(folder), new Dictionary<string, JsonNode>()));
        while (trials.TryDequeue(out Trial? trial))
        {
            var diagnostics = new DiagnosticList();
            if (trial.Changed.Count > 0)
            {
                // An error that stands from the start spares the readers computing tables from a hull.
                diagnostics.Error(default, "exploring", "");
            }

            var files = new InputFiles(trial, diagnostics);
            VesselReader.Read(files, main, diagnostics, unloaded: false);
            foreach (InputFile file in files.All.Where(file => YamlValue.RootOf(file) is not null))
            {
                YamlValue root = YamlValue.RootOf(file)!;
                string kind = file.Path == main ? "vessel" : KindOf(root);
                Shapes.TryAdd(kind, new Shape());
                Visit(Shapes[kind], root, value => value, changed => trials.Enqueue(trial.With(file.Path, changed)));
            }
        }
    }

    private static string KindOf(YamlValue root) =>
        root.Visited.Any(value => value.Key == "criteria") ? "rules"
            : root.Visited.Any(value => value.Key == "shifts") ? "inclining"
            : "lightweight-check";

    /// <param name="shape">Learns from the value.</param>
    /// <param name="value">A place that a reader has been to.</param>
    /// <param name="whole">Makes the whole file with something else in this place.</param>
    /// <param name="attempt">Has such a file read.</param>
    private static void Visit(Shape shape, YamlValue value, Func<JsonNode, JsonNode> whole, Action<JsonNode> attempt)
    {
        Expectation expected = value.Expected;
        shape.Learn(expected);
        bool single = (expected.Forms & (ValueForms.Text | ValueForms.Number | ValueForms.Flag)) != 0;
        IEnumerable<string> worthTrying = (single && !expected.Branches) || value.Key.Length == 0
            ? []
            : ["{}", "[{}]", """{"x": {}}""", "\"x\""];
        foreach (string trial in worthTrying
            .Concat(Deciding.Contains(value.Key) ? expected.Choices.Select(choice => $"\"{choice}\"") : [])
            .Where(shape.Tried.Add))
        {
            attempt(whole(JsonNode.Parse(trial)!));
        }

        foreach (YamlValue child in value.Visited)
        {
            JsonNode With(JsonNode changed)
            {
                if (value.Node is YamlSequence && child.Key == value.Key)
                {
                    return new JsonArray(changed);
                }

                var map = ToJson(value.Node) as JsonObject ?? [];
                map[child.Key] = changed;
                return map;
            }

            Visit(shape.Under(value, child), child, changed => whole(With(changed)), attempt);
        }
    }

    private static JsonNode? ToJson(YamlNode? node) => node switch
    {
        YamlScalar scalar => scalar.Text,
        YamlSequence list => new JsonArray([.. list.Items.Select(ToJson)]),
        YamlMapping map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
        _ => null,
    };

    /// <summary>A sample with some of her YAML files changed. JSON is YAML too.</summary>
    private sealed record Trial(IFileSource Sample, IReadOnlyDictionary<string, JsonNode> Changed) : IFileSource
    {
        public Trial With(string path, JsonNode content) =>
            this with { Changed = new Dictionary<string, JsonNode>(Changed) { [path] = content } };

        public Answer<byte[]> Read(string path, long mostBytes) =>
            Changed.TryGetValue(path, out JsonNode? content)
                ? Encoding.UTF8.GetBytes(content.ToJsonString())
                : Sample.Read(path, mostBytes);

        public IReadOnlyList<string> List(string folder) => Sample.List(folder);
    }
}
