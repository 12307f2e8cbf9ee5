using System.Runtime.InteropServices;
using System.Text;
using BookletGen.Cli;
using BookletGen.Cli.Printing;

Warmup.Start(args.FirstOrDefault());

// Vessels have Greek and Cyrillic names, and JSON is UTF-8, whatever code page the console started with.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// The first Ctrl+C cancels the work. A second ends the process at once.
using var interrupt = new CancellationTokenSource();
using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
});
return (int)CommandLineApp.Run(args, Terminal.OfProcess() with { Cancellation = interrupt.Token });
