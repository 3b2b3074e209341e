namespace Flexure;

/// <summary>How the two ends of a column are held. The first named is the base.</summary>
public sealed class Ends
{
    private readonly string name;

    private Ends(string name, EndSupport foot, EndSupport head, bool rounded = false)
    {
        (this.name, Foot, Head, IsRounded) = (name, foot, head, rounded);
        EffectiveLengthFactor = Math.PI / Root(1);
    }

    /// <summary>Both ends held in position and free to turn. The effective length is L.</summary>
    public static Ends PinnedPinned { get; } = new("pinned at both ends", EndSupport.Pinned, EndSupport.Pinned);

    /// <summary>A flagpole: the base built in and the top free. The effective length is 2L.</summary>
    public static Ends FixedFree { get; } = new("fixed at the base and free at the top", EndSupport.Fixed, EndSupport.Free);

    /// <summary>Both ends held in position and direction. The effective length is L/2.</summary>
    public static Ends FixedFixed { get; } = new("fixed at both ends", EndSupport.Fixed, EndSupport.Fixed);

    /// <summary>The base built in and the top pinned. The effective length is 0.6992L, from tan x = x.</summary>
    public static Ends FixedPinned { get; } = new("fixed at the base and pinned at the top", EndSupport.Fixed, EndSupport.Pinned);

    /// <summary>Fixed and pinned, with the effective length L/√2 that many exams expect. Its Euler load is 2.2% low.</summary>
    public static Ends FixedPinnedRounded { get; } = new("fixed at the base and pinned at the top (L/√2)", EndSupport.Fixed, EndSupport.Pinned, rounded: true);

    /// <summary>The effective length over the real length.</summary>
    public double EffectiveLengthFactor { get; }

    internal EndSupport Foot { get; }

    internal EndSupport Head { get; }

    internal bool IsRounded { get; }

    /// <summary>"Fixed–free", for a title or a table.</summary>
    internal string ShortName => $"{Foot}–{Head.ToString().ToLowerInvariant()}";

    /// <summary>The ends in words.</summary>
    public override string ToString() => name;

    /// <summary>The value of L√(P/EI) at which a mode appears.</summary>
    internal double Root(int mode) => IsRounded && mode == 1 ? Math.PI * Math.Sqrt(2) : ExactRoot(mode);

    /// <summary>A mode's deflection, to no particular scale, at a fraction of the height.</summary>
    internal double Shape(int mode, double height)
    {
        var root = ExactRoot(mode);
        var (sin, cos) = Math.SinCos(root * height);
        return (Foot, Head) switch
        {
            (EndSupport.Pinned, _) => sin,
            (_, EndSupport.Pinned) => (sin / root) - cos + 1 - height,
            (_, EndSupport.Fixed) when mode % 2 == 0 => (2 * sin / root) - cos + 1 - (2 * height),
            _ => 1 - cos,
        };
    }

    /// <summary>The nth positive root of tan x = x. The iteration gains more than a figure each time.</summary>
    private static double TangentRoot(int n) => Enumerable.Range(0, 20).Aggregate((n + 0.5) * Math.PI, (x, _) => (n * Math.PI) + Math.Atan(x));

    // With both ends fixed, symmetric and antisymmetric modes alternate.
    private double ExactRoot(int mode) => (Foot, Head) switch
    {
        (EndSupport.Pinned, _) => mode * Math.PI,
        (_, EndSupport.Free) => (mode - 0.5) * Math.PI,
        (_, EndSupport.Pinned) => TangentRoot(mode),
        _ => mode % 2 == 1 ? (mode + 1) * Math.PI : 2 * TangentRoot(mode / 2),
    };
}

internal enum EndSupport
{
    Pinned,
    Fixed,
    Free,
}
