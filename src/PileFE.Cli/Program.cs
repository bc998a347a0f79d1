using PileFE.Cli;

WarmUp.StartFor(args);
return App.Run(args, Shell.OfProcess());
