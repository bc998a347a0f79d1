using System.CommandLine.Parsing;
using PileFE.Cli.Commands;

namespace PileFE.Cli;

/// <summary>The command line: its commands, and how each kind of failure ends.</summary>
internal static class App
{
    public static int Run(string[] args, Shell shell)
    {
        var root = new Command("pilefe", "Finite-element analysis and design of pile foundations.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),

            // Lateral analysis
            RunCommand.Create(shell),
            CurvesCommand.Create(shell),
            PushoverCommand.Create(shell),
            StiffnessCommand.Create(shell),
            BucklingCommand.Create(shell),
            LengthCommand.Create(shell),

            // Axial piles and groups
            AxialCommand.Create(shell),
            GroupCommand.Create(shell),

            // Elastic continuum
            SettleCommand.Create(shell),
            ElasticCommand.Create(shell),

            // Design methods and site checks
            CapacityCommand.Create(shell),
            DrivingCommand.Create(shell),
            LiftingCommand.Create(shell),
            LoadTestCommand.Create(shell),

            // Studies
            SweepCommand.Create(shell),
            MergeCommand.Create(shell),
            SummaryCommand.Create(shell),

            // Calibration and reliability
            CalibrateCommand.Create(shell),
            ReliabilityCommand.Create(shell),

            // Files and verification
            InitCommand.Create(shell),
            CheckCommand.Create(shell),
            SchemaCommand.Create(shell),
            VerifyCommand.Create(shell),
        };
        try
        {
            InputFiles.Watch();
            ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                foreach (ParseError error in parsed.Errors) shell.Say("error", error.Message);
                Command command = parsed.CommandResult.Command;
                shell.Error.WriteLine($"See 'pilefe {(command == root ? "" : command.Name + " ")}--help'.");
                return ExitStatus.InvalidInput;
            }
            using StreamWriter help = shell.OpenText();
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = help, Error = shell.Error });
        }
        catch (InvalidInputException error)
        {
            foreach (InvalidInputException problem in error.Problems) shell.Say("error", problem.Message);
            return ExitStatus.InvalidInput;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            shell.Say("error", error.Message);
            return ExitStatus.Failure;
        }
        catch (Exception error)
        {
            shell.Error.WriteLine($"internal error in PileFE {Product.Version}: {error}");
            return ExitStatus.Failure;
        }
    }
}
