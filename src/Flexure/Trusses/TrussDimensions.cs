namespace Flexure;

/// <summary>Chains of dimensions below and beside a truss, clear of its arrows.</summary>
internal static class TrussDimensions
{
    public static Panel Dimensions(this Panel panel, Truss truss, bool withReactions = false)
    {
        if (truss.Joints.Count < 2)
        {
            return panel;
        }

        List<double> Levels(Func<LayoutJoint, double> coordinate)
        {
            var all = truss.Joints.Select(coordinate).Order().ToList();
            var distinct = all.Where((value, i) => i == 0 || value - all[i - 1] > 1e-9 * (all[^1] - all[0])).ToList();
            return distinct.Count > 13 ? [distinct[0], distinct[^1]] : distinct;
        }

        var (xs, ys) = (Levels(joint => joint.X), Levels(joint => joint.Y));
        var below = withReactions ? 112 : truss.Loads.Any(load => load.Joint.Y <= ys[0] && load.Fy != 0) ? 98 : 58;
        var crowded = truss.Loads.Any(load => load.Joint.X >= xs[^1] && load.Fx != 0) || truss.Restraints.Any(r => withReactions && r.Joint.X >= xs[^1] && r.Ux != 0);
        var beside = crowded ? 115 : 50;
        foreach (var (from, to) in xs.Zip(xs.Skip(1)))
        {
            panel.DimensionLine((from, ys[0]), (to, ys[0]), -below, $"{Measure.Span.Format(to - from)}", extensionLines: false);
        }

        foreach (var (from, to) in ys.Zip(ys.Skip(1)))
        {
            panel.DimensionLine((xs[^1], from), (xs[^1], to), -beside, $"{Measure.Span.Format(to - from)}", extensionLines: false);
        }

        return panel;
    }
}
