namespace Flexure;

/// <summary>Where column theory stops holding.</summary>
internal static class ColumnCautions
{
    // Mild steel yields before it buckles below a slenderness of about 89.
    private const double UsuallyStocky = 90;

    public static IReadOnlyList<string> Euler(Column column)
    {
        var (stress, slenderness) = (column.Euler / column.Area, Numbers.Format(column.Slenderness));
        return column.Strength switch
        {
            { } strength when stress > strength * (1 + 1e-9) =>
            [
                $"Euler's formula does not hold here. Its stress of {Measure.Stress.Format(stress)} is above the material's strength of {Measure.Stress.Format(strength)}, "
                + $"so the column fails first, at no more than {Measure.Force.Format(strength * column.Area)}. Use Rankine's or Johnson's formula.",
            ],
            null when column.Slenderness < UsuallyStocky =>
            [
                $"At a slenderness of {slenderness} Euler's load needs the material to be elastic at {Measure.Stress.Format(stress)}, and the column may crush first. "
                + "Give its strength with WithYieldStrength to check.",
            ],
            _ => [],
        };
    }

    public static IEnumerable<string> Loaded(ImperfectColumn model, double load)
    {
        var greatest = Math.Max(model.MaxStress(load), -model.MinStress(load));
        if (model.Column.Strength is { } strength && greatest > strength * (1 + 1e-9))
        {
            yield return $"The greatest stress, {Measure.Stress.Format(greatest)}, is above the material's strength of {Measure.Stress.Format(strength)}. The column fails before it carries this load.";
        }

        if (model.Deflection(load) > model.Plane.EffectiveLength / 20)
        {
            yield return $"The deflection of {Measure.Size.Format(model.Deflection(load))} is more than a twentieth of the effective length, so small-deflection theory overstates it.";
        }
    }
}
