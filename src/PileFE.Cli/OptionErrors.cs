namespace PileFE.Cli;

internal static class OptionErrors
{
    /// <summary>Runs an analysis, and blames a flag rather than the file when the engine refuses the option of that name.</summary>
    public static T Blame<T>(Func<T> analyse, params Option[] options)
    {
        try
        {
            return analyse();
        }
        catch (InvalidInputException error) when (options.Any(option => option.Name == "--" + error.Path))
        {
            throw new InvalidInputException("", error.Reason, "--" + error.Path);
        }
    }
}
