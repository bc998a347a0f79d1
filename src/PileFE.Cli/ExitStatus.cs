namespace PileFE.Cli;

internal static class ExitStatus
{
    public const int Success = 0, Failure = 1, InvalidInput = 2, Unsolved = 3;
}
