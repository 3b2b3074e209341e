namespace Flexure;

/// <summary>
/// A beam's parts sorted by position, with positions that differ only by round-off made equal, and the loading
/// between them. A station is any point where something happens; a segment runs from one station to the next.
/// </summary>
internal sealed class BeamLayout
{
    public BeamLayout(
        double length, double rigidity, IEnumerable<BeamSupport> supports, IEnumerable<double> hinges,
        IEnumerable<object> loadsLatestFirst, IEnumerable<BeamRigidity> rigiditiesLatestFirst)
    {
        (Supports, Hinges) = ([.. supports], [.. hinges]);
        object[] loads = [.. loadsLatestFirst];
        BeamRigidity[] stretches = [.. rigiditiesLatestFirst];
        Stations = FindStations(length, loads, stretches);
        Segments = new BeamSegment[Stations.Length - 1];
        Actions = new BeamStationActions[Stations.Length];
        for (var i = 0; i < Segments.Length; i++)
        {
            Segments[i] = new() { Length = Stations[i + 1] - Stations[i], EI = rigidity };
        }

        for (var i = 0; i < Supports.Length; i++)
        {
            var at = Snap(Supports[i].At);
            Supports[i] = at == Supports[i].At ? Supports[i] : Supports[i] with { At = at };
        }

        for (var i = 0; i < Hinges.Length; i++)
        {
            Hinges[i] = Snap(Hinges[i]);
            Actions[IndexOf(Hinges[i])].IsHinge = true;
        }

        for (var i = stretches.Length - 1; i >= 0; i--)
        {
            foreach (ref var segment in Segments.AsSpan(IndexOf(stretches[i].From)..IndexOf(stretches[i].To)))
            {
                segment.EI = stretches[i].EI;
            }
        }

        for (var i = loads.Length - 1; i >= 0; i--)
        {
            Place(loads[i]);
        }

        PointLoads = PointLoads.Count > 1 ? [.. PointLoads.OrderBy(load => load.At)] : PointLoads;
        Couples = Couples.Count > 1 ? [.. Couples.OrderBy(couple => couple.At)] : Couples;
        DistributedLoads = DistributedLoads.Count > 1 ? [.. DistributedLoads.OrderBy(load => load.From)] : DistributedLoads;
    }

    public double[] Stations { get; }

    /// <summary>What acts at each station.</summary>
    public BeamStationActions[] Actions { get; }

    public BeamSegment[] Segments { get; }

    public BeamSupport[] Supports { get; }

    public double[] Hinges { get; }

    public List<BeamPointLoad> PointLoads { get; } = [];

    public List<BeamCouple> Couples { get; } = [];

    public List<BeamDistributedLoad> DistributedLoads { get; } = [];

    /// <summary>The size of the largest single force or distributed load, against which round-off in shear is judged.</summary>
    public double LargestForce { get; private set; }

    /// <summary>The size of the largest couple.</summary>
    public double LargestCouple { get; private set; }

    public List<BeamRigidity> Rigidities => field ??= MergeRigidities();

    /// <summary>The index of the station that a part given at x belongs to.</summary>
    public int IndexOf(double x)
    {
        var index = Stations.AsSpan().BinarySearch(x);
        return index >= 0 ? index : ~index - 1;
    }

    private double Snap(double x) => Stations[IndexOf(x)];

    private double[] FindStations(double length, object[] loads, BeamRigidity[] stretches)
    {
        var all = new List<double>(2 + Supports.Length + Hinges.Length + (2 * (loads.Length + stretches.Length))) { 0, length };
        all.AddRange(Hinges);
        foreach (var support in Supports)
        {
            all.Add(support.At);
        }

        foreach (var stretch in stretches)
        {
            all.AddRange(stretch.From, stretch.To);
        }

        foreach (var load in loads)
        {
            if (load is BeamDistributedLoad distributed)
            {
                all.AddRange(distributed.From, distributed.To);
            }
            else
            {
                all.Add(load is BeamPointLoad point ? point.At : ((BeamCouple)load).At);
            }
        }

        all.Sort();
        var count = 1;
        for (var i = 1; i < all.Count; i++)
        {
            if (all[i] - all[count - 1] > PiecewisePolynomial.SamePosition * length)
            {
                all[count++] = all[i];
            }
        }

        return [.. all.Take(count)];
    }

    private void Place(object load)
    {
        switch (load)
        {
            case BeamPointLoad point:
                PointLoads.Add(point with { At = Snap(point.At) });
                Actions[IndexOf(point.At)].Force += point.Force;
                LargestForce = Math.Max(LargestForce, Math.Abs(point.Force));
                break;
            case BeamCouple couple:
                Couples.Add(couple with { At = Snap(couple.At) });
                ref var actions = ref Actions[IndexOf(couple.At)];
                actions.Couple += couple.Moment;
                actions.CoupleRightOfHinge += actions.IsHinge && couple.Side == Side.Right ? couple.Moment : 0;
                LargestCouple = Math.Max(LargestCouple, Math.Abs(couple.Moment));
                break;
            case BeamDistributedLoad given:
                var (first, last) = (IndexOf(given.From), IndexOf(given.To));
                var spread = given with { From = Stations[first], To = Stations[last] };
                DistributedLoads.Add(spread);
                var gradient = spread.Gradient;
                for (var i = first; i < last; i++)
                {
                    Segments[i].Intensity += spread.StartIntensity + (gradient * (Stations[i] - spread.From));
                    Segments[i].Gradient += gradient;
                    LargestForce = Math.Max(LargestForce, Math.Abs(Segments[i].Intensity) * Segments[i].Length);
                }

                break;
        }
    }

    private List<BeamRigidity> MergeRigidities()
    {
        var merged = new List<BeamRigidity>();
        for (var i = 0; i < Segments.Length; i++)
        {
            if (i > 0 && Numbers.Snap(Segments[i].EI - merged[^1].EI, merged[^1].EI, Polynomials.RoundOff) == 0)
            {
                merged[^1] = merged[^1] with { To = Stations[i + 1] };
            }
            else
            {
                merged.Add(new(Stations[i], Stations[i + 1], Segments[i].EI));
            }
        }

        return merged;
    }
}

/// <summary>The stretch between two stations, under a downward load of Intensity + Gradient × (distance from its start).</summary>
internal record struct BeamSegment(double Length, double EI, double Intensity, double Gradient);

/// <summary>The total downward force and clockwise couple at a station, and the share of that couple to the right of a hinge there.</summary>
internal record struct BeamStationActions(double Force, double Couple, bool IsHinge, double CoupleRightOfHinge);
