using PileFE.Verification;

namespace PileFE.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("verify", "Compare this build with closed forms and published results.");
        var output = new OutputOptions(command);
        command.SetAction(parsed =>
        {
            var results = VerificationSuite.Groups.SelectMany(group => group.Run().Select(check => (Group: group.Name, Check: check))).ToList();
            output.Show(VerificationSheet.Of(results), parsed, shell);
            return results.TrueForAll(result => result.Check.Passed) ? ExitStatus.Success : ExitStatus.Failure;
        });
        return command;
    }
}
