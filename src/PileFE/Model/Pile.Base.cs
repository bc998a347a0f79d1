namespace PileFE;

/// <summary>The end of a pipe or H pile.</summary>
public enum PileEnd
{
    /// <summary>Closed, solid or plugged: the whole outline bears.</summary>
    Closed,
    /// <summary>Open: soil can enter it.</summary>
    Open,
}

// The base.
public sealed partial record Pile
{
    /// <summary>Whether the end is closed or open.</summary>
    [Input] public PileEnd End { get; init; }

    /// <summary>The default is closed, but so wide a pipe is nearly always driven open.</summary>
    internal string? ClosedEndWarning => End == PileEnd.Closed && BaseDiameter is null && Sections[^1] is PipeSection { Diameter: > 1.5 }
        ? "this pipe is over 1.5 m wide and is taken as closed, with a full base; if it is open, write pile.end: open"
        : null;

    /// <summary>Diameter of an enlarged base or bulb.</summary>
    [Input(Dimension.Size, Positive = true, Max = 100)] public double? BaseDiameter { get; init; }

    internal double BaseWidth => BaseDiameter ?? Sections[^1].FaceWidth;

    /// <summary>The area inside the base's outline.</summary>
    internal double BaseArea => BaseDiameter is { } diameter ? Math.PI / 4 * diameter * diameter : Sections[^1].GrossArea;

    /// <summary>The area that bears at an open end which does not plug.</summary>
    internal double WallArea => Sections[^1].Area ?? throw new InvalidInputException("pile.end", "an open end needs a pipe or H section at the tip, for its wall's area");
}
