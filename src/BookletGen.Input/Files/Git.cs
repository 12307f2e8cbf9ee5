using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace BookletGen.Input.Files;

/// <summary>Asks the <c>git</c> program about the repository that holds a folder. No shell is involved, and nothing is changed.</summary>
internal sealed class Git(string folder)
{
    /// <summary>Runs a git command and returns its output, or a refusal in git's own words if it fails.</summary>
    public Answer<string> Ask(params string[] arguments) => Run<string>(arguments, process =>
    {
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.TrimEnd('\n', '\r')
            : new Refusal(
                $"git says: {errors.GetAwaiter().GetResult().Split('\n')[0].Trim()}",
                "name a revision and a path in a git repository, as in HEAD~1:vessels/halcyon");
    });

    /// <summary>Returns a committed file, named as <c>commit:path</c>, following symbolic links within the repository.</summary>
    /// <remarks>A refusal calls the file <paramref name="shown"/>. A file over the size limit is refused unread.</remarks>
    public Answer<byte[]> Read(string name, string shown, long mostBytes) =>
        Run<byte[]>(["cat-file", "--batch", "--follow-symlinks"], process =>
    {
        process.StandardInput.Write(name.ReplaceLineEndings(" ") + "\n");
        process.StandardInput.Close();
        Stream output = process.StandardOutput.BaseStream;
        var header = new StringBuilder();
        for (int letter; (letter = output.ReadByte()) is not (-1 or '\n');)
        {
            header.Append((char)letter);
        }

        string[] words = header.ToString().Split(' ');
        if (words is not [_, "blob", var digits] || !long.TryParse(digits, CultureInfo.InvariantCulture, out long size))
        {
            return new Refusal($"there is no file '{shown}' at that revision", "check the path, and that the file was committed");
        }

        if (size > mostBytes)
        {
            process.Kill();
            return InputFiles.TooLarge(shown, size, mostBytes);
        }

        byte[] content = new byte[size];
        output.ReadExactly(content);
        return content;
    });

    private Answer<T> Run<T>(string[] arguments, Func<Process, Answer<T>> exchange)
        where T : class
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo("git", ["-C", folder, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        try
        {
            using Process process = Process.Start(start)!;
            return exchange(process);
        }
        catch (Exception e) when (e is Win32Exception or IOException)
        {
            return new Refusal(
                $"git cannot be run: {e.Message.TrimEnd('.')}", "install git, or check the revision out into a folder and name that");
        }
    }
}
