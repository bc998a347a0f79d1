namespace PileFE.Cli.Commands;

internal static class AxialCommand
{
    public static Command Create(Shell shell)
    {
        var to = new QuantityOption("--to", Dimension.Displacement, "How far the load-settlement curves go, such as 50mm. Default: until shaft and base are mobilised.");
        return ModelCommand.Create(shell, "axial", "Settlement on t-z springs, load transfer, downdrag and the load-settlement curve.", Analyse, to);

        Sheet Analyse(PileModel model, ParseResult parsed)
        {
            double? distance = to.Value(parsed);
            LoadSettlementResult curves = OptionErrors.Blame(() => AxialAnalysis.LoadSettlement(model, distance), to);
            return AxialSheet.Of(model, model.LoadCases.Count == 0 ? [] : AxialAnalysis.Run(model).LoadCases, curves);
        }
    }
}
