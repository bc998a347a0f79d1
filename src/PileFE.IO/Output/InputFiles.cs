namespace PileFE.IO;

/// <summary>The files that the running command has read, so that none of its outputs replaces one.</summary>
internal static class InputFiles
{
    private static readonly AsyncLocal<List<string>?> Read = new();

    /// <summary>Starts the record afresh for the calling flow. Until then nothing is recorded.</summary>
    public static void Watch() => Read.Value = [];

    public static void Add(string path)
    {
        if (Read.Value is not { } paths) return;
        lock (paths) paths.Add(path);
    }

    public static void RefuseAsOutput(string path)
    {
        if (Read.Value is not { } paths || !File.Exists(path)) return;
        StringComparer comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        lock (paths)
            if (paths.Select(RealPath).Contains(RealPath(path), comparer)) throw new InvalidInputException("", "is an input of this command; write the output elsewhere", path);
    }

    /// <summary>With every link followed, those of folders too.</summary>
    private static string RealPath(string path)
    {
        path = Path.GetFullPath(path);
        if (Path.GetDirectoryName(path) is not { } folder) return path;
        var file = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(path)));
        return file.LinkTarget is null ? file.FullName : RealPath(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
