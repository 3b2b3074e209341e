using System.Text;

namespace Flexure.Teaching.Tests;

public sealed class QuizTests
{
    private const string Sample = "# Which is\n  stiffer at 20°?\n- [ ] Timber\n  About 10 GPa.\n\n* [X] Steel\n  About\n  200 GPa.\n";

    [Fact]
    public void ReadsQuestionsOptionsAndExplanations()
    {
        var question = Assert.Single(Quiz.Parse(Sample, "q.md"));
        Assert.Equal("Which is stiffer at 20°?", question.Text);
        Assert.Equal([("Timber", false, "About 10 GPa."), ("Steel", true, "About 200 GPa.")], question.Options.Select(option => (option.Text, option.IsRight, option.Explanation)));
    }

    [Theory]
    [InlineData(65001, "\r\n")]
    [InlineData(1200, "\r\n")]
    [InlineData(1252, "\r")]
    public void AFileReadsTheSameHoweverItWasSaved(int codePage, string lineEnd)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("q.md"), Sample.ReplaceLineEndings(lineEnd), CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage));
        Assert.Equal("Quiz: Which is stiffer at 20°?\n  - Timber\n  - Steel", Quiz.Read(folder.PathOf("q.md")).ToString());
    }

    [Fact]
    public void TextThatWouldBeGarbledIsRefused()
    {
        using var cyrillic = new ScratchFile(CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(Sample + "Сталь"));
        using var mixed = new ScratchFile([.. Encoding.UTF8.GetBytes(Sample), 0xE9]);
        Assert.All([cyrillic, mixed], file => Assert.Contains("Save it as UTF-8", Assert.Throws<ModelException>(() => Quiz.Read(file.Path)).Message));
    }

    [Theory]
    [InlineData("- [x] a", "Line 1", "before the first question")]
    [InlineData("# Q\n- [ ] a\n why\n- [ ] b\n why", "Line 1", "the right one marked")]
    [InlineData("# Q\n- [x] a\n why\n- [ ] b", "Line 4", "an explanation")]
    [InlineData("", "q.md", "no questions")]
    public void AFaultNamesItsLine(string text, string where, string what)
    {
        var message = Assert.Throws<ModelException>(() => Quiz.Parse(text, "q.md")).Message;
        Assert.Contains(where, message);
        Assert.Contains(what, message);
    }

    [Fact]
    public void DamagedTextIsReadOrRefused()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 500; trial++)
        {
            var damaged = Sample.ToCharArray();
            for (var i = 0; i < 4; i++)
            {
                damaged[random.Next(damaged.Length)] = "#-[]x$\\{\n\0<"[random.Next(11)];
            }

            var fault = Record.Exception(() => new QuizBlock(Quiz.Parse(new(damaged), "q.md")).ToHtml());
            Assert.True(fault is null or ModelException, fault?.ToString());
        }
    }
}
