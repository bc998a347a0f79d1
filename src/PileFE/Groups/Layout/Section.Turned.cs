namespace PileFE;

// What a group needs of a section beyond a single pile's analysis.
public abstract partial record Section
{
    /// <summary>Whether it is the same from every side.</summary>
    internal bool IsRound => this is not (RectangleSection or HSection);

    /// <summary>GJ; for a round section that gives only its EI, the GJ that goes with that.</summary>
    internal double TwistStiffness(int index) => TorsionalStiffness ?? BendingStiffness / (1 + Nu) * (IsRound ? 1 : TorsionConstant / (2 * Inertia)) ?? throw Lacks("GJ", index);

    /// <summary>The section as a load at right angles meets it. A given EI or GA changes as the shape's does.</summary>
    internal Section Turned()
    {
        Section turned = this switch
        {
            RectangleSection rectangle => rectangle with { Width = rectangle.Depth, Depth = rectangle.Width },
            HSection h => h with { Axis = h.Axis == BendingAxis.Strong ? BendingAxis.Weak : BendingAxis.Strong },
            _ => this,
        };
        return IsRound ? this : turned with { EI = BendingStiffness * turned.Inertia / Inertia, GA = ShearStiffness * turned.ShearArea / ShearArea, MomentCurvature = null };
    }
}
