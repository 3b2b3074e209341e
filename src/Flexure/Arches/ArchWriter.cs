namespace Flexure;

/// <summary>A three-hinged arch by hand. A and B are the springings and C is the crown.</summary>
internal sealed class ArchWriter(Arch arch)
{
    private readonly ArchAxis axis = arch.Axis;
    private readonly WorkingBuilder work = new("Three-hinged arch by statics");

    /// <summary>Writes the equation of the centre line, finding the crown and any radius first.</summary>
    public static void WriteShape(WorkingBuilder work, ArchAxis axis)
    {
        var (L, h, c) = Dimensions(axis);
        if (axis.IsLevel)
        {
            work.Given(L, h);
        }
        else
        {
            var h2 = Expr.Symbol("h_B", axis.RiseAboveRight, Measure.Span);
            work.Given(L, h, h2);
            work.Say(axis.Radius is null
                ? "The crown is a distance $c$ from A. A parabola falls below its crown as the square of the distance, so $c^2 : (L - c)^2 = h_A : h_B$."
                : "The crown is a distance $c$ from A. Both springings lie on one circle, so $(c^2 + h_A^2)/h_A = ((L - c)^2 + h_B^2)/h_B$, whose root is");
            work.Let("c", axis.Radius is null ? L * Expr.Sqrt(h) / (Expr.Sqrt(h) + Expr.Sqrt(h2)) : Expr.Given(axis.Crown, Measure.Span), Measure.Span);
        }

        if (axis.Radius is not null)
        {
            work.Say("By intersecting chords, the radius is");
            work.Let("R", axis.IsLevel ? (L.Pow(2) / (8 * h)) + (h / 2) : (c.Pow(2) + h.Pow(2)) / (2 * h), Measure.Span);
        }
    }

    /// <summary>Writes the height of a section above A.</summary>
    public static Expr WriteHeight(WorkingBuilder work, ArchAxis axis, Expr x)
    {
        var (L, h, c) = Dimensions(axis);
        var R = Expr.Symbol("R", axis.Radius ?? 0, Measure.Span);
        var formula = axis.Radius is not null ? Expr.Sqrt(R.Pow(2) - (c - x).Pow(2)) - Expr.Bracket(R - h)
            : axis.IsLevel ? 4 * h * x * (L - x) / L.Pow(2)
            : h * x * ((2 * c) - x) / c.Pow(2);
        return work.Let("y", x.Value == 0 || x.Value == axis.Span ? Expr.Given(axis.Height(x.Value), Measure.Span) : formula, Measure.Span);
    }

    public static Expr WriteSlope(WorkingBuilder work, ArchAxis axis, Expr x)
    {
        var (L, h, c) = Dimensions(axis);
        var formula = axis.Radius is { } radius ? Expr.Apply(@"\sin^{-1}", _ => axis.Slope(x.Value), (c - x) / Expr.Symbol("R", radius, Measure.Span))
            : Expr.Atan(axis.IsLevel ? 4 * h * (L - (2 * x)) / L.Pow(2) : 2 * h * (c - x) / c.Pow(2));
        return work.Let(@"\theta", formula, Measure.Degrees);
    }

    public static (Expr Span, Expr Rise, Expr Crown) Dimensions(ArchAxis axis)
    {
        var L = Expr.Symbol("L", axis.Span, Measure.Span);
        return (L, Expr.Symbol(axis.IsLevel ? "h" : "h_A", axis.Rise, Measure.Span), axis.IsLevel ? L / 2 : Expr.Symbol("c", axis.Crown, Measure.Span));
    }

    public Working Write(double? section, Side side)
    {
        work.Step("Describe the arch");
        work.Show(ArchSketch.Of(arch, section));
        WriteShape(work, axis);
        var (left, right, thrust) = WriteReactions();
        work.Result("Thrust", thrust);
        work.Result("Vertical reaction at A", left);
        work.Result("Vertical reaction at B", right);
        if (section is { } x)
        {
            WriteSection(x, x == 0 ? Side.Right : x == axis.Span ? Side.Left : side, left, thrust);
        }
        else
        {
            WriteGreatest(left, thrust);
        }

        work.Step("Check the crown hinge from the right");
        work.Say("The forces on the right-hand part have no moment about C either.");
        var loads = Loads(axis.Crown, axis.Span, true).Select(load => -(load.Force * Distance(load.At - axis.Crown)));
        work.Check(Expr.Sum([right * Distance(axis.Span - axis.Crown), -(thrust * Distance(axis.RiseAboveRight)), .. loads]), 0, Measure.Moment);
        work.Caution(arch.Solve().Cautions);
        return work.Build();
    }

