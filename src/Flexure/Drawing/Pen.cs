namespace Flexure;

/// <summary>A colour by role. Each has a light and a dark form, and they stay distinct under colour blindness.</summary>
internal enum Ink
{
    /// <summary>The text colour: structures and labels.</summary>
    Plain,
    Grey,

    /// <summary>The page's own colour, for holes.</summary>
    Paper,
    Blue,
    Red,
    Green,
    Orange,
    Purple,
    Sky,

    Load = Red,
    Reaction = Green,
    Shear = Blue,
    Moment = Orange,
    Deflection = Purple,
    Tension = Blue,
    Compression = Red,
}

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

/// <summary>How a line is drawn. The width is in pixels.</summary>
internal readonly record struct Pen(Ink Ink, double Width = 2, Dash Dash = Dash.Solid)
{
    public static readonly Pen Member = new(Ink.Plain, 5);
    public static readonly Pen Outline = new(Ink.Plain, 1.6);
    public static readonly Pen Thin = new(Ink.Grey, 1);
    public static readonly Pen Guide = new(Ink.Grey, 1.2, Dash.Dashed);
    public static readonly Pen CentreLine = new(Ink.Grey, 1.2, Dash.DashDot);

    private static readonly Ink[] SeriesInks = [Ink.Blue, Ink.Red, Ink.Green, Ink.Orange, Ink.Purple, Ink.Sky];

    public static implicit operator Pen(Ink ink) => new(ink, 2.5);

    /// <summary>The pen of the nth curve on one chart, which differs from its neighbours in more than colour.</summary>
    public static Pen Series(int index) => new(SeriesInks[index % SeriesInks.Length], 2.5, (Dash)(index % 4));
}

/// <summary>How an area is filled: by default a light tint.</summary>
internal readonly record struct Fill(Ink Ink, double Opacity)
{
    public static implicit operator Fill(Ink ink) => new(ink, ink == Ink.Paper ? 1 : 0.2);
}
