namespace PileFE;

/// <summary>A length of pile with one cross-section.</summary>
public abstract partial record Section
{
    private protected const double Smallest = 1e-4, Largest = 100;

    private protected Section()
    {
    }

    /// <summary>The shapes that a file may name.</summary>
    public static Catalog Catalog { get; } = new(
        typeof(Section),
        "shape",
        ("pipe", typeof(PipeSection)),
        ("circle", typeof(CircleSection)),
        ("rectangle", typeof(RectangleSection)),
        ("h", typeof(HSection)),
        ("custom", typeof(CustomSection)));

    /// <summary>Length along the pile.</summary>
    [Input(Dimension.Length, Min = Smallest, Max = 1e4)] public required double Length { get; init; }

    /// <summary>Young's modulus.</summary>
    [Input(Dimension.MaterialStress, Name = "E", Positive = true)] public double? E { get; init; }

    /// <summary>Poisson's ratio, for shear and torsion.</summary>
    [Input(Min = 0, Max = 0.5)] public double Nu { get; init; } = 0.3;

    /// <summary>Bending stiffness; overrides the value from E and the shape.</summary>
    [Input(Dimension.BendingStiffness, Name = "EI", Positive = true)] public double? EI { get; init; }

    /// <summary>Axial stiffness; overrides the value from E and the shape.</summary>
    [Input(Dimension.Force, Name = "EA", Positive = true)] public double? EA { get; init; }

    /// <summary>Shear stiffness of a Timoshenko beam, shear factor included; overrides the value from E and the shape.</summary>
    [Input(Dimension.Force, Name = "GA", Positive = true)] public double? GA { get; init; }

    /// <summary>Torsional stiffness; overrides the value from E and the shape.</summary>
    [Input(Dimension.BendingStiffness, Name = "GJ", Positive = true)] public double? GJ { get; init; }

    /// <summary>Width that pushes on the soil, m: the D of the p-y curves.</summary>
    internal abstract double FaceWidth { get; }

    /// <summary>Perimeter of the outline; of the enclosing box for an H.</summary>
    internal virtual double Perimeter => Math.PI * FaceWidth;

    /// <summary>What an unplugged section adds to the perimeter of its outline.</summary>
    internal virtual double InnerPerimeter => 0;

    /// <summary>Area inside the outline, as if plugged.</summary>
    internal virtual double GrossArea => Math.PI / 4 * FaceWidth * FaceWidth;

    /// <summary>Area of the material; null where the shape does not tell.</summary>
    internal abstract double? Area { get; }

    /// <summary>Second moment of area for bending along the load.</summary>
    internal abstract double? Inertia { get; }

    /// <summary>The area times the shear factor.</summary>
    internal abstract double? ShearArea { get; }

    internal abstract double? TorsionConstant { get; }

    internal double? BendingStiffness => TableStiffness ?? EI ?? Modulus * Inertia;

    internal double? AxialStiffness => EA ?? Modulus * Area;

    internal double? ShearStiffness => GA ?? Modulus / (2 * (1 + Nu)) * ShearArea;

    internal double? TorsionalStiffness => GJ ?? Modulus / (2 * (1 + Nu)) * TorsionConstant;

    /// <summary>The error for a stiffness (EI, EA, GA or GJ) that an analysis needs and this section cannot give.</summary>
    internal InvalidInputException Lacks(string stiffness, int index) => Area is null
        ? new(Invariant($"pile.sections[{index}].{stiffness}"), "is needed for this analysis")
        : new(Invariant($"pile.sections[{index}].E"), $"is needed for this analysis (or give {stiffness})");

    /// <summary>The key and the reason, if the sizes contradict each other.</summary>
    internal virtual (string Key, string Reason)? Problem() => null;
}
