namespace Flexure;

/// <summary>Arithmetic on polynomials held as coefficients, lowest power first. Evaluation allocates nothing.</summary>
internal static class Polynomials
{
    /// <summary>A sum smaller than this fraction of its terms is round-off.</summary>
    public const double RoundOff = 1e-13;

    public static double Value(ReadOnlySpan<double> coefficients, double t)
    {
        var sum = 0.0;
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum * t) + coefficients[power];
        }

        return sum;
    }

    /// <summary>The sum of the sizes of the terms at t, which bounds the polynomial from 0 to t.</summary>
    public static double Bound(ReadOnlySpan<double> coefficients, double t)
    {
        var sum = 0.0;
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum * t) + Math.Abs(coefficients[power]);
        }

        return sum;
    }

    /// <summary>The integral from 0 to t of the polynomial times t to the given power.</summary>
    public static double Integral(ReadOnlySpan<double> coefficients, double t, int timesPower = 0)
    {
        var sum = 0.0;
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum * t) + (coefficients[power] / (power + timesPower + 1));
        }

        for (var power = 0; power <= timesPower; power++)
        {
            sum *= t;
        }

        return sum;
    }

    public static double[] Derivative(ReadOnlySpan<double> coefficients)
    {
        var result = new double[Math.Max(1, coefficients.Length - 1)];
        for (var power = 1; power < coefficients.Length; power++)
        {
            result[power - 1] = power * coefficients[power];
        }

        return result;
    }

    public static double[] Antiderivative(ReadOnlySpan<double> coefficients, double constant = 0)
    {
        var result = new double[coefficients.Length + 1];
        result[0] = constant;
        for (var power = 0; power < coefficients.Length; power++)
        {
            result[power + 1] = coefficients[power] / (power + 1);
        }

        return result;
    }

    /// <summary>The coefficients of p(t + offset).</summary>
    public static double[] Shift(ReadOnlySpan<double> coefficients, double offset)
    {
        var result = coefficients.ToArray();
        for (var done = 0; done < result.Length - 1; done++)
        {
            for (var power = result.Length - 2; power >= done; power--)
            {
                result[power] += offset * result[power + 1];
            }
        }

        return result;
    }

    /// <summary>The coefficients of a + factor × b.</summary>
    public static double[] Sum(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double factor = 1)
    {
        var result = new double[Math.Max(a.Length, b.Length)];
        a.CopyTo(result);
        for (var power = 0; power < b.Length; power++)
        {
            var term = factor * b[power];
            result[power] = Numbers.Snap(result[power] + term, term, RoundOff);
        }

        return result;
    }

    public static double[] Product(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var result = new double[Math.Max(1, a.Length + b.Length - 1)];
        for (var i = 0; i < a.Length; i++)
        {
            for (var j = 0; j < b.Length; j++)
            {
                result[i + j] += a[i] * b[j];
            }
        }

        return result;
    }

    /// <summary>
    /// The roots strictly between 0 and <paramref name="length"/>, in order. The polynomial is monotonic between
    /// the roots of its derivative, so each root is bracketed, and a repeated root is found as exactly as a simple one.
    /// </summary>
    public static List<double> Roots(ReadOnlySpan<double> coefficients, double length, double noise = 0)
    {
        var roots = new List<double>();
        noise = Math.Max(noise, RoundOff * Bound(coefficients, length));
        if (coefficients.Length < 2 || Bound(coefficients[1..], length) * length <= noise)
        {
            return roots;
        }

        var knots = Roots(Derivative(coefficients), length);
        knots.Add(length);
        var (left, leftValue) = (0.0, coefficients[0]);
        foreach (var right in knots)
        {
            var rightValue = Value(coefficients, right);
            if (Math.Abs(leftValue) > noise && Math.Abs(rightValue) > noise && (leftValue < 0) != (rightValue < 0))
            {
                roots.Add(Bisect(coefficients, left, right, rising: leftValue < 0));
            }
            else if (Math.Abs(rightValue) <= noise && right < length)
            {
                roots.Add(right);
            }

            (left, leftValue) = (right, rightValue);
        }

        return roots;
    }

    private static double Bisect(ReadOnlySpan<double> coefficients, double low, double high, bool rising)
    {
        while (true)
        {
            var middle = (low + high) / 2;
            var value = Value(coefficients, middle);
            if (value == 0 || middle <= low || middle >= high)
            {
                return middle;
            }

            (low, high) = (value < 0) == rising ? (middle, high) : (low, middle);
        }
    }
}
