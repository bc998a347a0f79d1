namespace PileFE.Cli;

/// <summary>An option whose value is a number with an optional unit, as in a model file, or several separated by commas.</summary>
internal sealed class QuantityOption : Option<string?>
{
    private readonly Dimension dimension;

    public QuantityOption(string name, Dimension dimension, string description)
        : base(name)
    {
        this.dimension = dimension;
        Description = description;
        HelpName = dimension == Dimension.None ? "number" : DisplayUnit.ModelUnit(dimension);
    }

    public double? Value(ParseResult parsed) => parsed.GetValue(this) is { } text ? Read(text) : null;

    public double[] Values(ParseResult parsed) => [.. parsed.GetValue(this)?.Split(',').Select(Read) ?? []];

    public InvalidInputException Invalid(string reason) => new("", reason, Name);

    /// <summary>Under US units, a bare number is easily meant as feet or kips.</summary>
    public static IEnumerable<string> BareNumberWarnings(ParseResult parsed) => parsed.CommandResult.Command.Options.OfType<QuantityOption>()
        .Where(option => DisplayUnit.For(option.dimension, UnitSystem.Us).Label != DisplayUnit.For(option.dimension, UnitSystem.Si).Label)
        .Where(option => parsed.GetValue(option)?.Split(',').Any(text => double.TryParse(text, CultureInfo.InvariantCulture, out double value) && value != 0) == true)
        .Select(option => $"{option.Name}: a bare number is in {option.HelpName}, whatever --units says; write its unit if another is meant");

    private double Read(string text)
    {
        try
        {
            return Quantity.Parse(TextInput.Normalise(text), dimension, "");
        }
        catch (InvalidInputException error)
        {
            throw Invalid(error.Reason);
        }
    }
}
