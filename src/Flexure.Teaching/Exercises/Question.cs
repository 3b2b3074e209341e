using System.Collections.Immutable;

namespace Flexure.Teaching;

/// <summary>One version of an exercise: what is asked, and the answer that the solver computed.</summary>
public sealed class Question
{
    /// <summary>Begins a question. State every number it needs, and its sign convention.</summary>
    /// <param name="text">An interpolated string, in which quantities print readably and maths stands between dollar signs.</param>
    public Question(Prose text)
        : this(new QuestionParts(text, View.Of(), null, [], null, View.Of()))
    {
    }

    private Question(QuestionParts parts) => Parts = parts;

    internal QuestionParts Parts { get; }

    /// <summary>Shows something with the question.</summary>
    /// <param name="parts">A model, or anything else that a cell can show.</param>
    public Question Sketch(params object?[] parts) => new(Parts with { Sketch = View.Of(Parts.Sketch, View.Of(parts)) });

    /// <summary>Sets the answer. A reply within 1% of it, in any compatible unit, is right.</summary>
    /// <param name="value">A quantity or a plain number.</param>
    public Question Answer(object value) => new(Parts with { Answer = AmountOf(value, "answer") });

    /// <summary>Names a likely mistake. A wrong sign, a factor of 1000 and degrees for radians are already known.</summary>
    /// <param name="value">The reply that the mistake leads to.</param>
    /// <param name="why">What to tell the student who gives it.</param>
    public Question Slip(object value, Prose why) => new(Parts with { Slips = Parts.Slips.Add((AmountOf(value, "slip"), why)) });

    /// <summary>Sets what a student is told after a wrong reply.</summary>
    /// <param name="text">A nudge towards the method.</param>
    public Question Hint(Prose text) => new(Parts with { Hint = text });

    /// <summary>Adds to what the student may reveal.</summary>
    /// <param name="parts">Workings, or anything else that a cell can show.</param>
    public Question Working(params object?[] parts) => new(Parts with { Working = View.Of(Parts.Working, View.Of(parts)) });

    private static Amount AmountOf(object value, string name)
    {
        var amount = Amount.From(value) ?? throw new ModelException($"The {name} must be a quantity or a number, but is \"{Amount.Describe(value)}\".");
        Require.Finite(amount.Value, name);
        return amount;
    }
}

internal sealed record QuestionParts(Prose Text, View Sketch, Amount? Answer, ImmutableList<(Amount Value, Prose Why)> Slips, Prose? Hint, View Working);
