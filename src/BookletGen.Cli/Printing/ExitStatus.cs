namespace BookletGen.Cli.Printing;

/// <summary>The exit status of the process. A build of several vessels returns the highest of theirs.</summary>
internal enum ExitStatus
{
    /// <summary>She complies; or the revisions are the same, or the booklet is verified.</summary>
    Success = 0,

    /// <summary>The work was done, but she is not shown to comply; or the revisions differ, or verification fails.</summary>
    NotShown = 1,

    /// <summary>Bad input or usage. Nothing was written.</summary>
    BadInput = 2,

    /// <summary>A fault of the program.</summary>
    Fault = 3,

    /// <summary>Ctrl+C cancelled the work. Shells report an interrupt as 128 plus the number of SIGINT.</summary>
    Interrupted = 130,
}
