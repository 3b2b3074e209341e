namespace Flexure.Benchmarks;

/// <summary>Builds and solves a fixed-base building frame, with every check on, and reads its roof sway.</summary>
public class FrameBenchmarks
{
    [GlobalSetup]
    public void Check()
    {
        Agreement.Require(0.0395775763, W3());
        Agreement.Require(0.0395775763, W3Dense());
    }

    [Benchmark]
    public double W3() => RoofSway(20, 10, 5e6.kN);

    [Benchmark]
    public double W3Dense() => DenseFrame.RoofSway(20, 10);

    [Benchmark]
    public double W3TimesTenTaller() => RoofSway(200, 10, 5e6.kN);

    [Benchmark]
    public double W3TimesTenBothWays() => RoofSway(63, 32, 5e6.kN);

    [Benchmark]
    public double W3Inextensible() => RoofSway(20, 10, null);

    [Benchmark]
    public double W3InextensibleTimesTenTaller() => RoofSway(200, 10, null);

    [Benchmark]
    public double W3InextensibleTimesTenBothWays() => RoofSway(63, 32, null);

    private static double RoofSway(int storeys, int bays, Force? axialRigidity)
    {
        var (frame, names) = (new Frame(), new string[storeys + 1, bays + 1]);
        for (var floor = 0; floor <= storeys; floor++)
        {
            for (var line = 0; line <= bays; line++)
            {
                var joint = names[floor, line] = $"{floor}/{line}";
                frame = frame.Joint(joint, (6 * line).m, (3.5 * floor).m);
                if (floor == 0)
                {
                    frame = frame.Fixed(joint);
                    continue;
                }

                frame = frame.Member(names[floor - 1, line], joint, 50_000.kNm2, axialRigidity);
                frame = line == 0
                    ? frame.JointLoad(joint, fx: 10.kN)
                    : frame.Member(names[floor, line - 1], joint, 50_000.kNm2, axialRigidity).MemberUdl(names[floor, line - 1], joint, wy: -20.kN_per_m);
            }
        }

        return frame.Solve().Displacement(names[storeys, 0]).X.Meters;
    }
}
