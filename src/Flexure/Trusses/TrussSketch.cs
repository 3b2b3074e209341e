namespace Flexure;

/// <summary>Drawings of a whole truss.</summary>
internal static class TrussSketch
{
    public static readonly Pen Bar = new(Ink.Plain, 3);
    public static readonly Pen Faint = new(Ink.Grey, 1.2);

    /// <summary>Past this many members, labels are shortened or give way, and a table lists the forces.</summary>
    public const int MostInFull = 25;

    // Past this many members, names and values would hide the truss.
    private const int MostLabelled = 70;

    public static Spot At(LayoutJoint joint) => new(joint.X, joint.Y);

    public static Spot Along(LayoutJoint from, LayoutJoint to, double fraction) => new(double.Lerp(from.X, to.X, fraction), double.Lerp(from.Y, to.Y, fraction));

    public static bool IsSmall(Truss truss) => truss.Members.Count <= MostLabelled;

    public static Sketch Model(Truss truss) =>
        Sketch.Stacked($"{truss}.", Panel.ToScale(height: 300).Bars(truss, _ => Bar).Supports(truss).Loads(truss, truss.Loads).Pins(truss).Dimensions(truss));

    public static Sketch Marked(Truss truss, IReadOnlySet<int> dashed, string description, Prose caption) => Sketch.Stacked(description, Panel.ToScale(height: 240)
        .Bars(truss, member => dashed.Contains(member.Index) ? new(Ink.Orange, 3, Dash.Dashed) : Bar).Supports(truss).Loads(truss, truss.Loads).Pins(truss)) with
    { Caption = caption };

    /// <summary>The unloaded truss on a strip, to stand above a chart, with one member picked out.</summary>
    public static Panel Strip(Truss truss, Func<LayoutJoint, Spot> place, LayoutMember? marked)
    {
        var panel = truss.Members.Aggregate(Panel.Strip(), (drawn, member) =>
            drawn.Line(member == marked ? new Pen(Ink.Purple, 6) : new(Ink.Plain, IsSmall(truss) ? 2 : 1), place(member.Start), place(member.End)));
        foreach (var joint in truss.Joints.Where(_ => IsSmall(truss)))
        {
            panel.Hinge(place(joint), 3.5).Label(place(joint), $"{joint.Name}", Clearest(Occupied(truss, joint, true)), optional: true);
        }

        return panel.Supports(truss, place);
    }

    public static Sketch Mechanism(Truss truss, double[] shape)
    {
        var panel = Moved(truss, shape, 0.2 * truss.Members.Min(member => member.Length));
        return Sketch.Stacked("A truss and the way it moves as a mechanism.", panel) with { Caption = "The truss can start to move like this with no member changing length." };
    }

    /// <summary>The truss in grey, and over it the truss with its joints moved.</summary>
    public static Panel Moved(Truss truss, double[] movements, double magnification)
    {
        Spot To(LayoutJoint joint) => new(joint.X + (magnification * movements[TrussEquations.X(joint)]), joint.Y + (magnification * movements[TrussEquations.Y(joint)]));
        var panel = Panel.ToScale(height: 220).Bars(truss, _ => Pen.Guide).Supports(truss);
        foreach (var member in truss.Members)
        {
            panel.Line(Ink.Deflection, To(member.Start), To(member.End));
        }

        foreach (var joint in truss.Joints.Where(_ => IsSmall(truss)))
        {
            var side = Clearest(Occupied(truss, joint, true));
            panel.Hinge(To(joint), 3.5).Label(To(joint).Towards(side, 3), $"{joint.Name}", side, optional: true);
        }

        return panel;
    }