    private static Expr Distance(double metres) => Expr.Given(metres, Measure.Span);

    // The resultants of the loads on a stretch: point loads, rectangles and triangles.
    private IEnumerable<(Expr Force, double At)> Loads(double from, double to, bool includeEnd)
    {
        foreach (var load in arch.Beam.PointLoads.Where(load => load.At >= from && Influence.IsBefore(load.At, includeEnd ? Side.Left : Side.Right, to, arch.Roadway.Tolerance)))
        {
            yield return (Expr.Given(load.Force, Measure.Force), load.At);
        }

        foreach (var load in arch.Beam.DistributedLoads.Where(load => load.From < to && load.To > from))
        {
            var (start, end) = (Math.Max(from, load.From), Math.Min(to, load.To));
            var (first, last) = (Expr.Given(load.IntensityAt(start), Measure.LineLoad), Expr.Given(load.IntensityAt(end), Measure.LineLoad));
            if (load.IsUniform)
            {
                yield return (first * Distance(end - start), (start + end) / 2);
                continue;
            }

            yield return (first * Distance(end - start) / 2, double.Lerp(start, end, 1 / 3.0));
            yield return (last * Distance(end - start) / 2, double.Lerp(start, end, 2 / 3.0));
        }
    }

    private List<Expr> MomentsAbout(double x) => [.. Loads(0, x, true).Select(load => load.Force * Distance(x - load.At))];

    // A long sum takes a line of its own, because a fraction cannot wrap.
    private Expr Numerator(Tex symbol, List<Expr> moments) => moments.Count > 3 ? work.Let(symbol, Expr.Sum(moments), Measure.Moment) : Expr.Sum(moments);

    private (Expr Left, Expr Right, Expr Thrust) WriteReactions()
    {
        var (L, h, c) = Dimensions(axis);
        Expr left;
        work.Step("Find the reactions");
        if (axis.IsLevel)
        {
            work.Say("The two thrusts are equal, opposite and in line, so moments about B give $V_A$ just as for a simple beam.");
            left = work.Let("V_A", Numerator("m_B", MomentsAbout(axis.Span)) / Distance(axis.Span), Measure.Force);
        }
        else
        {
            work.Say("The springings are not level, so $H$ enters the moments about B. Moments about the crown hinge, of the forces to its left, give a second equation. "
                + "Let $m_B$ and $m_C$ be the moments of the loads about those two points, and $d$ the height of B above A.");
            var aboutEnd = work.Let("m_B", Expr.Sum(MomentsAbout(axis.Span)), Measure.Moment);
            var aboutCrown = work.Let("m_C", Expr.Sum(MomentsAbout(axis.Crown)), Measure.Moment);
            var d = work.Let("d", h - Expr.Symbol("h_B", axis.RiseAboveRight, Measure.Span), Measure.Span);
            work.Equation(@"V_A L - H d = m_B, \qquad V_A c - H h_A = m_C");
            left = work.Let("V_A", ((aboutEnd * h) - (aboutCrown * d)) / ((L * h) - (c * d)), Measure.Force);
        }

        var right = work.Let("V_B", Expr.Sum(Loads(0, axis.Span, true).Select(load => load.Force).Append(-left)), Measure.Force);
        work.Step("Find the thrust");
        work.Say("A hinge carries no moment, so the forces on the part AC have none about C.");
        var thrust = work.Let("H", Numerator("M_{0C}", [left * Distance(axis.Crown), .. MomentsAbout(axis.Crown).Select(term => -term)]) / h, Measure.Force);
        return (left, right, thrust);
    }

    private Expr WriteMoment(Expr x, Expr left, Expr thrust)
    {
        work.Given(x);
        var y = WriteHeight(work, axis, x);
        return work.Let("M", Expr.Sum([left * x, .. MomentsAbout(x.Value).Select(term => -term), -(thrust * y)]), Measure.Moment);
    }

    private Expr WriteVertical(double x, Side side, Expr left) =>
        work.Let("V", Expr.Sum(Loads(0, x, side == Side.Right).Select(load => -load.Force).Prepend(left)), Measure.Force);

