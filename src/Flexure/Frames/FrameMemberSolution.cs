namespace Flexure;

/// <summary>
/// The forces and movements along one member of a solved frame. The signs are a beam's, with the member seen so that the
/// joint named first is on the left: sagging moment is positive, and so is shear when the forces to the left sum upward.
/// Tension is positive.
/// </summary>
public sealed class FrameMemberSolution
{
    private readonly FrameSolution solved;
    private readonly FrameMember member;
    private readonly MemberEndActions ends;
    private readonly MemberLoad[] across;
    private readonly MemberLoad[] along;

    internal FrameMemberSolution(FrameSolution solved, FrameMember member, bool reversed)
    {
        (this.solved, this.member, Line, ends) = (solved, member, member.Line, solved.Ends[member.Line.Index]);
        var loads = solved.Frame.MemberLoads[Line.Index];
        across = [.. loads.Select(load => reversed ? load.Across.TurnedRound(member.Length) : load.Across)];
        along = [.. loads.Select(load => reversed ? load.Along.TurnedRound(member.Length) : load.Along)];
        if (reversed)
        {
            Line = Line with { Start = Line.End, End = Line.Start, Cos = -Line.Cos, Sin = -Line.Sin };
            ends = new(ends.EndMoment, ends.StartMoment, -ends.EndShear, -ends.StartShear, ends.EndTension, ends.StartTension);
        }
    }

    /// <summary>The distance between the member's joints.</summary>
    public Length Length => Typed.Span(Line.Length);

    /// <summary>The axial force of greatest magnitude: positive in tension.</summary>
    public Extreme<Force> MaxAxialForce => Axial.Peak.As(Typed.Force);

    /// <summary>The shear force of greatest magnitude, with its sign.</summary>
    public Extreme<Force> MaxShear => Shear.Peak.As(Typed.Force);

    /// <summary>The bending moment of greatest magnitude: positive if sagging, negative if hogging.</summary>
    public Extreme<Torque> MaxMoment => Moment.Peak.As(Typed.Moment);

    /// <summary>The greatest sagging moment, which is positive; zero if the member sags nowhere.</summary>
    public Extreme<Torque> MaxSagging => Moment.Max.As(value => Typed.Moment(Math.Max(value, 0)));

    /// <summary>The greatest hogging moment, which is negative; zero if the member hogs nowhere.</summary>
    public Extreme<Torque> MaxHogging => Moment.Min.As(value => Typed.Moment(Math.Min(value, 0)));

    /// <summary>The greatest movement at right angles to the member, that of its joints included: negative if downward as it is seen.</summary>
    public Extreme<Length> MaxDeflection => Deflection.Peak.As(Typed.Size);

    /// <summary>Where the bending moment changes sign, measured from the joint named first.</summary>
    public IReadOnlyList<Length> PointsOfContraflexure => [.. Moment.SignChanges().Select(Typed.Span)];

    /// <summary>The member, running from the joint named first.</summary>
    internal LayoutMember Line { get; }

    internal BeamUnits Units => solved.Frame.Units;

    internal PiecewisePolynomial Axial => field ??= MemberDiagrams.Force(Line.Length, along, ends.StartTension, solved.ForceScale);

    internal PiecewisePolynomial Shear => field ??= MemberDiagrams.Force(Line.Length, across, ends.StartShear, solved.ForceScale);

    internal PiecewisePolynomial Moment => field ??= MemberDiagrams.Moment(Line.Length, across, ends.StartShear, ends.StartMoment, solved.MomentScale);

    /// <summary>Positive anticlockwise, as for a beam. It follows from the joints' translations, so a hinge needs no special case.</summary>
    internal PiecewisePolynomial Slope => field ??= FindSlope();

    internal PiecewisePolynomial Deflection => field ??= Slope.Antiderivative(FrameEquations.Across(Line, Line.Start, solved.Movements));

    /// <summary>The movement to the right.</summary>
    internal PiecewisePolynomial Sideways => field ??= Slide.Times(Line.Cos).Plus(Deflection, -Line.Sin);

    /// <summary>The movement upward.</summary>
    internal PiecewisePolynomial Vertical => field ??= Slide.Times(Line.Sin).Plus(Deflection, Line.Cos);

    private PiecewisePolynomial Slide => field ??=
        Axial.Times(1 / (member.EA ?? double.PositiveInfinity)).Antiderivative(FrameEquations.Along(Line, Line.Start, solved.Movements));

    /// <summary>The axial force, positive in tension.</summary>
    /// <param name="at">The distance from the joint named first.</param>
    /// <param name="side">Which side of a point load. At an end, the value just inside is given.</param>
    public Force AxialForceAt(Length at, Side side = Side.Right) => Typed.Force(Axial.At(Position(at), side));

    /// <summary>The shear force, positive when it would turn a short piece of the member clockwise.</summary>
    /// <param name="at">The distance from the joint named first.</param>
    /// <param name="side">Which side of a point load. At an end, the value just inside is given.</param>
    public Force ShearAt(Length at, Side side = Side.Right) => Typed.Force(Shear.At(Position(at), side));

    /// <summary>The bending moment, positive when it sags with the joint named first on the left.</summary>
    /// <param name="at">The distance from the joint named first.</param>
    /// <param name="side">Which side of a couple. At an end, the value just inside is given.</param>
    public Torque MomentAt(Length at, Side side = Side.Right) => Typed.Moment(Moment.At(Position(at), side));

    /// <summary>How a point of the member moves, in the frame's axes: right, up and clockwise.</summary>
    /// <param name="at">The distance from the joint named first.</param>
    public FrameDisplacement DisplacementAt(Length at)
    {
        var (x, y) = MovementAt(Position(at));
        return solved.DisplacementOf(x, y, -Slope.At(Position(at)));
    }

    /// <summary>The greatest forces, in one line.</summary>
    public override string ToString() => $"Member {Line.Name}: greatest axial force {MaxAxialForce}, shear {MaxShear}, moment {MaxMoment}";

    internal (double X, double Y) MovementAt(double x)
    {
        var (u, v) = (Slide.At(x), Deflection.At(x));
        return ((u * Line.Cos) - (v * Line.Sin), (u * Line.Sin) + (v * Line.Cos));
    }

    private double Position(Length at) => Frame.Along(Line, Line.Start.Name, at.Meters, "section");

    private PiecewisePolynomial FindSlope()
    {
        var curvature = Moment.Times(1 / member.EI);
        var rise = FrameEquations.Across(Line, Line.End, solved.Movements) - FrameEquations.Across(Line, Line.Start, solved.Movements);
        return curvature.Antiderivative((rise - curvature.Antiderivative().Integral()) / Line.Length);
    }
}
