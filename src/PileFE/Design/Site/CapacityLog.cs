namespace PileFE;

/// <summary>Runs the parts of a design check, so that one which lacks an input is recorded and the rest go on.</summary>
internal sealed class CapacityLog
{
    public List<SkippedMethod> Skipped { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Each input that was found wanting.</summary>
    public List<InvalidInputException> Faults { get; } = [];

    public T? Try<T>(string method, Func<Remarks, T> run) where T : class
    {
        var remarks = new Remarks();
        try
        {
            T result = run(remarks);
            remarks.Warnings.ForEach(Warn);
            return result;
        }
        catch (InvalidInputException fault)
        {
            Faults.Add(fault);
            Skip(method, fault.Message);
            return null;
        }
    }

    public void Skip(string method, string reason) => Skipped.Add(new SkippedMethod { Method = method, Reason = reason });

    public void Warn(string text)
    {
        if (!Warnings.Contains(text)) Warnings.Add(text);
    }
}
