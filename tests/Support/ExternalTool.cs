using System.Diagnostics;

namespace BookletGen.Tests.Support;

/// <summary>A program that checks our output independently, such as qpdf or LibreOffice.</summary>
internal static class ExternalTool
{
    /// <summary>Runs a program from the PATH. Where it is missing the calling test is skipped, or under CI fails.</summary>
    /// <returns>The exit status, and standard output followed by standard error.</returns>
    public static (int Status, string Output) Run(string program, params string[] arguments)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null && !Repository.IsUnderCi, $"needs {program}");
        Assert.True(path is not null, $"{program} is not installed");

        var start = new ProcessStartInfo(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output + errors.GetAwaiter().GetResult());
    }
}
