namespace PileFE;

/// <summary>The soil below the tip, as slices of constant modulus.</summary>
internal static class BearingGround
{
    public static bool RestsOnRigidBase(DesignSite site) => site.Soil.RigidBase <= site.Tip + PileModel.SameDepth;

    /// <summary>The layer on which the base bears: the lower one at a boundary.</summary>
    public static int LayerBelow(DesignSite site) => site.Soil.LayerAt(site.Tip + PileModel.SameDepth);

    public static double Modulus(ElasticSite ground, int layer, double depth)
    {
        if (ground.Site.Soil.Layers[layer].E is null)
            throw SoilProfile.Missing(layer, "E", "the settlement of the soil below the tip; for rock, soil.rigid_base may be given instead");
        double modulus = ground.Modulus(layer, depth);
        return modulus > 0 ? modulus : throw new InvalidInputException(Invariant($"soil.layers[{layer}].E"), "must be above zero below the tip");
    }

    /// <summary>Thicker with depth, and cut at each layer. The last ends at the rigid base, or else stands for all that is deeper.</summary>
    public static List<(double Top, double Modulus)> Slices(ShaftMesh mesh)
    {
        DesignSite site = mesh.Ground.Site;
        double end = site.Soil.RigidBase ?? site.Tip + 1000 * Math.Max(mesh.Ground.Length, mesh.Diameter), top = site.Tip;
        var slices = new List<(double, double)>();
        while (top < end - PileModel.SameDepth)
        {
            int layer = site.Soil.LayerAt(top + PileModel.SameDepth);
            double bottom = Math.Min(end, top + 0.3 * (top - site.Tip) + 0.05 * mesh.Diameter), boundary = site.Soil.Layers[layer].Bottom;
            if (boundary > top + PileModel.SameDepth) bottom = Math.Min(bottom, boundary);
            slices.Add((top, Modulus(mesh.Ground, layer, (top + bottom) / 2)));
            top = bottom;
        }
        return slices;
    }
}
