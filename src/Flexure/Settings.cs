namespace Flexure;

/// <summary>How results are shown. Settings never change what is calculated.</summary>
public static class Settings
{
    // Cells run on different threads, so the setting is global; the override keeps parallel tests apart.
    private static readonly AsyncLocal<DisplayUnits?> ScopedUnits = new();
    private static readonly AsyncLocal<MomentSide?> ScopedMomentSide = new();

    /// <summary>The units of figures, workings and messages. Inputs may be in any unit.</summary>
    public static DisplayUnits Units { get => ScopedUnits.Value ?? field; set; }

    /// <summary>The side of a member on which its bending moment diagram is drawn.</summary>
    public static MomentSide MomentSide { get => ScopedMomentSide.Value ?? field; set; }

    /// <summary>Runs <paramref name="action"/> under other settings, unseen by other threads.</summary>
    internal static T With<T>(Func<T> action, DisplayUnits? units = null, MomentSide? momentSide = null)
    {
        var before = (ScopedUnits.Value, ScopedMomentSide.Value);
        (ScopedUnits.Value, ScopedMomentSide.Value) = (units ?? before.Item1, momentSide ?? before.Item2);
        try
        {
            return action();
        }
        finally
        {
            (ScopedUnits.Value, ScopedMomentSide.Value) = before;
        }
    }
}

/// <summary>A family of display units.</summary>
public enum DisplayUnits
{
    /// <summary>kN, m, mm and MPa.</summary>
    SI,

    /// <summary>kip, ft, in and ksi.</summary>
    US,
}

/// <summary>The side of a member on which bending moment is plotted.</summary>
public enum MomentSide
{
    /// <summary>On the compressed side: sagging is drawn above a beam's axis.</summary>
    Compression,

    /// <summary>On the stretched side: sagging is drawn below a beam's axis.</summary>
    Tension,
}
