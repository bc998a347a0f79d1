namespace PileFE.Cli;

internal static class ExitStatus
{
    public const int Success = 0, Failure = 1, InvalidInput = 2, Unsolved = 3;

    /// <summary>A sweep that was stopped by Ctrl-C or SIGTERM: 128 and the signal, as a shell would report it.</summary>
    public const int Interrupted = 130, Terminated = 143;
}
