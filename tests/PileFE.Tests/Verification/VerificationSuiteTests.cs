using PileFE.Verification;

namespace PileFE.Tests;

public class VerificationSuiteTests
{
    public static TheoryData<string> Groups => [.. VerificationSuite.Groups.Select(group => group.Name)];

    [Theory]
    [MemberData(nameof(Groups))]
    public void Every_check_passes(string name)
    {
        List<Verification.Check> checks = [.. VerificationSuite.Groups.Single(group => group.Name == name).Run()];
        Assert.NotEmpty(checks);
        Assert.True(checks.TrueForAll(check => check.Passed), string.Join('\n', checks.Where(check => !check.Passed)));
    }

    [Fact]
    public void A_wrong_or_missing_value_fails()
    {
        Assert.False(new Verification.Check("wrong", 1, 1.01, 1e-3).Passed);
        Assert.False(Verification.Check.Worst("missing", [1, 2], [1, double.NaN], 1e-3).Passed);
        Assert.False(Verification.Check.Printed("rounded", "1.20", 1.206).Passed);
        Assert.True(Verification.Check.Printed("rounded", "1.20", 1.204).Passed);
    }
}
