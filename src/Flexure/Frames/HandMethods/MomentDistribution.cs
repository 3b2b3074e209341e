namespace Flexure;

/// <summary>How a moment distribution is laid out and when it stops. The tolerance is in N·m.</summary>
internal sealed record DistributionOptions(bool ModifiedStiffness = true, bool OneJointAtATime = false, int? Cycles = null, double? Tolerance = null)
{
    public const int MostCycles = 100;

    public static DistributionOptions Checked(bool modifiedStiffness, bool oneJointAtATime, int? cycles, Torque? tolerance) => cycles is < 1 or > MostCycles
        ? throw new ModelException($"The number of cycles must be from 1 to {MostCycles}, but is {Numbers.Format(cycles.Value)}. Leave it out to go on until the moments settle.")
        : new(modifiedStiffness, oneJointAtATime, cycles, tolerance is { } given ? Require.Positive(given.NewtonMeters, "tolerance", Measure.Moment) : null);
}

/// <summary>
/// Hardy Cross's moment distribution. One table holds the structure against sway under its loads; one more for each sway
/// imposes that sway alone. They are added in the proportions that leave no force in the props.
/// </summary>
internal sealed class MomentDistribution
{
    public const int MostSways = 12;

    // The largest fixed-end moment of an imposed sway, in the display unit: the round number that a student would pick.
    private const double ImposedMoment = 100;

    public MomentDistribution(HandModel model, DistributionOptions options)
    {
        if (model.Sways.Count > MostSways)
        {
            throw new MethodNotApplicableException($"The joints can translate in {model.Sways.Count} independent ways, and each needs a table of its own. "
                + $"Moment distribution is written for at most {MostSways}: use BySlopeDeflection() or Solve().");
        }

        (Model, Options, Factors) = (model, options, new(model, options.ModifiedStiffness));
        Held = new(Factors, FixedEndSteps.Write(new(""), model), loaded: true, options.OneJointAtATime);
        Imposed = [.. model.Sways.Select(sway => ImposedMoment * model.Units.Moment.Unit.Size / sway.Turning.Max(member => Math.Abs(UnitMoment(sway, member))))];
        Swayed =
        [
            .. model.Sways.Select((sway, i) =>
                new DistributionCase(Factors, [.. model.Ends.Select(end => Imposed[i] * UnitMoment(sway, end.Member))], loaded: false, options.OneJointAtATime)),
        ];
        while (Factors.Balanced.Count > 0 && Cycles < (options.Cycles ?? DistributionOptions.MostCycles) && (Cycles == 0 || !HasSettled()))
        {
            Held.AddCycle();
            Swayed.ForEach(swayed => swayed.AddCycle());
            Cycles++;
        }

        Moments = MomentsAfter(Cycles, closed: true) ?? throw new MethodNotApplicableException(
            "The tables are too rough to give the sway. Ask for more cycles, or use BySlopeDeflection().");
    }

    public HandModel Model { get; }

    public DistributionOptions Options { get; }

    public DistributionFactors Factors { get; }

    public DistributionCase Held { get; }

    public List<DistributionCase> Swayed { get; }

    /// <summary>The size of the sway imposed in each of <see cref="Swayed"/>.</summary>
    public double[] Imposed { get; }

    public int Cycles { get; }

    /// <summary>The final end moments.</summary>
    public double[] Moments { get; }

    /// <summary>The decimal places that give a table of moments of this size about four figures, or show the tolerance asked for.</summary>
    public int Decimals(double size)
    {
        var unit = Model.Units.Moment.Unit.Size;
        var natural = size == 0 ? 2 : 3 - Math.Floor(Math.Log10(size / unit / 5));
        natural = Math.Min(natural, Math.Max(2, natural - 1));
        return (int)Math.Clamp(Math.Max(natural, Options.Tolerance is { } tolerance ? Math.Ceiling(-Math.Log10(tolerance / unit) - 1e-9) : 0), 0, 12);
    }

    /// <summary>The decimal places of one table. A sway that will be multiplied many times over needs more.</summary>
    public int Decimals(DistributionCase table)
    {
        var multiple = table.Loaded ? 0 : Math.Abs(Corrections(Cycles, closed: true)[Swayed.IndexOf(table)]);
        var needed = multiple == 0 ? 0 : Decimals(Moments.Max(Math.Abs)) + Math.Round(Math.Log10(multiple));
        return (int)Math.Clamp(needed, Decimals(table.Size), 12);
    }

    /// <summary>For each prop, its force as the held table's plus multiples of the sway tables'.</summary>
    public LinearExpression[] PropForces(int cycle, bool closed)
    {
        var (held, swayed) = (Held.Totals(cycle, closed), Swayed.ConvertAll(table => table.Totals(cycle, closed)));
        return [.. Model.Sways.Select(sway => new LinearExpression(sway.PropForce(held, loaded: true), [.. swayed.Select(moments => sway.PropForce(moments, loaded: false))]))];
    }

    /// <summary>The multiple of each sway table that leaves the props unloaded.</summary>
    public double[] Corrections(int cycle, bool closed) => LinearExpression.Solve(PropForces(cycle, closed));

    /// <summary>The end moments, corrected for sway, if the tables stopped at a cycle; null if they cannot yet give the sway.</summary>
    public double[]? MomentsAfter(int cycle, bool closed)
    {
        var moments = Combined(Corrections(cycle, closed), table => table.Totals(cycle, closed));
        return moments.All(double.IsFinite) ? moments : null;
    }

    /// <summary>The sum of the carry-overs that stopping at a cycle leaves out, which is a measure of the error.</summary>
    public double LeftOut(int cycle) => Combined(Corrections(cycle, closed: true), table => table.Late(cycle)).Sum(Math.Abs);

    private static double UnitMoment(HandSway sway, HandMember member) => -6 * member.EI * sway.Chords[member.Line.Index] / member.Span.Length;

    private double[] Combined(double[] corrections, Func<DistributionCase, double[]> part)
    {
        var swayed = Swayed.ConvertAll(table => part(table));
        return [.. part(Held).Select((held, i) => new LinearExpression(held, [.. swayed.Select(moments => moments[i])]).At(corrections))];
    }

    private bool HasSettled()
    {
        if (MomentsAfter(Cycles, closed: true) is not { } moments)
        {
            return false;
        }

        // A moment left out changes no other by more than itself, unless the structure sways; hence the margin.
        var size = Math.Max(Held.Size, moments.Max(Math.Abs));
        var asked = Options.Tolerance / (Swayed.Count > 0 ? 4 : 1) ?? (Options.Cycles is null ? 2 * Math.Pow(10, -Decimals(size)) * Model.Units.Moment.Unit.Size : 0);
        return LeftOut(Cycles) <= Math.Max(asked, 1e-14 * size);
    }
}
