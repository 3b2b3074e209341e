namespace Flexure;

/// <summary>How a support holds a beam up. A rotational spring may be added to any but <see cref="Fixed"/>.</summary>
internal enum BeamSupportKind
{
    Pin,
    Roller,
    Fixed,
    Spring,

    /// <summary>A rotational spring on its own, which carries no force.</summary>
    RotationOnly,
}

/// <summary>Everything that supports a beam at one point. Settlement is positive downward; a stiffness of zero means no such spring.</summary>
internal sealed record BeamSupport(double At, BeamSupportKind Kind, double Settlement = 0, double Stiffness = 0, double RotationalStiffness = 0)
{
    public bool GivesForce => Kind != BeamSupportKind.RotationOnly;

    public bool GivesMoment => Kind == BeamSupportKind.Fixed || RotationalStiffness > 0;

    /// <summary>True if the deflection here is known before solving.</summary>
    public bool IsRigid => Kind is BeamSupportKind.Pin or BeamSupportKind.Roller or BeamSupportKind.Fixed;

    public bool HasSpring => Stiffness > 0 || RotationalStiffness > 0;

    public string Description => Kind switch
    {
        BeamSupportKind.Pin => "pin",
        BeamSupportKind.Roller => "roller",
        BeamSupportKind.Fixed => "fixed support",
        BeamSupportKind.Spring => "spring",
        _ => "rotational spring",
    };
}

/// <summary>A force, positive downward.</summary>
internal sealed record BeamPointLoad(double At, double Force);

/// <summary>A couple, positive clockwise. <paramref name="Side"/> matters only on a hinge.</summary>
internal sealed record BeamCouple(double At, double Moment, Side? Side = null);

/// <summary>A linearly varying load, positive downward, with <paramref name="From"/> left of <paramref name="To"/>.</summary>
internal sealed record BeamDistributedLoad(double From, double To, double StartIntensity, double EndIntensity)
{
    public double Length => To - From;

    public bool IsUniform => StartIntensity == EndIntensity;

    public double Gradient => (EndIntensity - StartIntensity) / Length;

    public double Total => (StartIntensity + EndIntensity) * Length / 2;

    public double IntensityAt(double x) => x == To ? EndIntensity : StartIntensity + (Gradient * (x - From));
}

/// <summary>A stretch of constant flexural rigidity.</summary>
internal sealed record BeamRigidity(double From, double To, double EI);
