namespace PileFE;

/// <summary>Axial loads above what a method allows, and allowable loads above what the pile itself can carry.</summary>
internal static class LoadWarnings
{
    public static IEnumerable<string> Of(PileModel model, CapacityResult result, bool uniformGroup)
    {
        if (result.Methods is not [var first, ..]) yield break;
        string lessDrag = result.Downdrag is null ? "" : " less drag";
        foreach ((string name, double load) in OnOnePile(model, result, uniformGroup))
        {
            foreach (MethodCapacity method in result.Methods)
                if (Compression(name, load, method.AllowableLessDrag ?? method.Allowable, method) is { } warning) yield return warning;
            if (Tension(name, load, result.Uplift?.Allowable) is { } pulled) yield return pulled;
        }
        for (int i = 0; i < result.Group?.LoadCases.Count; i++)
        {
            (string name, double load) = ($"{result.Group.LoadCases[i].Name}: the group's load", model.Group!.LoadCases[i].Fz);
            double? allowable = result.Group.Allowable - (result.Downdrag?.Group?.Force ?? 0);
            if ((Compression(name, load, allowable, first) ?? Tension(name, load, result.Uplift?.Group?.Allowable)) is { } warning) yield return warning;
        }
        double largest = result.Methods.Max(method => method.Allowable);
        foreach ((int i, Section section) in model.Pile.Sections.Index().Where(each => each.Item.HasAxialStrength))
            if (section.AxialStrength(tension: false) is var strength && largest > strength)
                yield return Invariant($"pile.sections[{i}] is crushed under {strength:G5} kN, less than the {largest:G5} kN that the ground allows");

        string? Compression(string name, double load, double? allowable, MethodCapacity method) =>
            load > 0 && load > allowable ? Invariant($"{name}, {load:G5} kN, exceeds the allowable {allowable:G5} kN ({method.Method}{lessDrag})") : null;
    }

    private static string? Tension(string name, double load, double? allowable) =>
        load < 0 && -load > allowable ? Invariant($"{name}, {-load:G5} kN in tension, exceeds the allowable uplift of {allowable:G5} kN") : null;

    private static IEnumerable<(string Name, double Load)> OnOnePile(PileModel model, CapacityResult result, bool uniformGroup) =>
    [
        .. model.LoadCases.Select((load, i) => ($"{model.LoadCaseName(i)}: the axial load", load.Axial)),
        .. (uniformGroup ? result.Group?.LoadCases ?? [] : []).SelectMany(cap =>
            new[] { Math.Max(cap.MaxAxial ?? 0, 0), Math.Min(cap.MinAxial ?? 0, 0) }.Select(load => ($"{cap.Name}: a pile's load", load))),
    ];
}
