namespace Flexure;

/// <summary>The conditions that fix the constants of integration and any reactions that statics could not find.</summary>
internal sealed class BeamConditions
{
    private readonly BeamWorking hand;
    private readonly Dictionary<BeamRestraint, BeamValue> reactions;

    /// <summary>Writes the first step: the reactions if statics can find them, and otherwise the equations it does give.</summary>
    public BeamConditions(BeamWorking hand)
    {
        (this.hand, Equations) = (hand, new(hand.Work));
        var (beam, loads) = (hand.Beam, BeamFreeBody.LoadsOn(hand));
        if (beam.DegreeOfIndeterminacy == 0)
        {
            reactions = BeamStatics.Step(hand);
            return;
        }

        reactions = hand.Restraints.ToDictionary(restraint => restraint, restraint => (BeamValue)restraint.Unknown);
        hand.Work.Step("Write the equations of equilibrium");
        BeamStatics.DrawFreeBody(hand);
        hand.Work.Say($"There are {hand.Restraints.Count} unknown reactions but only {2 + beam.Hinges.Count} equations of statics, so the beam is "
            + $"indeterminate to degree {beam.DegreeOfIndeterminacy}. Carry the reactions as symbols: the supports' conditions will supply the rest.");
        BeamStatics.ShowResultants(hand, loads);
        foreach (var x in beam.Hinges)
        {
            var onLeft = hand.Restraints.Count(restraint => restraint.At < x) <= hand.Restraints.Count(restraint => restraint.At > x);
            var part = onLeft ? Body.Between(0, x) : Body.Between(x, beam.L);
            hand.Work.Say($"The hinge {hand.Letters[x]} carries no moment. Take clockwise moments about it for the part to its {(onLeft ? "left" : "right")}.");
            if (beam.DistributedLoads.Any(load => load.From < x && x < load.To))
            {
                BeamStatics.ShowResultants(hand, part);
            }

            Balance(part.MomentAbout(x), loads.Moment);
        }

        var pivot = beam.Supports[^1].At;
        hand.Work.Say($"For the whole beam, take clockwise moments about {hand.Letters[pivot]}, then resolve upward.");
        Balance(Body.MomentAbout(pivot), loads.Moment);
        Balance(Body.Vertical(), loads.Force);
    }

    public BeamEquations Equations { get; }

    /// <summary>The reactions as far as they are known.</summary>
    public Dictionary<BeamRestraint, BeamValue> Reactions => reactions.ToDictionary(pair => pair.Key, pair => Equations.Known(pair.Value));

    /// <summary>The loads and the reactions.</summary>
    public BeamFreeBody Body => BeamFreeBody.LoadsOn(hand).With(Reactions);

    /// <summary>What a support demands of the beam, in words.</summary>
    public static Prose Demand(BeamWorking hand, BeamRestraint restraint)
    {
        var (at, reaction) = ((Prose)$"At {hand.Letters[restraint.At]}, where $x = {BeamNotation.Distance(restraint.At)}$,", restraint.Unknown.Symbol);
        var settlement = BeamSum.Of(-restraint.Settlement, Measure.Span).ToTex();
        var moves = $"{(restraint.Settlement > 0 ? "sinks" : "rises")} {Measure.Size.Format(Math.Abs(restraint.Settlement))}";
        return restraint switch
        {
            { IsCouple: true, Stiffness: 0 } => (Prose)$"{at} the beam cannot turn: $y' = 0$.",
            { IsCouple: true } => (Prose)$@"{at} the spring lets the beam turn: $y' = {reaction}/k_\theta$.",
            { Stiffness: 0, Settlement: 0 } => (Prose)$"{at} the beam cannot deflect: $y = 0$.",
            { Stiffness: 0 } => (Prose)$"{at} the support {moves}: $y = {settlement}$ {Measure.Span.Unit.Symbol}.",
            { Settlement: 0 } => (Prose)$"{at} the spring shortens under its reaction: $y = -{reaction}/k$.",
            _ => (Prose)$"{at} the spring shortens and its foot {moves}: $y = {settlement} - {reaction}/k$.",
        };
    }

    /// <summary>Applies one support's condition.</summary>
    /// <param name="restraint">The force or couple whose condition it is.</param>
    /// <param name="deflection">The rigidity times the deflection, as a series that holds at the support.</param>
    /// <param name="rigidity">That rigidity.</param>
    public void Apply(BeamRestraint restraint, BeamSeries deflection, double rigidity)
    {
        var series = (restraint.IsCouple ? deflection.Derivative() : deflection).Map(Equations.Known);
        var measure = restraint.IsCouple ? hand.Units.Rigidity : hand.Units.RigidityTimesLength;
        var (reaction, shownRigidity) = (Equations.Known(reactions[restraint]), rigidity / hand.Units.Rigidity.Unit.Size);
        var right = new BeamSum().Add(-Math.Sign(restraint.Settlement) * shownRigidity, BeamNotation.Arm(Math.Abs(restraint.Settlement)));
        if (restraint.Stiffness > 0 && !reaction.IsZero)
        {
            var stiffness = restraint.Stiffness / (restraint.IsCouple ? hand.Units.Moment : hand.Units.LineLoad).Unit.Size;
            right.Add((restraint.IsCouple ? 1 : -1) * shownRigidity, BeamSum.Of(reaction, restraint.Unknown.Measure).Bracketed(), stiffness);
        }

        hand.Work.Say(Demand(hand, restraint));
        Equations.Require(series.Substituted(restraint.At, measure).ToTex(), right.ToTex(), series.At(restraint.At) - (rigidity * restraint.Movement(reaction)), measure);
    }

    /// <summary>Writes a step that solves whatever conditions could not be solved as they came.</summary>
    public void Solve()
    {
        if (Equations.IsOpen)
        {
            hand.Work.Step("Solve the equations");
            Equations.Solve();
        }
    }

    private void Balance((Tex Written, BeamValue Value) sum, Measure measure) => Equations.Require(sum.Written, "0", sum.Value, measure);
}
