using Microsoft.Data.Analysis;

namespace Flexure.Teaching;

/// <summary>
/// Diagrams as tables, in the display units, which the headings state. Each table has evenly spaced rows,
/// a row at every load, support and peak, and two rows (just before and just after) wherever a value jumps.
/// </summary>
public static class DiagramTables
{
    private const int UsualIntervals = 20;

    /// <summary>Shear, moment, slope and deflection along a beam.</summary>
    /// <param name="solved">The solved beam.</param>
    /// <param name="intervals">The number of equal steps along it.</param>
    public static DataFrame ToDataFrame(this BeamSolution solved, int intervals = UsualIntervals) => TableOfResults.Along(
        intervals,
        ("Shear", Measure.Force, solved.Shear),
        ("Moment", Measure.Moment, solved.Moment),
        ("Slope", Measure.Radians, solved.Slope),
        ("Deflection", Measure.Size, solved.Deflection));

    /// <summary>Axial force, shear, moment and deflection along one member of a frame, from the joint named first.</summary>
    /// <param name="member">The member, from <c>solved.Member("A", "B")</c>.</param>
    /// <param name="intervals">The number of equal steps along it.</param>
    public static DataFrame ToDataFrame(this FrameMemberSolution member, int intervals = UsualIntervals) => TableOfResults.Along(
        intervals,
        ("Axial force", Measure.Force, member.Axial),
        ("Shear", Measure.Force, member.Shear),
        ("Moment", Measure.Moment, member.Moment),
        ("Deflection", Measure.Size, member.Deflection));

    /// <summary>The diagrams of every member of a frame, one after another.</summary>
    /// <param name="solved">The solved frame.</param>
    /// <param name="intervals">The number of equal steps along each member.</param>
    public static DataFrame ToDataFrame(this FrameSolution solved, int intervals = 4) =>
        TableOfResults.Stacked("Member", solved.Members.Select(member => (member.Line.Name, member.ToDataFrame(intervals))));

    /// <summary>The length and axial force of each member of a truss, with tension positive.</summary>
    /// <param name="solved">The solved truss.</param>
    public static DataFrame ToDataFrame(this TrussSolution solved)
    {
        var members = solved.Truss.Members;
        var table = TableOfResults.Of(
            ("Length", Measure.Span, members.Select(member => member.Length)), ("Axial force", Measure.Force, members.Select(member => solved.Forces[member.Index])));
        table.Columns.Insert(0, new StringDataFrameColumn("Member", members.Select(member => member.Name)));
        return table;
    }

    /// <summary>Bending and shear stress from the bottom of a section to the top, at the points that its figure plots.</summary>
    /// <param name="stresses">The stresses in one section.</param>
    public static DataFrame ToDataFrame(this SectionStresses stresses)
    {
        var levels = stresses.Joined.Sample().ToList();
        return TableOfResults.Of(
            ("y", Measure.Size, levels.Select(level => level.Y)),
            ("Bending stress", Measure.Stress, levels.Select(level => stresses.Bending(stresses.Point(level.Y)))),
            ("Shear stress", Measure.Stress, levels.Select(level => stresses.V == 0 ? 0 : stresses.V * level.Stress)));
    }

    /// <summary>Torque, greatest shear stress and twist along a shaft.</summary>
    /// <param name="solved">The solved shaft.</param>
    /// <param name="intervals">The number of equal steps along it.</param>
    public static DataFrame ToDataFrame(this ShaftSolution solved, int intervals = UsualIntervals) => TableOfResults.Along(
        intervals, ("Torque", Measure.Moment, solved.Torques), ("Shear stress", Measure.Stress, solved.Stresses), ("Twist", Measure.Radians, solved.Twists));

    /// <summary>Height, moment, normal thrust (positive in compression) and radial shear across the span of an arch.</summary>
    /// <param name="solved">The solved arch.</param>
    /// <param name="intervals">The number of equal steps across it.</param>
    public static DataFrame ToDataFrame(this ArchSolution solved, int intervals = UsualIntervals) => TableOfResults.Along(
        "x",
        intervals,
        solved.MomentKnots.Concat(solved.NormalKnots).Concat(solved.ShearKnots).Select(knot => knot.At),
        ("Height", Measure.Span, (x, _) => Numbers.Snap(solved.Arch.Axis.Height(x), solved.Arch.Axis.Span)),
        ("Moment", Measure.Moment, (x, _) => solved.Moment(x)),
        ("Normal thrust", Measure.Force, solved.Normal),
        ("Radial shear", Measure.Force, solved.Radial));

    /// <summary>The ordinates of an influence line against the position of the unit load.</summary>
    /// <param name="line">Any influence line.</param>
    /// <param name="intervals">The number of equal steps along it.</param>
    public static DataFrame ToDataFrame<T>(this InfluenceLine<T> line, int intervals = UsualIntervals) =>
        TableOfResults.Along(intervals, ("Ordinate", line.Influence.Ordinate, line.Influence.Line));

    /// <summary>The effect of a train of loads against the position of its front.</summary>
    /// <param name="crossing">An influence line under a train.</param>
    /// <param name="intervals">The number of equal steps in the crossing.</param>
    public static DataFrame ToDataFrame<T>(this Crossing<T> crossing, int intervals = UsualIntervals)
    {
        var (history, effect) = (crossing.Run.History, crossing.Run.Influence.Effect);
        return TableOfResults.Along("Front", intervals, history.Knots.Select(knot => knot.At), (effect == Measure.Moment ? "Moment" : "Force", effect, history.At));
    }

    /// <summary>The greatest and least moment at each section as a train crosses, and for a beam the shear too.</summary>
    /// <param name="envelope">The envelope for a beam or an arch.</param>
    /// <param name="intervals">The number of equal steps along it.</param>
    public static DataFrame ToDataFrame(this MomentEnvelope envelope, int intervals = UsualIntervals)
    {
        List<(string, Measure, Func<double, Side, double>)> columns =
        [
            ("Greatest moment", Measure.Moment, (x, side) => envelope.MaxMomentAt(Typed.Span(x), side).NewtonMeters),
            ("Least moment", Measure.Moment, (x, side) => envelope.MinMomentAt(Typed.Span(x), side).NewtonMeters),
        ];
        if (envelope is BeamEnvelope beam)
        {
            columns.Add(("Greatest shear", Measure.Force, (x, side) => beam.MaxShearAt(Typed.Span(x), side).Newtons));
            columns.Add(("Least shear", Measure.Force, (x, side) => beam.MinShearAt(Typed.Span(x), side).Newtons));
        }

        return TableOfResults.Along("x", intervals, [.. envelope.Corners, envelope.Sagging.Section, envelope.Hogging.Section], [.. columns]);
    }
}
