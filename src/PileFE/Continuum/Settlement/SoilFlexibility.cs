namespace PileFE;

/// <summary>
/// The settlement of each element of a pile from a unit force on each element of itself or of a neighbour; the base comes last.
/// Mindlin's solution is exact for uniform soil. For layers, each stretch of it is divided by the modulus that holds there.
/// </summary>
/// <param name="Mesh">The pile.</param>
/// <param name="Nu">One Poisson's ratio for all the soil.</param>
/// <param name="Moduli">Beside each shaft element.</param>
/// <param name="Below">Slices from the tip down.</param>
/// <param name="RigidBase">Its depth, if there is one.</param>
internal sealed record SoilFlexibility(ShaftMesh Mesh, double Nu, double[] Moduli, IReadOnlyList<(double Top, double Modulus)> Below, double? RigidBase)
{
    /// <summary>For a neighbour at this spacing; 0 for the pile itself.</summary>
    public double[,] At(double spacing)
    {
        int n = Mesh.Count;
        double[][] uniform = [.. Enumerable.Range(0, n + 1).Select(i => i == n ? Row(spacing, Mesh.Edges[n])
            : Row(spacing > 0 ? spacing : Mesh.Radii[i], (Mesh.Edges[i] + Mesh.Edges[i + 1]) / 2))];

        // A rigid disc settles π/4 as much as the centre of a flexible one.
        if (spacing == 0) uniform[n][n] *= Math.PI / 4;

        bool layered = Below.Any(slice => slice.Modulus != Moduli[0]) || Array.Exists(Moduli, modulus => modulus != Moduli[0]);
        double[][] deeper = layered ? [.. Below.Select(slice => Row(spacing, slice.Top))] : [];
        double[] moduli = [.. deeper.Select((_, k) => Working(k, spacing))], atBase = RigidBase is { } depth ? Row(spacing, depth) : new double[n + 1];
        var flexibility = new double[n + 1, n + 1];
        for (int i = 0; i <= n; i++)
        {
            for (int j = 0; j <= n; j++)
            {
                // Steinbrenner: what the half-space would settle below a rigid base is taken off, but no soil is made to heave.
                double left = uniform[i][j], floor = Math.Min(left, atBase[j]), sum = 0;

                // Poulos (1979): the mean of two elements' moduli holds as far as the tip. The strains below it are those
                // from the upper of the two, which keeps the pair reciprocal.
                double modulus = (Moduli[Math.Min(i, n - 1)] + Moduli[Math.Min(j, n - 1)]) / 2;
                for (int k = 0; k < deeper.Length; k++)
                {
                    double next = Math.Clamp(deeper[k][Math.Min(i, j)], floor, left);
                    sum += (left - next) / modulus;
                    (left, modulus) = (next, moduli[k]);
                }
                flexibility[i, j] = sum + (left - floor) / modulus;
            }
        }
        return flexibility;
    }

    /// <summary>
    /// The modulus with which a slice below the tip works. A load on a boundary feels the mean of the two sides; far from the
    /// pile, the slice works alone. The rate of the change is fitted to finite-element solutions.
    /// </summary>
    private double Working(int slice, double spacing)
    {
        double tip = Mesh.Edges[^1], length = tip - Mesh.Edges[0];
        double middle = (Below[slice].Top + (slice + 1 < Below.Count ? Below[slice + 1].Top : RigidBase ?? Below[slice].Top)) / 2;
        double distance = double.Hypot(middle - tip, spacing), reach = Math.Min(length, Math.Max(distance, Mesh.Diameter / 2)), above = 0;
        for (int i = 0; i < Mesh.Count; i++) above += Moduli[i] * Math.Max(0, Mesh.Edges[i + 1] - Math.Max(Mesh.Edges[i], tip - reach)) / reach;
        return double.Lerp(Below[slice].Modulus, above, 0.5 * length / (length + 2 * distance));
    }

    /// <summary>The settlement of one point from each element, in soil of unit modulus.</summary>
    private double[] Row(double offset, double depth)
    {
        var mindlin = new Mindlin(Nu);
        double surface = Mesh.Ground.Site.Surface, z = depth - surface, lower = 0;
        double[] row = new double[Mesh.Count + 1], edges = Mesh.Edges, radii = Mesh.Radii;
        for (int j = 0; j < Mesh.Count; j++)
        {
            double upper = j > 0 && Math.Abs(radii[j] - radii[j - 1]) < 1e-12 ? lower : mindlin.Shaft(radii[j], edges[j] - surface, offset, z);
            lower = mindlin.Shaft(radii[j], edges[j + 1] - surface, offset, z);
            row[j] = (lower - upper) / (edges[j + 1] - edges[j]);
        }
        row[^1] = mindlin.Disc(Mesh.BaseRadius, edges[^1] - surface, offset, z);
        return row;
    }
}
