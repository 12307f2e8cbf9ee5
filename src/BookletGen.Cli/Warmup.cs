using System.Runtime.CompilerServices;
using BookletGen.Documents;
using BookletGen.Input.Files;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Yaml;
using BookletGen.Writers.Excel;
using BookletGen.Writers.Pdf;

namespace BookletGen.Cli;

/// <summary>Loads the later stages on another core while one reads the vessel. No result depends on the warm-up.</summary>
/// <remarks>Most of a short run goes on loading and compiling code for the first time.</remarks>
internal static class Warmup
{
    public static void Start(string? command)
    {
        if (Environment.ProcessorCount > 1 && (command is "build" or "check"))
        {
            new Thread(() => Run(writers: command == "build")) { IsBackground = true }.Start();
        }
    }

    /// <summary>Exercises each stage once, in the order in which the real work will need them.</summary>
    private static void Run(bool writers)
    {
        try
        {
            YamlParser.Parse(new InputFile("", FileRole.Record, "a: [1]"u8.ToArray()), new DiagnosticList());
            RuntimeHelpers.RunClassConstructor(typeof(RuleBook).TypeHandle);
            WrittenNumber.IsNumber("1.0 m");
            InputFiles.Sha256([]);
            ParallelWork.Map([0, 1], n => n);
            if (writers)
            {
                WorkbookWriter.Write(Specimen);
                PdfWriter.Write(Specimen);
            }
        }
        catch (Exception)
        {
            // Whatever failed here will fail again in the real work, and is reported there.
        }
    }

    private static Document Specimen => new(new DocumentInfo("Title", "Vessel", "Producer"), [new Section("Sheet", SpecimenBlocks)]);

    private static Block[] SpecimenBlocks =>
    [
        new Heading(1, Inline.Plain("Heading")),
        new Table([new Column(Inline.Plain("Sum"))], [new Row([Cell.Of(2, 0) with { Formula = "SUM(1,1)" }])]),
        new Illustration(new Chart(new("x", 0, 1, 1), new("y", 0, 1, 1), [new Series("Line", [new(0, 0), new(1, 1)])]), []),
    ];
}
