namespace Flexure;

/// <summary>The envelope of bending moment as a train crosses a three-hinged arch, with its exact peaks.</summary>
public sealed class ArchEnvelope : MomentEnvelope
{
    private readonly Arch arch;
    private readonly ArchAxis axis;

    internal ArchEnvelope(Arch arch, LoadTrain train)
        : base(arch.Roadway, train, 2) => (this.arch, axis) = (arch, arch.Axis);

    internal override IEnumerable<double> Corners => [0, axis.Crown, axis.Span];

    private List<EnvelopePeak> Peaks => field ??= [.. FindPeaks()];

    /// <summary>The greatest moments under one rolling load on a parabolic arch with level springings, by calculus.</summary>
    /// <exception cref="MethodNotApplicableException">The arch or the load is of another kind.</exception>
    public Working ByDifferentiation()
    {
        if (axis is not { IsLevel: true, Radius: null } || Train.Loads is not [{ IsAxle: true } load])
        {
            throw new MethodNotApplicableException("The closed form is for one concentrated load on a parabolic arch with level springings. Use ByOrdinates().");
        }

        var work = new WorkingBuilder("Greatest moments under a rolling load");
        var (W, (L, h, _)) = (Expr.Symbol("W", load.Size, Measure.Force), ArchWriter.Dimensions(axis));
        work.Step("Write the moment under the load");
        work.Given(W, L, h);
        work.Say("The arch sags most under the load. With the load at $x$, left of the crown, the unloaded half gives $H = Wx/2h$.");
        work.Equation(@"M = \frac{Wx(L - x)}{L} - \frac{Wx}{2h} \cdot \frac{4hx(L - x)}{L^2} = \frac{Wx(L - x)(L - 2x)}{L^2}");

        work.Step("Differentiate");
        work.Equation(@"\frac{dM}{dx} = \frac{W}{L^2}\left(L^2 - 6Lx + 6x^2\right) = 0");
        var x = work.Let("x", L / (3 + Expr.Sqrt(3)), Measure.Span);
        work.Show(ArchSketch.Of(At(x.Value), null));
        var sagging = work.Let("M", W * x * (L - x) * (L - (2 * x)) / L.Pow(2), Measure.Moment);
        work.Say("The rise has cancelled. By symmetry the same moment occurs as far from the other springing.");

        work.Step("Find the greatest hogging moment");
        work.Say("Every section hogs most with the load on the crown, where $H = WL/4h$. Then $M = -Wx(L - 2x)/2L$, which is greatest at the quarter points.");
        var hogging = work.Let("M", -(W * L / 16), Measure.Moment);

        work.Step("Check the sagging moment by statics");
        var (thrust, y) = (work.Let("H", W * x / (2 * h), Measure.Force), ArchWriter.WriteHeight(work, axis, x));
        work.Check((W * x * (L - x) / L) - (thrust * y), Expr.Given(sagging.Value, Measure.Moment), Measure.Moment);
        work.Result("Greatest sagging moment", sagging.Value, Measure.Moment, $"at {Measure.Span.Format(x.Value)} from either springing");
        work.Result("Greatest hogging moment", hogging.Value, Measure.Moment, $"at {Measure.Span.Format(axis.Span / 4)} from either springing");
        work.Record("Section", x.Value);
        work.Caution(Roadway.Cautions);
        return work.Build();
    }

    internal override TrainRun MomentRun(double x, Side side) => new(new ArchInfluence(arch, ArchEffect.Moment, arch.Position(Typed.Span(x), "section")).Influence, Train);

    internal override IEnumerable<(double X, double Y)> MomentDiagram(double front)
    {
        var solved = At(front).Solve();
        return solved.Points(solved.MomentKnots, (x, _) => solved.Moment(x));
    }

    private protected override IEnumerable<EnvelopePeak> Candidates(int sign) => Peaks;

    private Arch At(double front) => arch.Carrying(Loaded(arch.Beam.Unloaded(), front));

    private TrainRun Run(Func<double, double> ordinate) =>
        new(new("beam", "", Influence.Straight(Corners, (x, _) => ordinate(x)), Roadway, isMoment: false) { Convention = "" }, Train);

    private IEnumerable<EnvelopePeak> FindPeaks()
    {
        var thrusts = new TrainRun(new ArchInfluence(arch, ArchEffect.Thrust, null).Influence, Train).History;
        foreach (var cell in TrainCell.Between(0, axis.Span, Corners, Run(_ => 0), Run(x => 1 - (x / axis.Span))))
        {
            var thrust = thrusts.PieceAt(cell.Front + (cell.Travel / 2)).About(cell.Front);
            foreach (var (x, advance) in OnEdges(cell, thrust).Concat(Inside(cell, thrust)))
            {
                var section = Roadway.Clamp(x);
                yield return new(cell.Moment(section, advance) - (Polynomials.Value(thrust, advance) * axis.Arm(section)), section, cell.Front + advance);
            }
        }
    }

    // Under a load as it moves, and anywhere between two loads at the first and last positions of the cell.
    private IEnumerable<(double X, double Advance)> OnEdges(TrainCell cell, double[] thrust)
    {
        if (cell.Left is [var start, _])
        {
            foreach (var advance in ((axis.ArmFrom(start) * thrust * -1) + cell.MomentAlong(cell.Left)).PossiblePeaks(cell.Travel))
            {
                yield return (start + advance, advance);
            }
        }

        foreach (var advance in new[] { 0, cell.Travel })
        {
            var (from, to) = (Polynomials.Value(cell.Left, advance), Polynomials.Value(cell.Right, advance));
            var beam = Polynomials.Shift([Polynomials.Value(cell.Constant, advance), Polynomials.Value(cell.Linear, advance), -cell.Intensity / 2], from);
            foreach (var t in ((axis.ArmFrom(from) * -Polynomials.Value(thrust, advance)) + beam).PossiblePeaks(Math.Max(0, to - from)))
            {
                yield return (from + t, advance);
            }
        }
    }

    // A uniform load makes the moment a + bs + cs² in the advance s. Putting s = −b/2c into ∂M/∂x = 0 leaves an equation in x alone.
    private IEnumerable<(double X, double Advance)> Inside(TrainCell cell, double[] thrust)
    {
        Surd Term(int power) => (axis.ArmFrom(0) * -thrust[power]) + new[] { cell.Constant[power], cell.Linear[power], power == 0 ? -cell.Intensity / 2 : 0 };
        var (a, b, c) = (Term(0), Term(1), Term(2));
        var stationary = (c * c * a.Gradient() * 4) + (b * c * b.Gradient() * -2) + (b * b * c.Gradient());
        return stationary.PossibleZeros(axis.Span).Select(x => (X: x, Advance: -b.At(x) / (2 * c.At(x)))).Where(point => cell.Contains(point.X, point.Advance));
    }
}
