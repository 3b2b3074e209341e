namespace Flexure;

// Loads are drawn as they were typed, by their x and y parts, unless they act square to a sloping member.
internal sealed partial class FrameDrawing
{
    private const double TallestLoad = 26;
    private const double LaneHeight = TallestLoad + 24;
    private const int MostLoadsDrawnOnMember = 12;

    private FrameDrawing Loads()
    {
        var units = frame.Units;
        var heaviest = frame.MemberLoads.SelectMany(group => group).Where(load => load.Across.Kind == MemberLoadKind.Distributed)
            .SelectMany(Parts).Select(part => part.Largest).DefaultIfEmpty().Max();
        foreach (var loads in frame.MemberLoads)
        {
            var all = loads.ToList();
            var drawn = all.Where((_, i) => i % (1 + ((all.Count - 1) / MostLoadsDrawnOnMember)) == 0).ToList();
            MemberLoads(drawn, heaviest, units);
            if (drawn.Count < all.Count && !Crowded)
            {
                Panel.Label(At(all[0].Line, all[0].Line.Length / 2), $"{drawn.Count} of {all.Count} loads drawn", Toward.Down, Ink.Grey);
            }
        }

        foreach (var loads in frame.JointLoads.GroupBy(load => load.Joint))
        {
            var (fx, fy, couple) = (loads.Sum(load => load.Fx), loads.Sum(load => load.Fy), loads.Sum(load => load.Couple));
            JointForce(loads.Key, fx, fx > 0 ? Toward.Right : Toward.Left, units);
            JointForce(loads.Key, fy, fy > 0 ? Toward.Up : Toward.Down, units);
            if (couple != 0)
            {
                Panel.Couple(At(loads.Key), couple > 0, Size(units.Moment, couple), side: WidestGap(loads.Key, []), radius: Crowded ? 9 : 30);
            }
        }

        return this;
    }

    private static IEnumerable<LoadPart> Parts(FrameMemberLoad load)
    {
        var (first, last) = (load.Global(last: false), load.Global(last: true));
        LoadPart[] parts = load.Along.IsZero
            ? [new(Direction(load.Line) - (Math.PI / 2), load.Across.First, load.Across.Last)]
            : [new(Toward.Right, first.X, last.X), new(Toward.Up, first.Y, last.Y)];
        return parts.Where(part => part.Largest > 0).Select(part => part.First + part.Last < 0 ? new(part.Direction + Math.PI, -part.First, -part.Last) : part);
    }

    private Prose? Size(Measure measure, double value) => Crowded ? null : Prose.Of(measure.Format(Math.Abs(value)));

    // An arrow that would lie along a member pulls from the other side instead.
    private void JointForce(LayoutJoint joint, double force, double direction, BeamUnits units)
    {
        if (force != 0)
        {
            var pulls = !IsFree(joint, direction + Math.PI) && IsFree(joint, direction);
            var pixels = Crowded ? 18 : 56;
            _ = pulls
                ? Panel.Pull(At(joint).Towards(direction, 3), direction, Size(units.Force, force), pixels: pixels)
                : Panel.Push(At(joint).Towards(direction, -3), direction, Size(units.Force, force), pixels: pixels);
        }
    }

    private void MemberLoads(List<FrameMemberLoad> loads, double heaviest, BeamUnits units)
    {
        var line = loads[0].Line;
        var placed = new List<(MemberLoad Load, int Side, int Lane)>();
        int Lanes(MemberLoad load, int side) => placed
            .Where(other => other.Side == side && (load.From == load.To ? other.Load.From <= load.To && load.From <= other.Load.To : other.Load.From < load.To && load.From < other.Load.To))
            .Select(other => other.Lane + 1).DefaultIfEmpty().Max();

        foreach (var load in loads.OrderByDescending(load => load.Across.To - load.Across.From))
        {
            var (from, to) = (At(line, load.Across.From), At(line, load.Across.To));
            if (load.Across.Kind == MemberLoadKind.Couple)
            {
                if (!load.Across.IsZero)
                {
                    var bulge = Direction(line) + (Outward(line) * (placed.Count > 0 ? -1 : 1) * Math.PI / 2);
                    Panel.Couple(from, load.Across.First > 0, Size(units.Moment, load.Across.First), side: bulge, radius: 20).Dot(from, Ink.Load, 3);
                }

                continue;
            }

            foreach (var part in Parts(load))
            {
                // The side of the member on which the arrows' tails lie. A load along the member is drawn beside it.
                var lean = Math.Sin(Direction(line) - part.Direction);
                var alongside = Math.Abs(lean) < 0.25;
                var side = alongside ? -Outward(line) : Math.Sign(lean);
                var (lane, normal) = (Lanes(load.Across, side), Direction(line) + (side * Math.PI / 2));
                if (load.Across.Kind == MemberLoadKind.Point)
                {
                    var head = alongside ? from.Towards(normal, 8) : from.Towards(part.Direction, -3);
                    Panel.Push(head, part.Direction, Size(units.Force, part.First), pixels: Crowded ? 18 : Math.Max(50, 10 + (lane * LaneHeight)));
                    continue;
                }

                var gap = Crowded ? 1 : 4 + (lane * LaneHeight * (line.Sin == 0 ? 1 : 1.6));
                var pixels = Crowded ? 6 / part.Largest : Math.Max(15, TallestLoad * part.Largest / heaviest) / part.Largest;
                Distributed(from.Towards(normal, gap), to.Towards(normal, gap), part, alongside ? 0 : pixels, normal, units);
                placed.Add((load.Across, side, lane));
            }
        }
    }

    private void Distributed(Spot start, Spot end, LoadPart part, double pixels, double normal, BeamUnits units)
    {
        Spot Between(double t) => start with { X = double.Lerp(start.X, end.X, t), Y = double.Lerp(start.Y, end.Y, t) };
        if (pixels > 0)
        {
            Panel.DistributedLoad(start, end, part.First * pixels, part.Last * pixels, part.Direction);
        }

        foreach (var t in pixels > 0 || Crowded ? [] : new[] { 0.1, 0.3, 0.5, 0.7, 0.9 })
        {
            var (centre, half) = (Between(t).Towards(normal, 6), double.Lerp(part.First, part.Last, t) < 0 ? -9 : 9);
            Panel.Arrow(centre.Towards(part.Direction, -half), centre.Towards(part.Direction, half), new Pen(Ink.Load, 1.3));
        }

        (double At, double Value)[] labels = part.First == part.Last ? [(0.5, part.First)] : [(0, part.First), (1, part.Last)];
        foreach (var (t, value) in labels.Where(label => label.Value != 0 && !Crowded))
        {
            var spot = pixels > 0 ? Between(t).Towards(part.Direction, -Math.Abs(value) * pixels) : Between(t).Towards(normal, 12);
            Panel.Label(spot, Size(units.LineLoad, value)!, normal, Ink.Load);
        }
    }

    /// <summary>The part of a load that acts in one direction, with its sizes where it begins and stops.</summary>
    private sealed record LoadPart(double Direction, double First, double Last)
    {
        public double Largest => Math.Max(Math.Abs(First), Math.Abs(Last));
    }
}
