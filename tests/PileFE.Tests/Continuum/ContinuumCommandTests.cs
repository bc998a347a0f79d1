using System.Text.Json;

namespace PileFE.Tests;

public class ContinuumCommandTests
{
    private const string Clay = """
        format: 1
        pile: {installation: bored, sections: [{length: 12.5, shape: circle, diameter: 0.5, E: 20 GPa}]}
        soil: {layers: [{bottom: 30, unit_weight: 18, su: 100, E: 20 MPa, nu: 0.5}]}
        load_cases: [{axial: 400, shear: 50}]
        group: {grid: {nx: 3, ny: 3, spacing: 1.5}}
        """;

    private static CommandResult Run(string command, params string[] settings) => Pilefe.Pipe(Clay, [command, "-", "--json", .. settings.SelectMany(setting => new[] { "--set", setting })]);

    [Fact]
    public void SettleGivesEachMethodAndWhatTheOthersLack()
    {
        JsonElement json = Run("settle", "soil.layers[0].mv=1e-4").Json, load = json.GetProperty("load_cases")[0], mindlin = load.GetProperty("methods")[0];
        Assert.Equal(["mindlin", "randolph-wroth", "mylonakis-gazetas", "equivalent-raft"], load.GetProperty("methods").EnumerateArray().Select(m => m.GetProperty("method").GetString()));
        Near.Equal(400 * 0.0864 / 1e4, mindlin.GetProperty("single").GetDouble(), 0.01);
        Near.Equal(4.13 * 400 * 0.0864 / 1e4, mindlin.GetProperty("group").GetDouble(), 0.01);
        Assert.Equal("equivalent-raft", load.GetProperty("largest_group").GetString());
        Assert.Contains("clay", json.GetProperty("skipped")[0].GetProperty("reason").GetString());
    }

    [Fact]
    public void ElasticGivesPoulosAndRandolph()
    {
        JsonElement load = Run("elastic").Json.GetProperty("load_cases")[0];
        Near.Equal(load.GetProperty("randolph").GetProperty("head").GetProperty("deflection").GetDouble(), load.GetProperty("head").GetProperty("deflection").GetDouble(), 0.2);
    }

    [Fact]
    public void LoadBeyondCapacityIsFlagged() => Assert.Contains("more than its ultimate capacity", Run("settle", "load_cases[0].axial=9000").Output);

    [Theory]
    [InlineData("settle", "soil.rigid_base=10", "soil.rigid_base")]
    [InlineData("settle", "settlement.raft_depth=20", "settlement.raft_depth")]
    [InlineData("settle", "load_cases[0].axial=0", "load_cases")]
    [InlineData("settle", "group.grid.spacing=0.3", "overlap")]
    [InlineData("settle", "soil.layers[0].E=0", "soil.layers[0].E")]
    [InlineData("elastic", "soil.layers[0].E=0", "soil.layers[0].E")]
    [InlineData("elastic", "soil.layers[0].bottom=5", "soil.layers[0].bottom")]
    public void BadInputIsNamed(string command, string setting, string named)
    {
        CommandResult result = Run(command, setting);
        Assert.Equal(2, result.Status);
        Assert.Contains(named, result.Error);
    }
}
