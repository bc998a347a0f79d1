namespace PileFE;

/// <summary>Inputs that the hand methods cannot honour, and loads above what they allow.</summary>
internal static class CapacityWarnings
{
    public static IEnumerable<string> OfInputs(DesignSite site)
    {
        SoilProfile soil = site.Soil;
        foreach (string note in soil.ReadingNotes) yield return note;
        for (int i = 0; i < soil.Layers.Count; i++)
        {
            Layer layer = soil.Layers[i];
            bool reached = soil.TopOf(i) < site.Tip - PileModel.SameDepth;
            if (layer.Compressible && layer.Bottom > site.Tip - PileModel.SameDepth)
            {
                yield return reached
                    ? $"the tip is in {site.NameOf(i)}, which is compressible: the whole shaft is taken to drag, and the pile will settle with the ground"
                    : $"{site.NameOf(i)} is compressible but lies below the tip: it adds no drag, and the pile will settle with it";
            }
            if (!reached || layer.Bottom <= site.Top) continue;
            if (layer is { SoilType: null, Phi: { Top: > 0 } or { Bottom: > 0 } } && site.IsKnownClay(i))
                yield return $"{site.NameOf(i)} has both su and phi, and is taken as undrained clay; set its soil_type to choose";
            if (site.TypeOf(i) is not null && (site.IsKnownClay(i) ? layer.K ?? layer.Delta ?? layer.Nq : layer.Alpha) is not null)
                yield return $"{site.NameOf(i)} is {(site.IsKnownClay(i) ? "clay, so its K, delta and Nq are" : "sand, so its alpha is")} not used";
        }
        if (site.Tip - site.Surface < 4 * site.BaseDiameter - PileModel.SameDepth)
            yield return "the base is less than four diameters deep, so the bearing factors of a deep foundation overstate it";
        if (site.Surface > 0 && (soil.Cpt is not null || soil.Spt.Count > 0))
            yield return "the penetration tests are used as measured below the scour, although the loss of overburden lowers N and qc in sand";
        if (soil.Settlement is not null && !soil.Layers.Any(layer => layer.Compressible))
            yield return "soil.settlement gives no downdrag here; mark the settling layers with compressible: true, or use 'pilefe axial'";
        if (site.Model.Analysis.Loading == Loading.Cyclic)
            yield return "these capacities are for static loading; cyclic loading can halve the uplift friction in sand (capacity.uplift.friction_factor)";
    }

    public static IEnumerable<string> OfGroup(DesignGroup group, PileGroup input)
    {
        if (group.Piles.Any(pile => pile.BatterX != 0 || pile.BatterY != 0))
            yield return "battered piles are taken as vertical, in the block and in the pile loads; 'pilefe group' honours the batter";
        if (!group.IsUniform)
            yield return "the group has piles of their own: the block ends at the highest tip, and the pile loads assume equal stiffness; 'pilefe group' does not";
        if (input.LoadCases.Any(load => load.Fx != 0 || load.Fy != 0 || load.Mz != 0))
            yield return "the pile loads come from fz, mx and my alone; 'pilefe group' includes fx, fy and mz";
    }

    public static IEnumerable<string> OfLateral(DesignSite site)
    {
        SoilProfile soil = site.Soil;
        (bool Present, string Name)[] inputs =
        [
            (site.Pile.Supports.Count > 0, "supports"),
            (soil.Movement is not null, "ground movement"),
            (soil.Slope is not (null or 0), "sloping ground"),
            (soil.PMultiplier is not null, "p-multipliers"),
            (site.Options.LoadHeight == 0 && site.Model.LoadCases.Any(load => load.Moment is not (null or 0)), "head moments (set capacity.load_height)"),
            (site.Model.LoadCases.Any(load => load.PointLoads.Count + load.DistributedLoads.Count > 0), "loads along the pile"),
        ];
        string[] ignored = [.. inputs.Where(input => input.Present).Select(input => input.Name)];
        if (ignored.Length > 0) yield return $"Broms's lateral capacity leaves out the model's {string.Join(", ", ignored)}";
    }

    public static IEnumerable<string> OfLoads(PileModel model, CapacityResult result, bool uniformGroup)
    {
        if (result.Methods is not [var single, ..] || result.Uplift is not { } uplift) yield break;
        double push = single.AllowableLessDrag ?? single.Allowable, pull = uplift.Allowable;
        IEnumerable<(string Name, double? Load, double? Push, double? Pull)> checks =
            model.LoadCases.Select((load, i) => ($"{model.LoadCaseName(i)}: the axial load", (double?)load.Axial, (double?)push, (double?)pull));
        for (int i = 0; i < result.Group?.LoadCases.Count; i++)
        {
            CapLoadCase cap = result.Group.LoadCases[i];
            checks = checks.Append(($"{cap.Name}: the group's load", model.Group!.LoadCases[i].Fz, result.Group.Allowable - (result.Downdrag?.Group?.Force ?? 0), uplift.Group?.Allowable));
            if (uniformGroup) checks = checks.Append(($"{cap.Name}: a pile's load", cap.MaxAxial, push, null)).Append(($"{cap.Name}: a pile's load", cap.MinAxial, null, pull));
        }
        foreach (var (name, load, compression, tension) in checks)
        {
            if (load > 0 && load > compression) yield return Invariant($"{name}, {load:G5} kN, exceeds the allowable {compression:G5} kN ({single.Method})");
            if (load < 0 && -load > tension) yield return Invariant($"{name}, {-load:G5} kN in tension, exceeds the allowable uplift of {tension:G5} kN");
        }
    }
}
