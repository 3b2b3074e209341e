namespace Flexure.Testing;

/// <summary>Seeded frames of one to three storeys, with leaning columns, gables, braces, cantilevers, hinges, settlement and every kind of load.</summary>
internal static class RandomFrames
{
    /// <summary>Stable frames whose supports' movements strain no inextensible member.</summary>
    public static IEnumerable<(int Seed, Frame Frame, FrameSolution Solved)> Solvable(int count, double elasticShare)
    {
        for (var seed = 0; count > 0; seed++)
        {
            var frame = Make(seed, elasticShare);
            if (frame.IsStable && new FrameEquations(frame).System.Freedoms().Misfit < 0)
            {
                count--;
                yield return (seed, frame, frame.Solve());
            }
        }
    }

    public static Frame Make(int seed, double elasticShare, double hingeShare = 0.12)
    {
        var random = new Random(seed);
        double Between(double low, double high) => Math.Round(low + ((high - low) * random.NextDouble()), 2);
        bool Chance(double share) => random.NextDouble() < share;
        var (storeys, bays, lean) = (Chance(0.6) ? 1 : random.Next(2, 4), random.Next(1, 3), Chance(0.4) ? 0.8 : 0);
        var frame = new Frame();
        string Name(int level, int line) => ((char)('A' + (level * (bays + 1)) + line)).ToString();
        void Join(string a, string b, bool mayHinge = true)
        {
            (a, b) = Chance(0.5) ? (a, b) : (b, a);
            frame = frame.Member(a, b, Between(5e3, 4e4).kNm2, Chance(elasticShare) ? Between(1e5, 2e6).kN : null, mayHinge && Chance(hingeShare), mayHinge && Chance(hingeShare));
            var length = frame.Layout.Member(a, b).Length;
            while (Chance(0.45))
            {
                var (from, to) = ((Between(0, 0.45) * length).m, (Between(0.55, 1) * length).m);
                frame = random.Next(7) switch
                {
                    0 => frame.MemberUdl(a, b, wy: Between(-20, 0).kN_per_m),
                    1 => frame.MemberUdl(b, a, Between(-9, 9).kN_per_m, Between(-9, 9).kN_per_m, from, to),
                    2 => frame.MemberLinearLoad(a, b, wx2: Between(-9, 9).kN_per_m, wy2: Between(-9, 9).kN_per_m),
                    3 => frame.MemberLinearLoad(a, b, Between(-9, 9).kN_per_m, Between(-9, 9).kN_per_m, Between(-9, 9).kN_per_m, Between(-9, 9).kN_per_m, Chance(0.5) ? from : null),
                    4 => frame.MemberCouple(a, b, Chance(0.2) ? 0.m : to, Between(-30, 30).kNm),
                    _ => frame.MemberPointLoad(a, b, Chance(0.2) ? length.m : from, Between(-30, 30).kN, Between(-30, 30).kN),
                };
            }
        }

        for (var level = 0; level <= storeys; level++)
        {
            for (var line = 0; line <= bays; line++)
            {
                frame = frame.Joint(Name(level, line), ((5 * line) + Between(-lean, lean)).m, ((3.5 * level) + (level == 0 ? Between(-1, 1) : Between(-lean, lean))).m);
                if (level > 0)
                {
                    Join(Name(level - 1, line), Name(level, line));
                    frame = Chance(0.4) ? frame.JointLoad(Name(level, line), Between(-20, 20).kN, Between(-20, 20).kN) : frame;
                }

                if (level == storeys && line == 1 && Chance(0.3))
                {
                    frame = frame.Joint("R", 2.5.m, ((3.5 * level) + 2).m);
                    Join(Name(level, 0), "R");
                    Join("R", Name(level, 1));
                }
                else if (level > 0 && line > 0)
                {
                    Join(Name(level, line - 1), Name(level, line));
                }
            }
        }

        if (Chance(0.2))
        {
            Join(Name(0, 0), Name(1, 1));
        }

        if (Chance(0.35))
        {
            frame = frame.Joint("S", (-3).m, 4.m).Joint("T", (-3).m, 6.m).JointLoad("T", Between(-9, 9).kN, Between(-9, 9).kN, Between(-9, 9).kNm);
            Join(Name(1, 0), "S", mayHinge: false);
            Join("S", "T", mayHinge: false);
        }

        for (var line = 0; line <= bays; line++)
        {
            var (name, sinks) = (Name(0, line), Chance(0.25) ? Between(-5, 15).mm : 0.mm);
            frame = random.Next(8) switch
            {
                < 3 => frame.Fixed(name, sinks),
                3 => frame.Fixed(name, sinks, Between(-5, 5).mm, (Between(-2, 2) / 1000).rad),
                < 6 => frame.Pin(name, sinks),
                6 => frame.Roller(name, sinks),
                _ => frame.Support(name, holdsY: true, holdsRotation: true),
            };
        }

        frame = Chance(0.2) ? frame.Support(Name(1, bays), holdsX: true) : frame;
        var turns = new FrameEquations(frame).Turns;
        return frame.Layout.Joints.Where(joint => turns[joint.Index] && Chance(0.15)).ToList()
            .Aggregate(frame, (loaded, joint) => loaded.JointLoad(joint.Name, couple: Between(-30, 30).kNm));
    }
}
