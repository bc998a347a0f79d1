using System.Runtime.CompilerServices;

namespace PileFE;

/// <summary>API sand: p = A·ps·tanh(k·z·y/(A·ps)). It needs the layer's phi and the unit weights down to it.</summary>
public sealed record ApiSand : LateralModel
{
    private static readonly Polyline ModulusByPhi = new((25, 5400), (30, 11000), (35, 22000), (40, 45000));

    /// <summary>Initial modulus. If absent, it is read from the API RP 2GEO table by phi, with a warning.</summary>
    [Input(Dimension.SubgradeModulus, Min = 0)] public DepthValue? K { get; init; }

    /// <inheritdoc/>
    public override string Source => "O'Neill and Murchison (1983); API RP 2GEO";

    /// <inheritdoc/>
    [MethodImpl(Hot)]
    protected internal override void Define(CurveSite site)
    {
        DepthValue phi = site.Require(site.Layer.Phi, "phi");
        DepthValue k = K ?? new DepthValue(ModulusByPhi.At(phi.Top), ModulusByPhi.At(phi.Bottom));
        if (K is null) site.Warn("k is not given, so it is read from the API RP 2GEO table by phi");
        if (Math.Min(phi.Top, phi.Bottom) < 20 || Math.Max(phi.Top, phi.Bottom) > 40) site.Warn("phi is outside the model's range of 20° to 40°");
        double diameter = site.Diameter, surfaceFactor = site.Loading == Loading.Static ? 3 : 0.9, fall = -0.8 / diameter;
        SandWedge wedge = SandWedge.Of(new Lanes(phi.Top));
        foreach (SoilPoints at in site.Springs<TanhShape>())
        {
            if (phi.Top != phi.Bottom) wedge = SandWedge.Of(at.Value(phi));
            Lanes depth = at.Depth, pu = Max(MulAdd(depth, fall, surfaceFactor), 0.9) * wedge.Resistance(depth, at.Stress, diameter);
            at.Set(pu, RatioOrZero(at.Value(k) * depth, pu), pu);
        }
    }
}
