using PileFE.Cli;

return App.Run(args, Shell.OfProcess());
