using static Flexure.Expr;

namespace Flexure;

internal sealed partial class TorsionWorking
{
    public Working StressAndTwist()
    {
        if (shaft.FixedLeft)
        {
            work.Result("Reaction at A", left);
        }

        if (shaft.FixedRight)
        {
            work.Result($"Reaction at {ShaftLayout.Letter(Last)}", right);
        }

        work.Record("left", left.Value);
        work.Record("right", right.Value);
        var greatest = Stresses().MaxBy(found => Math.Abs(found.Stress.Value));
        work.Result("Greatest shear stress", Math.Abs(greatest.Stress.Value), Measure.Stress, $"in ${greatest.Piece.Name}$");
        var twists = Twists();
        var peak = twists.Index().MaxBy(twist => Math.Abs(twist.Item.Value));
        work.Conclude("Greatest twist", $"{TorsionMeasures.Twist(peak.Item.Value)} at ${Letter(peak.Index)}$");
        if (peak.Index != Last && twists[Last].Value != 0)
        {
            work.Conclude("Twist between the ends", TorsionMeasures.Twist(twists[Last].Value));
        }

        work.Caution(shaft.Solve().Cautions);
        return work.Build();
    }

    public Working Energy()
    {
        work.Step("Add up the energy of each piece");
        work.Say(@"Torque and twist grow together from zero, so a piece stores $\tfrac{1}{2}T\theta = T^2L/2GJ$.");
        Expr[] parts = [.. pieces.Select((piece, i) => work.Let(Last == 1 ? "U" : (Tex)$"U_{{{piece.Name}}}", torques[i].Pow(2) * piece.L / (2 * piece.Rigidity), Measure.Energy))];
        var total = Last == 1 ? parts[0] : work.Let("U", Sum(parts), Measure.Energy);
        work.Result("Strain energy", total);
        var twists = Twists();
        work.Step("Check against the work done by the applied torques");
        work.Check(Sum(applied.Select((torque, i) => torque * twists[i])) / 2, total, Measure.Energy);
        return work.Build();
    }

    public Working Allowable(double? allowableTwist)
    {
        var first = shaft.Torques.First(torque => torque.Torque != 0);
        var trial = Symbol("T", Math.Abs(first.Torque), torqueMeasure);
        var stresses = Stresses();
        var twists = allowableTwist is null ? null : Twists();

        work.Step("Scale the torques to each limit");
        work.Say($"Everything so far is for a trial torque $T = {trial:v}$ at ${Letter(Array.IndexOf(layout.Stations, first.At))}$. Stress and twist are proportional to it.");
        List<(Prose Name, Expr Torque)> limits = [];
        foreach (var group in stresses.Where(found => found.Layer.Allowable is not null && found.Stress.Value != 0).GroupBy(found => found.Layer))
        {
            var (piece, layer, stress) = group.MaxBy(found => Math.Abs(found.Stress.Value));
            var limit = Symbol(@"\tau_{\text{allow}}", layer.Allowable!.Value, Measure.Stress);
            Prose name = piece.Layers.Length == 1 ? (Prose)$"stress in ${piece.Name}$" : (Prose)$"stress in the {(layer == piece.Layers[0] ? "core" : "sleeve")} of ${piece.Name}$";
            work.Say($"For the {name}:");
            limits.Add((name, work.Let($"T_{limits.Count + 1}", trial * (limit / (stress.Value < 0 ? Abs(stress) : stress)), torqueMeasure)));
        }

        if (twists is not null && Reach(twists) is { Value: > 0 } reach)
        {
            work.Say("For the twist:");
            var limit = work.Let(@"\theta_{\text{allow}}", Given(allowableTwist!.Value, Measure.Degrees), Measure.Radians);
            limits.Add(("twist", work.Let($"T_{limits.Count + 1}", trial * (limit / reach), torqueMeasure)));
        }

        var least = limits.MinBy(limit => limit.Torque.Value);
        work.Say($"The least torque governs: at {least.Torque} the {least.Name} just reaches its limit, and no other limit is passed.");
        work.Result("Allowable torque", least.Torque);
        work.Conclude("Governed by", least.Name);
        return work.Build();
    }

    private Expr Reach(Expr[] twists)
    {
        var (most, least) = (twists.MaxBy(twist => twist.Value)!, twists.MinBy(twist => twist.Value)!);
        return !shaft.FixedLeft && !shaft.FixedRight ? most - least : most.Value >= -least.Value ? most : Abs(least);
    }

    private List<(Piece Piece, Layer Layer, Expr Stress)> Stresses()
    {
        work.Step("Find the shear stress at the surface of each piece");
        if (pieces.Any(piece => piece.Layers.Length > 1))
        {
            work.Say("A core and its sleeve twist through the same angle, so they share the torque in proportion to $GJ$.");
        }

        List<(Piece, Layer, Expr)> found = [];
        foreach (var (i, piece) in pieces.Index())
        {
            foreach (var layer in piece.Layers)
            {
                var name = piece.Layers.Length == 1 ? piece.Name : (Tex)$"{piece.Name},{layer.Number}";
                var share = piece.Layers.Length == 1 ? torques[i] : work.Let($"T_{{{name}}}", torques[i] * (layer.G * layer.J / piece.Rigidity), torqueMeasure);
                found.Add((piece, layer, work.Let($@"\tau_{{{name}}}", share * layer.D / (2 * layer.J), Measure.Stress)));
            }
        }

        return found;
    }

    /// <summary>The angle turned at each station.</summary>
    private Expr[] Twists()
    {
        work.Step("Find the twist of each piece, and add them up");
        Expr[] turns = [.. pieces.Select((piece, i) => work.Let($@"\theta_{{{piece.Name}}}", torques[i] * piece.L / piece.Rigidity, Measure.Radians))];
        var (fromRight, bothFixed) = (shaft.FixedRight && !shaft.FixedLeft, shaft.FixedRight && shaft.FixedLeft);
        var angles = Enumerable.Repeat<Expr>(0, Last + 1).ToArray();
        work.Say($"Measure the angles from ${Letter(fromRight ? Last : 0)}$.");
        for (var step = 1; step <= (bothFixed ? Last - 1 : Last); step++)
        {
            var i = fromRight ? Last - step : step;
            angles[i] = work.Let($@"\theta_{Letter(i)}", fromRight ? angles[i + 1] - turns[i] : angles[i - 1] + turns[i - 1], Measure.Radians);
            work.Record($"twist {ShaftLayout.Letter(i)}", angles[i].Value);
        }

        if (bothFixed)
        {
            work.Say("The angle must come back to zero at the other wall.");
            work.Check(angles[Last - 1] + turns[^1], 0, Measure.Radians, scale: layout.Scale * pieces.Sum(piece => (piece.L / piece.Rigidity).Value));
        }

        return angles;
    }
}
