// dotnet tool restore, then: dotnet cake --target <build|lint|test|pack|publish|bench>

const string Solution = "BookletGen.sln";
const string Cli = "src/BookletGen.Cli";

var target = Argument("target", "test");
var platforms = Argument("platforms", "win-x64,linux-x64,osx-arm64").Split(',');

Task("build")
    .Description("Compiles everything, with warnings as errors.")
    .Does(() => DotNetBuild(Solution, new DotNetBuildSettings { Configuration = "Release" }));

Task("lint")
    .Description("Checks layout, style and the analyzers' rules, in source and tests.")
    .Does(() => DotNetFormat(Solution, new DotNetFormatSettings { VerifyNoChanges = true }));

Task("test")
    .Description("Runs every test.")
    .Does(() => DotNetTest(Solution, new DotNetTestSettings { Configuration = "Release" }));

Task("pack")
    .Description("Writes the .NET tool and the two library packages to artifacts/packages.")
    .DoesForEach(
        new[] { Cli, "src/BookletGen.Engine", "src/BookletGen.Jobs" },
        project => DotNetPack(project, new DotNetPackSettings { Configuration = "Release", OutputDirectory = "artifacts/packages" }));

Task("publish")
    .Description("Writes a self-contained ReadyToRun build for each of --platforms to artifacts/<platform>.")
    .DoesForEach(platforms, Publish);

Task("bench")
    .Description("Times whole runs of this machine's ReadyToRun build, then the engine's inner loops. --filter picks among the loops.")
    .Does(() =>
    {
        var platform = (IsRunningOnWindows() ? "win" : IsRunningOnMacOs() ? "osx" : "linux")
            + "-" + System.Runtime.InteropServices.RuntimeInformation.OSArchitecture.ToString().ToLowerInvariant();
        var release = new DotNetRunSettings { Configuration = "Release" };
        if (!HasArgument("filter"))
        {
            Publish(platform);
            DotNetRun("tests/BookletGen.ProcessBenchmarks", $"artifacts/{platform}", release);
        }

        var filter = new ProcessArgumentBuilder().Append("--filter").AppendQuoted(Argument("filter", "*"));
        DotNetRun("tests/BookletGen.Benchmarks", filter, release);
    });

RunTarget(target);

void Publish(string platform)
{
    CleanDirectory($"artifacts/{platform}");
    DotNetPublish(Cli, new DotNetPublishSettings
    {
        Configuration = "Release",
        Runtime = platform,
        SelfContained = true,
        PublishReadyToRun = true,
        OutputDirectory = $"artifacts/{platform}",

        // One image with the framework starts a quarter sooner, for a few more minutes of compiling.
        MSBuildSettings = new DotNetMSBuildSettings().WithProperty("PublishReadyToRunComposite", "true"),
    });
}
