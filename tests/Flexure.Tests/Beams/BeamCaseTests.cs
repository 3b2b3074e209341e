namespace Flexure.Tests;

public class BeamCaseTests
{
    public static TheoryData<string> Names => [.. WorkedBeams.All.Keys, .. AwkwardBeams.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void SolverGivesTheKnownAnswers(string name)
    {
        var (beam, answers) = BeamCase.Named(name);
        var solved = beam.Solve();
        foreach (var answer in answers)
        {
            Close.To(answer.Value, answer.Read(solved), because: $"{answer.Quantity} at {answer.At}");
            if (answer.Quantity == nameof(BeamAnswer.Peak))
            {
                Close.To(answer.At, solved.MaxDeflection.At.Meters);
            }
        }
    }
}

internal sealed record BeamCase(Beam Beam, params BeamAnswer[] Answers)
{
    public static BeamCase Named(string name) => WorkedBeams.All.GetValueOrDefault(name) ?? AwkwardBeams.All[name];
}

internal sealed record BeamAnswer(string Quantity, double At, double Value, Func<BeamSolution, double> Read)
{
    public static BeamAnswer Reaction(double x, double value) => new(nameof(Reaction), x, value, s => s.ReactionAt(x.m).Force.Kilonewtons);

    public static BeamAnswer Moment(double x, double value) => new(nameof(Moment), x, value, s => s.MomentAt(x.m).KilonewtonMeters);

    public static BeamAnswer Slope(double x, double value) => new(nameof(Slope), x, value, s => s.SlopeAt(x.m).Radians);

    public static BeamAnswer Deflection(double x, double value) => new(nameof(Deflection), x, value, s => s.DeflectionAt(x.m).Meters);

    public static BeamAnswer Peak(double x, double value) => new(nameof(Peak), x, value, s => s.MaxDeflection.Value.Meters);
}
