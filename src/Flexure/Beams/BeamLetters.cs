namespace Flexure;

/// <summary>Letters for a beam's points: the supports first, from the left, then the hinges, then every other station.</summary>
internal static class BeamLetters
{
    // L, M, P, Q, R, V and W are left out because the workings use them as symbols.
    private const string Alphabet = "ABCDEFGHJKNSTXYZ";

    /// <summary>A, B, C and so on; past the end of the alphabet, A2, B2, C2.</summary>
    public static string Letter(int index) =>
        Alphabet[index % Alphabet.Length] + (index < Alphabet.Length ? "" : Numbers.Format((index / Alphabet.Length) + 1));

    public static Dictionary<double, string> Of(Beam beam, params IEnumerable<double> otherPoints) =>
        beam.Supports.Select(support => support.At).Concat(beam.Hinges).Concat(beam.Stations).Concat(otherPoints)
            .Distinct().Index().ToDictionary(point => point.Item, point => Letter(point.Index));
}
