using System.Text;
using BookletGen.Cli;

Warmup.Start(args.FirstOrDefault());

// Vessels have Greek and Cyrillic names, and JSON is UTF-8, whatever code page the console started with.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return (int)CommandLineApp.Run(args, Terminal.OfProcess());
