namespace Flexure;

// Supports, their movements and their reactions.
internal sealed partial class FrameDrawing
{
    public static bool ShowsReactions(Frame frame) => !IsCrowded(frame) && frame.Supports.Count <= 5;

    public FrameDrawing Supports(Func<LayoutJoint, Spot>? place = null)
    {
        foreach (var support in frame.Supports)
        {
            var (at, ground) = ((place ?? At)(support.Joint), Ground(support));
            _ = (support.HoldsRotation, support.Restraints) switch
            {
                (true, 3) => Panel.Fixed(at, ground, Crowded ? 7 : 20),
                (true, 2) => Guide(at, ground),
                (true, _) => Panel.Rectangle(Pen.Outline, Ink.Grey, at.Shift(-9, -9), at.Shift(9, 9)),
                (false, 2) => Panel.Pin(at, ground),
                _ => Panel.Roller(at, ground),
            };
        }

        return this;
    }

    /// <summary>Each reaction in the direction in which it really acts.</summary>
    public FrameDrawing Reactions(Func<LayoutJoint, (double Fx, double Fy, double Moment)> reactionAt)
    {
        var units = frame.Units;
        foreach (var support in ShowsReactions(frame) ? frame.Supports : [])
        {
            var (joint, ground) = (support.Joint, Ground(support));
            var (fx, fy, moment) = reactionAt(joint);
            var upright = Math.Abs(Math.Sin(ground)) > 0.5;
            var aside = !upright ? Toward.Down : joint.X > frame.Bounds.MiddleX ? Toward.Right : Toward.Left;
            Force(At(joint), ground, support.HoldsRotation ? 16 : 34, upright ? fy * Math.Sin(ground) : fx * Math.Cos(ground), ground);
            Force(At(joint).Towards(ground, 10), aside, 26, upright ? fx * Math.Cos(aside) : -fy, upright ? ground : aside);
            if (moment != 0)
            {
                var side = (Pixel.Polar(aside + Math.PI) - (0.9 * Pixel.Polar(ground))).Angle;
                Panel.Couple(At(joint), moment > 0, Prose.Of(units.Moment.Format(Math.Abs(moment))), Ink.Reaction, side, 31);
            }
        }

        return this;

        void Force(Spot at, double side, double gap, double outward, double labelSide)
        {
            if (outward != 0)
            {
                var (near, far) = (at.Towards(side, gap), at.Towards(side, gap + 38));
                Panel.Arrow(outward > 0 ? near : far, outward > 0 ? far : near, Ink.Reaction);
                Panel.Label(labelSide == side ? far : far.Towards(labelSide, 4), Prose.Of(units.Force.Format(Math.Abs(outward))), labelSide, Ink.Reaction);
            }
        }
    }

    /// <summary>The direction from the joint to what holds it: along a held axis, and clear of the members.</summary>
    private double Ground(FrameSupport support)
    {
        var joint = support.Joint;
        double[] vertical = [Toward.Down, Toward.Up];
        double[] level = joint.X > frame.Bounds.MiddleX ? [Toward.Right, Toward.Left] : [Toward.Left, Toward.Right];
        double[] sides = support.HoldsX == support.HoldsY ? [Toward.Down, .. level, Toward.Up] : support.HoldsY ? vertical : level;
        return support.Restraints == 3
            ? sides.MinBy(side => Math.Round(endsAt[joint.Index].Select(end => Math.Cos(end.Angle - side)).DefaultIfEmpty().Max(), 6))
            : sides.FirstOrDefault(side => IsFree(joint, side), sides[0]);
    }

    // A plate on rollers: it slides one way but cannot turn.
    private Panel Guide(Spot at, double ground)
    {
        var along = ground + (Math.PI / 2);
        return Panel.Line(Pen.Outline with { Width = 2.4 }, at.Towards(along, -16), at.Towards(along, 16))
            .Hinge(at.Towards(ground, 5).Towards(along, -9), 3.3).Hinge(at.Towards(ground, 5).Towards(along, 9), 3.3)
            .Fixed(at.Towards(ground, 10), ground, 20);
    }

    private FrameDrawing Settlements()
    {
        foreach (var support in Crowded ? [] : frame.Supports)
        {
            string?[] notes =
            [
                support.Dy != 0 ? $"{(support.Dy < 0 ? "sinks" : "rises")} {Measure.Size.Format(Math.Abs(support.Dy))}" : null,
                support.Dx != 0 ? $"moves {Measure.Size.Format(Math.Abs(support.Dx))} {(support.Dx > 0 ? "right" : "left")}" : null,
                support.Rotation != 0 ? $"turns {Measure.Radians.Format(Math.Abs(support.Rotation))} {(support.Rotation > 0 ? "clockwise" : "anticlockwise")}" : null,
            ];
            var inward = support.Joint.X > frame.Bounds.MiddleX ? Toward.Left : Toward.Right;
            foreach (var (row, note) in notes.OfType<string>().Index())
            {
                Panel.Label(At(support.Joint).Towards(inward, 22).Shift(0, -20 - (17 * row)), Prose.Of(note), inward, Ink.Grey);
            }
        }

        return this;
    }
}
