namespace PileFE;

public sealed partial record PileModel
{
    /// <summary>Piles under one cap. Each is the model's pile unless it has its own.</summary>
    [Input] public PileGroup? Group { get; init; }
}

/// <summary>Piles under one cap, laid out by a grid or one by one. Axes are x and y in plan and z down, right-handed.</summary>
public sealed partial record PileGroup
{
    internal const int MostPiles = 2500;

    /// <summary>A rectangular layout centred on the origin.</summary>
    [Input] public PileGrid? Grid { get; init; }

    /// <summary>Any other layout.</summary>
    [Input] public IReadOnlyList<GroupPile> Piles { get; init; } = [];

    /// <summary>How the heads join the cap.</summary>
    [Input] public CapConnection Connection { get; init; }

    /// <summary>How the piles weaken each other's p-y curves. If absent they do not, with a warning where they are close.</summary>
    [Input] public PMultiplierMethod? PMultipliers { get; init; }

    /// <summary>Loads on the cap, each solved on its own.</summary>
    [Input] public IReadOnlyList<GroupLoadCase> LoadCases { get; init; } = [];

    /// <summary>The piles, from whichever layout is given; a grid runs along x first. Overlapping heads are refused.</summary>
    internal IReadOnlyList<GroupPile> Layout(Pile standard)
    {
        if (Grid is not null == Piles.Count > 0) throw new InvalidInputException("group", "needs either grid or piles, and not both");
        if ((Grid is null ? Piles.Count : Grid.Nx * Grid.Ny) > MostPiles) throw new InvalidInputException("group", Invariant($"has more than the limit of {MostPiles} piles"));
        IReadOnlyList<GroupPile> piles = Grid?.Piles() ?? Piles;
        double[] radii = [.. piles.Select(pile => (pile.Pile ?? standard).Sections.Select(section => section.FaceWidth / 2).DefaultIfEmpty().Max())];
        for (int i = 0; i < piles.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double dx = piles[i].X - piles[j].X, dy = piles[i].Y - piles[j].Y, distance = Math.Sqrt(dx * dx + dy * dy);
                if (distance >= radii[i] + radii[j] - PileModel.SameDepth) continue;
                throw new InvalidInputException(
                    Grid is null ? Invariant($"group.piles[{i}]") : "group.grid.spacing",
                    Invariant($"piles [{j}] and [{i}] {(distance == 0 ? "coincide" : "overlap")}: their centres are {distance:G4} m apart and need {radii[i] + radii[j]:G4} m"));
            }
        }
        return piles;
    }

    /// <summary>Gives a fault in a pile of its own the path of that pile.</summary>
    internal static T AtPile<T>(int index, Func<T> run)
    {
        try
        {
            return run();
        }
        catch (InvalidInputException fault) when (fault.Path.StartsWith("pile.", StringComparison.Ordinal))
        {
            throw new InvalidInputException(Invariant($"group.piles[{index}].{fault.Path}"), fault.Reason);
        }
    }

    internal string LoadCaseName(int index) => LoadCases[index].Name ?? Invariant($"Case {index + 1}");
}

/// <summary>How a pile's head joins the cap.</summary>
public enum CapConnection
{
    /// <summary>It turns with the cap.</summary>
    Fixed,
    /// <summary>A ball joint, with no moment and no torque.</summary>
    Pinned,
}

/// <summary>A rule for the p-multipliers of a group.</summary>
public enum PMultiplierMethod
{
    /// <summary>Each pile is as strong as it would be alone.</summary>
    None,
    /// <summary>By row and spacing, from the table of AASHTO LRFD.</summary>
    Aashto,
    /// <summary>From every pair of piles, after Reese and Van Impe.</summary>
    ReeseVanImpe,
}

/// <summary>A rectangular layout centred on the origin.</summary>
public sealed record PileGrid
{
    /// <summary>Piles along x.</summary>
    [Input(Min = 1, Max = PileGroup.MostPiles)] public required int Nx { get; init; }

    /// <summary>Piles along y.</summary>
    [Input(Min = 1, Max = PileGroup.MostPiles)] public required int Ny { get; init; }

    /// <summary>Centre-to-centre spacing.</summary>
    [Input(Dimension.Length, Positive = true)] public required double Spacing { get; init; }

    /// <summary>Spacing along y, where it differs.</summary>
    [Input(Dimension.Length, Positive = true)] public double? SpacingY { get; init; }

    internal GroupPile[] Piles() =>
    [
        .. from j in Enumerable.Range(0, Ny)
           from i in Enumerable.Range(0, Nx)
           select new GroupPile { X = (i - (Nx - 1) / 2.0) * Spacing, Y = (j - (Ny - 1) / 2.0) * (SpacingY ?? Spacing) },
    ];
}

/// <summary>One pile of a group.</summary>
public sealed partial record GroupPile
{
    /// <summary>Position of its head along x.</summary>
    [Input(Dimension.Length)] public required double X { get; init; }

    /// <summary>Position of its head along y.</summary>
    [Input(Dimension.Length)] public required double Y { get; init; }

    /// <summary>How far it moves along x per unit of depth; 0.25 is a batter of 1 in 4.</summary>
    [Input(Min = -1, Max = 1)] public double BatterX { get; init; }

    /// <summary>How far it moves along y per unit of depth.</summary>
    [Input(Min = -1, Max = 1)] public double BatterY { get; init; }

    /// <summary>The angle from x towards y of its own x: the direction of the load for which its sections are described.</summary>
    [Input(Dimension.Angle, Min = -360, Max = 360)] public double Orientation { get; init; }

    /// <summary>How its head joins the cap, where that differs from the group's.</summary>
    [Input] public CapConnection? Connection { get; init; }

    /// <summary>A factor on its p-y curves in every direction, in place of the group's rule.</summary>
    [Input(Positive = true)] public double? PMultiplier { get; init; }

    /// <summary>This pile, where it differs from the model's.</summary>
    [Input] public Pile? Pile { get; init; }
}

/// <summary>Loads on a cap, at the origin and at head level.</summary>
public sealed record GroupLoadCase
{
    /// <summary>A name for results.</summary>
    [Input] public string? Name { get; init; }

    /// <summary>Force along x.</summary>
    [Input(Dimension.Force)] public double Fx { get; init; }

    /// <summary>Force along y.</summary>
    [Input(Dimension.Force)] public double Fy { get; init; }

    /// <summary>Force downwards.</summary>
    [Input(Dimension.Force)] public double Fz { get; init; }

    /// <summary>Moment about x; a positive one presses down the piles at positive y.</summary>
    [Input(Dimension.Moment)] public double Mx { get; init; }

    /// <summary>Moment about y; a positive one presses down the piles at negative x.</summary>
    [Input(Dimension.Moment)] public double My { get; init; }

    /// <summary>Moment about z, turning x towards y.</summary>
    [Input(Dimension.Moment)] public double Mz { get; init; }

    internal Spatial Force => new(Fx, Fy, Fz);

    internal Spatial Moment => new(Mx, My, Mz);
}
