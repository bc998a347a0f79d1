namespace PileFE;

/// <summary>The words that go with a lateral result.</summary>
internal static class LateralWarnings
{
    public static string Explain(SolveStatus status, double loadFactor)
    {
        // Rounded down, so that a load that was not carried never reads as 100 %.
        string share = Invariant($"{Math.Floor(loadFactor * 1e4) / 100:0.##} %");
        return status switch
        {
            SolveStatus.CapacityExceeded => $"the load exceeds the capacity; {share} of it was carried",
            SolveStatus.Buckled => $"the axial load makes the pile unstable beyond {share} of the loads",
            _ => $"the iteration did not converge beyond {share} of the load, with no sign of collapse; try another element_length, and check any curve of your own",
        };
    }

    public static string Jump(double loadFactor) =>
        Invariant($"the resistance has a first peak at about {100 * loadFactor:0.#} % of the load, from which the pile jumps to a much larger deflection; a pushover shows the curve");

    public static void AddForResponse(List<string> warnings, PileModel model, LateralProfile profile)
    {
        SoilWarnings.AddForResponse(warnings, model, profile);
        double rotation = 0;
        for (int i = 0; i < profile.Rotation.Count; i++) rotation = Math.Max(rotation, Math.Abs(profile.Rotation[i]));
        AddForRotation(warnings, rotation);
    }

    public static void AddForRotation(List<string> warnings, double rotation)
    {
        if (rotation > 0.1) warnings.Add(Invariant($"the pile rotates by {rotation:G3} rad, beyond the range of small-deflection theory (0.1 rad)"));
    }

    public static void AddForMesh(List<string> warnings, PileModel model, double? error)
    {
        if (model.Analysis.ElementLength is null && error > MeshRefinement.Target)
            warnings.Add(Invariant($"the finest mesh still has an estimated error of {100 * error:G2} %"));
        else if (error >= 1)
            warnings.Add("a finer mesh gives quite another outcome; remove element_length to have the mesh refined");
        else if (error > 10 * MeshRefinement.Target)
            warnings.Add(Invariant($"the mesh is coarse, with an estimated error of {100 * error:G2} %; remove element_length to have it refined"));
    }
}
