namespace Flexure;

/// <summary>
/// Follows a beam from no load to collapse. A step ends wherever a hinge forms or unloads, so it is exact while the
/// hinges stay still. While one travels under a distributed load, the steps are kept short.
/// </summary>
internal sealed class HingeHistory
{
    // Fractions of the plastic moment. The gaps let hinges that form together be seen together, and stop one from flickering.
    private const double Forms = 1 - 1e-10;
    private const double FormsToo = 1 - 2e-9;
    private const double Unloads = 1 - 1e-7;

    private const double FarthestFactor = 1e6;
    private const int MostMechanisms = 1000;

    private readonly YieldLimits limits;
    private readonly double longestTravel;
    private List<(YieldPoint Point, double Rotation)> mechanism = [];

    public HingeHistory(YieldLimits limits)
    {
        this.limits = limits;
        longestTravel = limits.Beam.L / (2000 * Math.Max(1, limits.Beam.Supports.Count - 1));
        State = new PlasticFlow(limits, 0, new double[limits.SelfStress.Count]).Run();
        FindCollapse();
        Record(0, State);
        for (var (factor, step) = (0.0, Factor / 8); factor < Factor;)
        {
            var next = Math.Min(Factor, factor + step);
            if (Flow(next) is not { } flow)
            {
                continue;
            }

            var seen = Survey(next, flow);
            if (seen.Travel > 2 * longestTravel && step > 1e-9 * Factor)
            {
                step = (next - factor) / 2;
                continue;
            }

            (factor, State) = seen.Changed ? FirstChange(factor, next, flow) : (next, flow);
            Record(factor, State);
            step = seen.Travel < longestTravel ? Math.Min(2 * step, Factor / 8) : step;
        }

        foreach (var turns in mechanism.GroupBy(turn => HingeAt(turn.Point)))
        {
            // A hinge that completes the mechanism by travelling to a station gets there only in the limit.
            var main = turns.MaxBy(turn => turn.Rotation).Point;
            turns.Key.Now = limits.Elastic.Breaks.Contains(main.At) && turns.All(turn => turn.Point.At == main.At) ? main : turns.Key.Now;
            Mechanism.Add((turns.Key, turns.Sum(turn => turn.Rotation)));
        }
    }

    /// <summary>The load factor at collapse.</summary>
    public double Factor { get; private set; }

    public PlasticFlow State { get; private set; }

    /// <summary>Every hinge, in the order of forming.</summary>
    public List<Hinge> Hinges { get; } = [];

    /// <summary>The hinges that turn at collapse, with the sizes of their rotations in proportion.</summary>
    public List<(Hinge Hinge, double Rotation)> Mechanism { get; } = [];

    private IEnumerable<Hinge> Open => Hinges.Where(hinge => hinge.UnloadsAt is null);

    // Each mechanism found gives a lower load factor, until one is reached that the beam can also carry.
    private void FindCollapse()
    {
        Factor = double.PositiveInfinity;
        for (var trial = 2 * limits.FirstYield; Flow(trial) is not null; trial *= 4)
        {
            if (trial > FarthestFactor * limits.FirstYield)
            {
                throw new ModelException("These loads never make a mechanism, because springs or supports can carry them without the beam's help. Put a load between the supports.");
            }
        }

        for (var mechanisms = 0; Flow(Factor) is null; mechanisms++)
        {
            if (mechanisms > MostMechanisms)
            {
                throw PlasticFlow.Unsettled();
            }
        }
    }

    // The state at a load factor; or null, having lowered the collapse factor to that of the mechanism that was found.
    private PlasticFlow? Flow(double factor)
    {
        var flow = new PlasticFlow(limits, factor, State.Amounts).Run();
        if (flow.Mechanism is not { } found)
        {
            return flow;
        }

        var absorbed = found.Sum(hinge => hinge.Rotation * limits.Strength(hinge.Point.Segment));
        var done = found.Sum(hinge => hinge.Rotation * hinge.Point.Sign * limits.Elastic.Piece(hinge.Point.Segment).At(hinge.Point.At));
        (mechanism, Factor) = (found, Math.Min(absorbed / done, factor * (1 - 1e-12)));
        return Factor > 0 ? null : throw PlasticFlow.Unsettled();
    }

