namespace Flexure;

/// <summary>A force on a joint, positive to the right and up.</summary>
internal sealed record TrussLoad(LayoutJoint Joint, double Fx, double Fy);

/// <summary>One direction in which a support holds a joint, and how far the support moves that way. A pin has two.</summary>
internal sealed record TrussRestraint(LayoutJoint Joint, double Ux, double Uy, double Movement)
{
    public Tex Symbol => $"{(Tex)(Uy == 0 ? "H" : Ux == 0 ? "V" : "R")}_{Joint.Name}";
}

/// <summary>What a support applies to a truss.</summary>
public readonly record struct TrussReaction
{
    internal TrussReaction(Force fx, Force fy) => (Fx, Fy) = (fx, fy);

    /// <summary>The force, positive to the right.</summary>
    public Force Fx { get; }

    /// <summary>The force, positive upward.</summary>
    public Force Fy { get; }

    /// <summary>Such as "20 kN left, 15 kN up".</summary>
    public override string ToString() => TrussDisplacement.InWords(Fx.Newtons, Fy.Newtons, Measure.Force);
}

/// <summary>How a joint of a truss moves.</summary>
public readonly record struct TrussDisplacement
{
    internal TrussDisplacement(Length x, Length y) => (X, Y) = (x, y);

    /// <summary>Positive to the right.</summary>
    public Length X { get; }

    /// <summary>Positive upward.</summary>
    public Length Y { get; }

    /// <summary>Such as "2.88 mm right, 18.56 mm down".</summary>
    public override string ToString() => InWords(X.Meters, Y.Meters, Measure.Size);

    internal static string InWords(double x, double y, Measure measure)
    {
        var (across, up) = ($"{measure.Format(Math.Abs(x))} {(x > 0 ? "right" : "left")}", $"{measure.Format(Math.Abs(y))} {(y > 0 ? "up" : "down")}");
        return x == 0 && y == 0 ? measure.Format(0) : x == 0 ? up : y == 0 ? across : $"{across}, {up}";
    }
}
