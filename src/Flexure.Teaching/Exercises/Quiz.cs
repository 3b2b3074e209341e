using System.Text.RegularExpressions;

namespace Flexure.Teaching;

/// <summary>Multiple-choice questions that explain each option.</summary>
public static partial class Quiz
{
    private const int MostBytes = 1 << 20;

    /// <summary>
    /// Shows the questions in a text file. A question is a line that starts with <c>#</c>. Each option starts with
    /// <c>- [ ]</c>, or <c>- [x]</c> if it is right, and its explanation follows on the lines below.
    /// </summary>
    /// <param name="path">The file, from the notebook's folder.</param>
    public static View Read(string path)
    {
        var file = new FileInfo(path);
        return !file.Exists ? throw new ModelException($"There is no quiz file at \"{path}\". The path starts from the notebook's folder.")
            : file.Length > MostBytes ? throw new ModelException($"The quiz file \"{path}\" is larger than the limit of 1 MB.")
            : View.Of(new QuizBlock(Parse(Decode(File.ReadAllBytes(path), path), path)));
    }

    internal static List<QuizQuestion> Parse(string text, string path)
    {
        List<QuizQuestion> questions = [];
        ModelException Fault(int line, string what) => new($"Line {line} of the quiz \"{path}\": {what}");
        foreach (var (index, raw) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            var line = raw.Trim();
            if (line.StartsWith('#'))
            {
                questions.Add(new(line.TrimStart('#').Trim(), index + 1, []));
            }
            else if (line.Length == 0)
            {
                continue;
            }
            else if (questions is not [.., var question])
            {
                throw Fault(index + 1, "this comes before the first question. Start a question with #.");
            }
            else if (OptionLine().Match(line) is { Success: true } option)
            {
                question.Options.Add(new(option.Groups["text"].Value, option.Groups["right"].Success, "", index + 1));
            }
            else if (question.Options is [.., var last])
            {
                question.Options[^1] = last with { Explanation = $"{last.Explanation} {line}".Trim() };
            }
            else
            {
                questions[^1] = question with { Text = $"{question.Text} {line}" };
            }
        }

        foreach (var question in questions)
        {
            if (question.Options.Count < 2 || !question.Options.Any(option => option.IsRight))
            {
                throw Fault(question.Line, "a question needs at least two options, with the right one marked \"- [x]\".");
            }

            if (question.Options.Find(option => option.Explanation.Length == 0 || option.Text.Length == 0) is { } bare)
            {
                throw Fault(bare.Line, "an option needs its text, and an explanation on the line below.");
            }
        }

        return questions.Count > 0 ? questions : throw new ModelException($"The quiz \"{path}\" has no questions. Start each with #.");
    }

    private static string Decode(byte[] bytes, string path)
    {
        try
        {
            return DataBytes.Decode(bytes);
        }
        catch (DataFileException)
        {
            throw new ModelException($"The quiz \"{path}\" is damaged, or in an encoding that would garble its text. Save it as UTF-8.");
        }
    }

    [GeneratedRegex(@"^[-*]\s*\[\s*(?<right>[xX])?\s*\]\s*(?<text>.*)$", RegexOptions.NonBacktracking)]
    private static partial Regex OptionLine();
}

internal sealed record QuizQuestion(string Text, int Line, List<QuizOption> Options);

internal sealed record QuizOption(string Text, bool IsRight, string Explanation, int Line);
