namespace PileFE.Verification;

/// <summary>Layered, nonlinear piles that other programs have solved.</summary>
internal static class OtherProgramChecks
{
    public static CheckGroup Deltares { get; } = new("Layered elastic-plastic soil", "D-Sheet Piling Tutorial 13, results published in Deltares/GEOLib (MIT)", DeltaresChecks);

    private static IEnumerable<Check> DeltaresChecks()
    {
        // pu is the printed passive pressure times the width.
        (double Bottom, double Kh, double Top, double Base)[] layers =
        [
            (2.3, 3784.21, 0, 48.5018), (3.8, 6818.41, 131.191, 299.178), (5.1, 7568.41, 375.667, 412.497),
            (7.1, 13636.8, 469.551, 751.262), (8.7, 7568.41, 413.306, 459.411), (16, 30682.9, 1156.81, 2463.54),
        ];
        LateralCaseResult result = UniformPile.Solve(new PileModel
        {
            Pile = new Pile { Top = -4, Sections = [new CustomSection { Length = 20, Diameter = 1.2, EI = 4e6 }] },
            Soil = new SoilProfile { Layers = [.. layers.Select(l => new Layer { Bottom = l.Bottom, Lateral = new ElasticPlasticSoil { Kh = l.Kh, Pu = new DepthValue(l.Top, l.Base) } })] },
            LoadCases = [new LoadCase { Shear = 500 }],
        });
        yield return new Check("Head deflection, m", 0.088922, result.Head!.Deflection, 0.02);
        yield return new Check("Largest moment, kN·m", 3649.6, result.MaxMoment!.Value, 0.02);
    }
}
