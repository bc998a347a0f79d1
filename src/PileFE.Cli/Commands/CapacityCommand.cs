namespace PileFE.Cli.Commands;

internal static class CapacityCommand
{
    public static Command Create(Shell shell)
    {
        var lengths = new QuantityOption("--lengths", Dimension.Length, "Also give the capacity at these pile lengths, separated by commas.");
        var step = new QuantityOption("--step", Dimension.Length, "Also give the capacity at every multiple of this length, down to the end of the ground data.");
        return ModelCommand.Create(shell, "capacity", "Design capacities by hand methods: static, SPT, CPT, downdrag, uplift, group and lateral.", Analyse, lengths, step);

        Sheet Analyse(PileModel model, ParseResult parsed)
        {
            CapacityResult result = CapacityAnalysis.Run(model);
            double[] listed = lengths.Values(parsed);
            if (step.Value(parsed) is not { } spacing) return CapacitySheet.Of(model, listed.Length == 0 ? result : WithLengths(listed, lengths));
            if (listed.Length > 0) throw step.Invalid("give --step or --lengths, not both");
            if (spacing <= 0) throw step.Invalid("must be above 0");
            IEnumerable<double> multiples = CapacityByLength.Every(model, spacing);
            return CapacitySheet.Of(model, multiples.Any() ? WithLengths(multiples, step) : throw step.Invalid("is longer than the ground data are deep"));

            CapacityResult WithLengths(IEnumerable<double> wanted, QuantityOption option)
            {
                try
                {
                    return result with { AgainstLength = CapacityAnalysis.AgainstLength(model, wanted) };
                }
                catch (InvalidInputException error)
                {
                    throw option.Invalid(error.Reason);
                }
            }
        }
    }
}
