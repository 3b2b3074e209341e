using System.Globalization;
using System.Text;
using Microsoft.Data.Analysis;

namespace Flexure.Teaching.Tests;

public class DataFileTests
{
    private const string Clean = "Load (kN),Gauge A (µm)\n0,0\n1.5,-0.25\n1200.75,1.23456789012\n";
    private const string Expected = "Load (kN)=0|1.5|1200.75; Gauge A (µm)=0|-0.25|1.23456789012";

    [Theory]
    [InlineData(Clean)]
    [InlineData("Load [kN];Gauge A [µm]\r\n0;0\r\n1,5;-0,25\r\n1.200,75;1,23456789012")]
    [InlineData("Load\tGauge A\rkN\tµm\r0\t0\r1.5\t−0.25\r1,200.75\t1.23456789012\r")]
    [InlineData("Load,Gauge A\n(kN),[µm]\n\"0\",\"0\"\n\"1,5\",\"-0,25\"\n\"1\u00a0200,75\",\"1,23456789012\"\n")]
    [InlineData("sep=;\nLoad (kN);Gauge A (µm);;\n;;;\n0;0;;\n\n1.5;-.25;;\n1200.75;1.23456789012;;\n;;;\n")]
    [InlineData("Test 3, on a 12\" beam\nOperator,none\nSpan,300\n\n# a note\nLoad (kN), Gauge A (µm)\n0, 0\n# 9,9\n+1.5, -2.5E-1\n1200.75, 1.23456789012\n")]
    [InlineData("Run 3 of 4\n  Load (kN)   Gauge A (µm)\n  0   0\n  1,5   -0,25\n  1200,75   1,23456789012\n")]
    [InlineData("Load (kN) Gauge A (µm)\n0 0\n1.5 -0.25\n1200.75 1.23456789012\n")]
    [InlineData("# Load (kN),Gauge A (µm)\n0,0\n1.5,-0.25\n1200.75,1.23456789012\n\u001a")]
    [InlineData(",Load (kN),Gauge A (µm)\n,0,0\n,1.5 kN,-0.25\n,1200.75,1.23456789012\n")]
    [InlineData("Load （kN）,Gauge A ［µm］\n０,0\n１．５,－0.25\n1200.75,1.23456789012\n")]
    [InlineData("```\nLoad (kN)  Gauge A (µm)\n---------  ------------\n0  0\n1.5  -0.25\n1200.75  1.23456789012\n```\n")]
    [InlineData("Load (kN),Gauge A (µm)\n-,-\n0,0\n1.5,-0.25\n1200.75,1.23456789012\n")]
    public void EveryLayoutGivesTheSameTable(string text) => Assert.Equal(Expected, Describe(Read(text)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void EveryEncodingGivesTheSameTable(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        using var file = new ScratchFile([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.Equal(Expected, Describe(DataFile.Read(file.Path)));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void TheCultureChangesNothing(string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        Assert.Equal(Expected, Describe(Read(Clean)));
        Close.To(0.0381, Read("TIME,SLIP (IN)\n0,1.5\n").Column<Length>("slip")[0].Meters);
    }

    [Theory]
    [InlineData("Load (kN)\n1,5\n2,25\n", "Load (kN)=1.5|2.25")]
    [InlineData("a,b\n1,5\n2,25\n", "a=1|2; b=5|25")]
    [InlineData("a;b\n1,234;2,345\n", "a=1.234; b=2.345")]
    [InlineData("a;b\n1.234;0,5\n", "a=1234; b=0.5")]
    [InlineData("1.5,2\n3,4\n", "Column 1=1.5|3; Column 2=2|4")]
    [InlineData("a,b\n", "a=; b=")]
    [InlineData("a,b\n1,\n,2\n", "a=1|; b=|2")]
    [InlineData("Bar,Area\n#3,71\n#4,129\n", "Bar=#3|#4; Area=71|129")]
    [InlineData("Load,0,45\n1,2,3\n4,5,6\n", "Load=1|4; 0=2|5; 45=3|6")]
    [InlineData("Name,d (mm),D (mm)\n\"a, \"\"b\"\"\",1,2\n", "Name=a, \"b\"; d (mm)=1; D (mm)=2")]
    [InlineData("Name  E\nmild steel  200\nbrass  100\n", "Name=mild steel|brass; E=200|100")]
    [InlineData("x,Note\n1,a; b\n2,c; d\n", "x=1|2; Note=a; b|c; d")]
    [InlineData("Name\nmild steel\nbrass\n", "Name=mild steel|brass")]
    [InlineData("Air,Bridge\n°C,mV\n21,3\n", "Air (°C)=21; Bridge (mV)=3")]
    [InlineData("| Load | d |\n|---|---|\n| 1 | 2.5 |\n", "Load=1; d=2.5")]
    public void AwkwardTablesAreReadAsMeant(string text, string expected) => Assert.Equal(expected, Describe(Read(text)));

    [Theory]
    [InlineData("a,b\n1,2\n3,oops\n5,6\n", "Row 3, column 2 (\"b\"): \"oops\" is not a number")]
    [InlineData("a,b\nNaN,2\n3,4\n5,6\n", "Row 2, column 1")]
    [InlineData("a,b\nn/a,n/a\n3,4\n5,6\n", "Row 2, column 1")]
    [InlineData("a,b\n1,2\n#DIV/0!,4\n5,6\n", "Row 3, column 1")]
    [InlineData("a,b\n1,2\n\"3\"4,4\n5,6\n", "Row 3, column 1")]
    [InlineData("a,b\n1,2\n3,1e999\n5,6\n", "Row 3, column 2")]
    [InlineData("a\tb\n1,234\t2\n", "Row 2, column 1 (\"a\"): \"1,234\" is ambiguous")]
    [InlineData("a;b\n1.234;2\n", "is ambiguous")]
    [InlineData("a;b\n1.5;2\n2,5;3\n", "different decimal mark from \"1.5\" in row 2")]
    [InlineData("a,b\n1,2\n3,4,5\n6,7\n", "Row 3, column 3")]
    [InlineData("a,b\n1,2\n34\n6,7\n", "Row 3 ends before column 2")]
    [InlineData("a,b\n1,5,2,5\n3,5,4,5\n", "Decimal commas")]
    [InlineData("a,b\n1,\"2\n3,4\n", "Row 2 opens a quotation mark")]
    [InlineData("a,a\n1,2\n", "both called")]
    [InlineData("a (kN),b\nN,mm\n1,2\n", "row 2 gives its unit as \"N\"")]
    [InlineData("1,5\n2,5\n", "two columns or one number")]
    [InlineData("a,b\n1,2\n---,---\n5,6\n", "Row 3, column 1")]
    [InlineData("Load\nabc\n12.5\n13.5\n", "Row 2, column 1")]
    [InlineData("\n\n", "empty")]
    public void NothingIsGuessed(string text, string message)
    {
        var refusal = Assert.Throws<DataFileException>(() => Read(text)).Message;
        Assert.StartsWith("readings.csv: ", refusal);
        Assert.Contains(message, refusal);
    }

    [Fact]
    public void TextThatWouldBeGarbledIsRefused()
    {
        using var mixed = new ScratchFile([.. "Name,d (µm)\né,1\n"u8, 0xE9, .. ",2\n"u8]);
        using var cyrillic = new ScratchFile(CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes("Name,d\nСталь,1\n"));
        Assert.Contains("Row 3 holds a character that is not UTF-8", Assert.Throws<DataFileException>(() => DataFile.Read(mixed.Path)).Message);
        Assert.Contains("Row 2 is in a code page", Assert.Throws<DataFileException>(() => DataFile.Read(cyrillic.Path)).Message);
    }

    [Fact]
    public void ArgumentsSettleWhatTheFileCannot()
    {
        using var file = new ScratchFile("Width\tDepth\n10\t2\nId\tLoad\n007\t1,234\n008\tN/A\n");
        Assert.Equal("Id=007|008; Load=1234|", Describe(DataFile.Read(file.Path, decimalMark: '.', headerRow: 3, missing: "n/a", textColumns: ["id"])));
    }

    [Fact]
    public void AWorkbookGivesTheSameTable()
    {
        object[][] rows = [["A title"], ["Load", "Gauge A"], ["kN", "µm"], [0, 0], ["1,5", -0.25], [1200.75, 1.23456789012]];
        using var one = new ScratchFile(ScratchFile.Workbook(("Notes", [["Read me"]]), ("Run 1", rows)), "one.xlsx");
        using var two = new ScratchFile(ScratchFile.Workbook(("Run 1", rows), ("Run 2", [["a"], [1], ["#DIV/0!"], [2]])), "two.xlsx");
        Assert.Equal(Expected, Describe(DataFile.Read(one.Path)));
        Assert.Equal(Expected, Describe(DataFile.Read(two.Path, sheet: "RUN 1")));
        Assert.Contains("Choose one", Assert.Throws<DataFileException>(() => DataFile.Read(two.Path)).Message);
        Assert.Contains("Row 3, column 1", Assert.Throws<DataFileException>(() => DataFile.Read(two.Path, sheet: "Run 2")).Message);
    }

    [Fact]
    public void AMissingOrHugeFileIsRefused()
    {
        using var file = new ScratchFile(Clean);
        Assert.Contains("Did you mean \"readings.csv\"?", Assert.Throws<DataFileException>(() => DataFile.Read(file.Path.Replace("readings", "reading"))).Message);
        using (var stream = File.OpenWrite(file.Path))
        {
            stream.SetLength(200_000_001);
        }

        Assert.Contains("the limit is 200 MB", Assert.Throws<DataFileException>(() => DataFile.Read(file.Path)).Message);
    }

    [Theory]
    [InlineData("Load (kN)", 2000)]
    [InlineData("LOAD [KN]", 2000)]
    [InlineData("load / N", 2)]
    [InlineData("load_kip", 8896.443230521)]
    public void AColumnTakesItsUnitFromTheFile(string heading, double newtons) =>
        Close.To(newtons, Read($"x,{heading}\n1,2\n").Column<Force>("Load")[0].Newtons);

    [Fact]
    public void CompoundAndPureUnitsAreUnderstood()
    {
        var table = Read("s (N/mm²),I (cm^4),e (µε),a (CM/SEC/SEC),turn (deg),n (rpm),rho (kg/m³),M (kN·m),plain\n2,2,2,2,180,120,2,2,2\n");
        Close.To(2e6, table.Column<Pressure>("s")[0].Pascals);
        Close.To(2e-8, table.Column<AreaMomentOfInertia>("I")[0].MetersToTheFourth, floor: 0);
        Close.To(2e-6, table.Column<Ratio>("e")[0].DecimalFractions);
        Close.To(0.02, table.Column<Acceleration>("a")[0].MetersPerSecondSquared);
        Close.To(Math.PI, table.Column<Angle>("turn")[0].Radians);
        Close.To(2, table.Column<Frequency>("n")[0].Hertz);
        Close.To(120, table.Column<RotationalSpeed>("n")[0].RevolutionsPerMinute);
        Close.To(2, table.Column<Density>("rho")[0].KilogramsPerCubicMeter);
        Close.To(2000, table.Column<Torque>("M")[0].NewtonMeters);
        Close.To(0.002, table.Column<Length>("plain", unit: "mm")[0].Meters);
        Assert.Contains("has no unit", Assert.Throws<ModelException>(() => table.Column<Length>("plain")).Message);
        Assert.Contains("cannot be read as Force", Assert.Throws<ModelException>(() => table.Column<Force>("s")).Message);
        Assert.Contains("Did you mean \"plain\"", Assert.Throws<ModelException>(() => table.Column<double>("plian")).Message);
    }

    [Fact]
    public void SavedTextCannotBecomeAFormulaAndComesBackUnchanged()
    {
        var table = new DataFrame(
            new StringDataFrameColumn("=Name", ["=1+1", "@SUM(A1)", "-x", "'=q", "a;=b", "# 1", "plain, \"quoted\""]),
            new DoubleDataFrameColumn("x (m)", new double?[] { -1.5, 0.1 + 0.2, null, 1e-20, 1.234, 4, 5 }));
        using var file = new ScratchFile(Clean);
        Assert.Contains("overwrite: true", Assert.Throws<DataFileException>(() => table.SaveAsCsv(file.Path)).Message);
        Assert.Equal(Clean, File.ReadAllText(file.Path));

        table.SaveAsCsv(file.Path, overwrite: true);
        Assert.DoesNotMatch("(?m)(^|;)\"?[-=+@]", File.ReadAllText(table.SaveAsCsv(file.Path)));
        Assert.Equal(Describe(table), Describe(DataFile.Read(file.Path)));
    }

    private static DataFrame Read(string text)
    {
        using var file = new ScratchFile(text);
        return DataFile.Read(file.Path);
    }

    private static string Describe(DataFrame table) => string.Join("; ", table.Columns.Select(column =>
        $"{column.Name}={string.Join('|', column.Cast<object>().Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)))}"));
}
