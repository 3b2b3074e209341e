using MathNet.Numerics;

namespace Flexure.Teaching.Tests;

public class DatasetTests
{
    public static TheoryData<string> Generated => [.. DatasetGenerator.Files.Keys];

    [Theory]
    [MemberData(nameof(Generated))]
    public void MatchesItsGenerator(string name)
    {
        var path = Repository.PathOf("datasets", name);
        var text = string.Concat(DatasetGenerator.Files[name]().Select(line => line + "\n"));
        if (Environment.GetEnvironmentVariable("REGENERATE_DATASETS") == "1")
        {
            // The byte-order mark makes Excel read µ and ³ correctly.
            File.WriteAllText(path, text, System.Text.Encoding.UTF8);
        }

        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public void EveryFileStatesItsOriginAndIsRead() => Assert.All(Directory.GetFiles(Repository.PathOf("datasets"), "*.csv"), path =>
    {
        Assert.StartsWith("#", File.ReadLines(path).First());
        Assert.Equal(File.ReadLines(path).Count(line => !line.StartsWith('#')) - 1, DataFile.Read(path).Rows.Count);
    });

    [Fact]
    public void TheTensileTestGivesBackItsModulus()
    {
        var test = DataFile.Read(Repository.PathOf("datasets", "tensile-test.csv")).Head(13);
        var slope = Fit.Line(test.Column<double>("extension"), test.Column<double>("load")).B;
        Close.To(205, slope * 50 / (Math.PI * 25), relative: 0.01);
    }

    [Fact]
    public void TheStrutTestGivesBackItsEulerLoadOnASouthwellPlot()
    {
        var test = DataFile.Read(Repository.PathOf("datasets", "strut-test.csv"));
        var deflections = test.Column<double>("deflection");
        var slope = Fit.Line([.. deflections.Zip(test.Column<double>("load"), (y, load) => y / load)], deflections).B;
        Close.To(252.9, slope, relative: 0.01);
    }
}
