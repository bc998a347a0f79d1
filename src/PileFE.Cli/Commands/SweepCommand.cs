using System.Diagnostics;
using PileFE.Studies;

namespace PileFE.Cli.Commands;

internal static class SweepCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("STUDY") { Description = "A study file in YAML or JSON; - reads standard input." };
        var threads = new Option<int?>("--threads") { Description = "Threads to solve on. By default, the CPUs that the job was given.", HelpName = "N" };
        var shard = new Option<string?>("--shard") { Description = "Solve share I of N, counted from 0. By default, taken from Slurm or mpirun.", HelpName = "I/N" };
        var resume = new Option<bool>("--resume") { Description = "Carry on from an interrupted run, if there is one." };
        Option<string[]> overrides = ModelCommand.SetOption();
        var command = new Command("sweep", "Run a parametric study.") { file, threads, shard, resume, overrides };
        var result = new ResultOptions(command);
        command.SetAction(parsed =>
        {
            var job = new JobEnvironment(shell.Variable);
            int threadCount = parsed.GetValue(threads) ?? job.Threads(Environment.ProcessorCount);
            if (threadCount is < 1 or > SweepOptions.MostThreads) throw new InvalidInputException("", Invariant($"must be from 1 to {SweepOptions.MostThreads}"), "--threads");
            var options = new SweepOptions { Threads = threadCount, Shard = parsed.GetValue(shard) is { } text ? JobEnvironment.ParseShard(text) : job.Shard() };
            ExistingResult existing = (parsed.GetValue(resume), parsed.GetValue(result.Force)) switch
            {
                (true, true) => throw new InvalidInputException("", "give --resume or --force, not both"),
                (true, _) => ExistingResult.Resume,
                (_, true) => ExistingResult.Replace,
                _ => ExistingResult.Refuse,
            };
            return Run(StudyFile.Read(shell.Read(parsed.GetRequiredValue(file)), parsed.GetValue(overrides) ?? []), options, existing, result, parsed, shell);
        });
        return command;
    }

    private static int Run(LoadedStudy study, SweepOptions options, ExistingResult existing, ResultOptions result, ParseResult parsed, Shell shell)
    {
        foreach (string warning in study.Warnings.Concat(study.Plan.ModelWarnings())) shell.Say("warning", warning);
        string label = options.Shard.Count == 1 ? "sweep" : $"shard {options.Shard}";
        var clock = Stopwatch.StartNew();
        using var signals = new StopSignals();
        SweepOutcome outcome;
        try
        {
            // Ranks share one terminal, where their bars would overwrite each other.
            using var progress = new ProgressDisplay(shell.Error, shell.ErrorIsTerminal && options.Shard.Count == 1, label, TimeProvider.System);
            var recorder = new SweepRecorder(study.Plan, study.Texts, parsed.GetRequiredValue(result.Out), options with { Progress = progress }, parsed.GetValue(result.Units));
            outcome = recorder.Run(existing, signals.Token);
        }
        catch (OperationCanceledException)
        {
            shell.Say(label, "stopped; finished work is kept, and --resume carries on");
            return signals.Status;
        }
        string how = Invariant($"{ProgressDisplay.Duration(clock.Elapsed.TotalSeconds)} on {options.Threads} thread{(options.Threads == 1 ? "" : "s")}");
        return result.Show(outcome, outcome.ResumedRows == 0 ? how : Invariant($"{how}; {outcome.ResumedRows:N0} rows were already done"), parsed, shell);
    }
}