    private void WriteSection(double section, Side side, Expr left, Expr thrust)
    {
        var x = Expr.Symbol("x", section, Measure.Span);
        work.Step("Find the moment at the section");
        work.Say("Take the forces to the left. The vertical ones bend the arch as they would a beam, and the thrust takes away $Hy$. Sagging is positive.");
        work.Result("Bending moment", WriteMoment(x, left, thrust));

        work.Step("Resolve along and across the arch");
        if (arch.Beam.PointLoads.Any(load => Math.Abs(load.At - section) <= arch.Roadway.Tolerance))
        {
            work.Say($"The section is just to the {(side == Side.Left ? "left" : "right")} of the load.");
        }

        var (theta, vertical) = (WriteSlope(work, axis, x), WriteVertical(section, side, left));
        work.Show(ArchSketch.Resolved(theta.Value));
        work.Result("Normal thrust", work.Let("N", (thrust * Expr.Cos(theta)) + (vertical * Expr.Sin(theta)), Measure.Force));
        work.Result("Radial shear", work.Let("Q", (vertical * Expr.Cos(theta)) - (thrust * Expr.Sin(theta)), Measure.Force));
    }

    private void WriteGreatest(Expr left, Expr thrust)
    {
        var solved = arch.Solve();
        if (solved.MaxSagging.Value.NewtonMeters == 0 && solved.MaxHogging.Value.NewtonMeters == 0)
        {
            work.Step("Find the bending moment");
            work.Say("At every section $Hy$ cancels the moment of the vertical forces. The arch follows its line of thrust, and does not bend at all.");
            work.Result("Greatest sagging moment", 0, Measure.Moment);
            work.Result("Greatest hogging moment", 0, Measure.Moment);
            return;
        }

        foreach (var (name, peak) in new[] { ("sagging", solved.MaxSagging), ("hogging", solved.MaxHogging) })
        {
            work.Step($"Find the greatest {name} moment");
            if (peak.Value.NewtonMeters == 0)
            {
                work.Say($"The moment, which is that of the vertical forces less $Hy$, is nowhere {name}.");
                work.Result($"Greatest {name} moment", 0, Measure.Moment);
                continue;
            }

            var x = Expr.Symbol("x", peak.At.Meters, Measure.Span);
            var underLoad = arch.Beam.PointLoads.Any(load => load.At == x.Value);
            if (underLoad)
            {
                work.Say("The moment diagram has a corner under each point load, and the greatest is at");
            }
            else
            {
                WriteStationary(x.Value, left, thrust);
            }

            work.Result($"Greatest {name} moment", WriteMoment(x, left, thrust).Value, Measure.Moment, $"at {Measure.Span.Format(x.Value)}");
        }
    }

    private void WriteStationary(double x, Expr left, Expr thrust)
    {
        var layout = arch.Beam.Layout;
        var index = Math.Min(layout.IndexOf(x), layout.Segments.Length - 1);
        var (from, to, segment) = (layout.Stations[index], layout.Stations[index + 1], layout.Segments[index]);
        var atStart = Expr.Sum(Loads(0, from, true).Select(load => -load.Force).Prepend(left)).Value;
        var vertical = Polynomials.Shift([atStart, -segment.Intensity, -segment.Gradient / 2], -from);
        vertical[0] = Numbers.Snap(vertical[0], atStart);
        work.Say($@"The moment is stationary where $dM/dx = V - H\tan\theta = 0$, with $V$ the upward sum of the forces to the left.");
        work.Say($"Between {Measure.Span.Format(from)} and {Measure.Span.Format(to)}, in {Measure.Force.Unit.Symbol} and {Measure.Span.Unit.Symbol}:");
        var toCrown = InfluenceWriter.Polynomial([axis.Crown, -1], 0, Measure.Span);
        var slope = axis.Radius is { } radius
            ? (Tex)$@"{thrust:n} \times \frac{{{toCrown}}}{{\sqrt{{{Tex.Number(InfluenceWriter.Bare(radius))}^2 - ({toCrown})^2}}}}"
            : InfluenceWriter.Polynomial(Polynomials.Product([axis.Crown, -1], [2 * thrust.Value * axis.Rise / (axis.Crown * axis.Crown)]), 0, Measure.Force);
        work.Equation($"{InfluenceWriter.Polynomial(vertical, 0, Measure.Force)} = {slope}");
        var (sin, cos) = axis.Direction(x);
        if (Math.Abs((Polynomials.Value(vertical, x) * cos) - (thrust.Value * sin)) > 1e-6 * Math.Max(layout.LargestForce, Math.Abs(thrust.Value)))
        {
            work.Caution("The position of the greatest moment does not satisfy its equation. Do not rely on this working.");
        }

        work.Say(axis.Radius is null && segment.Gradient == 0 ? "Its root is" : "Of its roots in that stretch, the worst is");
    }
}
