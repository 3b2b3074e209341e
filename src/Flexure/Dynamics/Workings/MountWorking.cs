using static Flexure.Expr;

namespace Flexure;

/// <summary>Finds the stiffness that a beam or a frame offers to a mass.</summary>
internal static class MountWorking
{
    public static Expr Stiffness(WorkingBuilder work, OscillatorMount mount)
    {
        work.Step("Find the stiffness at the mass");
        if (mount is BeamMount onBeam && StandardBeamCase.Of(onBeam, Coherent.Length) is { } standard)
        {
            var EI = Symbol("EI", onBeam.Beam.Rigidities[0].EI, Coherent.Rigidity);
            work.Say($"The stiffness is a force at the mass over the deflection it causes there. This is {standard.Name}.");
            work.Given([EI, .. standard.Lengths]);
            return work.Let("k", standard.Factor * EI * standard.Bottom / standard.Top, Coherent.Stiffness);
        }

        var force = Symbol("P", 1000 * Coherent.Force.Unit.Size, Coherent.Force);
        var movement = Symbol(@"\delta", force.Value * mount.Flexibility, Coherent.Length);
        work.Say(mount is FrameMount onFrame
            ? (Prose)$"Push joint {onFrame.Joint.Name} {onFrame.Direction} with a trial force. A static analysis of the frame gives its movement."
            : "Put a trial force at the mass. A static analysis of the beam, by Macaulay's method or any other, gives the deflection under it.");
        work.Given(force, movement);
        return work.Let("k", force / movement, Coherent.Stiffness);
    }
}

/// <summary>A single span whose deflection under a point load W is in the tables: W × Top / (Factor × EI × Bottom).</summary>
/// <param name="Name">The case in words.</param>
/// <param name="Lengths">The symbols that the formula uses.</param>
/// <param name="Factor">The whole number under the line.</param>
/// <param name="Top">The lengths over the line.</param>
/// <param name="Bottom">The lengths under the line.</param>
/// <param name="Moment">The greatest bending moment under a load.</param>
internal sealed record StandardBeamCase(Prose Name, Expr[] Lengths, Expr Factor, Expr Top, Expr Bottom, Func<Expr, Expr> Moment)
{
    public static StandardBeamCase? Of(BeamMount mount, Measure length)
    {
        var (beam, x) = (mount.Beam, mount.At);
        if (beam.Rigidities.Count > 1 || beam.Hinges.Count > 0 || beam.Supports.Any(support => support.HasSpring))
        {
            return null;
        }

        if (beam.Supports is [{ Kind: BeamSupportKind.Fixed } wall])
        {
            var arm = Symbol("L", Math.Abs(x - wall.At), length);
            return new("a cantilever loaded at a distance $L$ from its fixed end", [arm], 3, arm.Pow(3), 1, load => load * arm);
        }

        if (beam.Supports is not [var left, var right] || left.GivesMoment != right.GivesMoment || x < left.At || x > right.At)
        {
            return null;
        }

        var (L, a, b) = (Symbol("L", right.At - left.At, length), Symbol("a", x - left.At, length), Symbol("b", right.At - x, length));
        return (left.GivesMoment, Math.Abs(a.Value - b.Value) < 1e-12 * L.Value) switch
        {
            (false, true) => new("a simple span loaded at its middle", [L], 48, L.Pow(3), 1, load => load * L / 4),
            (true, true) => new("a span with fixed ends, loaded at its middle", [L], 192, L.Pow(3), 1, load => load * L / 8),
            (false, false) => new("a simple span loaded at $a$ from one end and $b$ from the other", [L, a, b], 3, a.Pow(2) * b.Pow(2), L, load => load * a * b / L),
            (true, false) => new("a span with fixed ends, loaded at $a$ from one and $b$ from the other", [L, a, b], 3, a.Pow(3) * b.Pow(3), L.Pow(3),
                load => (a.Value < b.Value ? load * a * b.Pow(2) : load * a.Pow(2) * b) / L.Pow(2)),
        };
    }
}
