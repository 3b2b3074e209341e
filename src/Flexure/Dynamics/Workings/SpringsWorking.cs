using static Flexure.Expr;

namespace Flexure;

/// <summary>Replaces each group of springs by one, and checks the result by energy.</summary>
internal static class SpringsWorking
{
    public static Working Of(Springs springs)
    {
        var work = new WorkingBuilder("Equivalent stiffness of springs");
        var force = Symbol("P", Measure.Force.Unit.Size, Measure.Force);
        var (singles, groups, shares) = (0, 0, new List<Expr>());
        var table = new Table("Spring", ("Stiffness", DynamicMeasures.Stiffness), ("Force", Measure.Force), ("Stretch", Measure.Size));
        Expr Reduce(Springs group)
        {
            if (group.Parts.Count == 0)
            {
                return Symbol($"k_{++singles}", group.K, DynamicMeasures.Stiffness);
            }

            var parts = group.Parts.Select(Reduce).ToList();
            work.Step($"Combine {Prose.Join(", ", parts.Select(part => (Prose)$"${part}$"))} in {(group.AreInSeries ? "series" : "parallel")}");
            work.Say(group.AreInSeries ? "Each carries the same force and their stretches add, so their flexibilities add." : "Each stretches by the same amount and their forces add, so their stiffnesses add.");
            var formula = !group.AreInSeries ? Sum(parts) : parts is [var a, var b] ? a * b / (a + b) : 1 / Sum(parts.Select(part => 1 / part));
            return work.Let(group == springs ? "k" : (Tex)$"k_{{e{++groups}}}", formula, DynamicMeasures.Stiffness);
        }

        void Share(Springs group, double load)
        {
            if (group.Parts.Count == 0)
            {
                shares.Add(Given(load, Measure.Force) * Given(load / group.K, Measure.Size));
                table.Row((Prose)$"$k_{shares.Count}$", group.K, load, load / group.K);
            }

            foreach (var part in group.Parts)
            {
                Share(part, group.AreInSeries ? load : load * part.K / group.K);
            }
        }

        var whole = Reduce(springs);
        work.Step("Check by energy");
        work.Say($"Share out a trial force ${force} = {force:v}$. Force times stretch, added over the springs, must be the same as for the one that replaces them.");
        Share(springs, force.Value);
        work.Show(table);
        work.Check(Sum(shares), force.Pow(2) / whole, Measure.Energy);
        work.Result("Equivalent stiffness", whole);
        return work.Build();
    }
}
