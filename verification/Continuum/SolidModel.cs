using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace PileFE.Verification;

/// <summary>
/// A <see cref="ContinuumPile"/> and its soil as axisymmetric four-node solids. It shares nothing with Mindlin's solution.
/// Each element has one mean dilatation, so that nearly incompressible soil does not lock.
/// </summary>
internal static class SolidModel
{
    private static readonly (int R, int Z)[] Corners = [(0, 0), (1, 0), (1, 1), (0, 1)];

    public static double Settlement(PileModel model)
    {
        SoilProfile soil = model.Soil;
        double length = model.Pile.Length, far = 300 * length, bell = model.Pile.BaseWidth / 2, end = soil.RigidBase ?? far;
        double[] r = Graded([0, 0.5, bell, far], far), z = Graded([0, length, end, .. soil.Layers.Select(layer => layer.Bottom).Where(depth => depth < end)], far);

        // The bottom is fixed; the axis and the far side move only downwards.
        int count = 0;
        int[] freedoms = [.. from j in Enumerable.Range(0, z.Length) from i in Enumerable.Range(0, r.Length) from down in Enumerable.Range(0, 2)
                             select j == z.Length - 1 || (down == 0 && (i == 0 || i == r.Length - 1)) ? -1 : count++];
        var entries = new CoordinateStorage<double>(count, count, 40 * count);
        double[] load = new double[count], moved = new double[count];
        for (int j = 0; j + 1 < z.Length; j++)
        {
            for (int i = 0; i + 1 < r.Length; i++)
            {
                double depth = (z[j] + z[j + 1]) / 2;
                Layer layer = soil.Layers[soil.LayerAt(depth)];
                var (modulus, nu) = r[i] < 0.5 && depth < length ? (model.Pile.Sections[0].E!.Value, 0.2)
                    : r[i] < bell && z[j + 1] == length ? (1e9, 0.2)
                    : (layer.E!.Value.At(Math.Min(1, soil.FractionIn(soil.LayerAt(depth), depth))), Math.Min(layer.Nu!.Value.Top, 0.4999));
                int[] at = [.. Enumerable.Range(0, 8).Select(k => freedoms[2 * ((j + Corners[k / 2].Z) * r.Length + i + Corners[k / 2].R) + k % 2])];
                double[] element = Element(r[i], r[i + 1] - r[i], z[j + 1] - z[j], modulus, nu);
                for (int k = 0; k < 64; k++)
                    if (at[k / 8] >= 0 && at[k % 8] >= at[k / 8]) entries.At(at[k / 8], at[k % 8], element[k]);
                if (j > 0 || r[i] >= 0.5) continue;
                load[at[1]] += (r[i + 1] - r[i]) * (2 * r[i] + r[i + 1]) * 4 / 3;
                load[at[3]] += (r[i + 1] - r[i]) * (r[i] + 2 * r[i + 1]) * 4 / 3;
            }
        }
        SparseCholesky.Create(SparseMatrix.OfIndexed(entries), ColumnOrdering.MinimumDegreeAtPlusA).Solve(load, moved);
        return load.Zip(moved, (force, movement) => force * movement).Sum();
    }

    private static double[] Element(double inner, double width, double height, double modulus, double nu)
    {
        double shear = modulus / (2 * (1 + nu)), volume = 0;
        double[] stiffness = new double[64], dilatation = new double[8], radial = new double[8], axial = new double[8], hoop = new double[8], slip = new double[8];
        foreach (var point in Corners)
        {
            double s = 0.5 + (point.R - 0.5) / Math.Sqrt(3), t = 0.5 + (point.Z - 0.5) / Math.Sqrt(3), radius = inner + s * width, weight = Math.PI * radius * width * height / 2;
            for (int n = 0; n < 4; n++)
            {
                double across = Corners[n].R == 1 ? s : 1 - s, down = Corners[n].Z == 1 ? t : 1 - t;
                radial[2 * n] = slip[2 * n + 1] = (2 * Corners[n].R - 1) * down / width;
                axial[2 * n + 1] = slip[2 * n] = (2 * Corners[n].Z - 1) * across / height;
                hoop[2 * n] = across * down / radius;
            }
            for (int k = 0; k < 64; k++)
            {
                var (a, b) = (k / 8, k % 8);
                double traces = (radial[a] + axial[a] + hoop[a]) * (radial[b] + axial[b] + hoop[b]);
                stiffness[k] += weight * shear * (2 * (radial[a] * radial[b] + axial[a] * axial[b] + hoop[a] * hoop[b] - traces / 3) + slip[a] * slip[b]);
            }
            for (int a = 0; a < 8; a++) dilatation[a] += weight * (radial[a] + axial[a] + hoop[a]);
            volume += weight;
        }
        for (int k = 0; k < 64; k++) stiffness[k] += modulus / (3 * (1 - 2 * nu)) * dilatation[k / 8] * dilatation[k % 8] / volume;
        return stiffness;
    }

    /// <summary>Grid lines that crowd towards every mark but the far one.</summary>
    private static double[] Graded(double[] marks, double far)
    {
        double[] sorted = [.. marks.Distinct().Order()];
        var lines = new List<double> { 0 };
        foreach (var (from, to) in sorted.Zip(sorted.Skip(1)))
        {
            double reach = to == far ? to - from : (to - from) / 2;
            int steps = (int)Math.Ceiling(Math.Log(1 + 10 * reach) / Math.Log(1.4));
            double[] offsets = [.. Enumerable.Range(1, steps - 1).Select(k => reach * (Math.Pow(1.4, k) - 1) / (Math.Pow(1.4, steps) - 1))];
            lines.AddRange(offsets.Select(offset => from + offset));
            if (to != far) lines.AddRange(offsets.Append(reach).Reverse().Select(offset => to - offset));
            lines.Add(to);
        }
        return [.. lines];
    }
}
