using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace PileFE.Verification;

/// <summary>A <see cref="ContinuumPile"/> and its soil as rings of <see cref="SolidRing"/>. It shares nothing with Mindlin's solution.</summary>
internal static class SolidModel
{
    /// <summary>Of the head, under a unit axial load.</summary>
    public static double Settlement(PileModel model) => Flexibility(model, lateral: false);

    /// <summary>Of a free head, under a unit shear.</summary>
    public static double Deflection(PileModel model) => Flexibility(model, lateral: true);

    private static double Flexibility(PileModel model, bool lateral)
    {
        const int Size = SolidRing.Freedoms;
        SoilProfile soil = model.Soil;
        double length = model.Pile.Length, far = 300 * length, bell = model.Pile.BaseWidth / 2, end = soil.RigidBase ?? far;
        double[] r = Graded([0, 0.5, bell, far], far), z = Graded([0, length, end, .. soil.Layers.Select(layer => layer.Bottom).Where(depth => depth < end)], far);

        // The bottom and the far side are fixed, and the axis moves only along the load.
        int count = 0, loaded = lateral ? 0 : 1;
        int[] freedoms = [.. from j in Enumerable.Range(0, z.Length) from i in Enumerable.Range(0, r.Length) from k in Enumerable.Range(0, 3)
                             select j == z.Length - 1 || i == r.Length - 1 || (i == 0 && k != loaded) || (k == 2 && !lateral) ? -1 : count++];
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
                int[] at = [.. SolidRing.Corners.SelectMany(corner => freedoms.AsSpan(3 * ((j + corner.Z) * r.Length + i + corner.R), 3).ToArray())];
                double[] element = SolidRing.Stiffness(r[i], r[i + 1] - r[i], z[j + 1] - z[j], modulus, nu, lateral);
                for (int k = 0; k < element.Length; k++)
                    if (at[k / Size] >= 0 && at[k % Size] >= at[k / Size]) entries.At(at[k / Size], at[k % Size], element[k]);
                if (j > 0 || r[i] >= 0.5) continue;
                for (int node = 0; node < 2; node++)
                {
                    double share = (r[i + 1] - r[i]) * (r[i] + r[i + 1] + r[i + node]) * 4 / 3;
                    load[at[3 * node + loaded]] += share;
                    if (at[3 * node + 2] >= 0) load[at[3 * node + 2]] -= share / 2;
                }
            }
        }
        SparseCholesky.Create(SparseMatrix.OfIndexed(entries), ColumnOrdering.MinimumDegreeAtPlusA).Solve(load, moved);
        return load.Zip(moved, (force, movement) => force * movement).Sum();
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
