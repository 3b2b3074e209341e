namespace Flexure.Tests;

/// <summary>Frames that several test classes share.</summary>
internal static class FrameCases
{
    public static readonly FlexuralRigidity EI = 10_000.kNm2;

    public static Frame Portal(double height = 4, double width = 4, double beamEI = 10_000) => new Frame()
        .Joint("A", 0.m, 0.m).Joint("B", 0.m, height.m).Joint("C", width.m, height.m).Joint("D", width.m, 0.m)
        .Member("A", "B", EI).Member("B", "C", beamEI.kNm2).Member("C", "D", EI);

    public static Frame RightAngle() => new Frame()
        .Joint("A", 0.m, 0.m).Joint("B", 0.m, 4.m).Joint("C", 4.m, 4.m).Member("A", "B", EI).Member("B", "C", EI);

    public static Frame Building(int storeys, int bays, Force? EA)
    {
        var frame = new Frame();
        for (var level = 0; level <= storeys; level++)
        {
            for (var line = 0; line <= bays; line++)
            {
                var name = $"{level}/{line}";
                frame = frame.Joint(name, (6 * line).m, (3.5 * level).m);
                frame = level == 0 ? frame.Fixed(name) : frame.Member($"{level - 1}/{line}", name, 50_000.kNm2, EA);
                if (level > 0)
                {
                    var left = $"{level}/{line - 1}";
                    frame = line == 0 ? frame.JointLoad(name, fx: 10.kN) : frame.Member(left, name, 50_000.kNm2, EA).MemberUdl(left, name, wy: -20.kN_per_m);
                }
            }
        }

        return frame;
    }
}
