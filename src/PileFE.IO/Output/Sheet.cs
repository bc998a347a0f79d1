namespace PileFE.IO;

/// <summary>
/// What one command has to say, in the model's units and in no particular medium. The terminal, CSV files and the report
/// are all drawn from its blocks.
/// </summary>
/// <param name="Title">The kind of analysis.</param>
/// <param name="Json">Serialised for <c>--json</c>, after the format, the version and the name.</param>
internal sealed record Sheet(string Title, object Json)
{
    /// <summary>The user's name for the job.</summary>
    public string? Name { get; init; }

    public string Heading => Name is null ? Title : $"{Title}: {Name}";

    /// <summary>The record whose inputs, with every default, a report lists.</summary>
    public object? Inputs { get; init; }

    /// <summary>Says what <see cref="Inputs"/> are, where they are not simply the file's.</summary>
    public string? InputsTitle { get; init; }

    /// <summary>Input files that a report quotes, such as a study's.</summary>
    public IReadOnlyList<Verbatim> InputTexts { get; init; } = [];

    public List<Block> Blocks { get; init; } = [];

    /// <summary>For the report: each method used, with its source.</summary>
    public List<MethodNote> Methods { get; init; } = [];

    public List<string> Warnings { get; init; } = [];

    /// <summary>Doubts about the input file. The result does not know of them, so JSON gains them as it is written.</summary>
    public IReadOnlyList<string> InputWarnings { get; private init; } = [];

    /// <summary>Why some load case has no solution; any entry makes the exit status 3.</summary>
    public List<string> Failures { get; init; } = [];

    public Sheet WithInputWarnings(IReadOnlyList<string> warnings) => this with { InputWarnings = warnings, Warnings = [.. warnings, .. Warnings] };

    /// <summary>Records each load case's failure and warnings. A warning that every case shares is given once.</summary>
    public void AddOutcomes(IEnumerable<(string Name, string? Failure, IReadOnlyList<string> Warnings)> outcomes)
    {
        var cases = outcomes.ToList();
        Failures.AddRange(cases.Where(c => c.Failure is not null).Select(c => $"{c.Name}: {c.Failure}"));
        Warnings.AddRange(cases.SelectMany(c => c.Warnings.Select(w => cases.TrueForAll(other => other.Warnings.Contains(w)) ? w : $"{c.Name}: {w}")).Distinct());
    }

    /// <summary>The blocks for one medium, with deferred ones made now.</summary>
    public IEnumerable<Block> For(Media medium) =>
        Blocks.Where(block => (block.Media & medium) != 0).SelectMany(block => block is Deferred deferred ? deferred.Make() : [block]);
}

internal sealed record MethodNote(string Method, string Source);

[Flags]
internal enum Media
{
    Terminal = 1,
    Csv = 2,
    Report = 4,
    Readable = Terminal | Report,
    All = Terminal | Csv | Report,
}

internal abstract record Block(Media Media);

internal sealed record Paragraph(string Text) : Block(Media.Readable);

/// <summary>The text of an input file, line for line.</summary>
internal sealed record Verbatim(string Title, string Text);

/// <summary>Labelled single values.</summary>
internal sealed record Facts(string Title, params IReadOnlyList<Fact> Items) : Block(Media.All)
{
    /// <summary>The CSV file's name, without its extension. It is part of the interface.</summary>
    public required string File { get; init; }
}

/// <summary>The value is a cell, as in a <see cref="Column"/>.</summary>
internal sealed record Fact(string Label, object? Value, Dimension Dimension = Dimension.None);

/// <summary>Blocks that are costly to make, so are made only for the media that show them.</summary>
internal sealed record Deferred(Media Media, Func<IEnumerable<Block>> Make) : Block(Media);
