namespace PileFE.IO;

/// <summary>Where each method of <c>pilefe capacity</c> comes from, and how well that is confirmed.</summary>
internal static class CapacitySources
{
    public const string CourseNotes = "as given in pile foundation course notes; the originals were not consulted";

    public static IEnumerable<MethodNote> Of(CapacityResult result)
    {
        foreach (MethodCapacity method in result.Methods)
        {
            yield return method.Method switch
            {
                StaticMethod.Name => new("Static formula", "NPTEL Foundation Engineering, lecture 33 (Deb); each table that the working names is from a secondary source"),
                SptMethod.Name => new("Capacity from SPT", $"Meyerhof, {CourseNotes}"),
                CptMethods.MeyerhofName => new("Capacity from CPT", $"Van der Veen and Meyerhof, {CourseNotes}"),
                _ => new("Capacity from CPT by IS 2911", "NPTEL Foundation Engineering, lecture 40 (Deb), and an excerpt of IS 2911 (Part 1/Sec 2): 2010, Annex B"),
            };
        }
        if (result.Downdrag is not null) yield return new("Negative skin friction", "NPTEL Foundation Engineering, lecture 40 (Deb)");
        if (result.Uplift is not null) yield return new("Uplift", "pile foundation course notes, and transcriptions of NAVFAC DM 7.02 and UFC 3-220-20");
        if (result.Group is not null) yield return new("Block failure, group efficiency and pile loads", $"with Converse-Labarre and Feld {CourseNotes}");
        if (result.Lateral is not null) yield return new("Lateral capacity", "Broms, from a transcription of UFC 3-220-20; the fixed head and layers by statics on the same pressures");
    }
}