    private (double Factor, PlasticFlow Flow) FirstChange(double unchanged, double changed, PlasticFlow flow)
    {
        // Most often the change is the last hinge, which needs no search.
        for (var trial = changed == Factor ? changed * (1 - 1e-8) : (unchanged + changed) / 2; changed - unchanged > 1e-11 * Factor && trial > unchanged; trial = (unchanged + changed) / 2)
        {
            var state = new PlasticFlow(limits, trial, State.Amounts).Run();
            if (state.Mechanism is null && Survey(trial, state).Changed)
            {
                (changed, flow) = (trial, state);
            }
            else
            {
                unchanged = changed == Factor && trial >= changed * (1 - 1e-8) ? changed : trial;
            }
        }

        return (changed, flow);
    }

    private (bool Changed, double Travel) Survey(double factor, PlasticFlow flow)
    {
        var (peaks, fresh) = Match(factor, flow, Forms);
        return (fresh.Count > 0 || peaks.Count < Open.Count(), peaks.Select(peak => Math.Abs(peak.Value.At - peak.Key.Now.At)).DefaultIfEmpty().Max());
    }

    private void Record(double factor, PlasticFlow flow)
    {
        var (peaks, fresh) = Match(factor, flow, FormsToo);
        foreach (var hinge in Open.ToList())
        {
            (hinge.Now, hinge.UnloadsAt) = peaks.TryGetValue(hinge, out var peak) ? (peak, (double?)null) : (hinge.Now, factor);
        }

        Hinges.AddRange(fresh.OrderBy(point => (point.At, point.Segment)).Select(point => new Hinge(point, factor, flow.Amounts)));
    }

    // Gives each peak at the plastic moment to the open hinge that could have slid to it, or else calls it new.
    private (Dictionary<Hinge, YieldPoint> Peaks, List<YieldPoint> Fresh) Match(double factor, PlasticFlow flow, double forms)
    {
        (Dictionary<Hinge, YieldPoint> peaks, List<YieldPoint> fresh) = ([], []);
        foreach (var knot in flow.Knots.Where(knot => Math.Abs(knot.Use) >= Unloads && !limits.IsTrough(knot)).OrderByDescending(knot => Math.Abs(knot.Use)))
        {
            var owners = Open.Where(hinge => Joined(hinge.Now, knot, factor, flow)).ToList();
            if (owners.Count > 0)
            {
                peaks.TryAdd(owners[0], knot);
            }
            else if (Math.Abs(knot.Use) >= forms && !fresh.Exists(other => Joined(other, knot, factor, flow)))
            {
                fresh.Add(knot);
            }
        }

        return (peaks, fresh);
    }

    // Two points are on one peak if the diagram between them is a single smooth hump.
    private bool Joined(YieldPoint from, YieldPoint to, double factor, PlasticFlow flow)
    {
        var (left, right) = (from.Segment, from.At).CompareTo((to.Segment, to.At)) <= 0 ? (from, to) : (to, from);
        if (from.Sign != to.Sign)
        {
            return false;
        }

        for (var segment = left.Segment; segment <= right.Segment; segment++)
        {
            var (start, end) = (Math.Max(left.At, limits.Elastic.Breaks[segment]), Math.Min(right.At, limits.Elastic.Breaks[segment + 1]));
            if ((end - start > 1e-6 * limits.Beam.L && !limits.CanPeak(segment, (start + end) / 2, to.Sign)) || (segment > left.Segment && limits.Divides(segment)))
            {
                return false;
            }
        }

        var floor = Math.Min(to.Sign * limits.Use(from.Segment, from.At, factor, flow.Amounts), Math.Abs(to.Use)) - 1e-9;
        return !flow.Knots.Exists(knot => knot.At > left.At && knot.At < right.At && to.Sign * knot.Use < floor);
    }

    private Hinge HingeAt(YieldPoint point)
    {
        if (Open.FirstOrDefault(hinge => Joined(hinge.Now, point, Factor, State)) is { } open)
        {
            return open;
        }

        // A hinge that turns very little can be just short of its plastic moment when the others have reached theirs.
        Hinges.Add(new(point, Factor, State.Amounts));
        return Hinges[^1];
    }

    internal sealed class Hinge(YieldPoint first, double formsAt, double[] selfStress)
    {
        public YieldPoint First { get; } = first;

        public double FormsAt { get; } = formsAt;

        /// <summary>The self-stress when it formed.</summary>
        public double[] SelfStress { get; } = selfStress;

        public YieldPoint Now { get; set; } = first;

        public double? UnloadsAt { get; set; }
    }
}
