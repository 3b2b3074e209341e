using static Flexure.Expr;

namespace Flexure;

/// <summary>The two yield criteria for ductile metals.</summary>
internal static class YieldWorking
{
    public static Working Of(StressTensor stress, Pressure yieldStrength)
    {
        var strength = Symbol(@"\sigma_Y", Require.Positive(yieldStrength.Pascals, "yield strength", Measure.Stress), Measure.Stress);
        var work = new WorkingBuilder("Yield by Tresca and by von Mises");
        var s = InvariantWorking.WritePrincipal(work, stress.Components);

        work.Step("Apply Tresca's criterion");
        work.Say("Yield begins when the greatest shear reaches its value at yield in a tensile test.");
        Judge(work, "Tresca", work.Let(@"\sigma_T", s[0] - s[2], Measure.Stress), strength, "n_T");

        work.Step("Apply the von Mises criterion");
        work.Say("Yield begins when the energy of distortion reaches its value at yield in a tensile test.");
        var mises = work.Let(@"\sigma_V", Sqrt(((s[0] - s[1]).Pow(2) + (s[1] - s[2]).Pow(2) + (s[2] - s[0]).Pow(2)) / 2), Measure.Stress);
        Judge(work, "Von Mises", mises, strength, "n_V");
        work.Show(YieldSketch.Of(new(s[0].Value, s[1].Value, s[2].Value), strength.Value));

        work.Step("Check the von Mises stress from the components");
        var (n, t) = InvariantWorking.Symbols(stress.Components);
        var differences = Sum([(n[0] - n[1]).Pow(2), (n[1] - n[2]).Pow(2), (n[2] - n[0]).Pow(2)]) / 2;
        var direct = Sum([differences, .. t.Select(shear => 3 * shear.Pow(2))]);
        work.Check(direct.Value == 0 ? 0 : Sqrt(direct), mises, Measure.Stress, 1e-6, stress.Components.Scale);
        return work.Build();
    }

    private static void Judge(WorkingBuilder work, string name, Expr equivalent, Expr strength, Tex symbol)
    {
        work.Result($"{name} stress", equivalent);
        if (equivalent.Value == 0)
        {
            work.Say("Equal principal stresses cause no shear, so by this criterion the point never yields.");
            return;
        }

        var factor = work.Let(symbol, strength / equivalent, Measure.Number);
        work.Result($"{name} factor of safety", factor.Value, Measure.Number, factor.Value > 1 + 1e-12 ? "(elastic)" : "(yields)");
    }
}
