namespace PileFE;

/// <summary>Reasons to doubt an axial response, of a single pile or of one in a group.</summary>
internal static class AxialWarnings
{
    /// <summary>Inputs that change the answer in the ground but not here.</summary>
    public static void AddForModel(List<string> warnings, PileModel model)
    {
        if (model.Pile.Tip is null) warnings.Add("pile.tip is absent, so the base carries nothing; give it a model, or write {model: none}");
        if (model.Pile is { Tip: not (null or NoTipResistance), ClosedEndWarning: { } closed }) warnings.Add(closed);
        if (model.Analysis.Loading == Loading.Cyclic) warnings.Add("the t-z and Q-z curves are static; loading: cyclic does not degrade them, but t_multiplier can");
        if (model.Soil.Slope is not (null or 0)) warnings.Add("the t-z and Q-z curves are those of level ground; soil.slope does not change them");
        if (model.Soil.Settlement is null && model.Soil.Layers.Any(layer => layer.Compressible)) warnings.Add("a layer is compressible, but it drags the pile down here only if soil.settlement is given");
        if (model.Capacity?.PileWeight == true) warnings.Add("the pile's weight is left out here, whatever capacity.pile_weight says; add it to the load");
    }

    public static void AddForResponse(List<string> warnings, BarOnSprings bar, LoadTransfer transfer)
    {
        Pile pile = bar.Model.Pile;
        if (Math.Abs(transfer.TipSlip) > 0.1 * pile.BaseWidth) warnings.Add("the base moves through the soil by more than a tenth of its width, which is usually taken as failure");
        if (transfer.Force[0] < 0 && pile.BaseDiameter is not null) warnings.Add("in uplift only the shaft resists: bearing on top of the enlarged base is left out");
        int node = 0;
        foreach (Segment segment in bar.Mesh.Segments[..^1])
        {
            Section section = pile.Sections[segment.Section];
            for (int i = node; i <= node + segment.Elements && section.HasAxialStrength; i++)
            {
                if (Math.Abs(transfer.Force[i]) <= section.AxialStrength(transfer.Force[i] < 0)) continue;
                warnings.Add(Invariant($"the axial force at depth {transfer.Depth[i]:0.##} m is more than pile.sections[{segment.Section}] can carry; the bar stays elastic"));
                return;
            }
            node += segment.Elements;
        }
    }
}
