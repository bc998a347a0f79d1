namespace PileFE;

/// <summary>An input that cannot be used, with where it stands and why.</summary>
public sealed class InvalidInputException : Exception
{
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

    /// <summary>The input's path; empty if no single input is at fault.</summary>
    public string Path { get; }

    /// <summary>What is wrong.</summary>
    public string Reason { get; }

    /// <summary>The file and line, if the input came from a file.</summary>
    public string? Place { get; }
}
