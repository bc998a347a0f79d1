namespace PileFE;

/// <summary>Input that cannot be used, with where it stands and why. The message has one line for each of its <see cref="Problems"/>.</summary>
public sealed class InvalidInputException : Exception
{
    private readonly InvalidInputException[]? several;

    /// <summary>Reports a fault in one input.</summary>
    /// <param name="path">The input's path, such as <c>soil.layers[1].su</c>; empty if no single input is at fault.</param>
    /// <param name="reason">What is wrong, and what to do.</param>
    public InvalidInputException(string path, string reason)
        : this(path, reason, place: null)
    {
    }

    internal InvalidInputException(string path, string reason, string? place)
        : base((place is null ? "" : place + ": ") + (path.Length == 0 ? "" : path + ": ") + reason)
    {
        Path = path;
        Reason = reason;
        Place = place;
    }

    private InvalidInputException(InvalidInputException[] problems)
        : base(string.Join('\n', problems.Select(problem => problem.Message)))
    {
        (Path, Reason, Place) = (problems[0].Path, problems[0].Reason, problems[0].Place);
        several = problems;
    }

    /// <summary>Every fault that was found. The path, reason and place of this exception are those of the first.</summary>
    public IReadOnlyList<InvalidInputException> Problems => several ?? [this];

    /// <summary>The input's path; empty if no single input is at fault.</summary>
    public string Path { get; }

    /// <summary>What is wrong.</summary>
    public string Reason { get; }

    /// <summary>The file and line, if the input came from a file.</summary>
    public string? Place { get; }

    /// <summary>One or more faults as one exception.</summary>
    internal static InvalidInputException Of(IEnumerable<InvalidInputException> faults) =>
        faults.SelectMany(fault => fault.Problems).ToArray() is var all && all is [var only] ? only : new(all);
}
