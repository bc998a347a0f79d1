namespace PileFE;

/// <summary>A value that varies linearly from the top of a layer or load to its bottom.</summary>
/// <param name="Top">The value at the top.</param>
/// <param name="Bottom">The value at the bottom.</param>
public readonly record struct DepthValue(double Top, double Bottom)
{
    /// <summary>A constant value.</summary>
    public static implicit operator DepthValue(double value) => new(value, value);

    /// <summary>The value at a fraction of the way down: 0 at the top, 1 at the bottom.</summary>
    public double At(double fraction) => Top + (Bottom - Top) * fraction;
}
