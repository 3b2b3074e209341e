namespace Flexure.Tests;

public class FramePropertyTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Solver_agrees_with_a_dense_analysis(double elasticShare)
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(40, elasticShare))
        {
            var (dense, because) = (new DenseFrame(frame), $"seed {seed}");
            var (forces, movements) = (1e-8 * solved.MomentScale, 1e-8 * (dense.Movements.AbsoluteMaximum() + 1e-4));
            foreach (var (index, start, end, _, _, _) in frame.Layout.Members)
            {
                Close.To(dense.ClockwiseMoments(index).Start, solved.EndMoment(start.Name, end.Name).NewtonMeters, floor: forces, because: because);
                Close.To(dense.ClockwiseMoments(index).End, solved.EndMoment(end.Name, start.Name).NewtonMeters, floor: forces, because: because);
            }

            foreach (var joint in frame.Layout.Joints)
            {
                var (x, y, rotation) = solved.Displacement(joint.Name);
                var (fx, fy, moment) = frame.SupportAt(joint) is null ? default : solved.Reaction(joint.Name);
                foreach (var (i, (moved, reaction)) in new[] { (x.Meters, fx.Newtons), (y.Meters, fy.Newtons), (-rotation.Radians, -moment.NewtonMeters) }.Index())
                {
                    Close.To(dense.Movements[(3 * joint.Index) + i], moved, floor: movements, because: because);
                    Close.To(dense.Reactions[(3 * joint.Index) + i], reaction, floor: forces, because: because);
                }
            }
        }
    }

    [Fact]
    public void Mechanisms_are_the_null_space_of_the_dense_stiffness()
    {
        var frames = Enumerable.Range(0, 60).Select(seed => RandomFrames.Make(seed, elasticShare: 1, hingeShare: 0.45)).ToList();

        Assert.All(frames, frame => Assert.Equal(new DenseFrame(frame).Mechanisms, frame.IsStable ? 0 : frame.Mechanism().Count));
        Assert.InRange(frames.Count(frame => frame.IsStable), 10, 50);
    }

    [Fact]
    public void A_member_read_from_either_end_meets_its_joints()
    {
        foreach (var (seed, frame, solved) in RandomFrames.Solvable(40, elasticShare: 0.5))
        {
            foreach (var (line, _, _, hingeAtStart, _) in frame.Members)
            {
                var (forward, back) = (solved.Member(line.Start.Name, line.End.Name), solved.Member(line.End.Name, line.Start.Name));
                var (x, rest, floor) = ((0.4937 * line.Length).m, (0.5063 * line.Length).m, 1e-10 * solved.MomentScale);
                Close.To(forward.MomentAt(x).NewtonMeters, -back.MomentAt(rest).NewtonMeters, floor: floor, because: $"seed {seed}");
                Close.To(forward.ShearAt(x).Newtons, back.ShearAt(rest).Newtons, floor: floor);
                Close.To(forward.AxialForceAt(x).Newtons, back.AxialForceAt(rest).Newtons, floor: floor);
                Close.To(forward.DisplacementAt(x).X.Meters, back.DisplacementAt(rest).X.Meters, floor: 1e-11);
                Close.To(solved.Displacement(line.End.Name).Y.Meters, forward.DisplacementAt(forward.Length).Y.Meters, floor: 1e-11);
                Close.To(solved.Displacement(line.End.Name).X.Meters, forward.DisplacementAt(forward.Length).X.Meters, floor: 1e-11);
                if (!hingeAtStart)
                {
                    Close.To(solved.Displacement(line.Start.Name).Rotation.Radians, back.DisplacementAt(back.Length).Rotation.Radians, floor: 1e-11);
                }

                Assert.All(Enumerable.Range(0, 11), i => Assert.True(Math.Abs(forward.Moment.At(i * line.Length / 10)) <= Math.Abs(forward.Moment.Peak.Value) + floor));
            }
        }
    }
}