    /// <summary>Every member force and reaction. Struts are drawn heavy and ties light, and each value is marked T or C.</summary>
    public static Sketch Forces(Truss truss, IReadOnlyList<double> forces, IReadOnlyList<TrussLoad>? loads = null, Measure? measure = null, IReadOnlyList<int>? released = null)
    {
        (loads, measure, released) = (loads ?? truss.Loads, measure ?? Measure.Force, released ?? []);
        var panel = Panel.ToScale(height: 310).Bars(truss, member => released.Contains(member.Index) ? new(Ink.Grey, 1, Dash.Dotted) : PenFor(forces[member.Index], IsSmall(truss)));
        var crossed = truss.Members.CountBy(Middle).Where(entry => entry.Value > 1).Select(entry => entry.Key).ToHashSet();
        foreach (var member in truss.Members.Where(member => IsSmall(truss) && !released.Contains(member.Index)))
        {
            var force = forces[member.Index];
            var text = force == 0 ? "0" : $"{measure.Bare(Math.Abs(force), truss.Members.Count > MostInFull ? 3 : Numbers.Figures)} {(force > 0 ? "T" : "C")}";
            var (low, high) = member.Start.Y < member.End.Y ? (member.Start, member.End) : (member.End, member.Start);
            var side = Outward(truss, member);
            var at = Along(low, high, crossed.Contains(Middle(member)) ? 0.72 : 0.5).Towards(side, force < 0 ? 3 : 1);
            panel.Label(at, $"{text}", side, PenFor(force, true).Ink, optional: truss.Members.Count > MostInFull);
        }

        panel.Supports(truss).Loads(truss, loads, measure).Pins(truss, loads);
        foreach (var (i, restraint) in truss.Restraints.Index())
        {
            if (forces[truss.Members.Count + i] is not 0 and var reaction)
            {
                panel.Reaction(truss, restraint, Math.Sign(reaction), $"{measure.Format(Math.Abs(reaction))}");
            }
        }

        var units = measure.Unit.Symbol.Length == 0 ? "" : $"Forces in {measure.Unit.Symbol}. ";
        return Sketch.Stacked("A truss with the force in each member.", panel) with { Caption = $"{units}Light lines (T) are in tension and heavy ones (C) in compression." };
    }

    public static Panel Bars(this Panel panel, Truss truss, Func<LayoutMember, Pen> pen) =>
        truss.Members.Aggregate(panel, (drawn, member) => drawn.Line(pen(member), At(member.Start), At(member.End)));

    /// <summary>The pins and their names.</summary>
    public static Panel Pins(this Panel panel, Truss truss, IReadOnlyList<TrussLoad>? loads = null)
    {
        panel.Include(truss.Joints.Select(At));
        foreach (var joint in truss.Joints.Where(_ => IsSmall(truss)))
        {
            var taken = Occupied(truss, joint, true);
            taken.AddRange((loads ?? truss.Loads).Where(load => load.Joint == joint).SelectMany(Components).Select(part => LoadSide(truss, joint, part.Direction)));
            panel.Hinge(At(joint), 4.5).Label(At(joint).Towards(Clearest(taken), 3), $"{joint.Name}", Clearest(taken), optional: truss.Members.Count > MostInFull);
        }

        return panel;
    }

    public static Panel Supports(this Panel panel, Truss truss, Func<LayoutJoint, Spot>? place = null)
    {
        foreach (var support in truss.Restraints.GroupBy(restraint => restraint.Joint))
        {
            var (at, ground) = ((place ?? At)(support.Key), Ground(truss, support.Key)!.Value);
            _ = support.Count() == 2 ? panel.Pin(at, ground) : panel.Roller(at, ground);
        }

        return panel;
    }

    public static Panel Loads(this Panel panel, Truss truss, IEnumerable<TrussLoad> loads, Measure? measure = null)
    {
        foreach (var load in loads)
        {
            foreach (var (size, direction) in Components(load))
            {
                panel.Force(At(load.Joint), direction, LoadSide(truss, load.Joint, direction), IsSmall(truss) ? (Prose)$"{(measure ?? Measure.Force).Format(size)}" : null, Ink.Load);
            }
        }

        return panel;
    }

    /// <summary>A reaction, drawn clear of its support and pointing the positive way or, if the sign is negative, against it.</summary>
    public static Panel Reaction(this Panel panel, Truss truss, TrussRestraint restraint, int sign, Prose label)
    {
        var (line, ground) = (Math.Atan2(restraint.Uy, restraint.Ux), Ground(truss, restraint.Joint)!.Value);
        var alongGround = Math.Abs(Math.Cos(line - ground)) > 0.99;
        var side = alongGround ? ground : Clearest(Occupied(truss, restraint.Joint, false), line + Math.PI, line);
        return panel.Force(At(restraint.Joint).Towards(side, alongGround ? SupportSymbols.Depth - 3 : 0), sign > 0 ? line : line + Math.PI, side, label, Ink.Reaction);
    }

