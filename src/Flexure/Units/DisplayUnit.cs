namespace Flexure;

/// <summary>A unit as it is printed, and its size in SI base units.</summary>
internal sealed record DisplayUnit(string Symbol, double Size)
{
    /// <summary>The number followed by this unit; the degree and per cent signs take no space.</summary>
    public string After(string number) => Symbol is "" or "°" or "%" ? number + Symbol : $"{number} {Symbol}";
}
