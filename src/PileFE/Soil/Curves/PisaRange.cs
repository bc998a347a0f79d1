namespace PileFE;

/// <summary>The piles that the PISA models were calibrated for. Just beyond them some parameters turn negative, so ratios are held at the limits.</summary>
internal static class PisaRange
{
    private const double Shortest = 2, Longest = 6;

    /// <summary>The length below any scour, m.</summary>
    public static double Embedment(CurveSite site) => site.Model.Pile.TipDepth - site.Surface;

    /// <summary>L/D.</summary>
    public static double Slenderness(CurveSite site) => Math.Clamp(Embedment(site) / site.Diameter, Shortest, Longest);

    /// <summary>z/D.</summary>
    public static Lanes RelativeDepth(CurveSite site, in SoilPoints at) => Min(at.Depth / site.Diameter, Longest);

    public static void Warn(CurveSite site)
    {
        site.WarnIfCyclic();
        if (Embedment(site) / site.Diameter is < Shortest - 1e-9 or > Longest + 1e-9) site.Warn("L/D is outside the model's range of 2 to 6; its parameters are held at the limit");
        if (site.Diameter is < 5 or > 10) site.Warn("the diameter is outside the model's range of 5 to 10 m");
        if (site.Model.Analysis.Beam != BeamTheory.Timoshenko) site.Warn("the model was calibrated with a Timoshenko beam; set analysis.beam to timoshenko");
    }

    /// <summary>The load's height is the moment over the shear where the pile enters the soil.</summary>
    public static string? LoadHeightWarning(PileModel model, LateralProfile profile)
    {
        SoilProfile soil = model.Soil;
        bool applies = false;
        for (int i = 0; i < soil.Layers.Count; i++) applies |= soil.Layers[i].Lateral is PisaClay or PisaSand && soil.TopOf(i) < model.Pile.TipDepth && soil.Layers[i].Bottom > soil.Surface;
        if (!applies) return null;
        int node = 0;
        while (profile.Depth[node] < soil.Surface - PileModel.SameDepth) node++;
        double height = profile.Moment[node] / profile.Shear[node] / model.Pile.Sections[^1].FaceWidth;
        return height is < 5 - 1e-6 or > 15 + 1e-6 ? "the load's height above the soil, moment over shear, is outside the PISA models' range of 5 to 15 diameters" : null;
    }
}