    /// <summary>An arrow acting in a direction, lying to one side of its joint.</summary>
    public static Panel Force(this Panel panel, Spot at, double direction, double side, Prose? label, Ink ink) => Math.Cos(direction - side) < 0
        ? panel.Push(at.Towards(side, 6), direction, label, ink, 40)
        : panel.Pull(at.Towards(side, 6), direction, label, ink, 40);

    /// <summary>Of the given directions, or of the eight points of the compass, the first that is farthest from all those taken.</summary>
    public static double Clearest(IReadOnlyList<double> taken, params double[] choices) =>
        (choices.Length > 0 ? choices : new[] { 2, 6, 3, 1, 4, 0, 5, 7 }.Select(eighth => eighth * Math.PI / 4)).MaxBy(choice => Math.Round(Clearance(taken, choice), 3));

    public static double Clearance(IReadOnlyList<double> taken, double direction) =>
        taken.Select(other => Math.Abs(Math.IEEERemainder(other - direction, Math.Tau))).DefaultIfEmpty(Math.PI).Min();

    private static Pen PenFor(double force, bool bold) => force > 0 ? new(Ink.Tension, bold ? 2.2 : 1)
        : force < 0 ? new(Ink.Compression, bold ? 6 : 2.5)
        : new(Ink.Grey, 1.6, Dash.Dashed);

    private static (float X, float Y) Middle(LayoutMember member) => ((float)(member.Start.X + member.End.X), (float)(member.Start.Y + member.End.Y));

    private static IEnumerable<(double Size, double Direction)> Components(TrussLoad load) =>
        new[] { (Size: Math.Abs(load.Fx), Direction: load.Fx > 0 ? Toward.Right : Toward.Left), (Size: Math.Abs(load.Fy), Direction: load.Fy > 0 ? Toward.Up : Toward.Down) }
            .Where(part => part.Size > 0);

    /// <summary>The side of a member that faces away from the middle of the truss.</summary>
    public static double Outward(Truss truss, LayoutMember member)
    {
        var middle = Along(member.Start, member.End, 0.5);
        var away = ((middle.Y - truss.Joints.Average(joint => joint.Y)) * member.Cos) - ((middle.X - truss.Joints.Average(joint => joint.X)) * member.Sin);
        return Math.Atan2(member.Sin, member.Cos) + (away >= 0 ? Toward.Up : Toward.Down);
    }

    private static double LoadSide(Truss truss, LayoutJoint joint, double direction) => Clearest(Occupied(truss, joint, true), direction + Math.PI, direction);

    private static List<double> Occupied(Truss truss, LayoutJoint joint, bool withSupport)
    {
        var taken = truss.MembersAt[joint.Index].Select(member => TrussAction.Of(member, joint).Direction).ToList();
        if (withSupport && Ground(truss, joint) is { } ground)
        {
            taken.AddRange(ground - 0.5, ground, ground + 0.5);
        }

        return taken;
    }

    // Supports stand on the floor, unless they are one above another on a wall or the truss hangs from them.
    private static double? Ground(Truss truss, LayoutJoint joint)
    {
        var held = truss.Restraints.Where(restraint => restraint.Joint == joint).ToList();
        if (held.Count == 0)
        {
            return null;
        }

        var taken = Occupied(truss, joint, false);
        var onWall = truss.Restraints.Count > held.Count && truss.Restraints.All(restraint => restraint.Joint.X == joint.X);
        var line = Math.Atan2(held[^1].Uy, held[^1].Ux);
        if (held.Count == 2 ? onWall : held[0].Uy == 0)
        {
            return Clearest(taken, Toward.Left, Toward.Right);
        }

        var hangs = taken.Count > 0 && taken.TrueForAll(direction => Math.Sin(direction) < -0.01);
        return !hangs && Clearance(taken, line + Math.PI) > 0.5 ? line + Math.PI : Clearest(taken, line + Math.PI, line);
    }
}
