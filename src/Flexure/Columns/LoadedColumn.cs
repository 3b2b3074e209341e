namespace Flexure;

/// <summary>A column under a load below its Euler load, at the middle of its effective length. Compression is positive.</summary>
public sealed class LoadedColumn
{
    internal LoadedColumn(ImperfectColumn model, double load)
    {
        if (Require.Finite(load, "load") < 0)
        {
            throw new ModelException($"The load is {Measure.Force.Exact(load)}, but a column's load is positive in compression. A member in tension does not buckle.");
        }

        if (load >= model.Column.Euler * ColumnCurves.JustBelow)
        {
            throw new ModelException(
                $"The load of {Measure.Force.Format(load, 6)} is not below the Euler load of {Measure.Force.Format(model.Column.Euler, 6)}: "
                + $"the column buckles about its {model.Column.Governing.AxisName}, and has no stress or deflection to find.");
        }

        (Model, Newtons) = (model, load);
    }

    /// <summary>The compression.</summary>
    public Force Load => Typed.Force(Newtons);

    /// <summary>The sideways movement that the load adds to any initial bow.</summary>
    public Length Deflection => Typed.Size(Model.Deflection(Newtons));

    /// <summary>The greatest bending moment: the load times its distance from the bent axis.</summary>
    public Torque MaxMoment => Typed.Moment(Newtons * Model.LeverArm(Newtons));

    /// <summary>P/A.</summary>
    public Pressure DirectStress => Typed.Stress(Newtons / Model.Column.Area);

    /// <summary>The bending stress in the most compressed fibre.</summary>
    public Pressure BendingStress => Typed.Stress(Newtons * Model.LeverArm(Newtons) * Model.NearFibre / Model.Plane.I);

    /// <summary>The greatest compression, by the secant formula with the amplified bow added.</summary>
    public Pressure MaxStress => Typed.Stress(Model.MaxStress(Newtons));

    /// <summary>The stress in the opposite fibre; negative is tension.</summary>
    public Pressure MinStress => Typed.Stress(Model.MinStress(Newtons));

    /// <summary>The greatest compression by Perry's approximation, which puts 1.2Pe/(Pe − P) for the secant.</summary>
    public Pressure PerryStress => Typed.Stress(Model.PerryStress(Newtons));

    /// <summary>e + c/1.2: the eccentricity that stands for both imperfections in Perry's formula.</summary>
    public Length EquivalentEccentricity => Typed.Size(Model.EquivalentEccentricity);

    /// <summary>c + 1.2e: the bow that stands for both imperfections in Perry's formula.</summary>
    public Length EquivalentBow => Typed.Size(ColumnCurves.PerryFactor * Model.EquivalentEccentricity);

    /// <summary>Warnings that the column has yielded or bent too far for the theory.</summary>
    public IReadOnlyList<string> Cautions => [.. ColumnCautions.Loaded(Model, Newtons)];

    internal ImperfectColumn Model { get; }

    internal double Newtons { get; }

    /// <summary>The extreme stresses by the secant formula and the amplified bow.</summary>
    public Working BySecant() => new ImperfectColumnWorking(Model, "Stresses by the secant formula").SecantStresses(Newtons);

    /// <summary>The extreme stresses by Perry's approximation.</summary>
    public Working ByPerry() => new ImperfectColumnWorking(Model, "Stresses by Perry's formula").PerryStresses(Newtons);

    /// <summary>The column and its load.</summary>
    public override string ToString() => $"{Model.Column}, under {Measure.Force.Format(Newtons)}";
}
