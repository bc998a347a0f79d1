namespace PileFE.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("SHARDS")
        {
            Description = "The shards' files, or the name that the sweep was given. By default, the shards written for --out.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new Command("merge", "Join the shards of a study into one result.") { files };
        var result = new ResultOptions(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(result.Out);
            ResultPath.Check(path);
            string[] shards = parsed.GetValue(files) is { Length: > 0 } named
                ? [.. named.SelectMany(name => !File.Exists(name) && ResultPath.ShardsOf(name) is { Length: > 0 } found ? found : [name])]
                : ResultPath.ShardsOf(path);
            if (shards.Length == 0 && File.Exists(path) && !ResultWriter.IsCsv(path))
            {
                // A job of one task writes the whole result itself, and its merge job must still succeed.
                using var reader = new Hdf5ResultReader(path);
                if (reader.Header.Shard.Count == 1) return result.Show(ShardMerger.Describe(reader), "already whole; nothing to merge", parsed, shell);
            }
            using var signals = new StopSignals();
            try
            {
                SweepOutcome outcome = SweepFile.Merge(shards, path, parsed.GetValue(result.Force), parsed.GetValue(result.Units), signals.Token);
                return result.Show(outcome, Invariant($"from {shards.Length} file{(shards.Length == 1 ? "" : "s")}"), parsed, shell);
            }
            catch (OperationCanceledException)
            {
                shell.Say("merge", "stopped; nothing was written, and the shards are kept");
                return signals.Status;
            }
        });
        return command;
    }
}
