namespace PileFE.IO;

/// <summary>Writes a file whole or not at all: beside its place first, then renamed.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write) => Create(path, temporary =>
    {
        using var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite);
        write(file);
        file.Flush(flushToDisk: true);
    });

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    /// <summary>For writers that open the file themselves: the action gets the temporary path.</summary>
    public static void Create(string path, Action<string> create)
    {
        path = Path.GetFullPath(path);
        string folder = Path.GetDirectoryName(path)!, temporary = Path.Combine(folder, $".{Path.GetFileName(path)}.{Path.GetRandomFileName()}.tmp");
        Directory.CreateDirectory(folder);
        try
        {
            create(temporary);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
