using System.Globalization;

namespace Flexure.Teaching;

/// <summary>The value of some text under each decimal mark: null where it is not a number when read that way.</summary>
internal readonly record struct WrittenNumber(double? WithPoint, double? WithComma)
{
    private const int Longest = 400;

    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>"1,234" is a little over one or a little over a thousand.</summary>
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    public static WrittenNumber Read(ReadOnlySpan<char> text)
    {
        var withPoint = Parse(text, '.', ',');
        return new(withPoint, text.ContainsAny(".,．，") ? Parse(text, ',', '.') : withPoint);
    }

    public double? With(char decimalMark) => decimalMark == ',' ? WithComma : WithPoint;

    // Stricter than double.Parse, which takes "1,5" for 15: thousands must come in threes.
    private static double? Parse(ReadOnlySpan<char> text, char mark, char otherMark)
    {
        if (text.Length is 0 or > Longest)
        {
            return null;
        }

        Span<char> plain = stackalloc char[text.Length];
        var (length, digits, grouped, inWholePart) = (0, 0, false, true);
        foreach (var typed in text)
        {
            // East Asian keyboards give full-width forms of the same characters.
            var c = typed is >= '！' and <= '～' ? (char)(typed - '！' + '!') : typed;
            if (char.IsAsciiDigit(c))
            {
                plain[length++] = c;
                digits++;
            }
            else if (c == otherMark || c is ' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '’')
            {
                var fits = grouped ? digits == 3 : digits is >= 1 and <= 3 && plain[length - digits] != '0';
                if (!inWholePart || !fits)
                {
                    return null;
                }

                (digits, grouped) = (0, true);
            }
            else if (c is '-' or '+' or '−' or '–' or '‐' or '‑')
            {
                plain[length++] = c == '+' ? '+' : '-';
            }
            else if ((c == mark || c is 'e' or 'E') && !(inWholePart && grouped && digits != 3))
            {
                plain[length++] = c == mark ? '.' : 'e';
                inWholePart = false;
            }
            else if (c is 'd' or 'D' && !inWholePart)
            {
                // Fortran's exponent. Without a decimal mark before it, "1D2" is more likely a label.
                plain[length++] = 'e';
            }
            else
            {
                return null;
            }
        }

        return !(inWholePart && grouped && digits != 3)
            && double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value) ? value + 0.0 : null;
    }
}
