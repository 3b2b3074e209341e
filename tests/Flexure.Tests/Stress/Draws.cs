namespace Flexure.Tests;

/// <summary>Seeded inputs, and what every working on stress, columns, shafts and vessels must satisfy.</summary>
internal static class Draws
{
    public static double Uniform(this Random random, double from, double to) => double.Lerp(from, to, random.NextDouble());

    /// <summary>Often zero or a round number, where quadrants and short cuts change.</summary>
    public static double Component(this Random random) => random.Next(4) switch
    {
        0 => 0,
        1 => 50 * random.Next(-2, 3),
        _ => random.Uniform(-300, 300),
    };

    public static ElasticConstants Constants(this Random random) => new(E: random.Uniform(50, 220).GPa, poissonsRatio: random.Next(6) == 0 ? 0 : random.Uniform(-0.5, 0.49));

    /// <summary>The working's values, once it is known that its checks close and its text is readable.</summary>
    public static IReadOnlyDictionary<string, double> Verified(this Working working)
    {
        Assert.DoesNotContain(working.Cautions, caution => caution.Contains("does not close", StringComparison.Ordinal));
        var text = working.ToString();
        Assert.False(text.Contains("undefined", StringComparison.Ordinal) || text.Contains("NaN", StringComparison.Ordinal) || text.Contains('\\', StringComparison.Ordinal), text);
        return working.Results;
    }

    public static void Refused(Func<object> action, params string[] phrases)
    {
        var message = Assert.ThrowsAny<ModelException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }

    public static void Warns(IEnumerable<string> cautions, string phrase) => Assert.Contains(cautions, caution => caution.Contains(phrase, StringComparison.Ordinal));
}
