namespace PileFE;

/// <summary>How a pile is put in the ground.</summary>
public enum Installation
{
    /// <summary>Driven or jacked.</summary>
    Driven,
    /// <summary>Bored and cast in place.</summary>
    Bored,
}

/// <summary>What a pile is made of.</summary>
public enum PileMaterial
{
    /// <summary>Steel.</summary>
    Steel,
    /// <summary>Concrete.</summary>
    Concrete,
    /// <summary>Timber.</summary>
    Timber,
}

/// <summary>A straight pile made of one or more sections.</summary>
public sealed partial record Pile
{
    /// <summary>Depth of the head; negative above the ground.</summary>
    [Input(Dimension.Length, Min = -1e4, Max = 1e4)] public double Top { get; init; }

    /// <summary>How the pile is put in the ground.</summary>
    [Input] public Installation? Installation { get; init; }

    /// <summary>What the pile is made of.</summary>
    [Input] public PileMaterial? Material { get; init; }

    /// <summary>The sections, from head to tip.</summary>
    [Input] public required IReadOnlyList<Section> Sections { get; init; }

    /// <summary>Lateral supports and springs at any depth.</summary>
    [Input] public IReadOnlyList<Support> Supports { get; init; } = [];

    /// <summary>Length from head to tip, m.</summary>
    public double Length
    {
        get
        {
            double length = 0;
            for (int i = 0; i < Sections.Count; i++) length += Sections[i].Length;
            return length;
        }
    }

    /// <summary>Depth of the tip, m.</summary>
    public double TipDepth => Top + Length;

    internal bool Reaches(double depth) => depth >= Top - PileModel.SameDepth && depth <= TipDepth + PileModel.SameDepth;

    internal InvalidInputException OffThePile(string path, double depth) =>
        new(path, Invariant($"{depth:G6} m is not on the pile, which runs from {Top:G6} m to {TipDepth:G6} m"));

    internal void Check(InputProblems? problems = null)
    {
        if (Sections.Count == 0)
        {
            problems.Report("pile.sections", "needs at least one section");
            problems?.MarkUnread("pile");
            return;
        }
        for (int i = 0; i < Sections.Count; i++)
        {
            if (Sections[i].Problem() is var (key, reason)) problems.Report(Invariant($"pile.sections[{i}].{key}"), reason);
            else if (problems is null || problems.IsEmpty || !problems.HasUnreadUnder(Invariant($"pile.sections[{i}]"))) Sections[i].CheckBending(i, problems);
        }
        if (End == PileEnd.Open && Sections[^1] is CircleSection or RectangleSection) problems.Report("pile.end", "cannot be open, since the lowest section is solid");
        if (BaseDiameter < Sections[^1].FaceWidth) problems.Report("pile.base_diameter", Invariant($"must be at least the {Sections[^1].FaceWidth:G6} m of the shaft above it, not {BaseDiameter:G6} m"));
        for (int i = 0; i < Supports.Count; i++) Supports[i].Check(i, this, problems);
    }
}
