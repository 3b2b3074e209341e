namespace Flexure;

/// <summary>Size × (x − Origin)^Power / Power!. In this form a term integrates by raising its power and nothing else.</summary>
internal readonly record struct BeamTerm(BeamValue Size, double Origin, int Power)
{
    public double Divisor => Factorial(Power);

    public static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

    public BeamValue At(double x) => Math.Pow(x - Origin, Power) / Divisor * Size;
}

/// <summary>A function of x as a student writes it: one term for each force, couple or load, in order.</summary>
internal sealed class BeamSeries(IEnumerable<BeamTerm> terms, bool isCollected = false)
{
    /// <summary>True once it has been multiplied out, after which its coefficients are written as decimals.</summary>
    public bool IsCollected => isCollected;

    public IReadOnlyList<BeamTerm> Terms { get; } = [.. terms.Where(term => !term.Size.IsZero)];

    public BeamSeries Plus(params IEnumerable<BeamTerm> more) => new(Terms.Concat(more), isCollected);

    public BeamSeries Map(Func<BeamValue, BeamValue> change) => new(Terms.Select(term => term with { Size = change(term.Size) }), isCollected);

    public BeamSeries Integral() => new(Terms.Select(term => term with { Power = term.Power + 1 }), isCollected);

    public BeamSeries Derivative() => new(Terms.Where(term => term.Power > 0).Select(term => term with { Power = term.Power - 1 }), isCollected);

    /// <summary>The terms whose Macaulay brackets are switched on just to one side of x.</summary>
    public BeamSeries Active(double x, Side side = Side.Right) => new(Terms.Where(term => term.Origin < x || (term.Origin == x && side == Side.Right)));

    /// <summary>The sum of every term, with no bracket switched off.</summary>
    public BeamValue At(double x) => BeamValue.Sum(Terms.Select(term => term.At(x)));

    /// <summary>The same function multiplied out in rising powers of the distance from one origin.</summary>
    public BeamSeries About(double origin)
    {
        if (isCollected && Terms.All(term => term.Origin == origin) && Terms.Zip(Terms.Skip(1)).All(pair => pair.First.Power < pair.Second.Power))
        {
            return this;
        }

        var sizes = new BeamValue[Terms.Count == 0 ? 0 : Terms.Max(term => term.Power) + 1];
        foreach (var term in Terms)
        {
            for (var power = 0; power <= term.Power; power++)
            {
                sizes[power] += (term with { Power = term.Power - power }).At(origin);
            }
        }

        return new(sizes.Select((size, power) => new BeamTerm(size, origin, power)), isCollected: true);
    }

    /// <summary>The product with a series that has no unknowns, in powers of x.</summary>
    public BeamSeries Times(BeamSeries known) => new BeamSeries(
        from a in About(0).Terms
        from b in known.About(0).Terms
        select new BeamTerm(b.Size.Constant * BeamTerm.Factorial(a.Power + b.Power) / (a.Divisor * b.Divisor) * a.Size, 0, a.Power + b.Power)).About(0);

    /// <summary>A series with no unknowns as a piece of a diagram.</summary>
    public DiagramPiece Piece(double from, double to)
    {
        var local = About(from).Terms;
        var coefficients = new double[local.Count == 0 ? 2 : Math.Max(2, local[^1].Power + 1)];
        foreach (var term in local)
        {
            coefficients[term.Power] = term.Size.Constant / term.Divisor;
        }

        return new(from, to, coefficients);
    }
}
