using System.Text;

namespace Flexure.Teaching.Tests;

public class GroundMotionFileTests
{
    private const string Peer = "PEER NGA STRONG MOTION DATABASE RECORD\nNowhere, 1/2/2000, Station 9, 180\nACCELERATION TIME SERIES IN UNITS OF G\n"
        + "NPTS=    5, DT=   .0200 SEC\n   .1000000E+00  -.2000000E+00   .3000000E+00\n  -.5000000E-01   .0000000E+00\n";

    private const string Table = "time,acc (g)\n0,0.1\n0.02,-0.2\n0.04,0.3\n0.06,-0.05\n0.08,0\n";

    [Theory]
    [InlineData(Peer)]
    [InlineData(Table)]
    [InlineData("OLD RECORD\nACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz\n 5 0.02000 NPTS, DT\n .1E+00-.2E+00 .3E+00\n-.5E-01 .0E+00 .0E+00\n")]
    [InlineData("#5 points at equal spacing of 0.02 sec\n#Listed as 3F10.5, 3 points across\n#The units are (g)\n 0.1 -0.2 0.3\n -0.05 0.0  #*** End ***\n\n")]
    [InlineData("Time step: 20 ms\nUnits: g\n0,1 -0,2\n0,3 -0,05\n0\n")]
    [InlineData("Sampling rate 50 Hz\nAcceleration (g)\n0.1\n-0.2\n0.3\n-0.05\n0\n")]
    [InlineData("A title, in g\n0 0.1\n0.02 -0.2\n0.04 0.3\n0.06 -0.05\n0.08 0\n")]
    [InlineData("Zeit;Beschleunigung\nms;cm/s²\n0;98,0665\n20;−196,133\n40;294,1995\n60;-49,03325\n80;0\n")]
    [InlineData("No.,Velocity (m/s),accel_g,TIME (S)\n1,9,0.1,0\n2,9,-0.2,0.02\n3,9,0.3,0.04\n4,9,-0.05,0.06\n5,9,0,0.08\n")]
    public void EveryLayoutGivesTheSameRecord(string text) => AssertIsTheRecord(Read(text));

    [Fact]
    public void ArgumentsSupplyWhatTheFileLeavesOut()
    {
        AssertIsTheRecord(Read("0.1, -0.2, 0.3,\n-0.05, 0\n", 0.02.s, "g"));
        AssertIsTheRecord(Read("NS,EW\n1,0.1\n1,-0.2\n1,0.3\n1,-0.05\n1,0\n", 0.02.s, "g", "ew"));
    }

    [Theory]
    [InlineData("Units: g\n0.1 -0.2 0.3\n-0.05 0\n", "does not state its time step")]
    [InlineData("time,acc\n0,1\n0.02,2\n", "does not state the unit")]
    [InlineData("NPTS= 6, DT= .02 SEC, UNITS OF G\n0.1 -0.2 0.3\n-0.05 0\n", "promises 6 values but the file holds 5")]
    [InlineData("VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS= 3, DT= .02 SEC\n1 -2 3\n", "not a unit of acceleration")]
    [InlineData("dt = 0.02, units g\n0.1 -0.2 0.3\n0.1 x 0.3\n", "Row 3, column 2")]
    [InlineData("dt = 0.02, units g\n0.1 x 0.3\n0.1 0.2 0.3\n", "Row 2, column 2")]
    [InlineData("dt = 0.02, units g\n0.1 -0.2 0.3\n0.1 0.3\n0.2 0.1 0.3\n", "Row 3 has 2 values")]
    [InlineData("t (s),a (g)\n0,1\n0.02,2\n0.02,3\n", "Row 4: the time")]
    [InlineData("t (s),a (g)\n0,1\n0.02,\n0.04,3\n", "Row 3")]
    [InlineData("t (s),NS (g),EW (g)\n0,1,2\n0.02,2,3\n", "Choose one")]
    [InlineData("dt = 0.02\nNS (g) EW (g)\n1 2\n-2 3\n", "Choose one")]
    public void NothingIsGuessed(string text, string message) => Assert.Contains(message, Assert.Throws<DataFileException>(() => Read(text)).Message);

    [Fact]
    public void AnArgumentMayNotContradictTheFile()
    {
        Assert.Contains("file states 0.02 s", Assert.Throws<DataFileException>(() => Read(Peer, step: 0.01.s)).Message);
        Assert.Contains("file states G", Assert.Throws<DataFileException>(() => Read(Peer, unit: "m/s2")).Message);
        Assert.Contains("0.02 s apart", Assert.Throws<DataFileException>(() => Read(Table, step: 0.01.s)).Message);
    }

    [Fact]
    public void DamagedFilesAreReadOrRefusedButNeverCrash()
    {
        var random = new Random(14);
        var noise = Encoding.UTF8.GetBytes("\"\",,;;\t\n\n\r #%.-+eE09()[]\0µ−=");
        byte[][] samples =
        [
            Encoding.UTF8.GetBytes(Peer),
            Encoding.UTF8.GetBytes(Table),
            Encoding.UTF8.GetBytes("sep=;\n# note\nName;Load\n;kN\n\"a b\";1,5\nc;2.000,5\n"),
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("t (s)  a (g)\n0  1\n1  2\n")],
            ScratchFile.Workbook(("Run", [["t", "a (g)"], [0, 1], [1, 2]])),
        ];
        for (var trial = 0; trial < 3000; trial++)
        {
            var bytes = samples[trial % samples.Length].ToList();
            for (var edits = random.Next(1, 6); edits > 0 && bytes.Count > 0; edits--)
            {
                var at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(20) == 0 ? 50 : random.Next(3)));
                bytes.InsertRange(at, random.GetItems(noise, random.Next(3)));
            }

            foreach (var read in new Action[] { () => TableBuilder.Read([.. bytes], new()), () => GroundMotionFile.Parse([.. bytes], null, null, null, new()) })
            {
                var failure = Record.Exception(read);
                Assert.True(failure is null or ModelException, $"Trial {trial}: {failure}\n{Encoding.UTF8.GetString([.. bytes])}");
            }
        }
    }

    private static GroundMotion Read(string text, Duration? step = null, string unit = null, string column = null)
    {
        using var file = new ScratchFile(text);
        return GroundMotionFile.Read(file.Path, step, unit, column);
    }

    private static void AssertIsTheRecord(GroundMotion motion)
    {
        Assert.Equal([0, 0.02, 0.04, 0.06, 0.08], motion.Samples.Times.Select(time => Math.Round(time, 12)));
        Assert.Equal([0.1, -0.2, 0.3, -0.05, 0], motion.Samples.Values.Select(value => Math.Round(value / 9.80665, 12)));
    }
}
