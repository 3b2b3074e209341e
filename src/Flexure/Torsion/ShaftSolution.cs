namespace Flexure;

/// <summary>
/// The torque, stress and twist along a shaft. Internal torque is the sum of the torques to the right of a section, and
/// shear stress has its sign. Twist is measured from a fixed end, or from the left end if neither is fixed.
/// </summary>
public sealed class ShaftSolution
{
    private readonly double[] torques;

    internal ShaftSolution(Shaft shaft)
    {
        Shaft = shaft;
        var (layout, pieces) = (shaft.Layout, shaft.Layout.Pieces);
        double[] flexibility = [.. pieces.Select(piece => (piece.To - piece.From) / piece.Rigidity)];
        var (total, net) = (flexibility.Sum(), layout.Applied.Sum());

        // Between two walls, each torque divides like a load on a simple span, with flexibility for distance.
        var right = !shaft.FixedRight ? 0 : !shaft.FixedLeft ? -net : -layout.Applied.Select((torque, i) => torque * flexibility.Take(i).Sum() / total).Sum();
        (LeftReaction, RightReaction) = (shaft.FixedLeft ? Numbers.Snap(-net - right, layout.Scale) : 0, Numbers.Snap(right, layout.Scale, 1e-14));
        torques = [.. pieces.Select((_, i) => Numbers.Snap(right + layout.Applied.Skip(i + 1).Sum(), layout.Scale, 1e-13))];

        double[] turns = [.. torques.Select((torque, i) => torque * flexibility[i])];
        if (!double.IsFinite(turns.Zip(torques, (turn, torque) => turn * torque).Sum()))
        {
            throw new ModelException("The shaft is too small or its torques too large to compute. Check their units.");
        }

        var datum = shaft.FixedRight && !shaft.FixedLeft ? -turns.Sum() : 0;
        Torques = new([.. layout.Stations], [.. torques]);
        Stresses = new([.. layout.Stations], [.. pieces.Select((piece, i) => piece.PeakStress(torques[i]))]);
        Twists = new([.. layout.Stations], [.. pieces.SelectMany((piece, i) => new[] { datum + turns.Take(i).Sum(), torques[i] / piece.Rigidity })], turns.Max(Math.Abs));
        StrainEnergy = Typed.Energy(turns.Zip(torques, (turn, torque) => turn * torque / 2).Sum());
    }

    /// <summary>The internal torque of greatest magnitude, with its sign, and where it starts.</summary>
    public Extreme<Torque> MaxTorque => new(Typed.Moment(Torques.Peak.Value), Typed.Span(Torques.Peak.At));

    /// <summary>The size of the greatest shear stress, and where it starts.</summary>
    public Extreme<Pressure> MaxShearStress => new(Typed.Stress(Math.Abs(Stresses.Peak.Value)), Typed.Span(Stresses.Peak.At));

    /// <summary>The twist of greatest magnitude, with its sign, and where it occurs.</summary>
    public Extreme<Angle> MaxTwist => new(Typed.Rotation(Twists.Peak.Value), Typed.Span(Twists.Peak.At));

    /// <summary>The twist of the right-hand end relative to the left.</summary>
    public Angle TotalTwist => Typed.Rotation(Twists.At(Shaft.L) - Twists.At(0));

    /// <summary>The energy stored, ΣT²L/2GJ.</summary>
    public Energy StrainEnergy { get; }

    /// <summary>Warnings that a stress is above its limit, or a strain too large for the theory.</summary>
    public IReadOnlyList<string> Cautions => [.. Shaft.Layout.Pieces.Index().SelectMany(piece => CautionsOn(piece.Index, piece.Item)).Take(5)];

    internal Shaft Shaft { get; }

    internal double LeftReaction { get; }

    internal double RightReaction { get; }

    internal PiecewisePolynomial Torques { get; }

    /// <summary>The greatest shear stress in each section.</summary>
    internal PiecewisePolynomial Stresses { get; }

    internal PiecewisePolynomial Twists { get; }

    /// <summary>The torque that a fixed end applies to the shaft.</summary>
    /// <param name="at">0, or the shaft's length.</param>
    public Torque ReactionAt(Length at) => Shaft.Position(at, "reaction") switch
    {
        0 when Shaft.FixedLeft => Typed.Moment(LeftReaction),
        var x when x == Shaft.L && Shaft.FixedRight => Typed.Moment(RightReaction),
        var x => throw new ModelException($"There is no support at {Measure.Span.Exact(x)}: this is a {Shaft}."),
    };

