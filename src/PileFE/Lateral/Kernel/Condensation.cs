using System.Runtime.CompilerServices;
using static System.Numerics.Vector;

namespace PileFE;

/// <summary>How an element's bending follows from the step of its top: ΔA = −(A + AY·ΔY + AT·ΔTheta), and B likewise.</summary>
internal struct Gains
{
    public Lanes A, AY, AT, B, BY, BT;
}

/// <summary>
/// The banded solver: block LDLᵀ from the tip upwards. It holds the 2×2 stiffness and the residual of everything below a
/// node. The pivots are the elements' own bending, so the beam's stiffness is never subtracted from itself.
/// A default instance stands below the tip.
/// </summary>
internal struct Condensation
{
    public Lanes YY, YT, TT, ResidualY, ResidualT;

    /// <summary>Rᵀ·K⁻¹·R of the unknowns eliminated so far.</summary>
    public Lanes Decrement;

    /// <summary>Set in the lanes that met a pivot that is not positive definite.</summary>
    public Vector<long> Indefinite;

    /// <summary>Takes in the element above, and moves to its top.</summary>
    /// <remarks>It calls the intrinsics directly: through wrappers, the fused loop passes the JIT's limit on inlining.</remarks>
    [MethodImpl(Inline)]
    public void Add(in ElementMatrix k, Lanes h, Lanes inverseLength, Lanes shear, out Gains gains)
    {
        // The bottom node is (Y + h·Theta + A + beta·B, Theta + two·A + three·B).
        Lanes two = inverseLength + inverseLength, three = two + inverseLength, beta = MultiplyAddEstimate(-shear, h, Lanes.One);
        Lanes a1 = MultiplyAddEstimate(two, YT, YY), b1 = MultiplyAddEstimate(three, YT, beta * YY);
        Lanes a2 = MultiplyAddEstimate(two, TT, YT), b2 = MultiplyAddEstimate(three, TT, beta * YT);
        Lanes aa = MultiplyAddEstimate(two, a2, a1 + k.AA), ab = MultiplyAddEstimate(two, b2, b1 + k.AB);
        Lanes bb = MultiplyAddEstimate(three, b2, MultiplyAddEstimate(beta, b1, k.BB));
        Lanes determinant = MultiplyAddEstimate(aa, bb, -(ab * ab));
        Lanes inverse = h * inverseLength / determinant;
        Indefinite |= ~GreaterThan(MinNative(aa, determinant), Lanes.Zero);

        Lanes ya = k.YA + a1, yb = k.YB + b1, ta = MultiplyAddEstimate(h, a1, a2 + k.TA), tb = MultiplyAddEstimate(h, b1, b2 + k.TB);
        Lanes ra = MultiplyAddEstimate(two, ResidualT, ResidualY + k.Residual.A);
        Lanes rb = MultiplyAddEstimate(three, ResidualT, MultiplyAddEstimate(beta, ResidualY, k.Residual.B));
        Lanes ay = MultiplyAddEstimate(-ab, yb, bb * ya) * inverse, by = MultiplyAddEstimate(-ab, ya, aa * yb) * inverse;
        Lanes at = MultiplyAddEstimate(-ab, tb, bb * ta) * inverse, bt = MultiplyAddEstimate(-ab, ta, aa * tb) * inverse;
        Lanes ar = MultiplyAddEstimate(-ab, rb, bb * ra) * inverse, br = MultiplyAddEstimate(-ab, ra, aa * rb) * inverse;
        (gains.A, gains.AY, gains.AT, gains.B, gains.BY, gains.BT) = (ar, ay, at, br, by, bt);

        Lanes carried = MultiplyAddEstimate(h, YY, YT);
        TT = MultiplyAddEstimate(-tb, bt, MultiplyAddEstimate(-ta, at, MultiplyAddEstimate(h, carried + YT, TT + k.TT)));
        YT = MultiplyAddEstimate(-yb, bt, MultiplyAddEstimate(-ya, at, carried + k.YT));
        YY = MultiplyAddEstimate(-yb, by, MultiplyAddEstimate(-ya, ay, YY + k.YY));
        ResidualT = MultiplyAddEstimate(-tb, br, MultiplyAddEstimate(-ta, ar, MultiplyAddEstimate(h, ResidualY, ResidualT + k.Residual.Theta)));
        ResidualY = MultiplyAddEstimate(-yb, br, MultiplyAddEstimate(-ya, ar, ResidualY + k.Residual.Y));
        Decrement = MultiplyAddEstimate(rb, br, MultiplyAddEstimate(ra, ar, Decrement));
    }

    /// <summary>Gives an element's step from that of its top, and moves y and theta on to its bottom.</summary>
    [MethodImpl(Inline)]
    public static Unknowns Descend(in Gains gains, Lanes h, Lanes inverseLength, Lanes shear, ref Lanes y, ref Lanes theta)
    {
        Unknowns step;
        (step.Y, step.Theta) = (y, theta);
        step.A = MulAdd(-gains.AT, theta, MulAdd(-gains.AY, y, -gains.A));
        step.B = MulAdd(-gains.BT, theta, MulAdd(-gains.BY, y, -gains.B));
        Lanes two = inverseLength + inverseLength;
        y = MulAdd(MulAdd(-shear, h, 1), step.B, MulAdd(h, theta, y) + step.A);
        theta = MulAdd(two + inverseLength, step.B, MulAdd(two, step.A, theta));
        return step;
    }
}
