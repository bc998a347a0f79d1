namespace PileFE;

/// <summary>A vector in the group's axes: x and y in plan, z down.</summary>
internal readonly record struct Spatial(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Spatial operator +(Spatial a, Spatial b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Spatial operator -(Spatial a, Spatial b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Spatial operator *(double factor, Spatial a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Spatial Mean(IReadOnlyList<Spatial> points) => 1.0 / points.Count * points.Aggregate((sum, point) => sum + point);

    public double Dot(Spatial other) => X * other.X + Y * other.Y + Z * other.Z;

    public Spatial Cross(Spatial other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
