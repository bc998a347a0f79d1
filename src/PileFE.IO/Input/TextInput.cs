using System.Text;

namespace PileFE.IO;

/// <summary>The one place where a user's file becomes text, however it was saved.</summary>
internal static class TextInput
{
    public static byte[] ReadBytes(string path, int limitMegabytes)
    {
        if (Directory.Exists(path)) throw new InvalidInputException("", "is a folder, not a file", path);
        if (!File.Exists(path)) throw new InvalidInputException("", "no such file", path);
        InputFiles.Add(path);
        using FileStream file = File.OpenRead(path);
        return ReadBytes(file, path, limitMegabytes);
    }

    public static byte[] ReadBytes(Stream stream, string name, int limitMegabytes)
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[16384];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, read);
            if (bytes.Length > (long)limitMegabytes << 20) throw new InvalidInputException("", Invariant($"is larger than the limit of {limitMegabytes} MB"), name);
        }
        return bytes.ToArray();
    }

    /// <summary>UTF-8, UTF-16 or UTF-32 by the byte-order mark or the zero bytes; Windows-1252 if it is none of them.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        return Normalise(encoding.GetString(bytes));
    }

    /// <summary>Plain line ends and spaces, without the invisible marks that pasted text brings.</summary>
    public static string Normalise(string text) => text
        .Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
        .Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2009', ' ')
        .Replace("\uFEFF", "", StringComparison.Ordinal).Replace("\u200B", "", StringComparison.Ordinal)
        .TrimEnd('\u001A', '\0');
}
