namespace Flexure.Teaching;

/// <summary>Draws a mass with its spring and dashpot, or on the structure that acts as its spring.</summary>
internal static class OscillatorSketch
{
    private static readonly Fill Body = new(Ink.Blue, 0.25);

    public static Sketch Of(Oscillator oscillator) => oscillator.Mount switch
    {
        BeamMount mount => OnBeam(mount, oscillator.M),
        FrameMount mount => OnFrame(mount, oscillator.M),
        _ => Sketch.Beside($"A mass on a spring, and its free body: {oscillator}.", Model(oscillator), FreeBody(oscillator.DampingRatio > 0)) with
        {
            Caption = "Displacement $u$ is measured from rest. The dashed arrow is the inertia force.",
        },
    };

    /// <summary>A mass standing on its spring and dashpot, raised by <paramref name="u"/>. Its y is in metres, to align with a history.</summary>
    public static Panel Standing(double u, double reach, bool damped)
    {
        Spot mass = (0, u), ground = new(0, -reach, Up: -72);
        var spring = damped ? -16 : 0;
        var panel = Panel.ToScale(height: 300).Include((0, reach), new(0, reach, Up: 22))
            .Ground(ground.Shift(-44, 0), ground.Shift(44, 0))
            .Spring(ground.Shift(spring, 0), mass.Shift(spring, -18), 7)
            .Rectangle(Pen.Outline, Body, mass.Shift(-32, -18), mass.Shift(32, 18))
            .Label(mass, "$m$", null);
        panel.Share = 0.22;
        return damped ? panel.Dashpot(ground.Shift(16, 0), mass.Shift(16, -18)) : panel;
    }

    /// <summary>A block for a point mass, with its size written above.</summary>
    public static Panel Block(this Panel panel, Spot at, Prose? label) =>
        panel.Rectangle(Pen.Outline, Body, at.Shift(-13, 3), at.Shift(13, 25)).Label(at.Shift(0, 25), label ?? "", Toward.Up, Ink.Blue);

    /// <summary>A deflected shape on a strip, drawn so that its greatest ordinate is so many pixels.</summary>
    public static Panel Bowed(this Panel panel, PiecewisePolynomial shape, double pixels, Pen pen) =>
        panel.Line(pen, shape.Sample(60).Select(point => new Spot(point.At, 0, Up: pixels * point.Value / shape.Peak.Value)));

    private static Panel Model(Oscillator oscillator)
    {
        var damped = oscillator.DampingRatio > 0;
        var level = damped ? 68 : 50;
        var panel = Panel.ToScale("Model", 130).Ground((0, 0), (260, 0)).Ground((0, 110), (0, 0))
            .Rectangle(Pen.Outline, Body, (150, 12), (240, 88))
            .Circle(Pen.Outline, Ink.Paper, (168, 6), 6).Circle(Pen.Outline, Ink.Paper, (222, 6), 6)
            .Label((195, 50), $"{oscillator.Mass}", null)
            .Spring((0, level), (150, level), 6)
            .Label(new(75, level, Up: 8), $"$k$ = {DynamicMeasures.Stiffness.Format(oscillator.K)}")
            .Line(Pen.Thin, (195, 88), (195, 112)).Pull((195, 104), Toward.Right, "$u$", Ink.Deflection, 36);
        return damped ? panel.Dashpot((0, 36), (150, 36)).Label(new(75, 36, Up: -9), $"$c$ = {oscillator.Damping}", Toward.Down) : panel;
    }

    private static Panel FreeBody(bool damped)
    {
        var panel = Panel.ToScale("Free body", 130).Include((0, -8), (0, 110))
            .Rectangle(Pen.Outline, Body, (0, 12), (90, 88))
            .Pull((0, damped ? 68 : 50), Toward.Left, "$ku$", Ink.Reaction)
            .Pull((90, 50), Toward.Right, "$p$")
            .Arrow((72, 38), (18, 38), new(Ink.Plain, 2, Dash.Dashed)).Label((45, 44), "$mü$");
        return damped ? panel.Pull((0, 32), Toward.Left, @"$c\dot{u}$", Ink.Reaction) : panel;
    }

    private static Sketch OnBeam(BeamMount mount, double mass)
    {
        var beam = mount.Beam;
        var panel = Panel.Strip().BeamMember(beam).BeamSupports(beam).BeamProperties(beam).BeamDimensions([.. beam.Stations.Append(mount.At).Distinct().Order()])
            .Bowed(beam.With(new BeamPointLoad(mount.At, 1)).Solve().Deflection, -20, new(Ink.Deflection, 2, Dash.Dashed))
            .Block((mount.At, 0), Prose.Of(Measure.Mass.Format(mass)));
        return Sketch.Stacked($"A mass on a {beam}.", panel) with { Caption = "The light beam is the spring. It vibrates in the dashed shape." };
    }

    private static Sketch OnFrame(FrameMount mount, double mass)
    {
        Spot at = (mount.Joint.X, mount.Joint.Y);
        var panel = new FrameDrawing(mount.Frame, height: 220).Loaded().Dimensions(56).Panel.Dot(at, Ink.Blue, 11)
            .Label(at.Shift(-12, -4), $"$m$ = {Measure.Mass.Format(mass)}", Toward.Left, Ink.Blue)
            .Pull(at.Shift(18, 16), mount.Vertical ? Toward.Up : Toward.Right, "$u$", Ink.Deflection, 32);
        return Sketch.Beside($"A mass at joint {mount.Joint.Name} of a frame.", panel) with
        {
            Caption = $"The frame is the spring, and the mass moves {mount.Direction}. {FrameDrawing.Rigidities(mount.Frame)}",
        };
    }
}
