namespace Flexure;

/// <summary>Settles the roles that depend on the neighbours: a minus as sign or subtraction, a bar as opening or closing.</summary>
internal static class TexRoles
{
    /// <param name="items">One row, which is changed in place.</param>
    /// <param name="continuesRow">True in the right half of an aligned line, whose first operator has a left side.</param>
    public static List<TexNode> Resolve(List<TexNode> items, bool continuesRow)
    {
        TexRole? before = continuesRow ? TexRole.Letter : null;
        var insideBars = false;
        for (var i = 0; i < items.Count; i++)
        {
            if (items[i] is TexAtom { Text: "|" or "‖", Kind: TexRole.Symbol } bar)
            {
                items[i] = bar with { Kind = insideBars ? TexRole.Close : TexRole.Open };
                insideBars = !insideBars;
            }
            else if (items[i] is TexScripts { Body: TexAtom { Text: "|" or "‖" } })
            {
                insideBars = false;
            }
            else if (items[i] is TexAtom { Kind: TexRole.Binary } binary && (!EndsOperand(before) || i == items.Count - 1))
            {
                items[i] = binary with { Kind = TexRole.Sign };
            }

            // A wide gap starts a new formula on the same line.
            before = items[i] switch
            {
                TexSpace { Ems: >= 1 } when !continuesRow => null,
                TexSpace => before,
                var item => item.Role,
            };
        }

        return items;
    }

    public static bool EndsOperand(TexRole? role) =>
        role is TexRole.Letter or TexRole.Number or TexRole.Words or TexRole.Symbol or TexRole.Close;

    /// <summary>True where a function name needs parting from its neighbour, as in "2 sin θ" but not "(sin(θ))".</summary>
    public static bool NeedsGap(TexNode left, TexNode right) =>
        (right.Role == TexRole.Function && EndsOperand(left.Role))
        || (left.Role == TexRole.Function && right is not TexFenced
            && right.Role is TexRole.Letter or TexRole.Number or TexRole.Words or TexRole.Symbol or TexRole.Function);

    /// <summary>True for the superscript of <c>90^\circ</c>, which is written as a degree sign.</summary>
    public static bool IsDegreeSign(TexNode? above) => above is TexAtom { Text: "∘" };

    public static string Primes(int count) => count switch
    {
        2 => "″",
        3 => "‴",
        4 => "⁗",
        _ => new string('′', count),
    };
}