    /// <summary>The internal torque.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a jump.</param>
    public Torque TorqueAt(Length at, Side side = Side.Right) => Typed.Moment(SectionAt(at, side).Torque);

    /// <summary>The greatest shear stress in a section, with the sign of the torque.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a jump.</param>
    public Pressure ShearStressAt(Length at, Side side = Side.Right) => Typed.Stress(Stresses.At(Shaft.Position(at, "section"), side));

    /// <summary>The torque and the greatest shear stress in the core and in each sleeve, from the inside out.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a jump.</param>
    public IReadOnlyList<(Torque Torque, Pressure ShearStress)> SharesAt(Length at, Side side = Side.Right)
    {
        var (piece, torque) = SectionAt(at, side);
        return [.. piece.Layers.Select(layer => (Typed.Moment(torque * layer.G * layer.J / piece.Rigidity), Typed.Stress(piece.Stress(layer, torque))))];
    }

    /// <summary>The angle through which a section has turned.</summary>
    /// <param name="at">The distance from the left end.</param>
    public Angle TwistAt(Length at) => Typed.Rotation(Twists.At(Shaft.Position(at, "section")));

    /// <summary>The pure shear on the near surface, with x along the shaft and y upward. A positive torque gives a negative τxy.</summary>
    /// <param name="at">The distance from the left end.</param>
    /// <param name="side">Which side of a jump.</param>
    public PlaneStress SurfaceStressAt(Length at, Side side = Side.Right)
    {
        var (piece, torque) = SectionAt(at, side);
        return new(0, 0, -piece.Stress(piece.Layers[^1], torque));
    }

    /// <summary>The greatest size of the first torque given, with the others in proportion, that keeps within every limit.</summary>
    /// <param name="allowableTwist">A limit on the twist from a fixed end, or between any two sections if neither end is fixed.</param>
    public Torque AllowableTorque(Angle? allowableTwist = null)
    {
        var twist = Shaft.FixedLeft || Shaft.FixedRight ? Math.Abs(Twists.Peak.Value) : Twists.Max.Value - Twists.Min.Value;
        var used = Shaft.Layout.Pieces.SelectMany((piece, i) => piece.Layers.Select(layer => Math.Abs(piece.Stress(layer, torques[i])) / layer.Allowable))
            .Append(allowableTwist is { } limit ? twist / Require.Positive(limit.Radians, "allowable twist", Measure.Degrees) : null).Max();
        return used switch
        {
            null => throw new ModelException("There is no limit to work to. Give the shaft an allowableShear, or give an allowable twist."),
            0 => throw new ModelException("No torque reaches a part that has a limit. Apply a trial torque of any size, such as 1.kNm, and it will be scaled."),
            _ => Typed.Moment(Math.Abs(Shaft.Torques.First(torque => torque.Torque != 0).Torque) / used.Value),
        };
    }

    /// <summary>The greatest stress and twist.</summary>
    public override string ToString() => $"Greatest shear stress {MaxShearStress}; greatest twist {MaxTwist}";

    internal (ShaftSegment Piece, double Torque) SectionAt(Length at, Side side)
    {
        var index = Array.IndexOf(Shaft.Layout.Stations, Torques.PieceAt(Shaft.Position(at, "section"), side).From);
        return (Shaft.Layout.Pieces[index], torques[index]);
    }

    private IEnumerable<string> CautionsOn(int index, ShaftSegment piece)
    {
        foreach (var layer in piece.Layers)
        {
            var stress = Math.Abs(piece.Stress(layer, torques[index]));
            if (layer.Allowable is { } limit && stress > limit * (1 + 1e-9))
            {
                yield return $"The shear stress in {ShaftLayout.PieceName(index)} ({layer}) is {Measure.Stress.Format(stress)}, above its limit of {Measure.Stress.Format(limit)}.";
            }
            else if (stress / layer.G > StressInput.SmallStrain)
            {
                yield return $"The shear strain in {ShaftLayout.PieceName(index)} is {Measure.Percent.Format(stress / layer.G)}. A metal would have yielded long before; check the units.";
            }
        }
    }
}
