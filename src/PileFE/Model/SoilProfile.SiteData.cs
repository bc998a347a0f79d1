namespace PileFE;

// Penetration tests.
public sealed partial record SoilProfile
{
    /// <summary>Cone resistance as [depth, qc] points, linear between them.</summary>
    [Input(Dimension.Stress, Min = 0)] public Polyline? Cpt { get; init; }

    /// <summary>Standard penetration tests, from the top down.</summary>
    [Input] public IReadOnlyList<SptReading> Spt { get; init; } = [];

    /// <summary>What was left out or assumed when the tests were read from files, for the analyses that use them to pass on.</summary>
    internal IReadOnlyList<string> ReadingNotes { get; init; } = [];
}

/// <summary>One standard penetration test.</summary>
public sealed record SptReading
{
    /// <summary>Depth of the test.</summary>
    [Input(Dimension.Length, Min = 0)] public required double Depth { get; init; }

    /// <summary>Blows for 300 mm; for a refusal, the blows that were counted.</summary>
    [Input(Name = "N", Min = 0)] public required double N { get; init; }

    /// <summary>Whether the test stopped short, so that N is a lower bound.</summary>
    [Input] public bool Refusal { get; init; }
}
