using static Flexure.Expr;

namespace Flexure;

/// <summary>The torsion equation along a shaft. Every method begins with the rigidities, the reactions and the internal torques.</summary>
internal sealed partial class TorsionWorking
{
    private readonly Shaft shaft;
    private readonly ShaftLayout layout;
    private readonly WorkingBuilder work;
    private readonly Measure torqueMeasure;
    private readonly Piece[] pieces;

    /// <summary>The torque applied at each station, reactions apart.</summary>
    private readonly Expr[] applied;
    private readonly Expr[] torques;
    private readonly Expr left;
    private readonly Expr right;

    public TorsionWorking(Shaft shaft, Prose title)
    {
        (this.shaft, layout, work, torqueMeasure) = (shaft, shaft.Layout, new(title), shaft.Layout.TorqueMeasure);
        work.Step("Letter the shaft and give each torque its sign");
        work.Show(ShaftSketch.Figure(shaft));
        applied = AppliedTorques();
        work.Step("Find the polar moments");
        pieces = Pieces();
        (left, right) = Reactions();
        torques = InternalTorques();
        work.Say("The torques at the left end balance the last of these.");
        work.Check(Sum([torques[0], applied[0], left]), 0, torqueMeasure, scale: layout.Scale);
    }

    private int Last => pieces.Length;

    private static Tex Letter(int station) => $"{{{(Tex)ShaftLayout.Letter(station)}}}";

    private Expr[] AppliedTorques()
    {
        double? speed = null;
        var byPosition = shaft.Torques.ToLookup(torque => torque.At);
        Expr At(double x, int station)
        {
            if (byPosition[x].ToList() is [{ Drive: { } drive }])
            {
                var torque = ShaftSizingWorking.TorqueFromPower(work, $"T_{Letter(station)}", drive, torqueMeasure, withSpeed: speed != drive.Speed);
                speed = drive.Speed;
                return torque;
            }

            return byPosition[x].Any() ? work.Let($"T_{Letter(station)}", Sum(byPosition[x].Select(torque => Given(torque.Torque, torqueMeasure))), torqueMeasure) : 0;
        }

        return [.. layout.Stations.Select(At)];
    }

    private Piece[] Pieces()
    {
        var (number, several) = (0, shaft.Segments.Count > 1 || shaft.Segments[0].Layers.Count > 1);
        Dictionary<ShaftLayer, Layer> known = [];
        Layer Describe(ShaftLayer layer, Prose where)
        {
            Tex index = several ? (Tex)$"_{++number}" : "";
            var (D, d) = (Symbol($"D{index}", layer.Outer, Measure.Size), Symbol($"d{index}", layer.Bore, Measure.Size));
            var G = Symbol($"G{index}", layer.G, Measure.Modulus);
            work.Say($"{where} is {(layer.Bore == 0 ? "solid" : "hollow")}, with ${G} = {G:v}$.");
            return new(number, D, G, work.Let($"J{index}", Pi * (layer.Bore == 0 ? D.Pow(4) : D.Pow(4) - d.Pow(4)) / 32, Measure.SecondMoment), layer.Allowable);
        }

        return [.. layout.Pieces.Select((piece, i) =>
        {
            var whole = shaft.Segments.First(segment => segment.To > piece.From);
            Tex name = ShaftLayout.Letter(Array.IndexOf(layout.Stations, whole.From)) + ShaftLayout.Letter(Array.IndexOf(layout.Stations, whole.To));
            Layer[] layers = [.. piece.Layers.Select((layer, j) => known.TryGetValue(layer, out var found) ? found
                : known[layer] = Describe(layer, piece.Layers.Count == 1 ? (Prose)$"${name}$" : (Prose)$"The {(j == 0 ? "core" : "sleeve")} of ${name}$"))];
            var label = ShaftLayout.PieceName(i);
            var rigidity = layers.Length == 1 ? layers[0].G * layers[0].J : work.Let($"(GJ)_{{{label}}}", Sum(layers.Select(layer => layer.G * layer.J)), TorsionMeasures.Rigidity);
            return new Piece(label, Symbol($"L_{{{label}}}", piece.To - piece.From, Measure.Span), rigidity, layers);
        })];
    }

    private (Expr Left, Expr Right) Reactions()
    {
        Expr far = 0;
        if (shaft.FixedLeft && shaft.FixedRight)
        {
            far = Compatibility();
        }
        else if (shaft.FixedLeft || shaft.FixedRight)
        {
            work.Step("Find the reaction from equilibrium");
            far = shaft.FixedRight ? work.Let($"R_{Letter(Last)}", -Sum(applied), torqueMeasure) : 0;
        }

        return (shaft.FixedLeft ? work.Let("R_A", -Sum([.. applied, far]), torqueMeasure) : 0, far);
    }

    private Expr Compatibility()
    {
        work.Step("Find the reactions from compatibility");
        work.Say($"Equilibrium gives one equation for two reactions. Release ${Letter(Last)}$, and find the twist of each piece for a unit torque.");
        Expr[] flexibility = [.. pieces.Select(piece => work.Let($"f_{{{piece.Name}}}", piece.L / piece.Rigidity, TorsionMeasures.Flexibility))];
        work.Say("Each applied torque twists only the pieces between it and $A$, so the released end turns through");

        // Long shafts add the flexibilities first, so that the line stays short.
        Expr UpTo(int station) => station <= 4 ? Sum(flexibility.Take(station)) : Given(flexibility.Take(station).Sum(f => f.Value), TorsionMeasures.Flexibility);
        var free = work.Let(@"\theta_0", Sum(applied.Select((torque, station) => torque * UpTo(station))), Measure.Radians);
        work.Say("The reaction twists every piece, and must turn the end back to zero. Equilibrium then gives the other.");
        return work.Let($"R_{Letter(Last)}", free.Value == 0 ? 0 : -free / UpTo(Last), torqueMeasure);
    }

    private Expr[] InternalTorques()
    {
        work.Step("Find the torque in each piece");
        work.Say("Cut the piece and add the torques to the right of the cut. Work from the right-hand end.");
        var found = new Expr[Last];
        for (var i = Last - 1; i >= 0; i--)
        {
            found[i] = work.Let($"T_{{{pieces[i].Name}}}", Sum([i == Last - 1 ? right : found[i + 1], applied[i + 1]]), torqueMeasure);
            work.Record($"torque {pieces[i].Name}", found[i].Value);
        }

        return found;
    }

    private sealed record Layer(int Number, Expr D, Expr G, Expr J, double? Allowable);

    private sealed record Piece(Tex Name, Expr L, Expr Rigidity, Layer[] Layers);
}
