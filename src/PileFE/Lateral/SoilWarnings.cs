namespace PileFE;

/// <summary>Warns of a pile that is loaded or has moved beyond what a soil model describes.</summary>
internal static class SoilWarnings
{
    public static void AddForResponse(List<string> warnings, PileModel model, LateralProfile profile)
    {
        AddForLimits(warnings, model, profile);
        if (PisaRange.LoadHeightWarning(model, profile) is { } warning) warnings.Add(warning);
    }

    private static void AddForLimits(List<string> warnings, PileModel model, LateralProfile profile)
    {
        SoilProfile soil = model.Soil;
        IReadOnlyList<Section> sections = model.Pile.Sections;
        (int section, double sectionBottom) = (0, model.Pile.Top + sections[0].Length);
        for (int node = 0; node + 1 < profile.Depth.Count; node++)
        {
            double middle = 0.5 * (profile.Depth[node] + profile.Depth[node + 1]);
            while (middle > sectionBottom && section < sections.Count - 1) sectionBottom += sections[++section].Length;
            int layer = middle < soil.Surface ? -1 : soil.LayerAt(middle);
            if (layer < 0 || soil.Layers[layer].Lateral is not { } lateral || lateral.Limit(sections[section].FaceWidth) is not var (limit, beyond)) continue;
            if (Math.Max(Stretch(node), Stretch(node + 1)) <= limit) continue;
            string warning = $"{soil.LayerName(layer)} ({LateralModel.Catalog.NameOf(lateral.GetType())}): {beyond}";
            if (!warnings.Contains(warning)) warnings.Add(warning);

            // The y of the curve as published, just inside the element.
            double Stretch(int end)
            {
                double depth = profile.Depth[end] + 1e-6 * (middle - profile.Depth[end]);
                double byDepth = soil.YMultiplier is { } line && depth >= line.X[0] && depth <= line.X[^1] ? line.At(depth) : 1;
                return Math.Abs(profile.Deflection[end] - (soil.Movement?.MovementAt(depth) ?? 0)) / (byDepth * lateral.YMultiplier.At(soil.FractionIn(layer, depth)));
            }
        }
    }
}
