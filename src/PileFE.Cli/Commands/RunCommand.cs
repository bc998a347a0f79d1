using PileFE.Studies;

namespace PileFE.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Shell shell)
    {
        var sensitivity = new Option<bool>("--sensitivity") { Description = "Also give the derivatives of the results with respect to every continuous input." };
        return ModelCommand.Create(
            shell,
            "run",
            "Lateral analysis of each load case.",
            (model, parsed) => parsed.GetValue(sensitivity) ? WithSensitivity(model) : LateralSheet.Of(model, LateralAnalysis.Run(model)),
            sensitivity);
    }

    /// <summary>Kept apart so that a plain run never loads the studies library.</summary>
    private static Sheet WithSensitivity(PileModel model) => SensitivitySheet.Of(model, SensitivityAnalysis.Run(model));
}
