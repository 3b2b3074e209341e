using System.Numerics;

namespace Flexure;

/// <summary>Displacement and velocity, in SI.</summary>
internal readonly record struct MotionState(double U, double V);

/// <summary>
/// Solutions of ü + 2ζωu̇ + ω²u = p(t), where p is the force on each unit of mass. They are written so that nothing
/// cancels as ζ passes through 1, as the forcing passes through resonance, or over a very short step.
/// </summary>
internal readonly record struct MotionEquation(double Omega, double Zeta)
{
    /// <summary>The damped circular frequency below critical damping, and half the gap between the two rates of decay above it.</summary>
    public double Split => Omega * Math.Sqrt(Math.Abs((1 - Zeta) * (1 + Zeta)));

    public double Period => Math.Tau / Omega;

    /// <summary>The rate at which the slowest part of a free motion dies away.</summary>
    public double SlowestDecay => Zeta <= 1 ? Zeta * Omega : Omega * Omega / ((Zeta * Omega) + Split);

    public double Acceleration(MotionState state, double p) => p - (2 * Zeta * Omega * state.V) - (Omega * Omega * state.U);

    public MotionState Free(MotionState start, double t)
    {
        var (h, g) = UnitMotions(t);
        return new((h * start.U) + (g * start.V), (-Omega * Omega * g * start.U) + ((h - (2 * Zeta * Omega * g)) * start.V));
    }

    /// <summary>When a free motion first stops and turns back, or null if it never does.</summary>
    public double? FirstTurn(MotionState start)
    {
        // The velocity obeys the same equation, so it is e^(−ζωt) (v cos + b sin / split).
        var (v, b) = (start.V, Acceleration(start, 0) + (Zeta * Omega * start.V));
        if (v == 0)
        {
            return 0;
        }

        if (Zeta < 1)
        {
            return Math.Atan2(Math.Abs(v) * Split, -Math.Sign(v) * b) / Split;
        }

        var time = -v / b;
        return !(time > 0 && time * Split < 1) ? null : Zeta == 1 ? time : Math.Atanh(time * Split) / Split;
    }

    /// <summary>The greatest displacement of a free motion, as a magnitude, and when it comes.</summary>
    public (double Value, double At) FreePeak(MotionState start) =>
        FirstTurn(start) is { } turn && Math.Abs(Free(start, turn).U) is var swing && swing > Math.Abs(start.U) ? (swing, turn) : (Math.Abs(start.U), 0);

    /// <summary>The motion from rest under p = sin(forcing × t).</summary>
    public MotionState UnderSine(double forcing, double t)
    {
        // The second divided difference of e^(st) over the two roots and i × forcing, which stays finite when two of them meet.
        Complex slow = new(-SlowestDecay, Zeta < 1 ? Split : 0);
        Complex fast = Zeta < 1 ? Complex.Conjugate(slow) : -((Zeta * Omega) + Split);
        var drive = new Complex(0, forcing);
        var z = (slow - drive) * t;
        var first = z.Magnitude < 1e-3
            ? Complex.Exp(drive * t) * t * (1 + (z / 2 * (1 + (z / 3 * (1 + (z / 4))))))
            : (Complex.Exp(slow * t) - Complex.Exp(drive * t)) / (slow - drive);
        var second = (first - UnitMotions(t).FromVelocity) / (drive - fast);
        return new(second.Imaginary, forcing * second.Real);
    }

    /// <summary>The exact step over a time in which the load varies linearly (Nigam and Jennings).</summary>
    public ExactStep Step(double t)
    {
        var (h, g) = UnitMotions(t);
        var (stiffness, damping) = (Omega * Omega, 2 * Zeta * Omega);

        // The displacements at t under a load held at 1, and under one that rises from 0 to 1, each divided by t.
        double held = 0, rising = 0;
        if ((Omega + damping) * t < 1)
        {
            var (before, term) = (0.0, t);
            for (var n = 1; n < 24 && Math.Abs(before) + Math.Abs(term) > 1e-18 * t; n++)
            {
                held += term / (n + 1);
                rising += term / ((n + 1) * (n + 2));
                (before, term) = (term, -((damping * t * n * term) + (stiffness * t * t * before)) / (n * (n + 1)));
            }
        }
        else
        {
            held = (1 - h) / (stiffness * t);
            rising = (1 - (g / t) - (damping * held)) / (stiffness * t);
        }

        return new(h, g, (held - rising) * t, rising * t, -stiffness * g, h - (damping * g), g - held, held);
    }

    // The free motions that start from a unit displacement and from a unit velocity.
    private (double FromDisplacement, double FromVelocity) UnitMotions(double t)
    {
        var (split, decay) = (Split, Zeta * Omega);
        if (Zeta > 1 && split * t > 1)
        {
            // Apart, cosh would overflow while the exponential underflowed.
            var (slow, fast) = (Math.Exp(-SlowestDecay * t), Math.Exp(-(decay + split) * t));
            var g = (slow - fast) / (2 * split);
            return (((slow + fast) / 2) + (decay * g), g);
        }

        var (sine, cosine) = Zeta < 1 ? Math.SinCos(split * t) : (Math.Sinh(split * t), Math.Cosh(split * t));
        var (envelope, odd) = (Math.Exp(-decay * t), split == 0 ? t : sine / split);
        return (envelope * (cosine + (decay * odd)), envelope * odd);
    }
}

/// <summary>How the displacement (A to D) and velocity (the primed ones) after a step follow from u, v and the load at its two ends.</summary>
internal readonly record struct ExactStep(double A, double B, double C, double D, double APrime, double BPrime, double CPrime, double DPrime)
{
    public MotionState From(MotionState state, double startLoad, double endLoad) => new(
        (A * state.U) + (B * state.V) + (C * startLoad) + (D * endLoad),
        (APrime * state.U) + (BPrime * state.V) + (CPrime * startLoad) + (DPrime * endLoad));
}
