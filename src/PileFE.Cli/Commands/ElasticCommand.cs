namespace PileFE.Cli.Commands;

internal static class ElasticCommand
{
    public static Command Create(Shell shell) => ModelCommand.Create(
        shell, "elastic", "Lateral response in an elastic continuum, by Poulos and by Randolph.", (model, _) => ElasticSheet.Of(model, ElasticAnalysis.Run(model)));
}
