namespace Flexure.Teaching;

/// <summary>Self-checking exercises. Their versions are computed ahead, so they are marked with no kernel behind them.</summary>
public static class Exercise
{
    private const int Versions = 6;
    private const int MostDraws = 60;

    /// <summary>
    /// Sets an exercise: <c>Exercise.Ask(draw => { var L = draw.Between(4.m, 9.m); ...; return new Question($"...").Answer(sag); })</c>.
    /// </summary>
    /// <param name="question">Makes one version from the numbers it draws. Numbers that make the model invalid are drawn again.</param>
    public static View Ask(Func<Draw, Question> question)
    {
        Dictionary<string, QuestionParts> versions = [];
        ModelException? firstReason = null;
        for (var seed = 1; seed <= MostDraws && versions.Count < Versions; seed++)
        {
            // Neighbouring seeds of Random begin with related numbers, so they are spread out first.
            var draw = new Draw(unchecked(seed * seed * 7919 * 104_729));
            try
            {
                var parts = question(draw).Parts;
                versions.TryAdd($"{parts.Text}\n{parts.Sketch}\n{parts.Answer}", parts);
            }
            catch (ModelException reason) when (draw.WasUsed)
            {
                firstReason ??= reason;
            }

            if (!draw.WasUsed)
            {
                break;
            }
        }

        return versions.Count > 0 ? View.Of(new ExerciseBlock([.. versions.Values.Select(Checked)])) : throw firstReason!;
    }

    private static QuestionParts Checked(QuestionParts parts)
    {
        var answer = parts.Answer ?? throw new ModelException("The question has no answer. End it with .Answer(...), giving what the solver computed.");
        foreach (var (slip, _) in parts.Slips.Where(slip => slip.Value.Measure.Dimension != answer.Measure.Dimension))
        {
            throw new ModelException($"The slip {slip} is not the same kind of quantity as the answer, {answer}.");
        }

        return parts;
    }
}
