using static PileFE.Verification.ContinuumPile;

namespace PileFE.Verification;

/// <summary>How near the Poulos-Davis analysis comes to elasticity: closely in uniform soil, and roughly in layers.</summary>
internal static class SolidModelChecks
{
    private const double Uniform = 0.025, Layered = 0.15;

    public static CheckGroup Group { get; } = new("Mindlin against solid elements", "axisymmetric finite elements for the pile and the soil", Checks);

    private static IEnumerable<Check> Checks()
    {
        (string Name, PileModel Model, double Tolerance)[] cases =
        [
            ("Floating pile", Model(25, 1000, 0.3), Uniform),
            ("Base of 2 d", Model(10, 1000, baseDiameter: 2), 2 * Uniform),
            ("Rigid base at 2 L", Model(25, 1000, rigidBase: 50), Uniform),
            ("End bearing on a rigid base", Model(25, 1000, 0.3, rigidBase: 25), Uniform),
            ("Rigid base at 1.2 L", Model(15, 2000, 0.3, rigidBase: 18), Layered),
            ("End bearing on soil 20 times as stiff", Model(20, 2000).In(Soil(20, 1), Soil(30, 20)), Layered),
            ("Socket of 4 d in soil 30 times as stiff", Model(20, 3000).In(Soil(16, 1), Soil(30, 30)), Layered),
            ("Modulus rising from zero", Model(30, 500, rigidBase: 60).In(Soil(60, new(0, 2))), Layered),
            ("Soft layer 4 d below the tip", Model(16, 1000, rigidBase: 50).In(Soil(20, 1), Soil(50, 0.25)), Layered),
            ("Stiff crust", Model(20, 2000).In(Soil(5, 4), Soil(30, 1)), Layered),
        ];
        return cases.Select(c => new Check(c.Name, SolidModel.Settlement(c.Model), c.Model.Mindlin().Flexibility, c.Tolerance));
    }

    private static Layer Soil(double bottom, DepthValue modulus) => new() { Bottom = bottom, E = modulus, Nu = 0.35 };
}
